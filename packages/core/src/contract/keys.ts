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

/** A class whose constructor is private or protected, so that only its prototype shows its type. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- `typeof` narrows by it
export interface RestrictedClass<T> extends Function {
  // The intersection lets a public constructor decide `T`: a generic class's prototype has `any` in it.
  readonly prototype: T & object;
  // Every function has a prototype. Only a class has a `call` that fits this one.
  readonly call: (this: new () => object, self: object) => void;
}

/** A key, the name of one, or a class, which is a key for its instances. */
export type KeyLike<T = unknown> =
  Key<T> | string | (abstract new (...args: never[]) => T) | RestrictedClass<T>;

/** Anything that can be resolved. */
export type Dependency<T = unknown> = KeyLike<T> | DependencyForm<T>;

/** The values that an array of dependencies resolves to, in order. */
export type Resolved<Deps extends readonly Dependency[]> = {
  -readonly [I in keyof Deps]: Deps[I] extends Dependency<infer T> ? T : never;
};

/** An object that gives each dependency a name. It works wherever an array of them does. */
export interface NamedDependencies {
  readonly [name: string]: Dependency;
}

/**
 * The constraint of a `Named` type parameter, which is inferred from `deps` if that is an object
 * and otherwise includes `undefined`. `deps` checks the values, so that an error names the wrong
 * one. A generic function accepts both kinds of `deps` by declaring
 * `const Deps extends readonly Dependency[] = readonly []` and
 * `const Named extends MaybeNamed = undefined`, and taking a `Spec<T, Deps, T, Named>`. `PoolSpec`,
 * `Decorator` and `Implementation` also take `Named` last.
 */
export type MaybeNamed = Readonly<Record<string, unknown>> | undefined;

/** The one object that named dependencies resolve to. */
export type NamedValues<Named> = {
  -readonly [Name in keyof Named]: Named[Name] extends Dependency<infer T> ? T : never;
};

/**
 * The type of `deps`: the array `Deps`, or the object `Named`. The condition is on `Named` because
 * the compiler cannot decide one on a generic array, and `Named` is known even then.
 */
export type DeclaredDeps<Deps, Named> = undefined extends Named ? Deps : Named & NamedDependencies;

/** `deps` as an array, one for each argument. Named dependencies count as one. */
export type PositionalDeps<Deps extends readonly Dependency[], Named> = undefined extends Named
  ? Deps
  : [Named] extends [never]
    ? Deps
    : readonly [Key<NamedValues<Named>>];
