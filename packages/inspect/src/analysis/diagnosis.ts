import type { ErrorInfo, HealthReport, RegistrationInfo } from "@switchgear/core";

/**
 * A key as the person on call sees it. `down` is a cause; `affected` needs something that is down;
 * `degraded` can do without it, through `optional` or `ref`.
 */
export type Condition = "down" | "affected" | "degraded" | "building" | "ready" | "idle";

/** A key that fails for a reason of its own, and what it takes with it. */
export interface Incident {
  info: RegistrationInfo;
  error: ErrorInfo | null;
  affected: string[];
  degraded: string[];
}

export interface Diagnosis {
  /** The widest first. */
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
    health?.components.filter(({ status }) => status === "down").map((c) => [c.key, c.error]),
  );
  const failing = registrations.filter((info) => unhealthy.has(info.key) || cannotBuild(info));
  const downstream = downstreamOf(failing.map((info) => info.key));
  const conditions = new Map<string, Condition>();
  const incidents: Incident[] = [];
  // Causes come first. One of the rest is still unexplained by then only if it is in a cycle.
  const isDownstream = (info: RegistrationInfo) => Number(downstream.has(info.key));
  for (const info of failing.sort((a, b) => isDownstream(a) - isDownstream(b))) {
    if (conditions.has(info.key)) continue;
    const lost = new Set([info.key, ...downstreamOf([info.key])]);
    for (const key of lost) conditions.set(key, key === info.key ? "down" : "affected");
    incidents.push({
      info,
      error: (cannotBuild(info) ? null : unhealthy.get(info.key)) ?? info.lastError,
      affected: [...lost].slice(1),
      degraded: [...new Set([...lost].flatMap(uses))].filter((key) => !lost.has(key)),
    });
  }

  const degraded = new Set(incidents.flatMap((incident) => incident.degraded));
  return {
    incidents: incidents.sort((a, b) => b.affected.length - a.affected.length),
    conditionOf: ({ key, state }) =>
      conditions.get(key) ?? (degraded.has(key) ? "degraded" : state === "failed" ? "down" : state),
  };
}

/** A key that has failed or died stays down while it tries again, however long an attempt takes. */
function cannotBuild(info: RegistrationInfo): boolean {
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
