import { checkOptions } from "../errors/arguments.js";
import type { Ref } from "../resolution/handles.js";
import { idOf, kindOf, nameOf } from "./key.js";
import type { DependencyForm, Id, KeyLike, Tag } from "./key.js";

/** What a {@link DependencyForm} holds. `each` is the arguments of a call, resolved together. */
export type Form =
  | { readonly kind: "optional"; readonly need: Need }
  | { readonly kind: "each"; readonly needs: readonly Need[] }
  | { readonly kind: "ref"; readonly id: Id }
  | { readonly kind: "all"; readonly id: Id; readonly tagged: boolean; readonly built: boolean };

/** A dependency, checked and reduced to what resolution reads. */
export type Need = Id | Form;

/** The key's value, or `undefined` if it is not registered or fails to build. Hides no cycle. */
export function optional<T>(key: KeyLike<T>): DependencyForm<T | undefined> {
  return form({ kind: "optional", need: idOf(key) });
}

/**
 * A tag's members, or a key and all its named forms, in the order they were registered.
 * With `built: true`, only those that are already built.
 */
export function all<T>(
  group: Tag<T> | KeyLike<T>,
  options?: { built?: boolean },
): DependencyForm<T[]> {
  checkOptions("all()", options, ["built"]);
  const tagged = typeof group === "object" && kindOf(group) === "tag";
  const id = tagged ? group.name : idOf(group);
  return form({ kind: "all", id, tagged, built: options?.built === true });
}

/**
 * A handle that always reaches the key's current instance. Its holder is not rebuilt when the
 * target is, and it breaks a cycle unless the constructor itself waits for it.
 */
export function ref<T>(key: KeyLike<T>): DependencyForm<Ref<T>> {
  return form({ kind: "ref", id: idOf(key) });
}

function form<T>(content: Exclude<Form, { kind: "each" }>): DependencyForm<T> {
  return content;
}

export function needOf(dependency: unknown): Need {
  const kind = typeof dependency === "object" && kindOf(dependency);
  return kind === "optional" || kind === "all" || kind === "ref"
    ? (dependency as Form)
    : idOf(dependency);
}

/** The name of the first key in a need. */
export function nameOfNeed(need: Need): string {
  if (typeof need !== "object") return nameOf(need);
  if (need.kind === "each") return nameOfNeed(need.needs[0] ?? "nothing");
  return nameOfNeed(need.kind === "optional" ? need.need : need.id);
}
