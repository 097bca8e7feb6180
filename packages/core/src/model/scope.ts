import type { CallContext, CallOptions } from "../calls/call-options.js";
import type { CallObservers } from "../calls/observers.js";
import type { SwitchgearError } from "../errors/switchgear-error.js";
import type { Listener } from "../introspection/emit.js";
import type { ContainerState } from "../introspection/reports.js";
import type { Need } from "../keys/forms.js";
import type { Id } from "../keys/key.js";
import type { Claim } from "../lifecycle/belongings.js";
import type { Kept } from "../plans/draft.js";
import type { Plan } from "../plans/plan.js";
import type { Planner } from "../plans/planner.js";
import type { Catalog } from "../registry/catalog.js";
import type { Policy } from "../registry/policy.js";
import type { WaitOptions } from "../registry/spec.js";
import type { Attempt } from "../resolution/attempt.js";
import type { Ref } from "../resolution/handles.js";
import type { Deferred } from "../timing/later.js";
import { instancesHolding } from "./instance.js";
import type { Caller, Holder, Instance, Stage } from "./instance.js";
import { holdersOf, link } from "./link.js";
import type { Held, Link } from "./link.js";
import type { Registration } from "./registration.js";

/** The way back into the container for contexts and refs, which sit below it in the imports. */
export interface Operations {
  resolve(scope: Scope, need: Need, options: WaitOptions | undefined): Promise<unknown>;
  get(scope: Scope, need: Need): unknown;
  ref(scope: Scope, id: Id): Ref<unknown>;
  callKey(
    scope: Scope,
    id: Id,
    work: (value: unknown, context: CallContext) => unknown,
    options: CallOptions<unknown> | undefined,
  ): Promise<unknown>;
  callInstance(
    instance: Instance,
    work: (context: CallContext) => unknown,
    options: CallOptions<unknown> | undefined,
  ): Promise<unknown>;
  notice(instance: Instance, name: string, message: string, error: unknown): void;
  reportDeath(instance: Instance, reason: unknown): void;
}

/** What a root container and all its scopes share. */
export class Family {
  serial = 1;
  planner: Planner | undefined;
  /** The plans of the root's keys, where a key's hint points. */
  readonly slots: Plan[] = [];
  /** The disposable objects in use, so that one held under two keys is disposed once. */
  claims: WeakMap<object, Claim> | undefined;
  /** The latest refresh, which the next one waits for. */
  refreshing: Promise<void> | undefined;
  /** What the refresh in progress is building. */
  stage: Stage | undefined;
  callObservers: CallObservers | undefined;
  // Each of these lets a container that never uses the feature skip the work for it.
  listeners = 0;
  routineListeners = 0;
  hasHooks = false;
  hasDecorators = false;
  hasOrdering = false;

  constructor(
    readonly operations: Operations,
    readonly policy: Policy | undefined,
    readonly captureSites: boolean,
  ) {}
}

/** The state of one container, root or child. Its holders are the instances that live in it. */
export class Scope implements Held<Holder> {
  holders: Link<Holder> | undefined;
  links: Link<Scope> | undefined;
  children: Held<Scope> | undefined;
  readonly depth: number;
  /** The `Container` that users hold. */
  front: unknown;
  state: ContainerState = "idle";
  /** How far closing has got. While `stopping` it still builds; while `disposing` it does not. */
  phase: "open" | "stopping" | "disposing" | "closed" = "open";
  /** Whether instances built from now on are started. */
  live = false;
  /** Its own registrations. Most scopes have none. */
  catalog: Catalog | undefined;
  /** The family's plans, for as long as it sees every key just as the root does. */
  slots: Plan[];
  /** What it has built from plans. Read `scoped` through {@link scopedIn}, which includes them. */
  drafts: Kept | undefined;
  /** Its instances of scoped keys, and its loans from pools. */
  scoped: Map<Registration, Instance> | undefined;
  /** Holds what must last until the scope closes. */
  leases: Caller | undefined;
  listeners: readonly Listener[] | undefined;
  /** Called when stopping begins: timers to clear and waits to end. */
  interrupts: Set<() => void> | undefined;
  starting: Promise<void> | undefined;
  /** Begins an instance's `run` hook, while `run()` is in progress. */
  launch: ((instance: Instance) => void) | undefined;
  /** For a scope of `runInScope`, the one of those that it was opened in, of any container. */
  outerScope: Scope | undefined;
  closed: Deferred | undefined;
  /** What has failed since closing began. */
  failures: SwitchgearError[] | undefined;

  constructor(
    readonly family: Family,
    readonly parent?: Scope,
    /** The constructor that opened it, for whose own use it is. */
    readonly opener?: Attempt,
  ) {
    this.depth = parent === undefined ? 0 : parent.depth + 1;
    this.slots = this.depth <= 1 ? family.slots : NO_PLANS;
    if (parent !== undefined) link<Scope>(this, (parent.children ??= { holders: undefined }));
  }
}

const NO_PLANS: Plan[] = [];

/** Call before changing what a scope sees or how it builds. The root can plan again; a child not. */
export function dropPlans(scope: Scope): void {
  if (scope.depth === 0) return scope.family.planner?.drop();
  scope.family.planner?.surface(scope);
  scope.slots = NO_PLANS;
}

/** Closes a child in which nothing exists but what plans built, none of which needs disposing. */
export function forgetDrafts(scope: Scope): void {
  scope.drafts = undefined;
  scope.slots = NO_PLANS;
}

export function scopedIn(scope: Scope, registration: Registration): Instance | undefined {
  if (scope.drafts !== undefined) scope.family.planner?.surface(scope);
  return scope.scoped?.get(registration);
}

/** The scope and its ancestors, nearest first. */
export function lineage(scope: Scope): Scope[] {
  const scopes = [];
  for (let next: Scope | undefined = scope; next; next = next.parent) scopes.push(next);
  return scopes;
}

/** The scope and all the open scopes under it. */
export function subtree(scope: Scope): Scope[] {
  const scopes = [scope];
  for (const { children } of scopes) {
    if (children !== undefined) for (const child of holdersOf(children)) scopes.push(child);
  }
  return scopes;
}

export function instancesUnder(scope: Scope): Instance[] {
  return scope.children?.holders === undefined
    ? instancesHolding(scope)
    : subtree(scope).flatMap(instancesHolding);
}

export function isLive(scope: Scope): boolean {
  return scope.live || (scope.parent !== undefined && isLive(scope.parent));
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
