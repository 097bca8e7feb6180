import type { SwitchgearError } from "../errors/switchgear-error.js";
import type { Id } from "../keys/key.js";
import type { Claim } from "../lifecycle/belongings.js";
import type { Decoration } from "../registry/catalog.js";
import type { Attempt } from "../resolution/attempt.js";
import { deferred } from "../timing/later.js";
import type { Deferred, Later } from "../timing/later.js";
import { holdersOf, link } from "./link.js";
import type { Held, Link } from "./link.js";
import type { Registration } from "./registration.js";
import type { Scope } from "./scope.js";

/** Whoever keeps an instance from being disposed: a dependent, or a caller from outside. */
export type Holder = Instance | Caller;

/** What a dependency turns into: an instance, or a form over instances. */
export interface Supply {
  readonly ready: boolean;
  /** Read from here once ready. A value never travels in a promise, which would adopt a thenable. */
  readonly value: unknown;
  /** Whether it was retired, so that a caller who waited for it should ask again. */
  readonly stale: boolean;
  settled(): Promise<void>;
  /** The instances that it is waiting for. */
  awaited(): Instance[];
}

/** The successors that a refresh builds out of sight of other callers. */
export interface Stage {
  readonly successors: Map<Registration, Instance>;
  /** Present from when it stops the old instances until it has swapped them or given up. */
  readonly handover: Handover | undefined;
  covers(registration: Registration): boolean;
}

/** The time in which only successors may start, since each takes over a port or a lock. */
export interface Handover {
  readonly stopped: ReadonlySet<Instance>;
  readonly ended: Deferred;
}

/** A request that makes no dependency: from outside a constructor, or through a ref or a lease. */
export class Caller {
  links: Link<Holder> | undefined;

  constructor(
    /** Whether it keeps what it gets from being disposed. */
    readonly leasing: boolean,
    /** The build that waits for this request, so that a cycle through it is seen. */
    readonly waiter?: Instance,
    readonly stage?: Stage,
  ) {}
}

/** The life of an instance with `start`, `stop` or `run` hooks. */
export interface Activity {
  started: boolean;
  /** Gives `start`, and later `run`, its signal. */
  controller?: AbortController;
  /** Whether its `start` hook has been called and has not ended. */
  inStartHook?: boolean;
  /** The builds that wait for it to start. */
  joiners?: Instance[] | undefined;
  starting?: Later;
  running?: Later;
  stopping?: Later;
}

/** A constructor or hook that the container is waiting for. */
export interface Step {
  readonly name: string;
  readonly giveUp: (reason: unknown) => void;
}

const NONE: readonly never[] = [];

/** What only an unfinished build needs. It is dropped when the build settles. */
export class Build {
  readonly depth: number;
  begun = false;
  /** The constructor's arguments, then each decorator's. */
  args: readonly unknown[] = NONE;
  decorations: readonly Decoration[] = NONE;
  /** The builds besides `parent` that wait for this one. */
  joiners: Instance[] | undefined;
  attempt: Attempt | undefined;
  /** Ends a policy's retries or a wait for a pool. */
  controller: AbortController | undefined;
  done: Deferred | undefined;
  /** The `buildId` that listeners were given, or 0. */
  id = 0;
  startedAt = 0;

  constructor(
    /** The build that asked for this one, while it still waits. */
    public parent: Instance | undefined,
    /** The instance whose lifetime the dependencies must match: for a transient, its owner's. */
    public keeper: Instance | undefined,
    readonly stage: Stage | undefined,
  ) {
    this.depth = (parent?.build?.depth ?? 0) + 1;
  }
}

/**
 * One result of a registration, from the start of its build until it is disposed. It holds its
 * scope, its registration and its dependencies, and is held by its dependents and leases.
 */
export class Instance implements Supply, Held<Holder> {
  links: Link<Holder> | undefined;
  holders: Link<Holder> | undefined;
  /** Present until the build succeeds, fails or is overtaken. */
  build: Build | undefined;
  ready = false;
  /** Why it never became ready. */
  error: SwitchgearError | undefined;
  /** A retired instance gains no dependents, and is disposed once nothing holds it. */
  life: "live" | "retired" | "disposing" | "gone" = "live";
  /** Whether its build failed, as opposed to being overtaken. */
  failed = false;
  /** What callers get. */
  value: unknown;
  /** What the constructor returned, before decorators: what hooks get. */
  raw: unknown;
  claim: Claim | undefined;
  cleanups: (() => unknown)[] | undefined;
  /** Whether it lives only as long as its one holder. */
  exclusive = false;
  /** Whether it only passes on another instance's value: a loan, or a decorated singleton. */
  proxy = false;
  /** Whether it and its dependencies need no more starting. */
  up = false;
  activity: Activity | undefined;
  /** How many constructors or hooks are using it, which delays disposal. */
  busy = 0;
  step: Step | undefined;
  /** The optional dependencies that it was built without. */
  missing: Id[] | undefined;
  /** Whether a plan has its value. */
  planned = false;
  onGone: (() => void)[] | undefined;

  constructor(
    readonly registration: Registration,
    readonly scope: Scope,
  ) {
    link<Holder>(this, scope);
    link<Holder>(this, registration);
  }

  get stale(): boolean {
    return this.life !== "live" && !this.failed;
  }

  settled(): Promise<void> {
    if (this.build !== undefined) return (this.build.done ??= deferred()).promise;
    return this.error === undefined ? Promise.resolve() : Promise.reject(this.error);
  }

  awaited(): Instance[] {
    return this.build === undefined ? [] : [this];
  }

  gone(): Later {
    if (this.life === "gone") return undefined;
    return new Promise((resolve) => (this.onGone ??= []).push(resolve));
  }
}

export function dependenciesOf(holder: Holder): Instance[] {
  const dependencies: Instance[] = [];
  for (let link = holder.links; link !== undefined; link = link.sibling) {
    if (link.target instanceof Instance) dependencies.push(link.target);
  }
  return dependencies;
}

/** The transients that were built for it. */
export function ownedBy(owner: Instance): Instance[] {
  return dependenciesOf(owner).filter(({ exclusive }) => exclusive);
}

/** An instance's dependents, or the instances of a scope or registration. */
export function instancesHolding(target: Held<Holder>): Instance[] {
  return holdersOf(target).filter((holder) => holder instanceof Instance);
}

/** The build that waits when `asker` does. */
export function waiterOf(asker: Holder): Instance | undefined {
  return asker instanceof Instance ? asker : asker.waiter;
}

/** The refresh that `asker` is part of: a successor is, from its build until the swap. */
export function stageOf(asker: Holder): Stage | undefined {
  if (asker instanceof Caller) return asker.stage;
  if (asker.build !== undefined) return asker.build.stage;
  const { stage } = asker.scope.family;
  return stage?.successors.get(asker.registration) === asker ? stage : undefined;
}
