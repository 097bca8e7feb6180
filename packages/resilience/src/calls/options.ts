import type { KeyLike } from "@switchgear/core";
import type { RateStore } from "./rate/rate-store.js";

/** How an `idempotent` call repeats an attempt that failed. */
export interface CallRetryOptions {
  /** The most attempts in one call, counting the first. Default 3. */
  maxAttempts?: number | undefined;
  /** The delay after the first failure. Default 50. */
  initialDelayMs?: number | undefined;
  /** The longest delay, unless an error's `retryAfterMs` asks for more. Default 1,000. */
  maxDelayMs?: number | undefined;
  /** What each delay is multiplied by to give the next. Default 2. */
  multiplier?: number | undefined;
  /** Waits a random time from zero to the delay. Default `true`. */
  jitter?: boolean | undefined;
  /**
   * The retries allowed for each recent call, on top of ten a second. Default 0.2. Recent means the
   * last 5 to 10 seconds.
   */
  budget?: number | false | undefined;
}

/**
 * When calls stop being let through, and for how long. An attempt that began before the circuit
 * last changed state is not counted. Nor is the failure of an old instance that somebody has kept
 * while its successor is in service.
 */
export interface CallBreakerOptions {
  /** The share of the window that must have failed to open the circuit. Default 0.5. */
  failureRate?: number | undefined;
  /** How many of the latest attempts the window holds. Default 100, or `minimumCalls` if more. */
  windowCalls?: number | undefined;
  /** How many it must hold before the circuit can open. Default 20, or `windowCalls` if fewer. */
  minimumCalls?: number | undefined;
  /** How long the circuit stays open before it lets trials through. Default 5,000. */
  resetTimeoutMs?: number | undefined;
  /**
   * How long the circuit stays open at first. That doubles with each failed trial, and each time it
   * opens again within `resetTimeoutMs` of closing, up to `resetTimeoutMs`, which is the default.
   */
  firstTrialMs?: number | undefined;
  /**
   * How many trials are let through. All must succeed to close it. Default 3. A trial that proves
   * nothing is offered to the next caller. Trials that hang keep others out for as long as the
   * circuit was open, or for a second if that is longer. With no calls, it stays `half-open`.
   */
  trialCalls?: number | undefined;
}

/** How many calls may run at once, and how the others wait. */
export interface ConcurrencyOptions {
  /** The most attempts at once. Default 100. */
  max?: number | undefined;
  /** The most calls that wait for a place; one more gets `OVERLOADED`. Default 100. */
  maxWaiting?: number | undefined;
  /** How long a call waits for a place before `OVERLOADED`. Default 1,000. */
  maxWaitMs?: number | undefined;
  /**
   * Moves the limit between 1 and `max` to follow the dependency's latency. Default `false`.
   *
   * @remarks
   * - The limit is cut when even the fastest of a dozen answers takes twice the usual time. A cut
   *   that makes nothing faster is undone.
   * - A call that has waited for a place for a quarter of its time is refused rather than sent.
   * - Time-outs of calls that were let in just before a cut are not held against the dependency.
   */
  adaptive?: boolean | undefined;
}

/**
 * When an `idempotent` call that is slow gets a second attempt beside its first. The first success
 * wins, and the other attempt is aborted and not counted. No hedge is made while calls wait for a
 * place or a turn, or while the circuit is not closed.
 */
export interface HedgeOptions {
  /**
   * How long the first attempt runs alone. The default is the 95th percentile of the latest 200
   * idempotent calls, and nothing is hedged before there have been 20.
   */
  afterMs?: number | undefined;
  /** The most hedges for each idempotent call. Default 0.1. */
  budget?: number | undefined;
}

/** How many attempts may begin in a span of time, as an API's quota demands. */
export interface RateOptions {
  /** The most attempts that begin in any `perMs`, retries and hedges included. */
  limit: number;
  /** Default 1,000. */
  perMs?: number | undefined;
  /** A call whose turn is further off than this gets `OVERLOADED` at once. Default 1,000. */
  maxWaitMs?: number | undefined;
  /** The key of a store through which all replicas share the limit and the pause. */
  store?: KeyLike<RateStore> | undefined;
  /**
   * Whether an error says that the quota is used up. Such an error is no failure of the circuit. It
   * pauses the key for its `retryAfterMs`, or else for `perMs` but at most a second. By default it
   * holds if the error, its `response` or a cause has a `status` or `statusCode` of 429.
   */
  isThrottled?: ((error: unknown) => boolean) | undefined;
}

/**
 * The `calls` option of {@link resilient}. `false` turns a part off.
 *
 * @remarks
 * - A call that the work of another call makes on the same key is part of that attempt: it shares
 *   its place and its trial, is given up with it, and is not counted again. That holds if it is
 *   given the attempt's `signal`, is made before the work's first `await`, or is made by a guarded
 *   method under `container.call` or `ref.call`. Any other inner call needs a place of its own.
 * - When nested calls on different keys hang, the outermost deadline passes first. It is held
 *   against the innermost call that took more than half of the time, provided that each level
 *   passes its `signal` on or calls before its first `await`.
 * - Work that is past its deadline does not delay disposal, and a pool does not lend its instance
 *   again.
 * - A deadline can pass up to 1 ms late, and its timer is cleared a tick after the last call ends.
 * - Closing ends a backoff with the last error, and a wait for a place with `CLOSED`. Work that is
 *   running is not aborted before its deadline.
 */
export interface CallsOptions {
  /** The deadline of a whole call: waiting, attempts and backoff. Default 10,000. */
  timeoutMs?: number | false | undefined;
  /** The limit for the work of one attempt. Default `false`. */
  attemptTimeoutMs?: number | false | undefined;
  /**
   * Return `false` if the dependency answered, and the mistake is the caller's. Default: `true`.
   * Any other result counts the error as a failure.
   */
  isFailure?: ((error: unknown) => boolean) | undefined;
  retry?: CallRetryOptions | false | undefined;
  breaker?: CallBreakerOptions | false | undefined;
  concurrency?: ConcurrencyOptions | false | undefined;
  /** `true` takes the defaults. Default `false`. */
  hedge?: HedgeOptions | boolean | undefined;
  /** Default `false`. */
  rate?: RateOptions | false | undefined;
}
