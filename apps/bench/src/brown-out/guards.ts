import { createContainer, key, SwitchgearError, type Container } from "@switchgear/core";
import { resilient, type RateStore } from "@switchgear/resilience";
import * as cockatiel from "cockatiel";
import CircuitBreaker from "opossum";
import type { Scenario } from "./scenario.js";
import { RESET_MS } from "./scenarios.js";
import { type Send, Throttled } from "./send.js";

type Call = (route: string | undefined) => Promise<unknown>;

export interface Guard {
  name: string;
  usage: string;
  /** Whether it needs a Redis for a scenario that has a `rate`. */
  sharesRate?: boolean;
  protect(send: Send, scenario: Scenario, redisUrl: string | undefined): Call | Promise<Call>;
  /** Whether the guard turned the call away without sending it. */
  isRefusal(error: unknown): boolean;
}

/**
 * A peer has no hedge, so it gives up on a slow attempt after this time, and sends another. Its
 * circuit does not count that, since one short stall of the machine would open it.
 */
const GIVE_UP_MS = 20;

const Rates = key<RateStore>("rates");

const switchgear: Guard = {
  name: "switchgear",
  usage:
    "the default guard, with `adaptive` in overload and mixed, `firstTrialMs` in first-trial, `hedge: true` in slow-tail, the route as each call's `partition` in partition, and `rate` with a store on Redis in quota",
  sharesRate: true,
  async protect(send, { deadlineMs, adaptive, hedge, firstTrialMs, rate }, redisUrl) {
    const Api = key<Send>("api");
    const policy = resilient({
      calls: {
        timeoutMs: deadlineMs,
        concurrency: { adaptive },
        breaker: { firstTrialMs },
        hedge,
        rate: rate && { ...rate, store: Rates },
      },
    });
    const container = createContainer();
    if (redisUrl) await connectRateStore(container, redisUrl);
    const api = container.registerLazy(Api, { create: () => send, policy }).ref(Api);
    return (partition) =>
      api.call((send, { signal }) => send(partition, signal), { idempotent: true, partition });
  },
  isRefusal: (error) => error instanceof SwitchgearError && error.code !== "TIMEOUT",
};

async function connectRateStore(container: Container, url: string): Promise<void> {
  // Imported here, so that the scenarios that measure the heap do not carry it.
  const { rateStoreModule, redisModule, standardKeys } = await import("@switchgear/infra");
  const keys = standardKeys();
  container.load(redisModule(), rateStoreModule({ key: Rates }));
  await container.registerSingleton(keys.config, { redis: { url } }).resolve(keys.redis);
}

const opossum: Guard = {
  name: "opossum",
  usage: `its README's 50% threshold, with a \`capacity\` of 100 and a \`volumeThreshold\` of 20; it has no retries. Its reset time does not grow, so in first-trial it is always 250 ms. It has no hedge, so in slow-tail a request that times out after ${GIVE_UP_MS} ms, a time picked for this server, is sent again and kept from its circuit. It has no partitions, so each route has a breaker. It has no limit on a rate, and a 429 is kept from its circuit`,
  protect: (send, { deadlineMs, hedge, firstTrialMs }) =>
    oneForEachRoute((route) => {
      const timeout = hedge ? GIVE_UP_MS : deadlineMs;
      // Its own AbortController is one for all calls, so the first timeout would cancel every other.
      const breaker = new CircuitBreaker(() => send(route, AbortSignal.timeout(timeout)), {
        timeout,
        errorThresholdPercentage: 50,
        resetTimeout: firstTrialMs ?? RESET_MS,
        volumeThreshold: 20,
        capacity: 100,
        errorFilter: (error) => hedge === true || error instanceof Throttled,
      });
      if (!hedge) return () => breaker.fire();
      const sendAgain = (error: unknown) => {
        if (opossum.isRefusal(error)) throw error;
        return send(route, AbortSignal.timeout(deadlineMs - timeout));
      };
      return () => breaker.fire().catch(sendAgain);
    }),
  isRefusal: (error) =>
    ["EOPENBREAKER", "ESEMLOCKED"].includes(String((error as { code?: unknown }).code)),
};

const cockatielGuard: Guard = {
  name: "cockatiel",
  usage: `its README's retry around its breaker of 5 failures in a row, then a bulkhead of 100 with a queue of 100, and a timeout; refusals are not retried. In first-trial its reset time doubles from 250 ms. It has no hedge, so in slow-tail an attempt times out after ${GIVE_UP_MS} ms, a time picked for this server, and is retried at once and kept from its circuit. It has no partitions, so each route has a policy. It has no limit on a rate, and a 429 is neither retried nor counted by its circuit`,
  protect: (send, { deadlineMs, hedge, firstTrialMs }) =>
    oneForEachRoute((route) => {
      const failures = cockatiel.handleWhen(
        (error) => !cockatielGuard.isRefusal(error) && !(error instanceof Throttled),
      );
      const backoff = hedge ? new cockatiel.ConstantBackoff(0) : new cockatiel.ExponentialBackoff();
      const policy = cockatiel.wrap(
        cockatiel.retry(failures, { maxAttempts: 3, backoff }),
        cockatiel.circuitBreaker(hedge ? cockatiel.handleWhen(() => false) : failures, {
          halfOpenAfter: firstTrialMs === undefined ? RESET_MS : doublingFrom(firstTrialMs),
          breaker: new cockatiel.ConsecutiveBreaker(5),
        }),
        cockatiel.bulkhead(100, 100),
        cockatiel.timeout(hedge ? GIVE_UP_MS : deadlineMs, cockatiel.TimeoutStrategy.Aggressive),
      );
      return () => policy.execute(({ signal }) => send(route, signal));
    }),
  isRefusal: (error) =>
    cockatiel.isBrokenCircuitError(error) || cockatiel.isBulkheadRejectedError(error),
};

function doublingFrom(initialDelay: number) {
  const generator = cockatiel.noJitterGenerator;
  return new cockatiel.ExponentialBackoff({ initialDelay, maxDelay: RESET_MS, generator });
}

/** Where calls name no route, they all share one breaker. */
function oneForEachRoute(protect: (route: string | undefined) => () => Promise<unknown>): Call {
  const calls = new Map<string | undefined, () => Promise<unknown>>();
  return (route) => {
    if (!calls.has(route)) calls.set(route, protect(route));
    return calls.get(route)!();
  };
}

export const noGuard: Guard = {
  name: "no guard",
  usage: "the request alone, with no deadline",
  protect: (send) => (route) => send(route),
  isRefusal: () => false,
};

/** Each has the same deadline, reset time and most calls at once, and cancels what it gives up. */
export const guards: readonly Guard[] = [switchgear, opossum, cockatielGuard, noGuard];

export function guardNamed(name: string): Guard {
  const guard = guards.find((each) => each.name === name);
  if (!guard) throw new Error(`There is no guard "${name}".`);
  return guard;
}
