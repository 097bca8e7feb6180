/** Changes to a key that leave its registration in place: decorators and tags. */
import type { Module } from "../contract/registry.js";
import { checkFunction, checkOptions, invalid } from "../errors/arguments.js";
import { captureSite } from "../errors/site.js";
import type { Boundary } from "../errors/site.js";
import type { Id } from "../keys/key.js";
import type { TagChange } from "../model/catalog.js";
import { dependenciesOf } from "../model/holds.js";
import type { Instance } from "../model/instance.js";
import type { Create, Decoration } from "../model/recipe.js";
import { beneathOverrides } from "../model/registration.js";
import type { Registration } from "../model/registration.js";
import { instancesUnder } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { needsOf, takingDeps } from "../registry/deps.js";
import { homeOf } from "../registry/edges.js";
import { find } from "../registry/lookup.js";
import { vacate } from "../teardown/dispose.js";
import { sparingSingletonValues } from "../teardown/retire.js";
import { closeCircuitsAbove } from "./circuits.js";
import { catalogOf, ownRegistration } from "./register.js";
import { instancesRelyingOn, replace } from "./replace.js";

export function decorate(
  scope: Scope,
  id: Id,
  decorator: { deps?: unknown; wrap?: unknown },
  method: Boundary,
): void {
  checkOptions("decorate()", decorator, ["deps", "wrap"]);
  checkFunction('The "wrap" of a decorator', decorator?.wrap);
  const needs = needsOf(decorator.deps);
  const catalog = catalogOf(scope);
  const top = find(scope, id);
  if (top?.mode === "alias") throw invalid(`"${top.name}" is an alias. Decorate its target.`);
  // A parent builds its own components, and would never see this scope's decorator.
  if (top !== undefined && homeOf(top, scope) !== scope) ownRegistration(scope, id);

  const wrap = takingDeps(decorator.wrap as Create, decorator.deps, 1);
  const site = scope.hierarchy.captureSites ? captureSite(method) : undefined;
  const added = { needs, wrap, module: catalog.loading, site };
  const outdated = setDecorations(scope, id, [...(catalog.decorations?.get(id) ?? []), added]);
  void replace(outdated, "replace");
}

/** Returns the instances that were built with the decorators that the key had before. */
function setDecorations(scope: Scope, id: Id, decorations: readonly Decoration[]): Instance[] {
  scope.hierarchy.hasDecorators = true;
  const all = (catalogOf(scope).decorations ??= new Map());
  if (decorations.length === 0) all.delete(id);
  else all.set(id, decorations);
  const real = beneathOverrides(find(scope, id));
  if (real === undefined) return [];
  if (real.singleton !== undefined) vacate(real.singleton);
  closeCircuitsAbove(scope, [id]);
  return sparingSingletonValues(instancesRelyingOn(real, scope));
}

export function setTag(scope: Scope, id: Id, tag: string, member: boolean): void {
  const registration = ownRegistration(scope, id);
  const { loading: module, tagChanges } = catalogOf(scope);
  const others = tagChanges?.get(id)?.filter((one) => one.tag !== tag || one.module !== module);
  setTagChanges(registration, [...(others ?? []), { tag, member, module }]);
}

/** Returns the tags that the key has lost. */
function setTagChanges(top: Registration, changes: readonly TagChange[]): string[] {
  const { scope, id, tags: before } = top;
  const catalog = catalogOf(scope);
  (catalog.tagChanges ??= new Map()).set(id, changes);
  const inherited = scope.parent && find(scope.parent, id)?.tags;
  const real = beneathOverrides(top);
  const tags = new Set(real ? real.recipe.options.tags : inherited);
  for (const { tag, member } of changes) {
    tags.delete(tag);
    if (member) tags.add(tag);
  }
  catalog.retag(top, [...tags]);
  return before.filter((tag) => !tags.has(tag));
}

/** Takes back the decorators and tags of some modules. Returns the instances built with those. */
export function undoAmendments(scope: Scope, isUndone: (module?: Module) => boolean): Instance[] {
  const { decorations, tagChanges, registrations } = catalogOf(scope);
  const outdated: Instance[][] = [];
  for (const [id, all] of decorations ?? []) {
    const kept = all.filter(({ module }) => !isUndone(module));
    if (kept.length < all.length) outdated.push(setDecorations(scope, id, kept));
  }
  for (const [id, all] of tagChanges ?? []) {
    const [top, kept] = [registrations.get(id), all.filter(({ module }) => !isUndone(module))];
    if (top === undefined) tagChanges?.delete(id);
    else if (kept.length < all.length)
      outdated.push(collectionsWith(top, setTagChanges(top, kept)));
  }
  return outdated.flat();
}

function collectionsWith(member: Registration, tags: readonly Id[]): Instance[] {
  return instancesUnder(member.scope).filter(
    (one) =>
      one.form?.kind === "all" &&
      one.form.tagged &&
      tags.includes(one.form.id) &&
      dependenciesOf(one).some(({ registration }) => registration.id === member.id),
  );
}
