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

/** What `deps` can be: an array, or an object that gives each dependency a name. */
export type Dependencies = readonly Dependency[] | Readonly<Record<string, Dependency>>;

/** The arguments that `deps` resolve to: one for each of an array, or one object of named values. */
export type Resolved<Deps extends Dependencies> = Deps extends readonly Dependency[]
  ? { -readonly [I in keyof Deps]: Deps[I] extends Dependency<infer T> ? T : never }
  : [{ -readonly [Name in keyof Deps]: Deps[Name] extends Dependency<infer T> ? T : never }];
