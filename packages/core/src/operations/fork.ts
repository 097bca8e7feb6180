import type { Id } from "../keys/key.js";
import { Hierarchy } from "../model/hierarchy.js";
import type { Decoration, Recipe } from "../model/recipe.js";
import type { Registration } from "../model/registration.js";
import { lineage, Scope } from "../model/scope.js";
import { NO_OPTIONS } from "../registry/check-spec.js";
import { visible } from "../registry/lookup.js";
import { catalogOf, newRegistration } from "./register.js";

/** A new root with every registration, override, decorator and module that `source` sees. */
export function fork(source: Scope): Scope {
  const { handles, policy, captureSites } = source.hierarchy;
  const scope = new Scope(new Hierarchy(handles, policy, captureSites));
  scope.hierarchy.hasDecorators = source.hierarchy.hasDecorators;
  const catalog = catalogOf(scope);
  const decorations = (catalog.decorations = new Map<Id, readonly Decoration[]>());
  catalog.modules = new Set();
  for (const { catalog: original } of lineage(source).reverse()) {
    for (const module of original?.modules ?? []) catalog.modules.add(module);
    for (const [id, more] of original?.decorations ?? []) {
      decorations.set(id, [...(decorations.get(id) ?? []), ...more]);
    }
  }

  const copy = ({ key, recipe, isOverride, tags, covered }: Registration): Registration => {
    const registration = newRegistration(scope, key, lent(recipe), isOverride);
    registration.tags = tags;
    registration.covered = covered && copy(covered);
    return registration;
  };
  for (const original of visible(source)) {
    catalog.put(copy(original), undefined);
    const changes = original.scope.catalog?.tagChanges?.get(original.id);
    if (changes !== undefined) (catalog.tagChanges ??= new Map()).set(original.id, changes);
  }
  return scope;
}

/** A singleton's value is shared with the original, which alone starts, stops and disposes it. */
function lent(recipe: Recipe): Recipe {
  if (recipe.mode !== "singleton") return recipe;
  const { health, describe, critical, meta, tags } = recipe.options;
  const kept = { health, describe, critical, meta, tags };
  return { ...recipe, options: { ...NO_OPTIONS, ...kept, dispose: false } };
}
