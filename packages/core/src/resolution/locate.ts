/** Finds the instance that an asker should get: one to share, or a new one that is yet to be built. */
import { closedError, MAX_DEPTH, retiredMeanwhile, tooDeep } from "../errors/build-errors.js";
import { nameOfNeed } from "../keys/need.js";
import type { Form, Need } from "../keys/need.js";
import { stageOf } from "../model/hierarchy.js";
import type { Stage } from "../model/hierarchy.js";
import { Instance } from "../model/instance.js";
import type { Owner } from "../model/instance.js";
import { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { SmallMap } from "../model/small-map.js";
import { NO_OPTIONS } from "../registry/check-spec.js";
import { decorationsOf, findTargetOrThrow, lookUp, notRegistered } from "../registry/lookup.js";
import { ignore } from "../timing/later.js";
import { checkNotNested } from "./cycles.js";
import { checkLifetime, notSupplied, scopeFor } from "./placement.js";

/** What the asker is to what it asks for. It is also the owner of a transient that it is built. */
export type Bond = "dependent" | "lease" | "caller";

/** `asker` is the instance whose build or start hook waits for this, if there is one. */
export function locate(need: Need, scope: Scope, asker: Instance | undefined, bond: Bond) {
  if (need.kind !== "key") return newForm(need, scope, asker, bond);
  const registration = lookUp(scope, need);
  if (registration === undefined) throw notRegistered(scope, need.id);
  return locateKey(registration, scope, asker, bond);
}

function locateKey(
  registration: Registration,
  scope: Scope,
  asker: Instance | undefined,
  bond: Bond,
): Instance {
  const { mode } = registration;
  const dependent = bond === "dependent" ? asker : undefined;
  if (registration.shared) {
    if (registration.scope.depth > 0) checkLifetime(registration, registration.scope, dependent);
    // A start hook that asks for its own key has the value already, and would wait for itself.
    if (asker?.registration === registration && asker.activity?.state === "starting") {
      return newForm({ kind: "constant", value: asker.value }, scope, asker, bond);
    }
    return locateShared(registration, asker, stageOf(asker));
  }
  if (mode === "transient" || mode === "alias") return newOwned(registration, scope, asker, bond);
  if (mode === "pooled" && isForLease(asker, bond)) {
    return newOwned(registration, registration.scope, asker, bond);
  }

  const home = scopeFor(scope, dependent);
  // That scope may have a registration of its own, as it does for a supplied key.
  if (home !== scope) return locateKey(findTargetOrThrow(home, registration.id), home, asker, bond);
  checkLifetime(registration, scope, dependent);
  return scope.scoped?.get(registration) ?? newScoped(registration, scope, asker);
}

function isForLease(asker: Instance | undefined, bond: Owner): boolean {
  const passesOn = bond === "dependent" && asker?.registration.mode === "alias";
  return passesOn ? isForLease(asker.asker, asker.owner) : bond === "lease";
}

export function locateShared(
  registration: Registration,
  asker?: Instance,
  stage?: Stage,
): Instance {
  if (stage === undefined || !stage.covers(registration)) {
    return (registration.instance ??= undecorated(registration) ?? newShared(registration, asker));
  }
  const existing = stage.successors.get(registration) ?? undecorated(registration);
  // A stage keeps a successor that was retired, so that the refresh notices and starts over.
  if (existing?.outdated) throw retiredMeanwhile(registration.name);
  if (existing !== undefined) return existing;
  const successor = newShared(registration, asker);
  stage.successors.set(registration, successor);
  return successor;
}

/** The instance of a singleton that needs no build. */
function undecorated(registration: Registration): Instance | undefined {
  const { given, scope } = registration;
  return given?.live && decorationsOf(scope, registration).length === 0 ? given : undefined;
}

function newShared(registration: Registration, asker: Instance | undefined): Instance {
  checkCanBuild(registration, registration.scope, asker);
  return new Instance(registration, registration.scope, "key", asker);
}

function newScoped(registration: Registration, scope: Scope, asker: Instance | undefined) {
  if (registration.recipe.options.supplied) throw notSupplied(registration);
  checkCanBuild(registration, scope, asker);
  const instance = new Instance(registration, scope, "scope", asker);
  (scope.scoped ??= new SmallMap()).set(registration, instance);
  return instance;
}

function newOwned(
  registration: Registration,
  scope: Scope,
  asker: Instance | undefined,
  bond: Bond,
) {
  if (registration.buildingCount > 0 && asker) checkNotNested(registration, scope, asker);
  checkCanBuild(registration, scope, asker);
  return new Instance(registration, scope, bond, asker);
}

function checkCanBuild({ name, mode }: Registration, scope: Scope, asker: Instance | undefined) {
  // An alias builds nothing, so disposers can go on using one.
  if (!scope.usable && mode !== "alias") throw closedError(name);
  if (asker?.state === "building" && asker.depth >= MAX_DEPTH) throw tooDeep(name);
}

/** A form is built like an alias: an instance that holds others, and only passes their values on. */
function newForm(form: Form, scope: Scope, asker: Instance | undefined, bond: Bond): Instance {
  if (scope.phase === "closed") throw closedError(nameOfNeed(form));
  const registration = (scope.hierarchy.formRegistration ??= newFormRegistration(scope));
  return new Instance(registration, scope, bond, asker, form);
}

function newFormRegistration(scope: Scope): Registration {
  if (scope.parent !== undefined) return newFormRegistration(scope.parent);
  const recipe = { create: ignore, needs: [], options: NO_OPTIONS };
  return new Registration(scope, "", {
    ...recipe,
    mode: "alias",
    module: undefined,
    site: undefined,
  });
}
