/** Finds the instance that an asker should get: one to share, or a new one that is yet to be built. */
import { closedError, MAX_DEPTH, retiredMeanwhile, tooDeep } from "../errors/build-errors.js";
import { KeyNeed } from "../keys/key.js";
import { nameOfNeed } from "../keys/need.js";
import type { Form, Need } from "../keys/need.js";
import { stageOf } from "../model/hierarchy.js";
import type { Stage } from "../model/hierarchy.js";
import { Instance, Owner, State } from "../model/instance.js";
import type { Bond } from "../model/instance.js";
import { Registration } from "../model/registration.js";
import { Phase } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { SmallMap } from "../model/small-map.js";
import { NO_OPTIONS } from "../registry/check-spec.js";
import { decorationsOf, findTargetOrThrow, lookUp, notRegistered } from "../registry/lookup.js";
import { ignore } from "../timing/later.js";
import { checkNotNested } from "./cycles.js";
import { checkLifetime, keeperOf, notRebuilt, notSupplied, scopeFor } from "./placement.js";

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
  const { instance, scope: home, mode } = registration;
  if (
    instance !== undefined &&
    instance.state === State.Ready &&
    home.hierarchy.stage === undefined
  ) {
    if (home.depth > 0) checkLifetime(registration, home, keeperOf(asker, bond));
    return instance;
  }
  if (mode === "transient") return newOwned(registration, scope, asker, bond, false);
  if (mode === "scoped") return locateScoped(registration, scope, asker, bond);
  if (mode === "alias") return newAlias(registration, scope, asker, bond);
  if (mode !== "pooled") return locateSharedFor(registration, scope, asker, bond);
  if (isForLease(asker, bond)) return newOwned(registration, home, asker, bond, true);
  return locateScoped(registration, scope, asker, bond);
}

function locateScoped(
  registration: Registration,
  scope: Scope,
  asker: Instance | undefined,
  bond: Bond,
): Instance {
  const keeper = keeperOf(asker, bond);
  const home = scopeFor(scope, keeper);
  // That scope may have a registration of its own, as it does for a supplied key.
  if (home !== scope) return locateKey(findTargetOrThrow(home, registration.id), home, asker, bond);
  checkLifetime(registration, scope, keeper);
  const scoped = (scope.scoped ??= new SmallMap());
  const existing = scoped.get(registration);
  if (existing !== undefined) return existing;
  if (registration.recipe.options.supplied === true) throw notSupplied(registration);
  checkCanBuild(registration, scope, asker);
  if (scope.cut?.spent.includes(registration.id)) throw notRebuilt(registration, scope.cut.error);
  const isLoan = registration.mode === "pooled";
  const instance = new Instance(registration, scope, Owner.Scope, asker, isLoan);
  scoped.add(registration, instance);
  return instance;
}

function locateSharedFor(
  registration: Registration,
  scope: Scope,
  asker: Instance | undefined,
  bond: Bond,
): Instance {
  if (registration.scope.depth > 0) {
    checkLifetime(registration, registration.scope, keeperOf(asker, bond));
  }
  // A start hook that asks for its own key has the value already, and would wait for itself.
  if (asker !== undefined && asker.registration === registration) {
    const { activity, value } = asker;
    if (activity?.state === "starting")
      return newForm({ kind: "constant", value }, scope, asker, bond);
  }
  return locateShared(registration, asker, stageOf(asker));
}

function isForLease(asker: Instance | undefined, bond: Owner): boolean {
  const passesOn = bond === Owner.Dependent && asker?.registration.mode === "alias";
  return passesOn ? isForLease(asker.asker, asker.owner) : bond === Owner.Lease;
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
  const { singleton, scope } = registration;
  return singleton?.live && decorationsOf(scope, registration).length === 0 ? singleton : undefined;
}

function newShared(registration: Registration, asker: Instance | undefined): Instance {
  checkCanBuild(registration, registration.scope, asker);
  return new Instance(
    registration,
    registration.scope,
    Owner.Key,
    asker,
    registration.singleton !== undefined,
  );
}

function newOwned(
  registration: Registration,
  scope: Scope,
  asker: Instance | undefined,
  bond: Bond,
  forwards: boolean,
): Instance {
  if (registration.buildingCount > 0 && asker !== undefined)
    checkNotNested(registration, scope, asker);
  checkCanBuild(registration, scope, asker);
  return new Instance(registration, scope, bond, asker, forwards);
}

function checkCanBuild(registration: Registration, scope: Scope, asker: Instance | undefined) {
  if (!scope.usable) throw closedError(registration.name);
  if (asker !== undefined && asker.depth >= MAX_DEPTH && asker.state === State.Building) {
    throw tooDeep(registration.name);
  }
}

/** An alias constructs nothing, so disposers can go on using one in a scope that is closing. */
function newAlias(
  registration: Registration,
  scope: Scope,
  asker: Instance | undefined,
  bond: Bond,
) {
  if (registration.buildingCount > 0 && asker) checkNotNested(registration, scope, asker);
  let aliases = 0;
  for (let next = asker; next?.registration.mode === "alias"; next = next.asker) aliases++;
  if (aliases >= MAX_DEPTH) throw tooDeep(registration.name);
  return new Instance(registration, scope, bond, asker, true);
}

/** A form is built like an alias: an instance that holds others, and only passes their values on. */
function newForm(form: Form, scope: Scope, asker: Instance | undefined, bond: Bond): Instance {
  if (scope.phase === Phase.Closed) throw closedError(nameOfNeed(form));
  const registration = (scope.hierarchy.formRegistration ??= newFormRegistration(scope));
  return new Instance(registration, scope, bond, asker, true, form);
}

function newFormRegistration(scope: Scope): Registration {
  if (scope.parent !== undefined) return newFormRegistration(scope.parent);
  const recipe = { create: ignore, needs: [], options: NO_OPTIONS };
  return new Registration(scope, new KeyNeed(""), {
    ...recipe,
    mode: "alias",
    module: undefined,
    site: undefined,
  });
}
