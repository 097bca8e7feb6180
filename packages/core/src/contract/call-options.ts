/** Options of a call that can wait. */
export interface WaitOptions {
  /** Ends this caller's wait, with the signal's reason. A build that others share goes on. */
  signal?: AbortSignal | undefined;
}

/** What the work of a call gets. Each attempt has its own. */
export interface CallContext {
  /** Aborts when this attempt is given up. It never aborts once the work has ended in time. */
  readonly signal: AbortSignal;
  /**
   * Calls `listener` if `signal` aborts while the work runs. For a driver with its own way to cancel,
   * it saves the microseconds that a signal takes to make. Call it as a method.
   */
  onAbort(listener: (reason: unknown) => void): void;
  /** Which attempt this is, from 1. */
  readonly attempt: number;
}

/** Options of `container.call()`, `ref.call()` and `context.call()`. */
export interface CallOptions<Fallback = never> {
  /** Ends the call with the signal's reason, which is not held against the dependency. */
  signal?: AbortSignal | undefined;
  /** The deadline of this call, in place of the policy's. The policy must have `calls`. */
  timeoutMs?: number | undefined;
  /** Says that the work is safe to repeat, which allows retries. The policy must have `calls`. */
  idempotent?: boolean | undefined;
  /**
   * In place of `idempotent`, for work that is safe to repeat after only some failures. It is asked
   * before each retry. With no guard there are no retries, and it is never asked.
   */
  shouldRetry?: ((error: unknown) => boolean) | undefined;
  /**
   * Asked when an attempt fails. `true`: only a part of the dependency failed, such as one replica,
   * and the rest can serve. The circuit does not count it, and a retry takes nothing from the budget.
   */
  isIsolated?: ((error: unknown) => boolean) | undefined;
  /**
   * Gives the result after a failure, a refusal or a failed build; never after a caller's mistake.
   * The deadline does not cover it. It is not asked when the caller aborts, or for an error that
   * `isFailure` clears or that comes from another key's guard or build.
   */
  fallback?: ((error: unknown) => Fallback | PromiseLike<Fallback>) | undefined;
}
