import type { PolicyInfo } from "../contract/policy.js";
import type { RegistrationInfo, RegistrationState, Steps } from "../contract/reports.js";
import { describeError } from "../errors/error-info.js";
import { nameOf } from "../keys/key.js";
import type { Id } from "../keys/key.js";
import { instancesOfKey, missingKey, withOwned } from "../model/holds.js";
import { State } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { jsonCopy } from "../registry/check-spec.js";
import { edgesOf } from "../registry/edges.js";
import type { Edge } from "../registry/edges.js";
import { find, findTarget, visible } from "../registry/lookup.js";
import { circuitRunnerOf, guardOf } from "../registry/policies.js";

/** Every registration that the scope sees, in order, with its report. */
export function* describeAll(scope: Scope): Steps<Map<Registration, RegistrationInfo>> {
  const reports = new Map<Registration, RegistrationInfo>();
  const byName = new Map<string, RegistrationInfo>();
  for (const { id } of visible(scope)) {
    // It may have been replaced or unregistered between two steps.
    const registration = find(scope, id);
    if (registration === undefined) continue;
    const report = describe(registration, scope);
    reports.set(registration, report);
    byName.set(report.key, report);
    yield;
  }
  for (const { key, dependencies } of reports.values()) {
    for (const name of dependencies) byName.get(name)?.dependents.push(key);
    yield;
  }
  return reports;
}

function describe(registration: Registration, scope: Scope): RegistrationInfo {
  const { recipe, builds, lastBuild, failures, instance } = registration;
  const edges = edgesOf(registration, scope);
  const shown = (id: Id) => find(scope, id)?.name ?? nameOf(id);
  const names = (...kinds: Edge["kind"][]) => [
    ...new Set(edges.filter(({ kind }) => kinds.includes(kind)).map(({ id }) => shown(id))),
  ];
  const required = new Set(names("required"));
  const state = stateOf(findTarget(scope, registration.id) ?? registration, scope);
  const parts = instance?.built ? withOwned(instance) : [];
  return {
    key: registration.name,
    mode: registration.mode,
    initialized: state === "ready",
    state,
    critical: registration.critical,
    overridden: registration.isOverride,
    dependencies: names("required", "optional", "built"),
    dependents: [],
    optional: names("optional", "built").filter((name) => !required.has(name)),
    missing: [...new Set(parts.flatMap((part) => missingKey(part) ?? []).map(shown))],
    refs: names("ref"),
    after: names("after"),
    tags: [...registration.tags],
    meta: recipe.options.meta === undefined ? {} : jsonCopy(recipe.options.meta),
    ...detailsOf(registration),
    module: recipe.module?.name ?? null,
    site: registration.site ?? null,
    builds,
    buildStartedAt: lastBuild ? performance.timeOrigin + lastBuild.startedAt : null,
    buildMs: lastBuild ? lastBuild.endedAt - lastBuild.startedAt : null,
    lastError: failures === undefined ? null : { ...failures.lastError },
    policy: describePolicy(registration),
  };
}

function detailsOf({ recipe, instance, singleton }: Registration) {
  const { describe } = recipe.options;
  const current = instance ?? singleton;
  if (describe === undefined || current?.state !== State.Ready) return undefined;
  try {
    return { details: jsonCopy(describe(current.raw), 'The result of "describe"') };
  } catch (error) {
    // One faulty hook must not take down the report of every key.
    return { details: { error: describeError(error).message } };
  }
}

function describePolicy(registration: Registration): PolicyInfo | null {
  const runner = circuitRunnerOf(registration);
  if (runner === undefined) return null;
  const calls = guardOf(registration)?.describe();
  return {
    ...runner.describe(),
    ...(registration.policyState?.heldOpen && { held: true }),
    ...(calls && { calls }),
  };
}

function stateOf(registration: Registration, scope: Scope): RegistrationState {
  const { mode, instance, singleton, failures } = registration;
  const current = instance ?? singleton ?? scope.scoped?.get(registration);
  const held = mode === "pooled" ? instancesOfKey(registration) : [current];
  if (held.some((one) => one?.state === State.Ready)) return "ready";
  if (held.some((one) => one?.state === State.Building)) return "building";
  // The container is about to rebuild an eager key that has died, and needs no help to.
  return failures?.lastBuildFailed || (failures?.died && mode === "lazy") ? "failed" : "idle";
}
