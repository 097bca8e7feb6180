import type { Key, Tag } from "../contract/keys.js";
import { checkName, expected } from "../errors/arguments.js";

/** A key's identity: its name, or the class itself. */
export type Id = string | (abstract new (...args: never[]) => unknown);

/** A key as resolution asks for it. */
export class KeyNeed {
  readonly kind = "key";
  /** Where a lookup cache last had this key. It is only a hint, which whoever reads it checks. */
  slot = 0;

  constructor(readonly id: Id) {}
}

class NamedKey<T> implements Key<T> {
  readonly kind = "key";
  readonly #need: KeyNeed;

  constructor(readonly name: string) {
    this.#need = new KeyNeed(name);
  }

  static needOf(this: void, key: unknown): KeyNeed | undefined {
    return typeof key === "object" && key !== null && #need in key ? key.#need : undefined;
  }

  named(qualifier: string): Key<T> {
    checkName("A qualifier", qualifier);
    return new NamedKey(`${this.name}#${qualifier}`);
  }

  toString(): string {
    return this.name;
  }
}

/**
 * Makes a typed key. Its identity is its name, so it need not be made only once. The name is any
 * non-empty string.
 */
export function key<T>(name: string): Key<T> {
  checkName("A key's name", name);
  return new NamedKey(name);
}

/** Makes a tag. A registration joins its collection with `tags`, and `all(tag)` resolves it. */
export function tag<T>(name: string): Tag<T> {
  checkName("A tag's name", name);
  return { kind: "tag", name };
}

/** Reads `kind` rather than using `instanceof`, so that another copy's keys work too. */
export function kindOf(value: unknown): unknown {
  return (value as { kind?: unknown } | null | undefined)?.kind;
}

export function idOf(key: unknown): Id {
  if (typeof key === "function" || (typeof key === "string" && key !== "")) return key as Id;
  if (kindOf(key) === "key") return (key as Key).name;
  const hint = key === undefined ? " (an import cycle can leave it undefined)" : "";
  throw expected("A key", `a key(), a class or a non-empty string${hint}`, key);
}

/** The need that a key of this package carries. */
export const ownNeedOf = NamedKey.needOf;

export function keyNeedOf(key: unknown): KeyNeed {
  return ownNeedOf(key) ?? new KeyNeed(idOf(key));
}

export function tagNameOf(tag: unknown): string {
  if (kindOf(tag) !== "tag") throw expected("A tag", "made by tag()", tag);
  return (tag as Tag).name;
}

export function nameOf(id: Id): string {
  return typeof id === "string" ? id : String(id.name || "(anonymous class)");
}
