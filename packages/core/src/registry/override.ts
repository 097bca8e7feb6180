import type { Id } from "../keys/key.js";
import { replace } from "../lifecycle/invalidate.js";
import { sparingValue } from "../lifecycle/retire.js";
import { instancesHolding } from "../model/instance.js";
import type { Recipe, Registration } from "../model/registration.js";
import { dropPlans } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import type { Override } from "../resolution/handles.js";
import { find } from "./lookup.js";
import { announce, catalogOf, newRegistration, shadow, startIfLive, withdraw } from "./register.js";

/** Covers a key with a singleton. Overrides stack, and can be restored in any order. */
export function override(scope: Scope, id: Id, recipe: Recipe): Override {
  const catalog = catalogOf(scope);
  const covered = find(scope, id);
  const registration = newRegistration(scope, id, recipe, true);
  if (covered !== undefined)
    [registration.tags, registration.order] = [covered.tags, covered.order];
  const beneath = (registration.beneath = catalog.registrations.get(id));
  catalog.put(registration, beneath);
  announce(registration, "register");
  if (beneath === undefined) shadow(scope, id);
  else void replace(sparingValue(beneath, instancesHolding(beneath)), "replace");
  beneath?.closeCallCircuit();

  const restore = () => uncover(registration);
  return { restore, [Symbol.dispose]: restore };
}

function uncover(registration: Registration): void {
  const { owner, id, beneath } = registration;
  const { catalog } = owner;
  let cover: Registration | undefined;
  let next = catalog?.registrations.get(id);
  for (; next !== undefined && next !== registration; next = next.beneath) cover = next;
  // Already restored, or gone with an unregister or a reset.
  if (next === undefined || catalog === undefined) return;

  dropPlans(owner);
  if (cover !== undefined) cover.beneath = beneath;
  else if (beneath === undefined) catalog.remove(registration);
  else catalog.put(beneath, registration);
  if (cover === undefined) announce(beneath ?? registration, beneath ? "register" : "unregister");
  withdraw(registration);
  if (cover === undefined && beneath !== undefined) startIfLive(beneath);
}
