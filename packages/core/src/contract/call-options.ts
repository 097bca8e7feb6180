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
  /**
   * Ends the call with the signal's reason. That is held against the dependency only if the reason
   * is a time-out, and the wait was long for this dependency.
   */
  signal?: AbortSignal | undefined;
  /**
   * The deadline of this call, in place of the policy's. The policy must have `calls`. Missing a
   * shorter one counts against the circuit only if the wait was long for this dependency.
   */
  timeoutMs?: number | undefined;
  /**
   * For a client whose settings give all its calls a deadline: it stands in for the policy's, so
   * missing it always counts. `timeoutMs` overrides it. The policy must have `calls`.
   */
  defaultTimeoutMs?: number | undefined;
  /**
   * Says that the work is safe to repeat, which allows retries and hedges. The policy must have
   * `calls`.
   */
  idempotent?: boolean | undefined;
  /**
   * Names the part of the dependency that the call uses, such as a route or a shard. While another
   * part is sound, failures open a circuit for this part alone.
   */
  partition?: string | undefined;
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
   * Gives the result after a failure, a refusal or a failed build, of this key or of one that the
   * work called. The deadline does not cover it. It is not asked when the caller aborts or makes a
   * mistake, or for an error that `isFailure` clears.
   */
  fallback?: ((error: unknown) => Fallback | PromiseLike<Fallback>) | undefined;
}
