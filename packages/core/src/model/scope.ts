import type { ContainerEvent } from "../contract/events.js";
import type { ContainerState } from "../contract/reports.js";
import type { SwitchgearError } from "../errors/switchgear-error.js";
import type { Id } from "../keys/key.js";
import { captureAsyncContext } from "../timing/async-context.js";
import type { AsyncContext } from "../timing/async-context.js";
import type { Deferred } from "../timing/later.js";
import type { Catalog } from "./catalog.js";
import type { Task } from "./frames.js";
import type { Hierarchy } from "./hierarchy.js";
import type { Instance, WorkFailure } from "./instance.js";
import { collect, prepend } from "./list.js";
import type { Registration } from "./registration.js";
import type { SmallMap } from "./small-map.js";

/** One call of `on`. The same function can be added twice, and is then removed once at a time. */
export interface Listener {
  readonly hear: (event: ContainerEvent) => unknown;
  readonly routine: boolean;
}

/** How far closing has got. While `Stopping` a scope still builds; while `Disposing` it does not. */
export const enum Phase {
  Open,
  Stopping,
  Disposing,
  Closed,
}

/** That a scope's work has been cut short. See `teardown/cut-short.ts`. */
export interface Cut {
  readonly error: SwitchgearError;
  /** Whether anything has acted on it, by reading `context.failure` or by being `spent`. */
  rolledBack: boolean;
  told: boolean;
  /** The keys with `rebuild: false` that were retired. */
  readonly spent: Id[];
}

/** The state of one container, root or child. */
export class Scope {
  readonly depth: number;
  /** The `Container` that users hold. */
  container: unknown;
  state: ContainerState = "idle";
  phase = Phase.Open;
  /** Whether `start()` is in force here, so that whatever is built from now on is started. */
  startsInstances = false;
  /** Where its long-lived instances are built. A child has one once it registers such a key. */
  asyncContext: AsyncContext | undefined;

  /** The hierarchy's cache of lookups, kept at hand until it is closed. */
  slots: readonly (Registration | undefined)[];
  /** Its own registrations. */
  catalog: Catalog | undefined;
  /** Its instances of scoped keys, and its loans from pools. */
  scoped: SmallMap<Registration, Instance> | undefined;
  /** The heads of two lists: the instances that live in it, and its open children. */
  newestInstance: Instance | undefined;
  newestChild: Scope | undefined;
  /** Its neighbours among its parent's children. */
  newer: Scope | undefined;
  older: Scope | undefined;
  /** Whether it shares a hold with another scope, other than one on the root's shared instances. */
  holdsAcrossScopes = false;
  /** How many constructors are awaiting here whose later calls will seem to come from outside. */
  unfollowedAttempts = 0;
  /** For a scope of `runInScope`, the one of those that it was opened in, of any container. */
  outerScope: Scope | undefined;

  listeners: readonly Listener[] | undefined;
  /** Called when stopping begins: timers to clear and waits to end. */
  interrupts: Set<() => void> | undefined;
  /** The stops of retired instances, by key. The key's next one waits, whatever registers it. */
  stopping: Map<Id, Promise<void>> | undefined;
  /** The latest `start()`, which the next one waits for. */
  starting: Promise<void> | undefined;
  /** Calls an instance's `run` hook, while `run()` is in progress. */
  launch: ((instance: Instance) => void) | undefined;
  /** What its own caller has said went wrong. */
  workFailure: WorkFailure | undefined;
  cut: Cut | undefined;
  closed: Deferred | undefined;
  /** What has failed since closing began. */
  closeErrors: SwitchgearError[] | undefined;

  constructor(
    readonly hierarchy: Hierarchy,
    readonly parent?: Scope,
    /** The constructor that opened it, for whose own use it is. */
    readonly opener?: Task,
  ) {
    this.slots = hierarchy.lookups.slots;
    this.depth = parent === undefined ? 0 : parent.depth + 1;
    if (parent === undefined) this.asyncContext = captureAsyncContext();
    else parent.newestChild = prepend<Scope>(parent.newestChild, this);
  }

  /** Whether it can still build, register and open scopes. */
  get usable(): boolean {
    return this.phase <= Phase.Stopping;
  }
}

/** The scope and its ancestors, nearest first. */
export function lineage(scope: Scope): Scope[] {
  const scopes = [];
  for (let next: Scope | undefined = scope; next; next = next.parent) scopes.push(next);
  return scopes;
}

/** Whether `scope` is `ancestor` or is under it. */
export function isWithin(scope: Scope | undefined, ancestor: Scope): boolean {
  while (scope !== undefined && scope !== ancestor) scope = scope.parent;
  return scope !== undefined;
}

/** The scope and all the open scopes under it. */
export function subtree(scope: Scope): Scope[] {
  const scopes = [scope];
  for (let at = 0; at < scopes.length; at++) collect(scopes[at]!.newestChild, scopes);
  return scopes;
}

/** Newest first. */
export function instancesIn(scope: Scope): Instance[] {
  return collect(scope.newestInstance, []);
}

export function instancesUnder(scope: Scope): Instance[] {
  return scope.newestChild === undefined ? instancesIn(scope) : subtree(scope).flatMap(instancesIn);
}

/** Whether `start()` is in force in the scope or above it. */
export function isStarted(scope: Scope | undefined): boolean {
  while (scope !== undefined && !scope.startsInstances) scope = scope.parent;
  return scope !== undefined;
}

/** Calls `interrupt` when the scope begins to stop. Returns the way to cancel that. */
export function onStopping(scope: Scope, interrupt: () => void): () => void {
  const interrupts = (scope.interrupts ??= new Set()).add(interrupt);
  return () => void interrupts.delete(interrupt);
}

/** Calls `done` after `ms`, or sooner if the scope begins to stop, so that no timer outlives it. */
export function scopeTimer(scope: Scope, ms: number, done: () => void): () => void {
  const fire = () => {
    cancel();
    done();
  };
  const timer = setTimeout(fire, ms);
  const forget = onStopping(scope, fire);
  const cancel = () => {
    clearTimeout(timer);
    forget();
  };
  return cancel;
}
