/** Retires instances, and rebuilds those that nobody would ask for again: eager and started ones. */
import type { RetireReason } from "../contract/events.js";
import type { ErrorInfo } from "../errors/error-info.js";
import { KeyNeed } from "../keys/key.js";
import { outside } from "../model/frames.js";
import { instancesOfKey, missingKey } from "../model/holds.js";
import { Owner } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import { instancesUnder, isStarted, Phase, scopeTimer } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { find } from "../registry/lookup.js";
import { request } from "../resolution/request.js";
import { awaitDisposal } from "../teardown/deadline.js";
import { retire } from "../teardown/retire.js";
import { allOf, andThen, ignore } from "../timing/later.js";
import type { Later } from "../timing/later.js";

/** How long a rebuild lets the old instance free its port or lock before going ahead anyway. */
const HANDOVER_MS = 1000;

/** The instances of a key that `scope` can reach or that live under it. */
export function instancesSeenFrom(scope: Scope, registration: Registration): Instance[] {
  return instancesOfKey(registration, reachOf(scope, registration));
}

function reachOf(scope: Scope, registration: Registration): Scope {
  return registration.shared ? registration.scope : scope;
}

/** What must go when a registration does: its instances, and each `optional()` that it failed. */
export function instancesRelyingOn(registration: Registration, scope = registration.scope) {
  const { id, skippedAsOptional } = registration;
  const candidates = skippedAsOptional ? instancesUnder(reachOf(scope, registration)) : [];
  const without = candidates.filter((one) => missingKey(one) === id);
  return [...instancesSeenFrom(scope, registration), ...without];
}

/** `delay` is waited for before anything is rebuilt. */
export function replace(
  roots: readonly Instance[],
  reason: RetireReason,
  error?: ErrorInfo | null,
  delay?: () => Later,
): Later {
  if (roots.length === 0) return undefined;
  const retired = retire(roots, reason, error);
  const disposed = awaitDisposal(retired);
  const rebuilds = retired.map(({ registration, activity, scope }) => {
    if (!registration.shared || (registration.mode !== "eager" && !activity)) return undefined;
    // Rewiring an unstarted container, as a test does, must not connect to anything.
    if (reason === "replace" && !isStarted(scope)) return undefined;
    const handedOver = disposed && pause(scope, HANDOVER_MS, disposed);
    return andThen(allOf([handedOver, delay?.()]), () => rebuild(registration));
  });
  const all = allOf([disposed, ...rebuilds]);
  // The caller may be one of these `run` hooks, which cannot return while it waits for itself.
  const worker = retired.find(({ activity }) => activity && "run" in activity && activity.run);
  return worker && all ? pause(worker.scope, HANDOVER_MS, all) : all;
}

export function pause(scope: Scope, ms: number, orUntil?: Promise<void>): Later {
  if (scope.phase !== Phase.Open) return undefined;
  return new Promise((resolve) => {
    const cancel = scopeTimer(scope, ms, resolve);
    void orUntil?.then(cancel).then(resolve);
  });
}

/** A failure shows in the key's state and events; nobody is waiting to be told. */
export function rebuild(registration: Registration): Later {
  const { scope, id } = registration;
  const current = find(scope, id);
  // An eager replacement is built by its registering; a lazy one of a started key would never be.
  const due = current === registration || (current?.scope === scope && current.mode === "lazy");
  if (scope.phase !== Phase.Open || !due) return undefined;
  return outside(() => request(scope, new KeyNeed(id), undefined, Owner.Caller, ignore)).catch(
    () => {
      if (current.failures !== undefined) current.failures.rebuildFailed = true;
    },
  );
}
