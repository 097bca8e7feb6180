/** Checks the options of a guard on calls, and fills in their defaults. */
import { checkDuration, checkOptions, type KeyLike } from "@switchgear/core";
import { withCauses } from "../causes.js";
import { checkCount, checkOption, checkPeriod, type Complete } from "../check-option.js";
import { openTimeSettings } from "../circuit/open-time.js";
import { backoffNames, type BackoffSettings, backoffSettings } from "../retry/options.js";
import type {
  CallBreakerOptions,
  CallRetryOptions,
  CallsOptions,
  ConcurrencyOptions,
  HedgeOptions,
  RateOptions,
} from "./options.js";
import type { RateStore } from "./rate/rate-store.js";

export type ConcurrencySettings = Complete<ConcurrencyOptions>;

export interface HedgeSettings {
  readonly afterMs: number | undefined;
  readonly budget: number;
}

export interface RateSettings extends Complete<Omit<RateOptions, "store">> {
  readonly store: KeyLike<RateStore> | undefined;
}

/** Options that have been checked, completed and copied. A limit that is off is `Infinity`. */
export interface CallSettings {
  readonly timeoutMs: number;
  readonly attemptTimeoutMs: number;
  readonly isFailure: (error: unknown) => boolean;
  readonly retry: BackoffSettings & { readonly budget: number };
  readonly breaker: Complete<CallBreakerOptions>;
  readonly concurrency: ConcurrencySettings;
  readonly hedge: HedgeSettings | undefined;
  readonly rate: RateSettings | undefined;
}

export function callSettings(options: CallsOptions): CallSettings {
  const parts = ["retry", "breaker", "concurrency", "hedge", "rate"];
  checkOptions("calls", options, ["timeoutMs", "attemptTimeoutMs", "isFailure", ...parts]);
  const { timeoutMs = 10_000, attemptTimeoutMs = false, isFailure = () => true } = options;
  const { retry = {}, breaker = {}, concurrency = {}, hedge = false, rate = false } = options;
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
    hedge: hedge === false ? undefined : hedgeSettings(hedge === true ? {} : hedge),
    rate: rate === false ? undefined : rateSettings(rate),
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
  checkOptions(path, options, ["failureRate", "resetTimeoutMs", "firstTrialMs", ...counts]);
  for (const name of counts) {
    const { [name]: count = 1 } = options;
    checkWhole(`${path}.${name}`, count);
  }
  const {
    failureRate = 0.5,
    windowCalls = Math.max(100, options.minimumCalls ?? 0),
    minimumCalls = Math.min(20, windowCalls),
    resetTimeoutMs = 5_000,
    firstTrialMs,
    trialCalls = 3,
  } = options;
  checkShare(`${path}.failureRate`, failureRate);
  const fits = minimumCalls <= windowCalls;
  checkOption(`${path}.minimumCalls`, minimumCalls, fits, `at most windowCalls (${windowCalls})`);
  const openTime = openTimeSettings(path, { firstTrialMs, resetTimeoutMs });
  return { failureRate, windowCalls, minimumCalls, trialCalls, ...openTime };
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

function hedgeSettings(options: HedgeOptions): HedgeSettings {
  const path = "calls.hedge";
  checkOptions(path, options, ["afterMs", "budget"]);
  const { afterMs, budget = 0.1 } = options;
  if (afterMs !== undefined) checkDuration(`${path}.afterMs`, afterMs);
  checkShare(`${path}.budget`, budget);
  return { afterMs, budget };
}

function rateSettings(options: RateOptions): RateSettings {
  const path = "calls.rate";
  checkOptions(path, options, ["limit", "perMs", "maxWaitMs", "store", "isThrottled"]);
  const { limit, perMs = 1_000, maxWaitMs = 1_000, store, isThrottled = hasStatus429 } = options;
  checkWhole(`${path}.limit`, limit);
  checkPeriod(`${path}.perMs`, perMs);
  checkDuration(`${path}.maxWaitMs`, maxWaitMs);
  checkOption(`${path}.store`, store, store === undefined || isKey(store), "a key");
  checkOption(`${path}.isThrottled`, isThrottled, typeof isThrottled === "function", "a function");
  return { limit, perMs, maxWaitMs, store, isThrottled };
}

/** The usual HTTP clients put the status in one of these three places. */
function hasStatus429(error: unknown): boolean {
  type WithStatus = { status?: unknown; statusCode?: unknown; response?: WithStatus };
  const is429 = (one: WithStatus | undefined) => one?.status === 429 || one?.statusCode === 429;
  return withCauses(error).some((link: WithStatus) => is429(link) || is429(link.response));
}

function isKey(key: unknown): boolean {
  if (typeof key === "string") return key !== "";
  return typeof key === "function" || (key as { kind?: unknown } | null)?.kind === "key";
}

function checkWhole(name: string, count: number): void {
  checkOption(name, count, Number.isInteger(count) && count >= 1, "a whole number from 1");
}

function checkShare(name: string, share: number): void {
  const valid = typeof share === "number" && share > 0 && share <= 1;
  checkOption(name, share, valid, "more than 0 and at most 1");
}
