import type { SwitchgearError } from "../errors/switchgear-error.js";
import type { CallContext, CallOptions, WaitOptions } from "./call-options.js";

/** The outcome of `tryResolve`. */
export type Result<T> = { ok: true; value: T } | { ok: false; error: SwitchgearError };

/** Reaches whichever instance of a key is current. Its methods are the container's, for one key. */
export interface Ref<T> {
  readonly resolve: (options?: WaitOptions) => Promise<T>;
  readonly tryResolve: (options?: WaitOptions) => Promise<Result<T>>;
  readonly get: () => T;
  readonly use: <R>(work: (value: T) => R | PromiseLike<R>, options?: WaitOptions) => Promise<R>;
  readonly call: <R, Fallback = never>(
    work: (value: T, context: CallContext) => R | PromiseLike<R>,
    options?: CallOptions<Fallback>,
  ) => Promise<R | Fallback>;
}

/** Keeps an instance, and all that it was built from, from being disposed until it is released. */
export interface Lease<T> extends AsyncDisposable {
  readonly value: T;
  /**
   * Ends the lease, and resolves once a transient taken with it is disposed or a pooled instance is
   * back in its pool. It never rejects, and a second call does nothing.
   */
  readonly release: () => Promise<void>;
}

/** An `override` in force. */
export interface Override extends Disposable {
  /** Brings back what the override covered. A second call does nothing. */
  readonly restore: () => void;
}
