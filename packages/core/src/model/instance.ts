import type { SwitchgearError } from "../errors/switchgear-error.js";
import type { Form } from "../keys/need.js";
import { deferred } from "../timing/later.js";
import type { Deferred, Later } from "../timing/later.js";
import type { Attempt } from "./attempt.js";
import type { Activity, Step } from "./hooks.js";
import { prepend, without } from "./list.js";
import type { Registration } from "./registration.js";
import type { Scope } from "./scope.js";

/**
 * An instance goes through these in order, and skips `Ready` if its build fails or is overtaken.
 * From `Stopping` on it is retired: it is handed to nobody new. The exception is a transient taken
 * from the root, which goes from `Ready` to `GivenAway` and is never disposed.
 */
export const enum State {
  New,
  Building,
  Ready,
  Stopping,
  Retired,
  Disposing,
  Disposed,
  GivenAway,
}

/** Whose end is an instance's end. Those from `Dependent` on share it with nobody. */
export const enum Owner {
  Key,
  Pool,
  Scope,
  Dependent,
  Lease,
  /** Only until it is delivered. */
  Caller,
}

/** What an asker is to the instance that it asks for, and the owner of a transient built for it. */
export type Bond = Owner.Dependent | Owner.Lease | Owner.Caller;

/** What `context.failure` gives. */
export interface WorkFailure {
  readonly error: unknown;
}

/** The duty to dispose one object, shared by every instance that has it as its value. */
export interface Claim {
  holders: number;
  dispose: ((value: unknown) => unknown) | false;
}

export interface Timing {
  /** What listeners were given, or 0. */
  readonly buildId: number;
  /** `performance.now()` when it had its dependencies, and when it was ready. */
  startedAt: number;
  endedAt: number;
}

/** Who waits for an instance, and for what. One that is synchronous throughout has none of this. */
export class Waits {
  built: Deferred | undefined;
  /** What `resolve` gives once it is ready. */
  resolved: Promise<unknown> | undefined;
  disposed: (() => void)[] | undefined;
  /** The instances besides its asker that wait for its build or its start. */
  waiters: Instance[] | undefined;
  /** Ends a policy's retries or a wait for a pool. */
  controller: AbortController | undefined;
  /** The constructor or hook of it that the container is waiting for. */
  step: Step | undefined;

  endBuild(error: SwitchgearError | undefined): void {
    const { built, controller } = this;
    this.built = this.controller = this.waiters = undefined;
    if (error === undefined) return built?.resolve();
    controller?.abort(error);
    built?.reject(error);
  }
}

/** One result of a registration or a dependency form, from the start of its build until its disposal. */
export class Instance {
  state = State.New;
  /** What callers get. It never travels in a promise, which would adopt a thenable. */
  value: unknown;
  /** What the constructor returned, before decorators: what hooks get. */
  raw: unknown;
  /** Why it never became ready. `overtaken`: it was retired first, and is worth asking for again. */
  buildError: { readonly error: SwitchgearError; readonly overtaken: boolean } | undefined;
  workFailure: WorkFailure | undefined;

  /** What it holds: one for each need, in order, then what its constructor resolved. */
  readonly dependencies: (Instance | undefined)[];
  dependencyCount = 0;
  /** How many instances hold it, and how many leases. */
  holders = 0;
  leases = 0;
  /** Those of its holders that would be slow to search for. See `holds.ts`. */
  listedHolders: Set<Instance> | undefined;

  /** The instance that it lives as long as: itself, unless its owner is a dependent. */
  readonly keeper: Instance;
  /** Whether it outlives the request that asked for it. */
  readonly longLived: boolean;
  /** How many builds lead to this one, aliases and forms aside. */
  readonly depth: number;
  /** The latest call of its constructor. */
  attempt: Attempt | undefined;
  timing: Timing | undefined;
  waits: Waits | undefined;

  claim: Claim | undefined;
  cleanups: (() => unknown)[] | undefined;
  /** Present once a start has been tried, if it has hooks. */
  activity: Activity | undefined;
  /** Whether it and all that it holds are known to need no starting. */
  nothingToStart: boolean;

  /** Its neighbours in its scope's list. */
  newer: Instance | undefined;
  older: Instance | undefined;

  constructor(
    readonly registration: Registration,
    public scope: Scope,
    public owner: Owner,
    /** The instance that asked for it. One that is shared forgets that when its build ends. */
    public asker?: Instance,
    /** Whether it only passes other values on: a form, alias, loan or decorated singleton. */
    readonly forwards = false,
    readonly form?: Form,
  ) {
    const keeper = owner === Owner.Dependent ? asker!.keeper : undefined;
    const above = asker !== undefined && asker.state === State.Building ? asker.depth : 0;
    this.depth = forwards && registration.mode === "alias" ? above : above + 1;
    this.longLived = (keeper === undefined ? owner : keeper.owner) <= Owner.Pool;
    this.nothingToStart = forwards === true || registration.takesPartInStart === false;
    this.keeper = keeper ?? this;
    this.dependencies = new Array<Instance>(registration.recipe.needs.length);
    scope.newestInstance = prepend(scope.newestInstance, this);
    registration.instanceCount++;
  }

  /** Whether it has not been retired. */
  get live(): boolean {
    return this.state <= State.Ready;
  }

  /** Whether its build succeeded, whatever has become of it since. */
  get built(): boolean {
    return this.state > State.Building && this.buildError === undefined;
  }

  get failed(): boolean {
    return this.buildError !== undefined && !this.buildError.overtaken;
  }

  /** Whether it was retired through no failure of its own, so that its caller should ask again. */
  get outdated(): boolean {
    return !this.live && !this.failed;
  }

  /** Whether it was made for one asker, and is shared with nobody. */
  get exclusive(): boolean {
    return this.owner >= Owner.Dependent;
  }

  beginBuild(): void {
    this.state = State.Building;
    this.registration.buildingCount++;
  }

  endBuild(state: State.Ready | State.Retired): void {
    this.state = state;
    this.registration.buildingCount--;
    if (!this.exclusive) this.asker = undefined;
  }

  moveTo(scope: Scope): void {
    if (this.state >= State.Disposed) return;
    this.scope.newestInstance = without(this.scope.newestInstance, this);
    scope.newestInstance = prepend(scope.newestInstance, this);
    scope.holdsAcrossScopes = true;
    this.scope = scope;
  }

  leaveScope(state: State.Disposed | State.GivenAway): void {
    this.state = state;
    this.registration.instanceCount--;
    this.scope.newestInstance = without(this.scope.newestInstance, this);
  }
}

export function waitsOf(instance: Instance): Waits {
  return (instance.waits ??= new Waits());
}

/** Settles as the instance's build does. */
export function whenBuilt(instance: Instance): Promise<void> {
  const { state, buildError } = instance;
  if (state === State.Building) return (waitsOf(instance).built ??= deferred()).promise;
  return buildError === undefined ? Promise.resolve() : Promise.reject(buildError.error);
}

export function whenDisposed(instance: Instance): Later {
  if (instance.state === State.Disposed) return undefined;
  return new Promise((resolve) => (waitsOf(instance).disposed ??= []).push(resolve));
}

/** Whether work for `instance` can stay in the async context of `asker`, which it cannot outlive. */
export function sharesContext(instance: Instance, asker: Instance | undefined): boolean {
  return !instance.longLived || (asker?.longLived === true && asker.scope === instance.scope);
}

/** Runs work for an instance. One that outlives requests must not keep a request's stores. */
export function inContextOf<A, R>(instance: Instance, work: (argument: A) => R, argument: A): R {
  const context = instance.longLived ? instance.scope.asyncContext : undefined;
  return context === undefined ? work(argument) : context(work, argument);
}
