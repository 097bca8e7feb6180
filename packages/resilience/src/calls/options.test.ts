import { expect, it } from "vitest";
import { fail, guardedApi } from "../../test/call-fixtures.js";
import { resilient } from "../index.js";

it.each([
  ["calls must be an object", "yes"],
  ['no option "timeout". Did you mean "timeoutMs"', { timeout: 5 }],
  ["calls.timeoutMs must be more than 0", { timeoutMs: 0 }],
  ["calls.attemptTimeoutMs", { attemptTimeoutMs: Infinity }],
  ["calls.isFailure", { isFailure: true }],
  ["calls.retry.maxAttempts", { retry: { maxAttempts: 0 } }],
  ["calls.retry.budget", { retry: { budget: -1 } }],
  ['calls.retry has no option "shouldRetry"', { retry: { shouldRetry: () => true } }],
  ["calls.breaker.failureRate must be more than 0 and at most 1", { breaker: { failureRate: 50 } }],
  ["calls.breaker.failureRate", { breaker: { failureRate: 0 } }],
  ["calls.breaker.windowCalls", { breaker: { windowCalls: Infinity } }],
  ["at most windowCalls (5), not 6", { breaker: { windowCalls: 5, minimumCalls: 6 } }],
  ["calls.breaker.trialCalls", { breaker: { trialCalls: 0 } }],
  ["calls.breaker.resetTimeoutMs", { breaker: { resetTimeoutMs: -1 } }],
  ["calls.concurrency.max must", { concurrency: { max: 0 } }],
  [
    "calls.concurrency.maxWaiting must be a whole number from 0",
    { concurrency: { maxWaiting: -1 } },
  ],
  ["calls.concurrency.maxWaitMs", { concurrency: { maxWaitMs: "1s" } }],
  ["calls.concurrency.adaptive", { concurrency: { adaptive: 1 } }],
  ["calls.concurrency.max must be finite", { concurrency: { adaptive: true, max: Infinity } }],
  ["calls.breaker.firstTrialMs must be more than 0", { breaker: { firstTrialMs: 0 } }],
  ["at most resetTimeoutMs (5000), not 6000", { breaker: { firstTrialMs: 6_000 } }],
  ["calls.hedge must be an object", { hedge: 50 }],
  ['calls.hedge has no option "after". Did you mean "afterMs"', { hedge: { after: 5 } }],
  ["calls.hedge.afterMs", { hedge: { afterMs: -1 } }],
  ["calls.hedge.budget must be more than 0 and at most 1", { hedge: { budget: 10 } }],
  ["calls.rate must be an object", { rate: true }],
  ["calls.rate.limit must be a whole number from 1, not undefined", { rate: {} }],
  ["calls.rate.limit", { rate: { limit: 0.5 } }],
  ["calls.rate.perMs", { rate: { limit: 1, perMs: 0 } }],
  ["calls.rate.maxWaitMs", { rate: { limit: 1, maxWaitMs: Infinity } }],
  ["calls.rate.store must be a key, not object", { rate: { limit: 1, store: {} } }],
  ["calls.rate.isThrottled", { rate: { limit: 1, isThrottled: 429 } }],
])("says %j of calls: %j", (text, calls) => {
  expect(() => resilient({ calls } as never)).toThrow(
    expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining(text) }),
  );
});

it.each([
  [{ windowCalls: 5 }, 5],
  [{ minimumCalls: 150 }, 150],
])("fits the window and its minimum to each other: %j opens at %i", async (breaker, calls) => {
  const { repeat, info } = guardedApi({ breaker });
  await repeat(calls + 1, fail);
  expect(info()).toMatchObject({ failed: calls, refused: 1 });
});
