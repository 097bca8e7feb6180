import type { CallContext, CallOptions, WaitOptions } from "./call-options.js";
import type { ContainerEvent } from "./events.js";
import type { ObservedCall } from "./guard.js";
import type { Lease, Override, Ref, Result } from "./handles.js";
import type {
  DeclaredDeps,
  Dependency,
  KeyLike,
  MaybeNamed,
  NamedDependencies,
  PositionalDeps,
  Resolved,
  RestrictedClass,
} from "./keys.js";
import type {
  CloseOptions,
  HealthOptions,
  ResetOptions,
  RunOptions,
  Selector,
  StartOptions,
} from "./options.js";
import type { Policy } from "./policy.js";
import type { Constructible, Module, Registry } from "./registry.js";
import type {
  ContainerState,
  HealthReport,
  RegistrationInfo,
  WiringWarning,
  Steps,
} from "./reports.js";
import type { Injectable } from "./spec.js";

/** Options of `createContainer()`. */
export interface ContainerOptions {
  modules?: readonly Module[] | undefined;
  /** The policy of every lazy and eager key that names none. */
  policy?: Policy | false | undefined;
  /** Records where each key is registered. On by default, unless `NODE_ENV` is `production`. */
  captureSites?: boolean | undefined;
}

/** Holds registrations, builds their instances, and takes them down in order. A scope is one too. */
export interface Container extends Registry, AsyncDisposable {
  readonly state: ContainerState;

  /**
   * The value, once it is built. Concurrent callers share one build; a failure is not cached.
   * `undefined`, `null`, `0` and `false` are values like any other.
   */
  resolve<T>(dependency: Dependency<T>, options?: WaitOptions): Promise<T>;
  /**
   * The value now, building it if that is synchronous. Else `NOT_READY`, and the build goes on. An
   * asynchronous transient can never be had this way.
   */
  get<T>(dependency: Dependency<T>): T;
  /** Like `resolve`, with a failure as a result. It rejects only if the caller's signal aborts. */
  tryResolve<T>(dependency: Dependency<T>, options?: WaitOptions): Promise<Result<T>>;
  /** The value if it is built, else `undefined`. Builds nothing. */
  peek<T>(key: KeyLike<T>): T | undefined;
  /** A handle that reaches whichever instance of the key is current. */
  ref<T>(key: KeyLike<T>): Ref<T>;
  /** Calls `work` with the value, under a lease that ends when `work` does. */
  use<T, R>(
    dependency: Dependency<T>,
    work: (value: T) => R | PromiseLike<R>,
    options?: WaitOptions,
  ): Promise<R>;
  /**
   * `use`, under the guard that the key's policy puts on calls: a deadline, a circuit, retries and a
   * limit on concurrency. Each attempt gets the current instance. With no guard the work just runs.
   */
  call<T, R, Fallback = never>(
    key: KeyLike<T>,
    work: (value: T, context: CallContext) => R | PromiseLike<R>,
    options?: CallOptions<Fallback>,
  ): Promise<R | Fallback>;
  /**
   * Takes a lease: neither the instance nor what it was built from is disposed until it ends. The
   * `stop` hook and the building of a successor do not wait for a lease. `close()` waits until its
   * deadline, then disposes the instance anyway and reports the lease.
   */
  acquire<T>(dependency: Dependency<T>, options?: WaitOptions): Promise<Lease<T>>;
  /**
   * Calls `work` with the values of `deps`. It holds no lease, so give long work on something that
   * may be replaced to `use`.
   */
  invoke<const Deps extends readonly Dependency[], R, const Named extends MaybeNamed = undefined>(
    deps: DeclaredDeps<Deps, Named>,
    work: (...args: Resolved<PositionalDeps<Deps, Named>>) => R | PromiseLike<R>,
  ): Promise<R>;
  /** Builds a class that need not be registered. The caller owns it, and `fields` win. */
  make<C extends Injectable<unknown, NamedDependencies>>(
    type: C & Constructible<C>,
    fields?: Partial<InstanceType<C>>,
  ): Promise<InstanceType<C>>;
  /**
   * Fills the fields of `target` that are `undefined`, from `map` or else its class's
   * `static inject`. With `skipErrors`, a field that is missing or fails to build is left unset.
   * Without it, a failure leaves `target` as it was.
   */
  inject<T extends object>(
    target: T,
    map?: { readonly [Field in keyof T]?: Dependency<T[Field]> },
    options?: { skipErrors?: boolean },
  ): Promise<T>;
  /** The built values that are instances of a class or pass a guard, each once. Builds nothing. */
  instancesOf<T>(
    test:
      | (abstract new (...args: never[]) => T)
      | RestrictedClass<T>
      | ((value: unknown) => value is T),
  ): T[];

  /**
   * A child container, in which scoped keys resolve. Close it when its work is done.
   *
   * @remarks
   * - The parent keeps an open scope until the parent itself closes, and nothing of a closed one.
   * - A nested scope builds its own scoped instances.
   * - After a `refresh`, an open scope keeps its scoped instances, and what they were built from
   *   lasts until the scope closes.
   * - What a scope borrows from a pool is leased to it. The lease ends early if the parent closes,
   *   or if the instance is retired and the scope asks for the key again.
   */
  createScope(): Container;
  /**
   * Opens a scope, resolves scoped keys in it for all that `work` awaits, and closes it. Only the
   * keys that this container has as scoped or pooled are redirected. Ask `scope` itself for
   * anything else that should see the scope or end with it, such as a transient.
   */
  runInScope<R>(work: (scope: Container) => R | PromiseLike<R>): Promise<R>;

  /**
   * Puts `value` in the key's place at once, retiring its dependents. It is never disposed.
   *
   * @remarks
   * - The value is not decorated, started or checked. It keeps the key's tags.
   * - An overridden singleton is set aside, not disposed. Any other instance is disposed, and built
   *   again after `restore()`.
   * - Overrides stack, and can be restored in any order.
   */
  override<T>(key: KeyLike<T>, value: NoInfer<T>): Override;
  /** Removes this container's registration of a key, and retires its instances and dependents. */
  unregister(key: KeyLike): boolean;
  /**
   * Takes back all that a module registered, decorated and tagged here, and retires what was built
   * on that. The modules that it loaded stay. It does nothing for one that is not loaded.
   *
   * @remarks
   * - A name unloads every module that has it.
   * - Overrides stay, and a key that the module had replaced does not come back.
   * - If another module is loaded in its place, eager and started dependents are rebuilt on the new
   *   keys. A key's new instance starts only once its old one has stopped.
   */
  unload(module: Module | string): this;
  /**
   * Retires the key's instance and its dependents now. Eager and started ones are rebuilt; the rest
   * on next use. Resolves when that is over, even if a rebuild failed. It waits for no lease.
   *
   * With a `reason` the key has died, and is failing until it is built again. `died: false` only
   * records the reason.
   */
  invalidate(key: KeyLike, options?: { reason?: unknown; died?: boolean }): Promise<void>;
  /**
   * Builds new instances of the keys and of their built dependents, swaps them in together, and
   * retires the old. If a build or start fails it rejects, and the old ones stay in service.
   *
   * @remarks
   * - Refreshes take turns. One that a `stop` hook asks for during a refresh returns at once, and
   *   takes its turn afterwards.
   * - A dependent that had failed to build does not hold a refresh back. Its circuit closes, so
   *   that its next use tries the new instance.
   * - A key that `setCircuit` holds open is built like any other, so that one hold cannot fail a
   *   change of settings for every key. It stays held.
   * - A pool is tried with one new member. Scoped and transient dependents are not tried in
   *   advance.
   * - A `run` hook may await the refresh of its own component. The hook's signal aborts, the
   *   successor takes over, and the old instance is disposed once the hook has returned.
   * - A started instance is stopped just before its successor starts. Meanwhile `resolve`, `use`
   *   and `call` wait up to 10 s for the successor, and then get the old instance. The wait is only
   *   1 s while other components have yet to stop, for a constructor, and for a key that is to be
   *   built on the stopped one.
   * - `get` and the hooks that the refresh calls never wait. The successors' `start` hooks get
   *   successors.
   */
  refresh(keys: KeyLike | readonly KeyLike[], options?: WaitOptions): Promise<void>;
  /**
   * `open` holds the key's build and call circuits open, for maintenance, until `closed` is set.
   * `closed` also closes the circuits and partitions that opened by themselves, and ends this
   * process's pause of a rate. The key must have a policy.
   *
   * @remarks
   * - A hold refuses guarded calls and new builds. An instance that is already built is still
   *   handed out, and its health check still runs.
   * - A `refresh` of the key, or of one that its instance was built from, builds it all the same.
   *   The key stays held.
   * - A hold is on the registration, whichever scope asks, and ends with a `replace`.
   * - The supervisor does not rebuild a held key.
   */
  setCircuit(key: KeyLike, circuit: "open" | "closed"): void;

  /** Throws `VALIDATION_FAILED` with every missing dependency, cycle and captive. Builds nothing. */
  validate(): void;
  /** What looks like a mistake in the wiring but fails nothing, such as a decorator on no key. */
  warnings(): WiringWarning[];
  /** Validates, then builds and starts the eager keys. On failure it undoes what it did. */
  start(options?: StartOptions): Promise<void>;
  /**
   * Starts, runs every `run` hook, and closes when one fails, all have returned or the signal
   * aborts. With no such hooks it runs until the signal or `close()`. Rejects with what a hook threw.
   */
  run(options?: RunOptions): Promise<void>;
  /**
   * Stops, waits for leases, and disposes, dependents first. One failure skips no other.
   *
   * @remarks
   * - What scoped keys are built from is stopped last, so that requests can drain.
   * - The holder of a `ref` is disposed before its target, and unrelated instances side by side. An
   *   object under several keys is disposed once.
   * - It rejects if the scope was cut short and that rolled anything back, unless it is given an
   *   `error`. A scope that its parent has closed does so too, once.
   * - Closing twice, or during `start()`, is safe.
   * - A hook or constructor may close its own container. If it awaits `close()`, that call returns
   *   early, since closing has to wait for the hook.
   */
  close(options?: CloseOptions): Promise<void>;
  /** Closes, forgets overrides, circuits and (unless kept) registrations, and opens again. */
  reset(options?: ResetOptions): Promise<void>;
  /** A new root with the same registrations and no built instances. It borrows the singletons. */
  fork(): Container;

  /**
   * Runs the checks of built instances side by side. It builds nothing. A key with a call circuit
   * or a partition that is not closed makes the container only `degraded`, even if the checks of
   * that key and its dependents fail.
   */
  health(options?: HealthOptions): Promise<HealthReport>;
  /** Every registration as plain JSON data, in the order they were made. Builds nothing. */
  registrations(): RegistrationInfo[];
  /** The chosen registrations, dependencies first. */
  select(
    selector: Selector | readonly Selector[],
    options?: { withDependencies?: boolean },
  ): RegistrationInfo[];
  /** The key that a report or event calls `name`: the class if it is one, else the name itself. */
  keyNamed(name: string): KeyLike | undefined;
  /** The registrations, or one key and what it needs, drawn as text. */
  tree(key?: KeyLike): string;
  /** `registrations`, `select` and `tree` in steps, so that a large container need not block. */
  stepwise(): StepwiseReports;
  /**
   * Calls `listener` for each event until the returned function is. What it throws is ignored.
   * `routine: false` leaves out the successful builds, starts, stops and disposals of transient,
   * scoped and pooled keys, which are much cheaper when nobody listens for them. Values that a
   * scope supplies count as scoped. Failures still arrive, without a `build:start`.
   */
  on(listener: (event: ContainerEvent) => unknown, options?: { routine?: boolean }): () => void;
  /**
   * Calls `observer` as each guarded call ends, in the root container or any of its scopes, until
   * the returned function is. It is for metrics: keep it quick. What it throws is ignored. A call
   * costs nothing extra while there is no observer.
   */
  observeCalls(observer: (call: ObservedCall) => unknown): () => void;
}

/**
 * The container's reports, for a caller that lets other work run between the steps. A key is
 * described as it is at its own step, and one that is registered after the first step is left out.
 */
export interface StepwiseReports {
  registrations(): Steps<RegistrationInfo[]>;
  select(
    selector: Selector | readonly Selector[],
    options?: { withDependencies?: boolean },
  ): Steps<RegistrationInfo[]>;
  tree(key?: KeyLike): Steps<string>;
}
