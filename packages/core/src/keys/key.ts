import { checkName, expected } from "../errors/arguments.js";

/** Names a component and carries its type. Two keys with one name are the same key. */
export interface Key<T = unknown> {
  readonly kind: "key";
  readonly name: string;
  /** Another key of the same type, shown as `name#qualifier`. `all(key)` finds them all. */
  named(qualifier: string): Key<T>;
  /** The name. */
  toString(): string;
  /** Carries the type. It is never set. */
  readonly "~value"?: () => T;
}

/** Names a collection of components. Two tags with one name are the same tag. */
export interface Tag<T = unknown> {
  readonly kind: "tag";
  readonly name: string;
  /** Carries the type. It is never set. */
  readonly "~member"?: (member: T) => void;
}

/** A dependency made by `optional`, `all` or `ref`. */
export interface DependencyForm<T = unknown> {
  readonly kind: "optional" | "all" | "ref";
  /** Carries the type. It is never set. */
  readonly "~value"?: () => T;
}

/** A key, the name of one, or a class, which is a key for its instances. */
export type KeyLike<T = unknown> = Key<T> | string | (abstract new (...args: never[]) => T);

/** Anything that can be resolved. */
export type Dependency<T = unknown> = KeyLike<T> | DependencyForm<T>;

/** The values that a tuple of dependencies resolves to. */
export type Resolved<Deps extends readonly Dependency[]> = {
  -readonly [I in keyof Deps]: Deps[I] extends Dependency<infer T> ? T : never;
};

/** A key's identity: its name, or the class itself. */
export type Id = string | (abstract new (...args: never[]) => unknown);

class NamedKey<T> implements Key<T> {
  readonly kind = "key";
  /** Where a container last kept this key's plan. Only a hint: see `hot-path.ts`. */
  slot = 0;

  constructor(readonly name: string) {}

  named(qualifier: string): Key<T> {
    checkName("A qualifier", qualifier);
    return new NamedKey(`${this.name}#${qualifier}`);
  }

  toString(): string {
    return this.name;
  }
}

/** Makes a typed key. Its identity is its name, so it need not be made only once. */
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

export function tagNameOf(tag: unknown): string {
  if (kindOf(tag) !== "tag") throw expected("A tag", "made by tag()", tag);
  return (tag as Tag).name;
}

export function nameOf(id: Id): string {
  return typeof id === "string" ? id : String(id.name || "(anonymous class)");
}
