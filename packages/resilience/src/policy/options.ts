import { checkOptions } from "@switchgear/core";
import type { CallsOptions } from "../calls/options.js";
import { type CallSettings, callSettings } from "../calls/settings.js";
import { checkCount, checkOption, checkPeriod, type Complete } from "../check-option.js";
import { openTimeSettings } from "../circuit/open-time.js";
import { backoffNames, backoffSettings } from "../retry/options.js";

/** How one build repeats an attempt that failed. */
export interface RetryOptions {
  /** The most attempts in one build, counting the first. Default 3. */
  maxAttempts?: number | undefined;
  /** The delay after the first failure. Default 200. */
  initialDelayMs?: number | undefined;
  /** The longest delay. Default 10,000. */
  maxDelayMs?: number | undefined;
  /** What each delay is multiplied by to give the next. Default 2. */
  multiplier?: number | undefined;
  /** Waits a random time from zero to the delay, so that replicas spread out. Default `true`. */
  jitter?: boolean | undefined;
  /**
   * Return `false` to fail the build now. It gets what the constructor threw, or the `TIMEOUT`
   * error, and the attempt's number from 1. It is asked only when another attempt could follow. The
   * failure counts towards the circuit either way.
   */
  shouldRetry?: ((error: unknown, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
}

/** When a key stops being tried, and for how long. */
export interface BreakerOptions {
  /**
   * How many failed attempts in a row, across builds, open the circuit. Default 5. The attempt that
   * opens it ends its build, even if retries were left.
   */
  failureThreshold?: number | undefined;
  /**
   * How long the circuit stays open before it allows one trial. Default 10,000. The time goes by
   * the clock, whether or not a timer has fired. A trial whose dependency fails proves nothing, and
   * the next caller gets another.
   */
  resetTimeoutMs?: number | undefined;
  /**
   * How long the circuit stays open at first, so that a short outage is over soon. The time doubles,
   * up to `resetTimeoutMs`, with each failed trial and whenever the circuit opens again within
   * `resetTimeoutMs` of closing. By default it is `resetTimeoutMs`. If it is less, the supervisor
   * makes each trial as soon as it is allowed, rather than in its next round.
   */
  firstTrialMs?: number | undefined;
}

/** The options of {@link resilient}. `false` turns a part off. */
export interface ResilientOptions {
  retry?: RetryOptions | false | undefined;
  breaker?: BreakerOptions | false | undefined;
  /** The limit for each attempt, not counting its waits for dependencies. Default 10,000. */
  timeoutMs?: number | false | undefined;
  /**
   * Makes the `start` hook part of each attempt, so that it is retried too. Default `false`.
   *
   * @remarks
   * - A hook that times out has its signal aborted. If it succeeds later all the same, the `stop`
   *   hook is called then, after the disposer.
   * - An instance that was built before `start()` gets one start under the timeout. If that fails,
   *   the instance is retired and built again, with all the policy's attempts.
   * - A refresh's successor also gets one start under the timeout. If that fails, the old instance
   *   stays in service.
   */
  coversStart?: boolean | undefined;
  /** Guards each `call` on the key too. `true` takes the defaults. Default `false`. */
  calls?: CallsOptions | boolean | undefined;
}

type RetrySettings = Complete<RetryOptions>;
export type BreakerSettings = Complete<BreakerOptions>;

/** Options that have been checked, completed and copied. */
export interface Settings {
  readonly retry: RetrySettings;
  readonly breaker: BreakerSettings;
  readonly timeoutMs: number | false;
  readonly coversStart: boolean;
  readonly calls: CallSettings | undefined;
}

export function toSettings(options: ResilientOptions): Settings {
  checkOptions("resilient()", options, ["retry", "breaker", "timeoutMs", "coversStart", "calls"]);
  const {
    retry = {},
    breaker = {},
    timeoutMs = 10_000,
    coversStart = false,
    calls = false,
  } = options;
  if (timeoutMs !== false) checkPeriod("timeoutMs", timeoutMs);
  checkOption("coversStart", coversStart, typeof coversStart === "boolean", "true or false");
  return {
    retry: retrySettings(retry === false ? { maxAttempts: 1 } : retry),
    breaker: breakerSettings(breaker === false ? { failureThreshold: Infinity } : breaker),
    timeoutMs,
    coversStart,
    calls: calls === false ? undefined : callSettings(calls === true ? {} : calls),
  };
}

function retrySettings(options: RetryOptions): RetrySettings {
  checkOptions("retry", options, [...backoffNames, "shouldRetry"]);
  const backoff = backoffSettings("retry", options, { initialDelayMs: 200, maxDelayMs: 10_000 });
  const { shouldRetry = () => true } = options;
  checkOption("retry.shouldRetry", shouldRetry, typeof shouldRetry === "function", "a function");
  return { ...backoff, shouldRetry };
}

function breakerSettings(options: BreakerOptions): BreakerSettings {
  checkOptions("breaker", options, ["failureThreshold", "resetTimeoutMs", "firstTrialMs"]);
  const { failureThreshold = 5, resetTimeoutMs = 10_000, firstTrialMs } = options;
  checkCount("breaker.failureThreshold", failureThreshold);
  return { failureThreshold, ...openTimeSettings("breaker", { firstTrialMs, resetTimeoutMs }) };
}
