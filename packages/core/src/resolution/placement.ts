/** Which scope an instance belongs in, and whether its asker may have it. */
import { captiveError } from "../errors/build-errors.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import type { Id } from "../keys/key.js";
import { ambientScope } from "../model/frames.js";
import type { Instance } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import { isWithin } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { findBuilt, findTarget } from "../registry/lookup.js";

/** The instance whose lifetime a new dependency of `dependent` must match, if there is one. */
function keeperOf(dependent: Instance | undefined): Instance | undefined {
  const keeper = dependent?.keeper;
  return keeper === undefined || keeper.exclusive ? undefined : keeper;
}

/** The scope in which a scoped or pooled key resolves when `asked` is asked for it. */
export function scopeFor(asked: Scope, dependent?: Instance): Scope {
  if (keeperOf(dependent)?.scope === asked) return asked;
  for (let scope = ambientScope(); scope !== undefined; scope = scope.outerScope) {
    if (scope.phase !== "closed" && isWithin(scope, asked)) return scope;
  }
  return asked;
}

/** The instance that resolving the key would give, if that is built. */
export function peek(asked: Scope, id: Id, dependent?: Instance): Instance | undefined {
  const target = findTarget(asked, id);
  const ofScope = target?.mode === "scoped" || target?.mode === "pooled";
  return ofScope ? findBuilt(scopeFor(asked, dependent), target.id) : findBuilt(asked, id);
}

/** Refuses a dependency that would end before the instance that takes it, or has nowhere to live. */
export function checkLifetime(registration: Registration, home: Scope, dependent?: Instance): void {
  const keeper = keeperOf(dependent);
  if (keeper !== undefined && (keeper.scope.depth === 0 || home.depth > keeper.scope.depth)) {
    throw captiveError(keeper.registration, registration);
  }
  if (home.depth === 0) throw scopeRequired(registration);
}

function scopeRequired({ name: key, mode }: Registration): SwitchgearError {
  const lease = mode === "pooled" ? "use(), acquire(), " : "";
  const message =
    `"${key}" is ${mode}, so it needs ${lease}createScope() or runInScope(). ` +
    "The constructor of a longer-lived key sees neither.";
  return new SwitchgearError("SCOPE_REQUIRED", message, { key });
}

export function notSupplied({ name: key }: Registration): SwitchgearError {
  const message =
    `"${key}" is supplied by each scope, and not by the one that builds what needs it. ` +
    "Call registerSingleton() on that one, or make the dependent scoped.";
  return new SwitchgearError("NOT_REGISTERED", message, { key });
}
