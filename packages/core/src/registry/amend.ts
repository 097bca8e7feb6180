import { checkFunction, checkOptions, invalid } from "../errors/arguments.js";
import type { Id } from "../keys/key.js";
import { instancesSeenFrom, replace } from "../lifecycle/invalidate.js";
import { vacate } from "../lifecycle/dispose.js";
import { sparingValue } from "../lifecycle/retire.js";
import type { Create, Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { needsOf } from "./classes.js";
import { homeOf } from "./edges.js";
import { find } from "./lookup.js";
import { catalogOf, ownRegistration } from "./register.js";

export function decorate(scope: Scope, id: Id, decorator: { deps?: unknown; wrap?: unknown }) {
  checkOptions("decorate()", decorator, ["deps", "wrap"]);
  checkFunction('The "wrap" of a decorator', decorator?.wrap);
  const decoration = { needs: needsOf(decorator.deps), wrap: decorator.wrap as Create };
  const catalog = catalogOf(scope);
  const top = find(scope, id);
  if (top?.mode === "alias") throw invalid(`"${top.name}" is an alias. Decorate its target.`);
  // A parent builds its own components, and would never see this scope's decorator.
  if (top !== undefined && homeOf(top, scope) !== scope) ownRegistration(scope, id);

  scope.family.hasDecorators = true;
  const decorations = (catalog.decorations ??= new Map<Id, (typeof decoration)[]>());
  decorations.set(id, [...(decorations.get(id) ?? []), decoration]);

  let real: Registration | undefined = top;
  while (real?.overriding) real = real.beneath;
  if (real === undefined) return;
  if (real.base !== undefined) vacate(real.base);
  void replace(sparingValue(real, instancesSeenFrom(scope, real)), "replace");
}

export function setTag(scope: Scope, id: Id, tag: string, member: boolean): void {
  const registration = ownRegistration(scope, id);
  const others = registration.tags.filter((other) => other !== tag);
  catalogOf(scope).retag(registration, member ? [...others, tag] : others);
}
