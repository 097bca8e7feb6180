import type { Module } from "../contract/registry.js";
import { nameOf } from "../keys/key.js";
import type { Id } from "../keys/key.js";
import type { Decoration } from "./recipe.js";
import { stackOf } from "./registration.js";
import type { Registration } from "./registration.js";
import { SmallMap } from "./small-map.js";

/** One call of `tag` or `untag`. */
export interface TagChange {
  readonly tag: string;
  readonly member: boolean;
  readonly module: Module | undefined;
}

/** One container's registrations, and the indexes over them. */
export class Catalog {
  readonly registrations = new SmallMap<Id, Registration>();
  decorations: Map<Id, readonly Decoration[]> | undefined;
  tagChanges: Map<Id, readonly TagChange[]> | undefined;
  modules: Set<Module> | undefined;
  /** The module being loaded. */
  loading: Module | undefined;
  #groups: Map<string, Set<Registration>> | undefined;
  #classes: Map<string, Registration> | undefined;

  /** Makes this the registration of its key, in the place of `previous` if there is one. */
  put(registration: Registration, previous: Registration | undefined): void {
    const { id } = registration;
    if (previous !== undefined) {
      this.#unindex(previous);
      registration.order = previous.order;
    }
    this.registrations.set(id, registration);
    const clash = typeof id === "string" ? this.#classes?.get(id) : registration;
    if (clash !== undefined) {
      if (clash !== registration) this.#classes?.delete(clash.name);
      this.#nameClass(clash);
    }
    if (registration.tags.length === 0 && !registration.name.includes("#")) return;
    const groups = (this.#groups ??= new Map<string, Set<Registration>>());
    for (const group of groupsOf(registration)) {
      groups.set(group, (groups.get(group) ?? new Set()).add(registration));
    }
  }

  remove(registration: Registration): void {
    this.#unindex(registration);
    this.registrations.delete(registration.id, registration);
  }

  /** Changes the tags of a registration and of those that it covers. */
  retag(top: Registration, tags: readonly string[]): void {
    this.#unindex(top);
    for (const registration of stackOf(top)) registration.tags = tags;
    this.put(top, undefined);
  }

  named(name: string): Registration | undefined {
    return this.registrations.get(name) ?? this.#classes?.get(name);
  }

  /** The members of a tag, or the named forms of a key. */
  group(name: string, tagged: boolean): Iterable<Registration> {
    return this.#groups?.get(groupName(name, tagged)) ?? [];
  }

  /** Two classes may share a name, with each other or with a key, but reports need one each. */
  #nameClass(registration: Registration): void {
    const base = nameOf(registration.id);
    const taken = this.named(base) !== undefined;
    registration.name = taken ? `${base} (${registration.order})` : base;
    (this.#classes ??= new Map()).set(registration.name, registration);
  }

  #unindex(registration: Registration): void {
    registration.scope.hierarchy.lookups.forget(registration);
    if (typeof registration.id !== "string") this.#classes?.delete(registration.name);
    for (const group of groupsOf(registration)) {
      const members = this.#groups?.get(group);
      members?.delete(registration);
      if (members?.size === 0) this.#groups?.delete(group);
    }
  }
}

function groupName(name: string, tagged: boolean): string {
  return `${tagged ? "tag" : "key"}:${name}`;
}

function groupsOf({ id, tags }: Registration): string[] {
  const groups = tags.map((tag) => groupName(tag, true));
  if (typeof id !== "string") return groups;
  for (let end = id.indexOf("#"); end !== -1; end = id.indexOf("#", end + 1)) {
    groups.push(groupName(id.slice(0, end), false));
  }
  return groups;
}
