import type { ObservedCall } from "../contract/guard.js";
import type { Ref } from "../contract/handles.js";
import type { Policy } from "../contract/policy.js";
import type { Context } from "../contract/spec.js";
import type { KeyNeed } from "../keys/key.js";
import type { Deferred } from "../timing/later.js";
import type { Attempt } from "./attempt.js";
import type { Claim, Instance } from "./instance.js";
import { LookupCache } from "./lookup-cache.js";
import type { Registration } from "./registration.js";
import type { Scope } from "./scope.js";
import { SmallMap } from "./small-map.js";

/** Makes what users are handed during a build. Those call back into the top layer, which gives this. */
export interface Handles {
  context(attempt: Attempt): Context;
  ref(scope: Scope, key: KeyNeed): Ref<unknown>;
}

/** The successors that a refresh builds out of sight of other callers. */
export interface Stage {
  readonly successors: Map<Registration, Instance>;
  readonly handover: Handover | undefined;
  /** Whether a successor that asks for this key is owed a successor. */
  covers(registration: Registration): boolean;
  has(instance: Instance): boolean;
}

/** A refresh from when it stops the old instances until it has swapped them or started them again. */
export interface Handover {
  /** Until `undoing` only successors may start, since each takes over a port or a lock. */
  state: "stopping" | "starting" | "undoing";
  /** The old instances that were started. */
  readonly outgoing: ReadonlySet<Instance>;
  /** Resolves when the successors are in service, or have been given up. */
  readonly decided: Deferred;
  readonly ended: Deferred;
}

/** What a root container and all its scopes share. */
export class Hierarchy {
  serial = 1;
  readonly lookups = new LookupCache();
  /** Stands as the registration of every dependency form. */
  formRegistration: Registration | undefined;
  /** The disposable objects in use, so that one held under two keys is disposed once. */
  readonly claims = new SmallMap<unknown, Claim>();
  /** The keys that have failed or opened a circuit, less some that have since recovered. */
  readonly mayBeFailing = new Set<Registration>();
  /** The latest refresh, which the next one waits for. */
  refreshing: Promise<void> | undefined;
  /** What the refresh in progress is building. */
  stage: Stage | undefined;
  /** The same function can be added twice, and is then removed once at a time. */
  callObservers: readonly { readonly observe: (call: ObservedCall) => unknown }[] = [];
  // Each of these lets a container that never uses the feature skip the work for it.
  listeners = 0;
  routineListeners = 0;
  hasDecorators = false;

  constructor(
    readonly handles: Handles,
    readonly policy: Policy | undefined,
    readonly captureSites: boolean,
  ) {}
}

/** The refresh that an instance is part of: a successor is, and so is whatever is built for it. */
export function stageOf(instance: Instance | undefined): Stage | undefined {
  const stage = instance === undefined ? undefined : instance.scope.hierarchy.stage;
  return stage !== undefined && isOnStage(instance, stage) ? stage : undefined;
}

function isOnStage(instance: Instance | undefined, stage: Stage): boolean {
  while (instance?.exclusive) instance = instance.asker;
  return instance !== undefined && stage.has(instance);
}
