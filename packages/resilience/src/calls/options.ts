import { checkDuration, checkOptions } from "@switchgear/core";
import { checkCount, checkOption, checkPeriod, type Complete } from "../check-option.js";
import { backoffNames, type BackoffSettings, backoffSettings } from "../retry/options.js";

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
   * How many trials are let through. All must succeed to close it. Default 3. A trial that proves
   * nothing is offered to the next caller. Trials that hang keep others out for one reset time, or
   * for a second if that is longer. With no calls, the circuit stays `half-open`.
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
 * The `calls` option of {@link resilient}. `false` turns a part off.
 *
 * @remarks
 * - A call that the work of another call makes on the same key is part of that attempt: it shares
 *   its place and its trial, is given up with it, and is not counted again. That holds if it is
 *   made before the work's first `await`, or by a guarded method under `container.call` or
 *   `ref.call`. Any other inner call needs a place of its own.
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
}

export type ConcurrencySettings = Complete<ConcurrencyOptions>;

/** Options that have been checked, completed and copied. A limit that is off is `Infinity`. */
export interface CallSettings {
  readonly timeoutMs: number;
  readonly attemptTimeoutMs: number;
  readonly isFailure: (error: unknown) => boolean;
  readonly retry: BackoffSettings & { readonly budget: number };
  readonly breaker: Complete<CallBreakerOptions>;
  readonly concurrency: ConcurrencySettings;
}

export function callSettings(options: CallsOptions): CallSettings {
  const known = ["timeoutMs", "attemptTimeoutMs", "isFailure", "retry", "breaker", "concurrency"];
  checkOptions("calls", options, known);
  const { timeoutMs = 10_000, attemptTimeoutMs = false, isFailure = () => true } = options;
  const { retry = {}, breaker = {}, concurrency = {} } = options;
  checkOption("calls.isFailure", isFailure, typeof isFailure === "function", "a function");
  return {
    timeoutMs: timeLimit("calls.timeoutMs", timeoutMs),
    attemptTimeoutMs: timeLimit("calls.attemptTimeoutMs", attemptTimeoutMs),
    isFailure,
    retry: retrySettings(retry === false ? { maxAttempts: 1 } : retry),
    breaker:
      breaker === false
        ? { ...breakerSettings({}), minimumCalls: Infinity }
        : breakerSettings(breaker),
    concurrency: concurrencySettings(concurrency === false ? { max: Infinity } : concurrency),
  };
}

function timeLimit(name: string, ms: number | false): number {
  if (ms === false) return Infinity;
  checkPeriod(name, ms);
  return ms;
}

function retrySettings(options: CallRetryOptions): CallSettings["retry"] {
  const path = "calls.retry";
  checkOptions(path, options, [...backoffNames, "budget"]);
  const { budget = 0.2 } = options;
  const valid = budget === false || (Number.isFinite(budget) && budget >= 0);
  checkOption(`${path}.budget`, budget, valid, "a finite number from 0, or false");
  const backoff = backoffSettings(path, options, { initialDelayMs: 50, maxDelayMs: 1_000 });
  return { ...backoff, budget: budget === false ? Infinity : budget };
}

function breakerSettings(options: CallBreakerOptions): CallSettings["breaker"] {
  const path = "calls.breaker";
  const counts = ["windowCalls", "minimumCalls", "trialCalls"] as const;
  checkOptions(path, options, ["failureRate", "resetTimeoutMs", ...counts]);
  for (const name of counts) {
    const { [name]: count = 1 } = options;
    const valid = Number.isInteger(count) && count >= 1;
    checkOption(`${path}.${name}`, count, valid, "a whole number from 1");
  }
  const {
    failureRate = 0.5,
    windowCalls = Math.max(100, options.minimumCalls ?? 0),
    minimumCalls = Math.min(20, windowCalls),
    resetTimeoutMs = 5_000,
    trialCalls = 3,
  } = options;
  const isShare = typeof failureRate === "number" && failureRate > 0 && failureRate <= 1;
  checkOption(`${path}.failureRate`, failureRate, isShare, "more than 0 and at most 1");
  const fits = minimumCalls <= windowCalls;
  checkOption(`${path}.minimumCalls`, minimumCalls, fits, `at most windowCalls (${windowCalls})`);
  checkDuration(`${path}.resetTimeoutMs`, resetTimeoutMs);
  return { failureRate, windowCalls, minimumCalls, resetTimeoutMs, trialCalls };
}

function concurrencySettings(options: ConcurrencyOptions): ConcurrencySettings {
  const path = "calls.concurrency";
  checkOptions(path, options, ["max", "maxWaiting", "maxWaitMs", "adaptive"]);
  const { max = 100, maxWaiting = 100, maxWaitMs = 1_000, adaptive = false } = options;
  checkCount(`${path}.max`, max);
  checkCount(`${path}.maxWaiting`, maxWaiting, 0);
  checkDuration(`${path}.maxWaitMs`, maxWaitMs);
  checkOption(`${path}.adaptive`, adaptive, typeof adaptive === "boolean", "true or false");
  checkOption(`${path}.max`, max, !adaptive || max < Infinity, "finite if the limit is adaptive");
  return { max, maxWaiting, maxWaitMs, adaptive };
}
