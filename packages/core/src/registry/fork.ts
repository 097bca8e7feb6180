import type { Id } from "../keys/key.js";
import type { Recipe, Registration } from "../model/registration.js";
import { Family, lineage, Scope } from "../model/scope.js";
import type { Decoration } from "./catalog.js";
import { visible } from "./lookup.js";
import { catalogOf, newRegistration } from "./register.js";

/** A new root with every registration, override, decorator and module that `source` sees. */
export function fork(source: Scope): Scope {
  const { operations, policy, captureSites, hasDecorators } = source.family;
  const scope = new Scope(new Family(operations, policy, captureSites));
  scope.family.hasDecorators = hasDecorators;
  const catalog = catalogOf(scope);
  const decorations = (catalog.decorations = new Map<Id, readonly Decoration[]>());
  catalog.modules = new Set();
  for (const { catalog: original } of lineage(source).reverse()) {
    for (const module of original?.modules ?? []) catalog.modules.add(module);
    for (const [id, more] of original?.decorations ?? []) {
      decorations.set(id, [...(decorations.get(id) ?? []), ...more]);
    }
  }

  const copy = ({ id, recipe, overriding, tags, beneath }: Registration): Registration => {
    const registration = newRegistration(scope, id, lent(recipe), overriding);
    registration.tags = tags;
    registration.beneath = beneath && copy(beneath);
    return registration;
  };
  for (const registration of visible(source)) catalog.put(copy(registration), undefined);
  return scope;
}

/** A singleton's value is shared with the original, which alone starts, stops and disposes it. */
function lent(recipe: Recipe): Recipe {
  if (recipe.mode !== "singleton") return recipe;
  const { health, critical, meta } = recipe.options;
  return { ...recipe, options: { health, critical, meta, dispose: false } };
}
