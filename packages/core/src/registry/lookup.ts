import { didYouMean } from "../errors/suggest.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import { nameOf } from "../keys/key.js";
import type { Id, KeyNeed } from "../keys/key.js";
import { State } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import type { Decoration } from "../model/recipe.js";
import type { Registration } from "../model/registration.js";
import { lineage, subtree } from "../model/scope.js";
import type { Scope } from "../model/scope.js";

/** Suggestions compare against every name, so a huge catalog goes without. */
const MAX_NAMES_TO_SUGGEST_FROM = 2000;

/** The registration that a scope sees for a key: its own, or its nearest ancestor's. */
export function find(scope: Scope, id: Id): Registration | undefined {
  const { catalog, parent } = scope;
  const own = catalog === undefined ? undefined : catalog.registrations.get(id);
  return own !== undefined || parent === undefined ? own : find(parent, id);
}

/** {@link find}, through the cache. */
export function lookUp(scope: Scope, key: KeyNeed): Registration | undefined {
  const cached = scope.slots[key.slot];
  const isHit = cached !== undefined && (cached.key === key || cached.id === key.id);
  return isHit ? cached : findAndCache(scope, key);
}

function findAndCache(scope: Scope, key: KeyNeed): Registration | undefined {
  const found = find(scope, key.id);
  if (found !== undefined && found.scope.depth === 0 && !found.hidden)
    scope.hierarchy.lookups.remember(found, key);
  return found;
}

/** A name or a class remembers no slot, but the key that it was registered under does. */
export function registeredKey(scope: Scope, dependency: unknown): KeyNeed | undefined {
  return typeof dependency === "object" ? undefined : find(scope, dependency as Id)?.key;
}

/** The instance of a shared key of the root, if it is ready and the cache has the key. */
export function cachedInstance(scope: Scope, key: KeyNeed): Instance | undefined {
  const registration = scope.slots[key.slot];
  if (registration === undefined) return undefined;
  if (registration.key !== key && registration.id !== key.id) return undefined;
  const { instance } = registration;
  return instance !== undefined && instance.state === State.Ready ? instance : undefined;
}

/** Call with each new registration, so that the cache never answers for a key that a scope has. */
export function noteHiding(registration: Registration): void {
  const { scope, id } = registration;
  if (scope.parent === undefined) {
    const scopes = scope.newestChild === undefined ? [] : subtree(scope).slice(1);
    registration.hidden = scopes.some(({ catalog }) => catalog?.registrations.get(id));
    return;
  }
  let root = scope.parent;
  while (root.parent !== undefined) root = root.parent;
  for (let next = find(root, id); next !== undefined; next = next.covered) {
    next.hidden = true;
    scope.hierarchy.lookups.forget(next);
  }
}

export function findOrThrow(scope: Scope, id: Id): Registration {
  const registration = find(scope, id);
  if (registration === undefined) throw notRegistered(scope, id);
  return registration;
}

/** Like {@link find}, but follows aliases. */
export function findTarget(scope: Scope, id: Id): Registration | undefined {
  let seen: Set<Registration> | undefined;
  let registration = find(scope, id);
  while (registration?.mode === "alias") {
    if (seen?.has(registration)) return undefined;
    (seen ??= new Set()).add(registration);
    registration = find(scope, aliasTarget(registration));
  }
  return registration;
}

export function findTargetOrThrow(scope: Scope, id: Id): Registration {
  const target = findTarget(scope, id);
  if (target === undefined) throw notRegistered(scope, id);
  return target;
}

export function aliasTarget(alias: Registration): Id {
  return (alias.recipe.needs[0] as KeyNeed).id;
}

/** The instance that a scope would get for a key without building anything. */
export function findBuilt(scope: Scope, id: Id): Instance | undefined {
  const registration = findTarget(scope, id);
  const instance = registration && (registration.instance ?? scope.scoped?.get(registration));
  return instance?.built ? instance : undefined;
}

/** Every registration that a scope sees, in the order they were made. */
export function visible(scope: Scope): Registration[] {
  return seenBy(scope, ({ catalog }) => catalog?.registrations.values() ?? []);
}

/** A tag's members, or a key and its named forms, in the order they were registered. */
export function members(scope: Scope, id: Id, tagged: boolean): Registration[] {
  return seenBy(scope, ({ catalog }) => {
    const plain = tagged ? undefined : catalog?.registrations.get(id);
    const group = (typeof id === "string" && catalog?.group(id, tagged)) || [];
    return plain === undefined ? group : [plain, ...group];
  });
}

function seenBy(scope: Scope, list: (owner: Scope) => Iterable<Registration>): Registration[] {
  const ids = new Set(lineage(scope).flatMap((owner) => Array.from(list(owner), ({ id }) => id)));
  return Array.from(ids, (id) => findOrThrow(scope, id)).sort((a, b) => a.order - b.order);
}

/** The decorators of an instance built in `scope`, outermost container's first. */
export function decorationsOf(scope: Scope, registration: Registration): readonly Decoration[] {
  return scope.hierarchy.hasDecorators ? findDecorations(scope, registration) : NO_DECORATIONS;
}

function findDecorations(scope: Scope, registration: Registration): readonly Decoration[] {
  if (registration.isOverride) return NO_DECORATIONS;
  let decorations = NO_DECORATIONS;
  for (let next: Scope | undefined = scope; next !== undefined; next = next.parent) {
    const own = next.catalog?.decorations?.get(registration.id);
    if (own !== undefined) decorations = own.concat(decorations);
  }
  return decorations;
}

const NO_DECORATIONS: readonly Decoration[] = [];

export function notRegistered(scope: Scope, id: Id): SwitchgearError {
  const key = nameOf(id);
  const names = lineage(scope).flatMap(({ catalog }) => {
    const { size = 0 } = catalog?.registrations ?? {};
    const registrations = size > MAX_NAMES_TO_SUGGEST_FROM ? [] : catalog?.registrations.values();
    return registrations?.map(({ name }) => name) ?? [];
  });
  const hint = names.includes(key)
    ? "Another key has that name: an alias needs its target, and a class is not its name."
    : didYouMean(key, names, "Register it, or load the module that does.");
  return new SwitchgearError("NOT_REGISTERED", `"${key}" is not registered. ${hint}`, { key });
}
