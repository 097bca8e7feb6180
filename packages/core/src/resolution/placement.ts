/** Which scope an instance belongs in, and whether its asker may have it. */
import { captiveError } from "../errors/build-errors.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import type { Id } from "../keys/key.js";
import { ambientScope } from "../model/frames.js";
import { Owner } from "../model/instance.js";
import type { Bond, Instance } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import { isWithin, Phase } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { findBuilt, findTarget } from "../registry/lookup.js";

/** The instance whose lifetime what is asked for must match, if there is one. */
export function keeperOf(asker: Instance | undefined, bond: Bond): Instance | undefined {
  return bond !== Owner.Dependent || asker!.keeper.exclusive ? undefined : asker!.keeper;
}

/** The scope in which a scoped or pooled key resolves when `asked` is asked for it. */
export function scopeFor(asked: Scope, keeper: Instance | undefined): Scope {
  if (keeper !== undefined && keeper.scope === asked) return asked;
  for (let scope = ambientScope(); scope !== undefined; scope = scope.outerScope) {
    if (scope.phase !== Phase.Closed && isWithin(scope, asked)) return scope;
  }
  return asked;
}

/** The instance that resolving the key would give, if that is built. */
export function peek(asked: Scope, id: Id, keeper?: Instance): Instance | undefined {
  const target = findTarget(asked, id);
  const ofScope = target?.mode === "scoped" || target?.mode === "pooled";
  return ofScope ? findBuilt(scopeFor(asked, keeper), target.id) : findBuilt(asked, id);
}

/** Refuses a dependency that would end before the instance that takes it, or has nowhere to live. */
export function checkLifetime(registration: Registration, home: Scope, keeper?: Instance): void {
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

export function notRebuilt({ name: key }: Registration, cause: SwitchgearError): SwitchgearError {
  const message =
    `"${key}" was retired, and is never built twice in one scope. ` +
    "Do the work again in a new scope.";
  return new SwitchgearError("CLOSED", message, { key, cause });
}
