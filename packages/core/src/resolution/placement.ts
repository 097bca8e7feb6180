import { SwitchgearError } from "../errors/switchgear-error.js";
import type { Id } from "../keys/key.js";
import { Instance } from "../model/instance.js";
import type { Holder } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import { lineage } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { findBuilt, findTarget } from "../registry/lookup.js";
import { ambientScope } from "./ambient.js";

export function keeperOf(asker: Holder | undefined): Instance | undefined {
  return asker instanceof Instance ? asker.build?.keeper : undefined;
}

/** The scope in which a scoped or pooled key resolves when `asked` is asked for it. */
export function scopeFor(asked: Scope, asker?: Holder): Scope {
  if (keeperOf(asker)?.scope === asked) return asked;
  for (let scope = ambientScope(); scope !== undefined; scope = scope.outerScope) {
    if (scope.phase !== "closed" && lineage(scope).includes(asked)) return scope;
  }
  return asked;
}

/** The instance that resolving the key would give, if that is built. */
export function peek(asked: Scope, id: Id, asker?: Holder): Instance | undefined {
  const target = findTarget(asked, id);
  const ofScope = target?.mode === "scoped" || target?.mode === "pooled";
  return ofScope ? findBuilt(scopeFor(asked, asker), target.id) : findBuilt(asked, id);
}

/** Refuses a dependency that would end before the instance that takes it. */
export function checkLifetime(registration: Registration, home: Scope, asker: Holder): void {
  const keeper = keeperOf(asker);
  const rootless = !registration.shared && home.depth === 0;
  if (keeper !== undefined && (keeper.scope.depth === 0 || home.depth > keeper.scope.depth)) {
    throw captive(keeper.registration, registration);
  }
  if (!rootless) return;
  const { name: key, mode } = registration;
  const lease = mode === "pooled" ? "use(), acquire(), " : "";
  const message =
    `"${key}" is ${mode}, so it needs ${lease}createScope() or runInScope(). ` +
    "The constructor of a longer-lived key sees neither.";
  throw new SwitchgearError("SCOPE_REQUIRED", message, { key });
}

export function captive(keeper: Registration, taken: Registration, path = [taken.name]) {
  const { name: key, mode, shared } = taken;
  return new SwitchgearError(
    "CAPTIVE",
    `"${keeper.name}" is ${keeper.mode} and would outlive the ${shared ? "scope's" : mode} ` +
      `"${key}". Make "${keeper.name}" scoped, or have it use a ref() to "${key}" under runInScope().`,
    { path },
  );
}
