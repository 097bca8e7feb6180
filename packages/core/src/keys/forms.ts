import type { Ref } from "../contract/handles.js";
import type { DependencyForm, KeyLike, Tag } from "../contract/keys.js";
import { checkOptions } from "../errors/arguments.js";
import { idOf, kindOf } from "./key.js";
import type { Id } from "./key.js";

/** What a {@link DependencyForm} holds. Other copies of this package read it too. */
export type FormContent =
  | { readonly kind: "optional"; readonly need: Id }
  | { readonly kind: "ref"; readonly id: Id }
  | { readonly kind: "all"; readonly id: Id; readonly tagged: boolean; readonly built: boolean };

/**
 * The key's value, or `undefined` if it is not registered or fails to build. It hides no cycle or
 * captive.
 */
export function optional<T>(key: KeyLike<T>): DependencyForm<T | undefined> {
  return form({ kind: "optional", need: idOf(key) });
}

/**
 * A tag's members, or a key and all its named forms, in the order they were registered. With
 * `built: true`, only those that are already built. An empty collection is `[]`. A component is
 * retired with any member of the array that it was given. Adding or untagging a member does not
 * retire it: invalidate it to have it collect again.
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
 * target is, and it breaks a cycle unless the constructor itself waits for it. Waiting for it in
 * the `start` hook is a cycle too, and an asynchronous constructor or hook is taken to wait for
 * whatever it asks for while it runs. The key may be registered later, by the time of `validate()`.
 */
export function ref<T>(key: KeyLike<T>): DependencyForm<Ref<T>> {
  return form({ kind: "ref", id: idOf(key) });
}

function form<T>(content: FormContent): DependencyForm<T> {
  return content;
}
