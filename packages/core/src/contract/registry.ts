import type {
  Dependency,
  KeyLike,
  MaybeNamed,
  NamedDependencies,
  NamedValues,
  Resolved,
  Tag,
} from "./keys.js";
import type {
  BuildOptions,
  Built,
  Decorator,
  Factory,
  Injectable,
  PoolSpec,
  RegistrationOptions,
  Spec,
} from "./spec.js";

/** Holds a class to its `static deps`, when those are an object or a tuple (`as const`). */
export type Constructible<C> = C extends { deps: infer Deps extends readonly Dependency[] }
  ? number extends Deps["length"]
    ? unknown
    : new (...args: Resolved<Deps>) => unknown
  : C extends { deps: infer Named extends NamedDependencies }
    ? new (values: NamedValues<Named>) => unknown
    : C extends Injectable<unknown>
      ? new () => unknown
      : // Names that may be absent cannot be checked, so only an array may be optional.
        Injectable<unknown> & (new () => unknown);

/** The ways to register a key: a constructor or spec, a class alone, or a class for a key. */
export interface Register<Self> {
  <T, Value extends T = T>(
    key: KeyLike<T>,
    create: Factory<T, readonly [], Value>,
    options: BuildOptions<Built<T, Value>>,
  ): Self;
  <
    T,
    Value extends T = T,
    const Deps extends readonly Dependency[] = readonly [],
    const Named extends MaybeNamed = undefined,
  >(
    key: KeyLike<T>,
    spec: Spec<T, Deps, Value, Named> | Factory<T, readonly [], Value>,
  ): Self;
  // The classes come last: the first overload to see a function settles its result type.
  <C extends Injectable<unknown, NamedDependencies>>(
    type: C & Constructible<C>,
    options?: BuildOptions<InstanceType<C>> & { create?: never; call?: never },
  ): Self;
  <T, C extends Injectable<T, NamedDependencies>>(
    key: KeyLike<T>,
    type: C & Constructible<C>,
    options?: BuildOptions<InstanceType<C>>,
  ): Self;
}

/** The part of a container that a module sees. Every method but `has` returns it, for chaining. */
export interface Registry {
  /** Registers a value that already exists. It is disposed with the container. */
  registerSingleton<T, Value extends T = T>(
    key: KeyLike<T>,
    value: Value,
    options?: RegistrationOptions<Built<T, Value>>,
  ): this;
  /** Registers a key that is built on first use and lives as long as the container. */
  readonly registerLazy: Register<this>;
  /** Another name for `registerLazy`. */
  readonly register: Register<this>;
  /**
   * Registers a key and builds it at once; in a module, by `start()`. If that fails synchronously,
   * the error is thrown here and the key is left unregistered, even if it replaced another. An
   * asynchronous failure is reported by `resolve` and `start`.
   */
  readonly registerEager: Register<this>;
  /**
   * Registers a key that is built on every use. An instance lives as long as the component, scope
   * or lease that asked for it. Taken straight from the root, it is the caller's to dispose.
   */
  readonly registerTransient: Register<this>;
  /**
   * Registers a key that is built once in each scope. `{ supplied: true }` instead declares a value
   * that each scope registers itself, and that is not disposed unless that registration says how.
   */
  readonly registerScoped: Register<this> & ((key: KeyLike, spec: { supplied: true }) => this);
  /** Registers a pool. `use`, `acquire` and scopes borrow from it. */
  registerPooled<
    T,
    Value extends T = T,
    const Deps extends readonly Dependency[] = readonly [],
    const Named extends MaybeNamed = undefined,
  >(
    key: KeyLike<T>,
    spec: PoolSpec<T, Deps, Value, Named> | Factory<T, readonly [], Value>,
  ): this;
  /** Makes `key` stand for `target`. */
  registerAlias<T>(
    key: KeyLike<T>,
    target: KeyLike<NoInfer<T>>,
    options?: Pick<RegistrationOptions<NoInfer<T>>, "tags" | "meta" | "replace">,
  ): this;
  /**
   * Wraps the key's instances, in the order of these calls. It may come before the registration;
   * after it, what is already built is retired. An override is not wrapped.
   */
  decorate<
    T,
    const Deps extends readonly Dependency[] = readonly [],
    const Named extends MaybeNamed = undefined,
  >(
    key: KeyLike<T>,
    decorator: Decorator<NoInfer<T>, Deps, Named>,
  ): this;
  /** Adds a registered key to a collection. Those who already hold the collection keep theirs. */
  tag<T>(key: KeyLike<T>, tag: Tag<NoInfer<T>>): this;
  /** Takes a registered key out of a collection. */
  untag(key: KeyLike, tag: Tag<never>): this;
  /** Applies modules, each once however often it is named. */
  load(...modules: readonly Module[]): this;
  /** Whether the key is registered here or in a parent. Builds nothing. */
  has(key: KeyLike): boolean;
}

/** A reusable set of registrations, made by `defineModule`. */
export interface Module {
  readonly kind: "module";
  readonly name: string;
  readonly register: (registry: Registry) => unknown;
}
