import type { Override } from "../contract/handles.js";
import { announceKey } from "../events/emit.js";
import type { KeyNeed } from "../keys/key.js";
import type { Recipe } from "../model/recipe.js";
import type { Scope } from "../model/scope.js";
import { find } from "../registry/lookup.js";
import { closeCallCircuit } from "../registry/policies.js";
import { sparingSingletonValues } from "../teardown/retire.js";
import { closeCircuitsAbove } from "./circuits.js";
import {
  builtOnParents,
  catalogOf,
  newRegistration,
  startIfDue,
  takeOut,
  retireRegistrations,
} from "./register.js";
import { instancesRelyingOn, replace } from "./replace.js";

/** Covers a key with a singleton. Overrides stack, and can be restored in any order. */
export function override(scope: Scope, key: KeyNeed, recipe: Recipe): Override {
  const { id } = key;
  const catalog = catalogOf(scope);
  const seen = find(scope, id);
  const registration = newRegistration(scope, key, recipe, true);
  if (seen !== undefined) [registration.tags, registration.order] = [seen.tags, seen.order];
  const covered = (registration.covered = catalog.registrations.get(id));
  catalog.put(registration, covered);
  announceKey(registration, "register");
  closeCircuitsAbove(scope, [id]);
  if (covered === undefined) void replace(builtOnParents(scope, id), "replace");
  else {
    void replace(sparingSingletonValues(instancesRelyingOn(covered)), "replace");
    closeCallCircuit(covered);
  }

  const restore = () => {
    const wasOnTop = scope.catalog?.registrations.get(id) === registration;
    // Otherwise it is already restored, or gone with an unregister or a reset.
    if (!takeOut(registration)) return;
    retireRegistrations([registration]);
    if (wasOnTop && registration.covered !== undefined) startIfDue(registration.covered);
  };
  return { restore, [Symbol.dispose]: restore };
}
