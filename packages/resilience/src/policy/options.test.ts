import { describe, expect, it } from "vitest";
import { advance, guarded, never } from "../../test/fixtures.js";
import { resilient } from "../index.js";

const refusal = (text: string) =>
  expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining(text) });

describe.each([Infinity, 2 ** 31, -1, NaN, "5"])("a duration of %s", (ms: number | string) => {
  it.each([
    ["timeoutMs", { timeoutMs: ms }],
    ["retry.initialDelayMs", { retry: { initialDelayMs: ms } }],
    ["retry.maxDelayMs", { retry: { maxDelayMs: ms } }],
    ["breaker.resetTimeoutMs", { breaker: { resetTimeoutMs: ms } }],
    ["breaker.firstTrialMs", { breaker: { firstTrialMs: ms } }],
  ])("is refused as %s, where a timer would take it for 1 ms", (name, options) => {
    expect(() => resilient(options as never)).toThrow(refusal(name));
  });
});

it.each([
  ["timeoutMs must be more than 0, not 0", { timeoutMs: 0 }],
  ["retry.maxAttempts must be a whole number", { retry: { maxAttempts: 0 } }],
  ["not 1.5", { retry: { maxAttempts: 1.5 } }],
  ["retry.multiplier", { retry: { multiplier: 0.5 } }],
  ["retry.multiplier", { retry: { multiplier: Infinity } }],
  ["retry.jitter must be true or false, not string", { retry: { jitter: "full" } }],
  ["retry.shouldRetry", { retry: { shouldRetry: true } }],
  ["breaker.failureThreshold", { breaker: { failureThreshold: 0 } }],
  ["breaker.firstTrialMs must be more than 0", { breaker: { firstTrialMs: 0 } }],
  ["breaker.firstTrialMs must be at most resetTimeoutMs", { breaker: { firstTrialMs: 10_001 } }],
  ["timeoutMs", { timeout: 5 }],
  ["maxAttempts", { retry: { maxAttemps: 5 } }],
  ["resetTimeoutMs", { breaker: { resetTimeout: 5 } }],
  ["retry", { retry: true }],
  ["breaker", { breaker: null }],
])("says %j of %j", (text, options) => {
  expect(() => resilient(options as never)).toThrow(refusal(text));
});

it("copies its options: it neither changes them nor sees later changes", async () => {
  const options = { retry: false as const, breaker: { failureThreshold: 1, resetTimeoutMs: 50 } };
  const { ask, policy } = guarded(options);
  options.breaker.failureThreshold = 9;

  await ask();

  expect(policy()?.circuit).toBe("open");
  expect(options).toEqual({ retry: false, breaker: { failureThreshold: 9, resetTimeoutMs: 50 } });
});

it("by default allows 10 s an attempt and 3 attempts, and opens for 10 s after 5", async () => {
  const { ask, create, policy } = guarded({ retry: { jitter: false } }, never);

  const first = await ask(30_599);
  expect(first).toEqual({});
  await advance(1);
  expect(first.error).toMatchObject({ code: "TIMEOUT" });
  expect(create).toHaveBeenCalledTimes(3);

  await ask(20_200);
  expect(policy()).toEqual({ circuit: "open", failures: 5, retryAfterMs: 10_000 });
});
