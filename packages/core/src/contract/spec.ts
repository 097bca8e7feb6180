import type { CallContext, CallOptions, WaitOptions } from "./call-options.js";
import type { Container } from "./container.js";
import type {
  DeclaredDeps,
  Dependency,
  KeyLike,
  MaybeNamed,
  NamedDependencies,
  PositionalDeps,
  Resolved,
  Tag,
} from "./keys.js";
import type { Policy } from "./policy.js";

/** When a key is built and how long its instances live. */
export type Mode = "singleton" | "lazy" | "eager" | "transient" | "scoped" | "pooled" | "alias";

/** A constructor's last argument. Its functions can be destructured. */
export interface Context {
  /** The name of the key being built. */
  readonly key: string;
  /** For a transient, the name of the key that asked for it, if one did. */
  readonly consumer: string | undefined;
  /** Which attempt this is, from 1. */
  readonly attempt: number;
  /** Aborts if this attempt is given up before it finishes. It never aborts afterwards. */
  readonly signal: AbortSignal;
  /**
   * Set once the work that owned this scoped or transient instance has failed or been cut short.
   * Read it inside a deferred cleanup, to choose between commit and rollback: destructuring reads
   * it too early. The cleanups of an attempt that fails see it too. Once any instance of an open
   * scope is retired, or closed with a parent, all the scope's instances see a `CLOSED` error.
   * Reading that counts as rolling back, so closing the scope then rejects.
   */
  readonly failure: { readonly error: unknown } | undefined;
  /**
   * Resolves a dependency. Once the constructor has finished, this is an ordinary `resolve`. After
   * an `await`, a scoped key or its transient must use this function: a call on the container
   * itself then makes no dependency. A cycle through the container is a `CYCLE` only on Node and
   * with native promises: after 50 ms for a scoped key, and at 1,000 builds in flight for a
   * transient.
   */
  readonly resolve: <T>(dependency: Dependency<T>, options?: WaitOptions) => Promise<T>;
  /** Gets a dependency now. Once the constructor has finished, this is an ordinary `get`. */
  readonly get: <T>(dependency: Dependency<T>) => T;
  /**
   * Runs `work` under the guard that this key's policy puts on calls, so that a component can guard
   * its own methods. A call from the constructor or the health check is never refused.
   */
  readonly call: <R, Fallback = never>(
    work: (context: CallContext) => R | PromiseLike<R>,
    options?: CallOptions<Fallback>,
  ) => Promise<R | Fallback>;
  /** Opens a scope of the container that this instance lives in, as a server does for a request. */
  readonly createScope: () => Container;
  /** Adds a cleanup. Cleanups run last first, after the disposer or when the attempt fails. */
  readonly defer: (cleanup: () => unknown) => void;
  /**
   * Reports that this instance has died, which retires it and its dependents. Does nothing once it
   * has been replaced. Before the constructor has finished, it fails the attempt with `reason`.
   */
  readonly invalidate: (reason?: unknown) => void;
  /**
   * Tells the people on call of trouble that the component has dealt with itself, as a `notice`
   * event. Metrics count notices by `name`, so use few names. `message` is redacted.
   */
  readonly notice: (name: string, message: string, error?: unknown) => void;
}

/** A hook's second argument. */
export interface HookContext {
  /** Aborts when the container no longer waits for the hook or, for `run`, wants it to return. */
  readonly signal: AbortSignal;
}

/** What any registration with a value can declare. Hooks get the value undecorated. */
export interface RegistrationOptions<T> {
  /** Replaces the default: `Symbol.asyncDispose`, `Symbol.dispose` or `close()`. `false`: none. */
  dispose?: ((instance: T) => unknown) | false | undefined;
  /** Fails by throwing, returning `false` or timing out. */
  health?: ((instance: T, context: HookContext) => unknown) | undefined;
  /**
   * Runs once the container is starting and the instance's dependencies have started. A key that
   * the hook resolves is started first, so a hook that waits for one of its own dependents is a
   * `CYCLE`.
   */
  start?: ((instance: T, context: HookContext) => unknown) | undefined;
  /** Runs for a started instance before it is disposed or succeeded, dependents first. */
  stop?: ((instance: T, context: HookContext) => unknown) | undefined;
  /** Long-running work for `container.run()`. It must return when its signal aborts. */
  run?: ((instance: T, context: HookContext) => unknown) | undefined;
  /** Uses the instance's own `health`, `start`, `stop` and `run` methods, where it has them. */
  lifecycle?: boolean | undefined;
  /** `false`: a failure leaves the container degraded, instead of down or unable to start. */
  critical?: boolean | undefined;
  /** The collections that this key joins. */
  tags?: readonly Tag<NoInfer<T>>[] | undefined;
  /** JSON data that introspection shows. Keep secrets out of it. */
  meta?: Readonly<Record<string, unknown>> | undefined;
  /** Gives the JSON data about a singleton, lazy or eager instance that is shown as `details`. */
  describe?: ((instance: T) => Readonly<Record<string, unknown>>) | undefined;
  /** Replaces an earlier registration of the key, retiring its instances and their dependents. */
  replace?: boolean | undefined;
}

/** What a key that the container builds can declare besides its constructor. */
export interface BuildOptions<T> extends RegistrationOptions<T> {
  /** Keys that are built and started before this one and closed after it, but not passed to it. */
  after?: readonly KeyLike[] | undefined;
  /** `false` opts out of the container's default policy. */
  policy?: Policy | false | undefined;
  /**
   * For a scoped key whose work is committed by hand. With `false` it is never built twice in a
   * scope: once it is retired, asking again is `CLOSED`, and closing the scope rejects. It
   * also has `context.failure` if what was built on it fails to be disposed as the scope closes.
   */
  rebuild?: boolean | undefined;
}

/** What hooks get: the key's type, with whatever the constructor adds to it. */
export type Built<T, Made> = NoInfer<T & (unknown extends T ? Made : Added<T, Made>)>;

/**
 * `any`, `never` and a placeholder such as `null` add nothing. An object literal adds only new
 * members, or `{ timer: undefined }` would have that type for ever.
 */
type Added<T, Made> = [T] extends [Made]
  ? unknown
  : [Made] extends [null | undefined]
    ? unknown
    : Made extends Record<string, unknown>
      ? Omit<Made, keyof T>
      : Made;

/** How to build a key, and what to do with its instances. Hooks see the type that `create` makes. */
export interface Spec<
  T,
  Deps extends readonly Dependency[] = readonly [],
  Made = T,
  Named extends MaybeNamed = undefined,
> extends BuildOptions<Built<T, Made>> {
  /** What `create` receives before the context: an array in order, or an object as one argument. */
  deps?: DeclaredDeps<Deps, Named> | undefined;
  create: Factory<T, PositionalDeps<Deps, Named>, Made>;
}

/** A {@link Spec} for a pool of instances, each lent to one user at a time. */
export interface PoolSpec<
  T,
  Deps extends readonly Dependency[] = readonly [],
  Made = T,
  Named extends MaybeNamed = undefined,
> extends Spec<T, Deps, Made, Named> {
  /** The most instances at once, besides one that a refresh tries out. Default 10. */
  max?: number | undefined;
  /** Runs when an instance comes back. If it fails, the instance is disposed, not lent again. */
  reset?: ((instance: Built<T, Made>) => unknown) | undefined;
  /** The most callers that wait at once; one more gets `LIMIT_EXCEEDED`. Default 1,000. */
  maxWaiting?: number | undefined;
  /** How long a caller waits for a free instance before `TIMEOUT`. Default 30,000. */
  acquireTimeoutMs?: number | undefined;
}

/**
 * A constructor, which gets the values of `Deps` and then the context. `Made` is what it returns,
 * which may be more than `T`.
 */
export type Factory<T, Deps extends readonly Dependency[] = readonly [], Made = T> =
  // Always true. It has the compiler work out `T` first, so that `{ level: "info" }` stays literal.
  [T] extends [unknown]
    ? (...args: [...Resolved<Deps>, Context]) => Made | PromiseLike<Made>
    : never;

/** A class that the container can construct. */
export interface Injectable<T, Named extends NamedDependencies = never> {
  new (...args: never[]): T;
  /** The constructor's arguments or, as an object, its one argument. */
  readonly deps?: readonly Dependency[] | Named;
  /**
   * Fields to fill after construction if still `undefined`, besides those of its base classes.
   * Their types are not checked.
   */
  readonly inject?: Readonly<Record<string, Dependency>>;
}

/** Wraps each instance of a key. A wrapper is not disposed: it cleans up with `context.defer`. */
export interface Decorator<
  T,
  Deps extends readonly Dependency[] = readonly [],
  Named extends MaybeNamed = undefined,
> {
  deps?: DeclaredDeps<Deps, Named> | undefined;
  // Conditional for the same reason as a `Factory`.
  wrap: [T] extends [unknown]
    ? (value: T, ...args: [...Resolved<PositionalDeps<Deps, Named>>, Context]) => T | PromiseLike<T>
    : never;
}
