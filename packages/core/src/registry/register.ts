import { invalid } from "../errors/arguments.js";
import { closedError } from "../errors/refusals.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import { emit } from "../introspection/emit.js";
import { nameOf } from "../keys/key.js";
import type { Id } from "../keys/key.js";
import { own } from "../lifecycle/belongings.js";
import { rebuild, replace } from "../lifecycle/invalidate.js";
import { bringUp } from "../lifecycle/start.js";
import { Caller, Instance, instancesHolding } from "../model/instance.js";
import { Registration } from "../model/registration.js";
import type { Recipe } from "../model/registration.js";
import { dropPlans, instancesUnder, isLive } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { runningAttempt } from "../resolution/request.js";
import { obtain } from "../resolution/supply.js";
import { ignore } from "../timing/later.js";
import { Catalog } from "./catalog.js";
import { decorationsOf, findOrThrow } from "./lookup.js";

/** The scope's own catalog, for changing it. */
export function catalogOf(scope: Scope): Catalog {
  if (scope.phase === "disposing" || scope.phase === "closed") throw closedError();
  dropPlans(scope);
  return (scope.catalog ??= new Catalog());
}

export function newRegistration(scope: Scope, id: Id, recipe: Recipe, overriding = false) {
  const registration = new Registration(scope, id, recipe);
  registration.overriding = overriding;
  const { start, stop, run, lifecycle } = recipe.options;
  if (start ?? stop ?? run ?? lifecycle) scope.family.hasHooks = true;
  if (recipe.mode === "singleton") seed(registration);
  return registration;
}

/** Gives a singleton the instance that owns its value. */
export function seed(registration: Registration): Instance {
  const { owner, recipe } = registration;
  const base = (registration.base = new Instance(registration, owner));
  base.ready = true;
  own(base, (base.value = recipe.create()));
  if (decorationsOf(owner, registration).length === 0) registration.instance = base;
  return base;
}

export function register(scope: Scope, id: Id, recipe: Recipe): void {
  const catalog = catalogOf(scope);
  // Overrides stay on top, so that a test can override a key before its module is loaded.
  let cover: Registration | undefined;
  let previous = catalog.registrations.get(id);
  for (; previous?.overriding; previous = previous.beneath) cover = previous;
  if (previous !== undefined && recipe.options.replace !== true) throw duplicate(previous);
  if (recipe.mode === "alias" && catalog.decorations?.has(id)) {
    const problem = `"${nameOf(id)}" has a decorator, which would never wrap an alias.`;
    throw invalid(`${problem} Decorate its target.`);
  }

  const registration = newRegistration(scope, id, recipe);
  if (cover === undefined) catalog.put(registration, previous);
  else {
    cover.beneath = registration;
    catalog.retag(findOrThrow(scope, id), registration.tags);
  }
  announce(registration, "register");
  if (previous !== undefined) withdraw(previous);
  else if (scope.parent !== undefined) shadow(scope, id);
  if (cover === undefined && catalog.loading === undefined) activate(registration);
}

function duplicate({ name: key, site, recipe }: Registration): SwitchgearError {
  const by = recipe.module === undefined ? "" : ` by the module "${recipe.module}"`;
  const at = site === undefined ? "" : ` at ${site}`;
  const message = `"${key}" is already registered${by}${at}. Pass replace: true to replace it.`;
  return new SwitchgearError("DUPLICATE", message, { key });
}

function activate(registration: Registration): void {
  const { owner, mode, id } = registration;
  if (mode !== "eager") return mode === "singleton" ? startIfLive(registration) : undefined;
  try {
    obtain(registration, owner, new Caller(false, runningAttempt()?.instance));
  } catch (error) {
    if (owner.catalog?.registrations.get(id) === registration) unregister(owner, id);
    throw error;
  }
}

/** In a container that has started, what `start()` would have done for this key. */
export function startIfLive(registration: Registration): void {
  const { owner, mode } = registration;
  if (mode === "eager" && isLive(owner)) void rebuild(registration);
  if (mode === "singleton" && owner.family.hasHooks && isLive(owner)) {
    bringUp(registration, () => isLive(owner)).catch(ignore);
  }
}

export function unregister(scope: Scope, id: Id): boolean {
  const catalog = catalogOf(scope);
  const top = catalog.registrations.get(id);
  if (top === undefined) return false;
  catalog.remove(top);
  announce(top, "unregister");
  for (let next: Registration | undefined = top; next; next = next.beneath) withdraw(next);
  return true;
}

/** Retires all that came from a registration that has left the catalog. */
export function withdraw(registration: Registration): void {
  void replace(instancesHolding(registration), "replace");
  // So that listeners who heard it open hear it close.
  registration.guard?.setCircuit("closed");
  registration.forgetPolicy();
}

/** Retires what the scope built on a parent's registration of the key, or for lack of one. */
export function shadow(scope: Scope, id: Id): void {
  const stale = instancesUnder(scope).filter((instance) => {
    for (let link = instance.links; link !== undefined; link = link.sibling) {
      const source = link.target instanceof Instance ? link.target.registration : link.target;
      if (source instanceof Registration && source.id === id && source.owner.depth < scope.depth) {
        return true;
      }
    }
    return instance.missing?.includes(id);
  });
  void replace(stale, "replace");
}

export function announce({ owner, name, mode }: Registration, type: "register" | "unregister") {
  if (owner.listeners !== undefined) emit(owner, { type, key: name, mode });
}

/** The registration of a key that this scope may change. */
export function ownRegistration(scope: Scope, id: Id): Registration {
  const registration = findOrThrow(scope, id);
  if (registration.owner === scope) return registration;
  throw invalid(`"${registration.name}" belongs to a parent container. Change it there.`);
}
