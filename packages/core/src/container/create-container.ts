import { callKey } from "../calls/call.js";
import type { CallContext, CallOptions, WaitOptions } from "../contract/call-options.js";
import type { Container, ContainerOptions } from "../contract/container.js";
import type { ContainerEvent } from "../contract/events.js";
import type { ObservedCall } from "../contract/guard.js";
import type { KeyLike } from "../contract/keys.js";
import type {
  CloseOptions,
  HealthOptions,
  ResetOptions,
  RunOptions,
  Selector,
  StartOptions,
} from "../contract/options.js";
import type { Module } from "../contract/registry.js";
import type { Injectable, Mode } from "../contract/spec.js";
import { checkCall, checkFunction, checkOptions, expected } from "../errors/arguments.js";
import type { Boundary } from "../errors/site.js";
import { observeCalls } from "../events/call-observers.js";
import { listen } from "../events/emit.js";
import { idOf, keyNeedOf, ownNeedOf, tagNameOf } from "../keys/key.js";
import { needOf } from "../keys/need.js";
import { isError } from "../errors/is-error.js";
import { Hierarchy } from "../model/hierarchy.js";
import type { Handles } from "../model/hierarchy.js";
import { Owner } from "../model/instance.js";
import { lineage, Phase, Scope } from "../model/scope.js";
import { decorate, setTag } from "../operations/amend.js";
import { setCircuit } from "../operations/circuits.js";
import { closeForCaller } from "../operations/close.js";
import { fork } from "../operations/fork.js";
import { invalidate } from "../operations/invalidate.js";
import { load, unload } from "../operations/modules.js";
import { override } from "../operations/override.js";
import { refresh } from "../operations/refresh.js";
import { register, unregister } from "../operations/register.js";
import { reset } from "../operations/reset.js";
import { run } from "../operations/run.js";
import { openScope, runInScope } from "../operations/scopes.js";
import { start } from "../operations/start.js";
import { checkPolicy, recipeOf } from "../registry/check-spec.js";
import { find, registeredKey } from "../registry/lookup.js";
import { health } from "../introspection/health.js";
import { instancesOf } from "../introspection/select.js";
import { atOnce } from "../introspection/steps.js";
import { stepwise } from "../introspection/stepwise.js";
import { validate, warnings } from "../introspection/validate.js";
import { inject, invoke, make } from "../resolution/injection.js";
import { acquire, use } from "../resolution/lease.js";
import { peek } from "../resolution/placement.js";
import { get, getKey, resolve, takeRef, tryResolve } from "../resolution/request.js";
import { cutOf } from "../teardown/cut-short.js";
import { BuildContext } from "./context.js";
import type { CutShort } from "./cut-short.js";
import { createRef } from "./ref.js";

const handles: Handles = { context: (attempt) => new BuildContext(attempt), ref: createRef };

/**
 * Makes an empty root container, and loads `modules` into it.
 *
 * @remarks
 * - Call it outside any request. Lazy, eager and pooled keys outlive the request that first asks
 *   for them, so their constructors, hooks and transients run with the `AsyncLocalStorage` stores
 *   of this call. So do the timers and sockets that those open.
 * - Scoped keys, other transients and the work of `use` keep their caller's stores. So do the
 *   builds and `start` hooks that `start()` or an eager registration sets off.
 * - A scope's own lazy keys run with the stores of the place where that scope was first given one.
 */
export function createContainer(options?: ContainerOptions): Container {
  checkOptions("createContainer()", options, ["modules", "policy", "captureSites"]);
  const { modules, policy, captureSites = !isProduction() } = options ?? {};
  checkPolicy("policy", policy);
  const container = containerOf(
    new Scope(new Hierarchy(handles, policy || undefined, captureSites)),
  );
  if (modules === undefined) return container;
  if (!Array.isArray(modules)) throw expected("modules", "an array", modules);
  return container.load(...(modules as Module[]));
}

export function isProduction(): boolean {
  return globalThis.process?.env.NODE_ENV === "production";
}

/** Where typed keys meet untyped storage: {@link Container} has the types and the contracts. */
function containerOf(scope: Scope): Container {
  return new PublicContainer(scope) satisfies Record<
    keyof Container,
    unknown
  > as unknown as Container;
}

/* eslint-disable @typescript-eslint/unbound-method -- a method marks where a site's stack starts */

/**
 * Checks each call's arguments and hands it to the part that does the work. A method that every
 * request calls catches its own errors: being `async` would cost it another promise.
 */
class PublicContainer {
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
    scope.container = this;
  }

  get state() {
    return this.#scope.state;
  }

  /** What `cutShortOf` reads. */
  get cutShort(): CutShort | undefined {
    const cut = cutOf(this.#scope);
    return cut && { error: cut.error, rolledBack: cut.rolledBack };
  }

  #add(mode: Mode, method: Boundary, key: unknown, subject: unknown, options: unknown): this {
    const need = keyNeedOf(key);
    register(this.#scope, need, recipeOf(this.#scope, mode, need, subject, options, method));
    return this;
  }

  registerSingleton(key: unknown, value: unknown, options?: unknown) {
    return this.#add("singleton", this.registerSingleton, key, value, options);
  }
  register(key: unknown, spec?: unknown, options?: unknown) {
    return this.#add("lazy", this.register, key, spec, options);
  }
  registerLazy(key: unknown, spec?: unknown, options?: unknown) {
    return this.#add("lazy", this.registerLazy, key, spec, options);
  }
  registerEager(key: unknown, spec?: unknown, options?: unknown) {
    return this.#add("eager", this.registerEager, key, spec, options);
  }
  registerTransient(key: unknown, spec?: unknown, options?: unknown) {
    return this.#add("transient", this.registerTransient, key, spec, options);
  }
  registerScoped(key: unknown, spec?: unknown, options?: unknown) {
    return this.#add("scoped", this.registerScoped, key, spec, options);
  }
  registerPooled(key: unknown, spec?: unknown, options?: unknown) {
    return this.#add("pooled", this.registerPooled, key, spec, options);
  }
  registerAlias(key: unknown, target: unknown, options?: unknown) {
    return this.#add("alias", this.registerAlias, key, target, options);
  }
  override(key: unknown, value: unknown) {
    const need = keyNeedOf(key);
    const recipe = recipeOf(
      this.#scope,
      "singleton",
      need,
      value,
      { dispose: false },
      this.override,
    );
    return override(this.#scope, need, recipe);
  }
  unregister(key: unknown) {
    return unregister(this.#scope, idOf(key));
  }
  decorate(key: unknown, decorator: object) {
    decorate(this.#scope, idOf(key), decorator, this.decorate);
    return this;
  }
  tag(key: unknown, tag: unknown) {
    setTag(this.#scope, idOf(key), tagNameOf(tag), true);
    return this;
  }
  untag(key: unknown, tag: unknown) {
    setTag(this.#scope, idOf(key), tagNameOf(tag), false);
    return this;
  }
  load(...modules: Module[]) {
    load(this.#scope, this, modules);
    return this;
  }
  unload(module: unknown) {
    unload(this.#scope, module);
    return this;
  }

  #needOf(dependency: unknown) {
    return ownNeedOf(dependency) ?? registeredKey(this.#scope, dependency) ?? needOf(dependency);
  }

  get(dependency: unknown) {
    const key = ownNeedOf(dependency) ?? registeredKey(this.#scope, dependency);
    if (key !== undefined) return getKey(this.#scope, key, Owner.Dependent);
    return get(this.#scope, needOf(dependency), Owner.Dependent);
  }
  resolve(dependency: unknown, options?: WaitOptions) {
    try {
      return resolve(this.#scope, this.#needOf(dependency), options);
    } catch (error) {
      return Promise.reject(error);
    }
  }
  async tryResolve(dependency: unknown, options?: WaitOptions) {
    return tryResolve(this.#scope, needOf(dependency), options);
  }
  peek(key: unknown) {
    const instance = peek(this.#scope, idOf(key));
    return this.#scope.phase === Phase.Closed ? undefined : instance?.value;
  }
  has(key: unknown) {
    return find(this.#scope, idOf(key)) !== undefined;
  }
  ref(key: unknown) {
    return takeRef(this.#scope, keyNeedOf(key));
  }
  use(dependency: unknown, work: (value: unknown) => unknown, options?: WaitOptions) {
    try {
      return use(this.#scope, this.#needOf(dependency), work, options);
    } catch (error) {
      return Promise.reject(error);
    }
  }
  call(
    key: unknown,
    work: (value: unknown, context: CallContext) => unknown,
    options?: CallOptions<unknown>,
  ) {
    try {
      return callKey(this.#scope, keyNeedOf(key), work, options);
    } catch (error) {
      return Promise.reject(error);
    }
  }
  async acquire(dependency: unknown, options?: WaitOptions) {
    return acquire(this.#scope, needOf(dependency), options);
  }
  invoke(deps: unknown, work: unknown) {
    return invoke(this.#scope, deps, work);
  }
  make(type: Injectable<unknown>, fields?: object) {
    return make(this.#scope, type, fields);
  }
  inject(target: object, map?: object, options?: { skipErrors?: boolean }) {
    return inject(this.#scope, target, map, options);
  }
  instancesOf(test: unknown) {
    return instancesOf(this.#scope, test);
  }

  createScope() {
    return containerOf(openScope(this.#scope));
  }
  async runInScope(work: (scope: Container) => unknown) {
    checkFunction("The work given to runInScope()", work);
    const scope = openScope(this.#scope);
    return await runInScope(scope, work, containerOf(scope));
  }

  async invalidate(key: unknown, options?: { reason?: unknown; died?: boolean }) {
    // A bare error was meant as the reason, so that is the option to point to.
    checkOptions("invalidate()", options, isError(options) ? ["reason"] : ["reason", "died"]);
    return invalidate(this.#scope, idOf(key), options?.reason, options?.died !== false);
  }
  async refresh(keys: unknown, options?: WaitOptions) {
    checkCall("refresh()", options, ["signal"]);
    return await refresh(this.#scope, [keys].flat().map(idOf), options?.signal);
  }
  setCircuit(key: unknown, circuit: unknown) {
    setCircuit(this.#scope, idOf(key), circuit);
  }
  validate() {
    validate(this.#scope);
  }
  warnings() {
    return warnings(this.#scope);
  }
  async start(options?: StartOptions) {
    checkCall("start()", options, ["only", "timeoutMs", "signal"]);
    return start(this.#scope, options);
  }
  async run(options?: RunOptions) {
    checkCall("run()", options, ["only", "timeoutMs", "signal", "closeTimeoutMs"]);
    return run(this.#scope, options);
  }
  close(options?: CloseOptions) {
    try {
      checkCall("close()", options, ["timeoutMs", "delayMs", "error"]);
    } catch (error) {
      return Promise.reject(error);
    }
    return closeForCaller(this.#scope, options);
  }
  [Symbol.asyncDispose]() {
    return closeForCaller(this.#scope);
  }
  async reset(options?: ResetOptions) {
    checkCall("reset()", options, ["keepRegistrations", "timeoutMs"]);
    return reset(this.#scope, options);
  }
  fork() {
    return containerOf(fork(this.#scope));
  }

  async health(options?: HealthOptions) {
    checkCall("health()", options, ["timeoutMs", "only"]);
    return health(this.#scope, options);
  }
  registrations() {
    return atOnce(stepwise(this.#scope).registrations());
  }
  select(selector: Selector, options?: { withDependencies?: boolean }) {
    return atOnce(stepwise(this.#scope).select(selector, options));
  }
  keyNamed(name: string) {
    return lineage(this.#scope).flatMap(({ catalog }) => catalog?.named(name)?.id ?? [])[0];
  }
  tree(key?: KeyLike) {
    return atOnce(stepwise(this.#scope).tree(key));
  }
  stepwise() {
    return stepwise(this.#scope);
  }
  on(listener: (event: ContainerEvent) => unknown, options?: { routine?: boolean }) {
    checkOptions("on()", options, ["routine"]);
    return listen(this.#scope, listener, options?.routine !== false);
  }
  observeCalls(observer: (call: ObservedCall) => void) {
    return observeCalls(this.#scope.hierarchy, observer);
  }
}
