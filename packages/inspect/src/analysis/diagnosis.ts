import type { ErrorInfo, HealthReport, RegistrationInfo } from "@switchgear/core";
import { ownError, trippedCalls } from "./circuits.js";
import { firstError, openPartitions } from "./partitions.js";

/**
 * A key as the person on call sees it. `down` is a cause, and so is `held`, which somebody chose;
 * `affected` needs such a key; `degraded` can do without it, through `optional` or `ref`. `partial`
 * serves its calls, but for those of its open partitions.
 */
export type Condition =
  "down" | "held" | "affected" | "partial" | "degraded" | "building" | "ready" | "idle";

/** A key that fails, wholly or partly, for a reason of its own or is held, and what it takes along. */
export interface Incident {
  info: RegistrationInfo;
  error: ErrorInfo | null;
  affected: string[];
  degraded: string[];
}

export interface Diagnosis {
  /** The widest first, and last the keys that fail only partly. */
  incidents: Incident[];
  conditionOf: (info: RegistrationInfo) => Condition;
}

/** Tells causes from consequences. */
export function diagnose(
  registrations: readonly RegistrationInfo[],
  health: HealthReport | undefined,
): Diagnosis {
  const needs = usersBy(registrations, (info) =>
    info.dependencies.filter((key) => !info.optional.includes(key)),
  );
  const uses = usersBy(registrations, (info) => [...info.optional, ...info.refs]);
  const downstreamOf = (keys: string[]) => {
    const found = new Set(keys.flatMap(needs));
    for (const key of found) for (const user of needs(key)) found.add(user);
    return found;
  };

  const unhealthy = new Map(
    health?.components.filter((c) => ownError(c)).map((c) => [c.key, c.error]),
  );
  // Without a guard on calls, a hold stops only builds, and an instance that exists goes on serving.
  const fails = (info: RegistrationInfo) =>
    unhealthy.has(info.key) ||
    cannotBuild(info) ||
    trippedCalls(info) !== undefined ||
    (isHeld(info) && info.state !== "ready");
  const errorOf = (info: RegistrationInfo) => {
    const checkError = cannotBuild(info) ? undefined : unhealthy.get(info.key);
    if (isHeld(info)) return checkError ?? null;
    if (cannotBuild(info)) return info.lastError;
    return trippedCalls(info)?.error ?? checkError ?? info.lastError;
  };

  const troubled = registrations.filter((info) => fails(info) || isHeld(info));
  const downstream = downstreamOf(troubled.filter(fails).map((info) => info.key));
  const conditions = new Map<string, Condition>();
  const incidents: Incident[] = [];
  // Causes come first. One of the rest is still unexplained by then only if it is in a cycle.
  const isDownstream = (info: RegistrationInfo) => Number(downstream.has(info.key));
  for (const info of troubled.sort((a, b) => isDownstream(a) - isDownstream(b))) {
    // A hold or a call circuit goes on refusing when what the key needs is back, so it is a cause too.
    if (conditions.has(info.key) && !isHeld(info) && !trippedCalls(info)) continue;
    const lost = new Set(fails(info) ? [info.key, ...downstreamOf([info.key])] : []);
    for (const key of lost) if (!conditions.has(key)) conditions.set(key, "affected");
    conditions.set(info.key, isHeld(info) ? "held" : "down");
    incidents.push({
      info,
      error: errorOf(info),
      affected: [...lost].slice(1),
      degraded: [...new Set([...lost].flatMap(uses))].filter((key) => !lost.has(key)),
    });
  }

  // No report says which partitions a key's users call, so none of the users is blamed.
  for (const info of registrations) {
    const partitions = openPartitions(info);
    if (partitions.length === 0 || conditions.has(info.key)) continue;
    conditions.set(info.key, "partial");
    incidents.push({ info, error: firstError(partitions), affected: [], degraded: [] });
  }

  const degraded = new Set(incidents.flatMap((incident) => incident.degraded));
  return {
    incidents: incidents.sort((a, b) => b.affected.length - a.affected.length),
    conditionOf: ({ key, state }) =>
      conditions.get(key) ?? (degraded.has(key) ? "degraded" : state === "failed" ? "down" : state),
  };
}

const isHeld = (info: RegistrationInfo) => info.policy?.held === true;

/** A key that has failed or died stays down while it tries again, however long an attempt takes. */
export function cannotBuild(info: RegistrationInfo): boolean {
  const { state, policy, lastError, buildStartedAt, buildMs } = info;
  const builtAt = (buildStartedAt ?? 0) + (buildMs ?? 0);
  const troubled = (policy?.failures ?? 0) > 0 || (lastError !== null && lastError.at > builtAt);
  return state === "failed" || (state === "building" && troubled);
}

/** Reverses the edges that `edgesOf` gives. */
function usersBy(
  registrations: readonly RegistrationInfo[],
  edgesOf: (info: RegistrationInfo) => string[],
): (key: string) => string[] {
  const users = new Map<string, string[]>();
  for (const info of registrations) {
    for (const key of edgesOf(info)) {
      const known = users.get(key);
      if (known) known.push(info.key);
      else users.set(key, [info.key]);
    }
  }
  return (key) => users.get(key) ?? [];
}
