import { describeError } from "../errors/error-info.js";
import type { ErrorInfo } from "../errors/error-info.js";
import type { Id } from "../keys/key.js";
import type { Instance } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { findTargetOrThrow } from "../registry/lookup.js";
import { sparingSingletonValues } from "../teardown/retire.js";
import type { Later } from "../timing/later.js";
import { instancesSeenFrom, pause, replace } from "./replace.js";

/** An instance that dies this soon after its build is taken as a sign of flapping. */
const EARLY_MS = 1000;
const FIRST_BACKOFF_MS = 50;
const MAX_BACKOFF_MS = 1000;

export function invalidate(scope: Scope, id: Id, reason: unknown, died: boolean): Later {
  const registration = findTargetOrThrow(scope, id);
  const error = reason === undefined ? null : deathOf(registration, reason);
  if (error !== null) noteDeath(registration, died ? registration.instance : undefined, error);
  return replace(
    sparingSingletonValues(instancesSeenFrom(scope, registration)),
    "invalidate",
    error,
  );
}

/** `context.invalidate()`. */
export function reportDeath(instance: Instance, reason: unknown): void {
  const { registration, scope } = instance;
  const { lastBuild, policyState } = registration;
  const error = deathOf(registration, reason);
  // Already replaced, though a request that began before a refresh may still be using it.
  if (!instance.live) return void replace([instance], "invalidate", error);
  const failures = noteDeath(registration, instance, error);
  const early = lastBuild !== undefined && performance.now() - lastBuild.endedAt < EARLY_MS;
  const times = (failures.earlyDeaths = early ? failures.earlyDeaths + 1 : 0);
  if (early) policyState?.runner?.diedEarly?.(times, reason);
  const backoffMs = Math.min(FIRST_BACKOFF_MS * 2 ** (times - 2), MAX_BACKOFF_MS);
  void replace([instance], "invalidate", error, () =>
    times < 2 ? undefined : pause(scope, backoffMs),
  );
}

/** The key is failing from now on if it has lost the one instance that everybody shares. */
function noteDeath(registration: Registration, dead: Instance | undefined, error: ErrorInfo) {
  const failures = registration.noteError(error);
  const wasInService = dead !== undefined && dead.built && dead === registration.instance;
  if (wasInService && registration.mode !== "singleton") failures.died = true;
  return failures;
}

function deathOf({ name }: Registration, reason: unknown): ErrorInfo {
  return { ...describeError(reason), key: name };
}
