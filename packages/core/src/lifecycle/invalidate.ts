import { describeError } from "../errors/error-info.js";
import type { ErrorInfo } from "../errors/error-info.js";
import type { RetireReason } from "../introspection/events.js";
import type { Id } from "../keys/key.js";
import { instancesHolding } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import { isLive, lineage, scopeTimer } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { find, findTargetOrThrow } from "../registry/lookup.js";
import { outside } from "../resolution/ambient.js";
import { request } from "../resolution/request.js";
import { allOf, andThen, ignore } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { retire, settle, sparingValue } from "./retire.js";

/** An instance that dies this soon after its build is taken as a sign of flapping. */
const EARLY_MS = 1000;
const FIRST_BACKOFF_MS = 50;
const MAX_BACKOFF_MS = 1000;
/** How long a rebuild lets the old instance free its port or lock before going ahead anyway. */
const HANDOVER_MS = 1000;

/** The instances of a key that `scope` can reach or that live under it. */
export function instancesSeenFrom(scope: Scope, registration: Registration): Instance[] {
  // What plans have built is not among a registration's instances until they are dropped.
  scope.family.planner?.drop();
  return instancesHolding(registration).filter(
    (instance) => registration.shared || lineage(instance.scope).includes(scope),
  );
}

export function invalidate(scope: Scope, id: Id, reason: unknown): Later {
  const registration = findTargetOrThrow(scope, id);
  const own = instancesSeenFrom(scope, registration).filter(
    (instance) => instance.registration === registration,
  );
  const error = reason === undefined ? null : deathOf(registration, reason);
  if (error !== null) registration.noteError(error);
  return replace(sparingValue(registration, own), "invalidate", error);
}

/** `context.invalidate()`. */
export function reportDeath(instance: Instance, reason: unknown): void {
  const { registration } = instance;
  const error = deathOf(registration, reason);
  // Already replaced, though a request that began before a refresh may still be using it.
  if (instance.life !== "live") return void replace([instance], "invalidate", error);
  const trouble = registration.noteError(error);
  const early = registration.shared && performance.now() - registration.builtAt < EARLY_MS;
  const times = (trouble.earlyDeaths = early ? trouble.earlyDeaths + 1 : 0);
  if (early) registration.runner?.diedEarly?.(times, reason);
  const backoffMs = times < 2 ? 0 : Math.min(FIRST_BACKOFF_MS * 2 ** (times - 2), MAX_BACKOFF_MS);
  void replace([instance], "invalidate", error, backoffMs);
}

function deathOf({ name }: Registration, reason: unknown): ErrorInfo {
  return { ...describeError(reason), key: name };
}

/** Retires instances, then rebuilds those that nobody would ask for again: eager and started ones. */
export function replace(
  roots: readonly Instance[],
  reason: RetireReason,
  error?: ErrorInfo | null,
  backoffMs = 0,
): Later {
  if (roots.length === 0) return undefined;
  const retired = retire(roots, reason, error);
  const disposed = settle(retired);
  const rebuilds = retired.map(({ registration, activity, scope }) => {
    if (!registration.shared || (registration.mode !== "eager" && !activity)) return undefined;
    // Rewiring an unstarted container, as a test does, must not connect to anything.
    if (reason === "replace" && !isLive(scope)) return undefined;
    const handedOver = disposed && pause(scope, HANDOVER_MS, disposed);
    const backedOff = backoffMs > 0 ? pause(scope, backoffMs) : undefined;
    return andThen(allOf([handedOver, backedOff]), () => rebuild(registration));
  });
  const all = allOf([disposed, ...rebuilds]);
  // The caller may be one of these `run` hooks, which cannot return while it waits for itself.
  const worker = retired.find(({ activity }) => activity?.running !== undefined);
  return worker && all ? pause(worker.scope, HANDOVER_MS, all) : all;
}

function pause(scope: Scope, ms: number, orUntil?: Promise<void>): Later {
  if (scope.phase !== "open") return undefined;
  return new Promise((resolve) => {
    const cancel = scopeTimer(scope, ms, resolve);
    void orUntil?.then(cancel).then(resolve);
  });
}

/** A failure shows in the key's state and events; nobody is waiting to be told. */
export function rebuild(registration: Registration): Later {
  const { owner, id } = registration;
  const current = find(owner, id);
  // An eager replacement is built by its registering; a lazy one of a started key would never be.
  const due = current === registration || (current?.owner === owner && current.mode === "lazy");
  if (owner.phase !== "open" || !due) return undefined;
  return outside(() => request(owner, id, undefined, "wait", ignore)).catch(ignore);
}
