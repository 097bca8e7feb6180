import { createContainer, key, SwitchgearError } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import * as cockatiel from "cockatiel";
import CircuitBreaker from "opossum";
import { RESET_MS, type Scenario } from "./scenarios.js";

/** One idempotent request. It rejects unless the answer is 200. */
export type Send = (signal?: AbortSignal) => Promise<void>;

export interface Guard {
  name: string;
  usage: string;
  protect(send: Send, scenario: Scenario): () => Promise<unknown>;
  /** Whether the guard turned the call away without sending it. */
  isRefusal(error: unknown): boolean;
}

/** Each has the same deadline, reset time and most calls at once, and cancels what it gives up. */
export const guards: readonly Guard[] = [
  {
    name: "switchgear",
    usage: "the default guard, with `adaptive` in the first two scenarios",
    protect(send, { deadlineMs, adaptive }) {
      const Api = key<Send>("api");
      const policy = resilient({ calls: { timeoutMs: deadlineMs, concurrency: { adaptive } } });
      const api = createContainer()
        .registerLazy(Api, { create: () => send, policy })
        .ref(Api);
      return () => api.call((send, { signal }) => send(signal), { idempotent: true });
    },
    isRefusal: (error) => error instanceof SwitchgearError && error.code !== "TIMEOUT",
  },
  {
    name: "opossum",
    usage:
      "its README's 50% threshold, with a `capacity` of 100 and a `volumeThreshold` of 20; it has no retries",
    protect(send, { deadlineMs }) {
      // Its own AbortController is one for all calls, so the first timeout would cancel every other.
      const breaker = new CircuitBreaker(() => send(AbortSignal.timeout(deadlineMs)), {
        timeout: deadlineMs,
        errorThresholdPercentage: 50,
        resetTimeout: RESET_MS,
        volumeThreshold: 20,
        capacity: 100,
      });
      return () => breaker.fire();
    },
    isRefusal: (error) =>
      ["EOPENBREAKER", "ESEMLOCKED"].includes(String((error as { code?: unknown }).code)),
  },
  {
    name: "cockatiel",
    usage:
      "its README's retry around its breaker of 5 failures in a row, then a bulkhead of 100 with a queue of 100, and a timeout; refusals are not retried",
    protect(send, { deadlineMs }) {
      const failures = cockatiel.handleWhen((error) => !this.isRefusal(error));
      const policy = cockatiel.wrap(
        cockatiel.retry(failures, { maxAttempts: 3, backoff: new cockatiel.ExponentialBackoff() }),
        cockatiel.circuitBreaker(failures, {
          halfOpenAfter: RESET_MS,
          breaker: new cockatiel.ConsecutiveBreaker(5),
        }),
        cockatiel.bulkhead(100, 100),
        cockatiel.timeout(deadlineMs, cockatiel.TimeoutStrategy.Aggressive),
      );
      return () => policy.execute(({ signal }) => send(signal));
    },
    isRefusal: (error) =>
      cockatiel.isBrokenCircuitError(error) || cockatiel.isBulkheadRejectedError(error),
  },
  {
    name: "no guard",
    usage: "the request alone, with no deadline",
    protect: (send) => () => send(),
    isRefusal: () => false,
  },
];
