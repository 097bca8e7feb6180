import { circuitRunnerOf, guardOf } from "../calls/key-guard.js";
import { nameOf } from "../keys/key.js";
import type { Id } from "../keys/key.js";
import { instancesHolding, ownedBy } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import type { Registration } from "../model/registration.js";
import { scopedIn } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { edgesOf } from "../registry/edges.js";
import type { Edge } from "../registry/edges.js";
import { find, findTarget, visible } from "../registry/lookup.js";
import type { PolicyInfo } from "../registry/policy.js";
import { jsonCopy } from "../registry/recipe.js";
import type { RegistrationInfo, RegistrationState } from "./reports.js";

/** Every registration that the scope sees, in order, with its report. */
export function describeAll(scope: Scope): Map<Registration, RegistrationInfo> {
  const reports = new Map(visible(scope).map((one) => [one, describe(one, scope)]));
  const byName = new Map(Array.from(reports.values(), (report) => [report.key, report]));
  for (const { key, dependencies } of reports.values()) {
    for (const name of dependencies) byName.get(name)?.dependents.push(key);
  }
  return reports;
}

function describe(registration: Registration, scope: Scope): RegistrationInfo {
  const { recipe, builds, builtFrom, builtAt, trouble, instance } = registration;
  const edges = edgesOf(registration, scope);
  const shown = (id: Id) => find(scope, id)?.name ?? nameOf(id);
  const names = (...kinds: Edge["kind"][]) => [
    ...new Set(edges.filter(({ kind }) => kinds.includes(kind)).map(({ id }) => shown(id))),
  ];
  const required = new Set(names("required"));
  const state = stateOf(findTarget(scope, registration.id) ?? registration, scope);
  const parts = instance?.ready ? inOrder([instance], ownedBy) : [];
  const timed = builds > 0 && registration.shared;
  return {
    key: registration.name,
    mode: registration.mode,
    initialized: state === "ready",
    state,
    critical: registration.critical,
    overridden: registration.overriding,
    dependencies: names("required", "optional", "built"),
    dependents: [],
    optional: names("optional", "built").filter((name) => !required.has(name)),
    missing: [...new Set(parts.flatMap(({ missing = [] }) => missing.map(shown)))],
    refs: names("ref"),
    after: names("after"),
    tags: [...registration.tags],
    meta: recipe.options.meta === undefined ? {} : jsonCopy(recipe.options.meta),
    module: recipe.module ?? null,
    site: registration.site ?? null,
    builds,
    buildStartedAt: timed ? performance.timeOrigin + builtFrom : null,
    buildMs: timed ? builtAt - builtFrom : null,
    lastError: trouble === undefined ? null : { ...trouble.lastError },
    policy: describePolicy(registration),
  };
}

function describePolicy(registration: Registration): PolicyInfo | null {
  const runner = circuitRunnerOf(registration);
  if (runner === undefined) return null;
  const calls = guardOf(registration)?.describe();
  return {
    ...runner.describe(),
    ...(registration.held && { held: true }),
    ...(calls && { calls }),
  };
}

function stateOf(registration: Registration, scope: Scope): RegistrationState {
  const { mode, instance, base, trouble } = registration;
  const current = instance ?? base ?? scopedIn(scope, registration);
  const held = mode === "pooled" ? instancesHolding(registration) : [current];
  const live = held.filter((one) => one?.registration === registration && one.life === "live");
  if (live.some((one) => one?.ready)) return "ready";
  if (live.length > 0) return "building";
  return trouble?.failing ? "failed" : "idle";
}
