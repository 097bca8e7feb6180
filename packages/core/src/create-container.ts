import type { CallContext, CallOptions } from "./calls/call-options.js";
import { callInstance, callKey } from "./calls/call.js";
import type { ObservedCall } from "./calls/guard.js";
import { setCircuit } from "./calls/key-guard.js";
import { CallObservers } from "./calls/observers.js";
import type { Container, ContainerOptions } from "./container.js";
import { checkCall, checkFunction, checkOptions, expected } from "./errors/arguments.js";
import { closedError } from "./errors/refusals.js";
import { describeAll } from "./introspection/describe.js";
import { listen, notice } from "./introspection/emit.js";
import type { ContainerEvent } from "./introspection/events.js";
import { instancesOf, select } from "./introspection/select.js";
import { drawTree } from "./introspection/tree.js";
import { needOf } from "./keys/forms.js";
import { idOf, tagNameOf } from "./keys/key.js";
import { close } from "./lifecycle/close.js";
import { health } from "./lifecycle/health.js";
import { invalidate, reportDeath } from "./lifecycle/invalidate.js";
import type {
  CloseOptions,
  HealthOptions,
  ResetOptions,
  RunOptions,
  Selector,
  StartOptions,
} from "./lifecycle/options.js";
import { refresh } from "./lifecycle/refresh.js";
import { reset } from "./lifecycle/reset.js";
import { run } from "./lifecycle/run.js";
import { start } from "./lifecycle/start.js";
import { validate } from "./lifecycle/validate.js";
import { Family, lineage, Scope } from "./model/scope.js";
import type { Operations } from "./model/scope.js";
import { hotGet, hotResolve } from "./plans/hot-path.js";
import { decorate, setTag } from "./registry/amend.js";
import { fork } from "./registry/fork.js";
import { find, findOrThrow } from "./registry/lookup.js";
import { load } from "./registry/modules.js";
import { override } from "./registry/override.js";
import { checkPolicy, recipeOf } from "./registry/recipe.js";
import { register, unregister } from "./registry/register.js";
import type { Module } from "./registry/registry.js";
import type { Boundary } from "./registry/site.js";
import type { Injectable, Mode, WaitOptions } from "./registry/spec.js";
import { ambientScope, following, holdStorage, releaseStorage } from "./resolution/ambient.js";
import { inject, invoke, make } from "./resolution/injection.js";
import { peek } from "./resolution/placement.js";
import {
  acquire,
  get,
  ref,
  resolve,
  runningAttempt,
  takeRef,
  tryResolve,
  use,
} from "./resolution/request.js";
import { ignore } from "./timing/later.js";

const operations: Operations = { resolve, get, ref, callKey, callInstance, notice, reportDeath };

/** Makes an empty root container, and loads `modules` into it. */
export function createContainer(options?: ContainerOptions): Container {
  checkOptions("createContainer()", options, ["modules", "policy", "captureSites"]);
  const { modules, policy, captureSites = !isProduction() } = options ?? {};
  checkPolicy("policy", policy);
  const container = containerOf(
    new Scope(new Family(operations, policy || undefined, captureSites)),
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
  return new Front(scope) satisfies Record<keyof Container, unknown> as unknown as Container;
}

/* eslint-disable @typescript-eslint/unbound-method -- a method marks where a site's stack starts */

/** Checks each call's arguments and hands it to the part that does the work. */
class Front {
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
    scope.front = this;
  }

  get state() {
    return this.#scope.state;
  }

  #add(mode: Mode, method: Boundary, key: unknown, subject: unknown, options: unknown): this {
    const id = idOf(key);
    register(this.#scope, id, recipeOf(this.#scope, mode, id, subject, options, method));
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
    const id = idOf(key);
    const recipe = recipeOf(this.#scope, "singleton", id, value, { dispose: false }, this.override);
    return override(this.#scope, id, recipe);
  }
  unregister(key: unknown) {
    return unregister(this.#scope, idOf(key));
  }
  decorate(key: unknown, decorator: object) {
    decorate(this.#scope, idOf(key), decorator);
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

  get(dependency: unknown) {
    return hotGet(this.#scope, dependency);
  }
  resolve(dependency: unknown, options?: WaitOptions) {
    return hotResolve(this.#scope, dependency, options);
  }
  async tryResolve(dependency: unknown, options?: WaitOptions) {
    return tryResolve(this.#scope, needOf(dependency), options);
  }
  peek(key: unknown) {
    const instance = peek(this.#scope, idOf(key));
    return this.#scope.phase === "closed" ? undefined : instance?.value;
  }
  has(key: unknown) {
    return find(this.#scope, idOf(key)) !== undefined;
  }
  ref(key: unknown) {
    return takeRef(this.#scope, idOf(key));
  }
  async use(dependency: unknown, work: (value: unknown) => unknown, options?: WaitOptions) {
    return use(this.#scope, needOf(dependency), work, options);
  }
  call(
    key: unknown,
    work: (value: unknown, context: CallContext) => unknown,
    options?: CallOptions<unknown>,
  ) {
    return callKey(this.#scope, key, work, options);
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

  #child(): Scope {
    const parent = this.#scope;
    if (parent.phase === "disposing" || parent.phase === "closed") throw closedError();
    return new Scope(parent.family, parent, runningAttempt());
  }
  createScope() {
    return containerOf(this.#child());
  }
  async runInScope(work: (scope: Container) => unknown) {
    checkFunction("The work given to runInScope()", work);
    const scope = this.#child();
    scope.outerScope = ambientScope();
    holdStorage();
    let result: unknown;
    try {
      result = await following(scope, work, containerOf(scope));
    } catch (error) {
      // The work's failure is the one to throw; listeners have heard of any in closing.
      await close(scope).catch(ignore);
      throw error;
    } finally {
      releaseStorage();
    }
    await close(scope);
    return result;
  }

  async invalidate(key: unknown, options?: { reason?: unknown }) {
    checkOptions("invalidate()", options, ["reason"]);
    return invalidate(this.#scope, idOf(key), options?.reason);
  }
  async refresh(keys: unknown, options?: WaitOptions) {
    checkCall("refresh()", options, ["signal"]);
    return refresh(this.#scope, [keys].flat().map(idOf), options?.signal);
  }
  setCircuit(key: unknown, circuit: unknown) {
    setCircuit(this.#scope, idOf(key), circuit);
  }
  validate() {
    validate(this.#scope);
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
    // A scope closes on every request, and an async function would cost it two more promises.
    return options === undefined ? close(this.#scope) : this.#closeWith(options);
  }
  async #closeWith(options: CloseOptions) {
    checkCall("close()", options, ["timeoutMs", "delayMs"]);
    return close(this.#scope, options);
  }
  [Symbol.asyncDispose]() {
    return close(this.#scope);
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
    return [...describeAll(this.#scope).values()];
  }
  select(selector: Selector, options?: { withDependencies?: boolean }) {
    checkOptions("select()", options, ["withDependencies"]);
    return select(this.#scope, selector, options?.withDependencies === true);
  }
  keyNamed(name: string) {
    return lineage(this.#scope).flatMap(({ catalog }) => catalog?.named(name)?.id ?? [])[0];
  }
  tree(key?: unknown) {
    const root = key === undefined ? undefined : findOrThrow(this.#scope, idOf(key)).name;
    return drawTree(this.registrations(), root);
  }
  on(listener: (event: ContainerEvent) => unknown, options?: { routine?: boolean }) {
    checkOptions("on()", options, ["routine"]);
    return listen(this.#scope, listener, options?.routine !== false);
  }
  observeCalls(observer: (call: ObservedCall) => void) {
    return (this.#scope.family.callObservers ??= new CallObservers()).add(observer);
  }
}
