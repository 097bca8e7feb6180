import { describe, expect, it, vi } from "vitest";
import { fail, guardedApi, obey, sick, touchy } from "../../../test/call-fixtures.js";
import { advance } from "../../../test/fixtures.js";

const idempotent = { idempotent: true };
const steady = { retry: { jitter: false }, breaker: false } as const;

it("does not retry a call that is not idempotent, or when retries are off", async () => {
  const work = vi.fn(fail);
  await guardedApi().call(work, {}, 5_000);
  await guardedApi({ retry: false }).call(work, idempotent, 5_000);
  expect(work).toHaveBeenCalledTimes(2);
});

it("retries while shouldRetry accepts the latest error, and a throw from it is a no", async () => {
  const { call, info } = guardedApi({ ...steady, retry: { maxAttempts: 5 } });
  const numbered = (_, { attempt }) => Promise.reject(new Error(`attempt ${attempt}`));
  const shouldRetry = (error) => error.message !== "attempt 2";
  expect(await call(numbered, { shouldRetry }, 5_000)).toMatchObject({
    error: { message: "attempt 2" },
  });
  const broken = () => JSON.parse("{");
  expect(await call(numbered, { shouldRetry: broken }, 5_000)).toMatchObject({
    error: { message: "attempt 1" },
  });
  expect(info()).toMatchObject({ failed: 2, retried: 1 });
});

it("counts an isolated failure against neither the circuit nor the budget", async () => {
  const { start, info } = guardedApi({ retry: { budget: 0 }, attemptTimeoutMs: 100 });
  const options = { idempotent: true, isIsolated: () => true };
  for (const first of [fail, obey]) {
    const work = (api, context) => (context.attempt === 1 ? first(api, context) : "answer");
    for (let made = 0; made < 40; made++) start(work, options);
    await advance(1_000);
  }
  expect(info()).toMatchObject({ succeeded: 80, retried: 80, circuit: "closed" });
});

it("tells an attempt's onAbort when that attempt is given up, and no other's", async () => {
  const { call } = guardedApi({ ...steady, attemptTimeoutMs: 100 });
  const told = [];
  const work = (_, context) => {
    context.onAbort((reason) => told.push([context.attempt, reason.code]));
    return context.attempt === 1 ? new Promise(() => {}) : "answer";
  };
  expect(await call(work, idempotent, 5_000)).toMatchObject({ value: "answer" });
  expect(told).toEqual([[1, "TIMEOUT"]]);
});

it("by default makes 3 attempts, 50 and 100 ms apart, and numbers them", async () => {
  const { call } = guardedApi(steady);
  const began = performance.now();
  const attempts: number[][] = [];
  await call(
    (_, { attempt }) => (attempts.push([attempt, performance.now() - began]), fail()),
    idempotent,
    5_000,
  );
  expect(attempts).toEqual([
    [1, 0],
    [2, 50],
    [3, 150],
  ]);
});

it("gives each attempt the current instance", async () => {
  const { container, call } = guardedApi(steady);
  const work = ({ serial }) => (serial === 1 ? container.invalidate("api").then(fail) : serial);
  expect(await call(work, idempotent, 50)).toEqual({ value: 2 });
});

it("holds neither a place nor a lease during a backoff", async () => {
  const { container, call, dispose, info } = guardedApi(steady);
  await call(fail, idempotent, 10);
  await container.invalidate("api");
  expect(dispose).toHaveBeenCalledOnce();
  expect(info().inFlight).toBe(0);
});

it("fails at once, with the work's error, if the backoff would outlast the deadline", async () => {
  const { call, info } = guardedApi(steady);
  expect(await call(fail, { ...idempotent, timeoutMs: 120 }, 50)).toEqual({ error: sick });
  expect(info().retried).toBe(1);
});

it("retries an attempt that outlasts attemptTimeoutMs, with a signal that has not aborted", async () => {
  const { call } = guardedApi({ ...steady, attemptTimeoutMs: 100 });
  const signals: AbortSignal[] = [];
  const work = (api, context) => (signals.push(context.signal) === 1 ? obey(api, context) : "ok");

  expect(await call(work, idempotent, 150)).toEqual({ value: "ok" });
  await advance(60_000);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
});

describe("an error's retryAfterMs", () => {
  const busy = Object.assign(new Error("429"), { retryAfterMs: 3_000 });

  it.each([busy, new Error("wrapped", { cause: busy })])("is waited out: %s", async (error) => {
    const work = vi.fn().mockRejectedValueOnce(error).mockResolvedValue("ok");
    const seen = await guardedApi().call(work, idempotent, 2_999);
    expect(work).toHaveBeenCalledOnce();
    await advance(1);
    expect(seen).toEqual({ value: "ok" });
  });

  it.each([
    [{ timeoutMs: 2_000 }, 3_000],
    [{ timeoutMs: false as const }, 2 ** 40],
  ])("ends the call if it cannot be waited out under %j", async (calls, retryAfterMs) => {
    const error = { retryAfterMs };
    expect(await guardedApi(calls).call(() => Promise.reject(error), idempotent)).toEqual({
      error,
    });
  });
});

it("stops retrying when the circuit opens, and gives the work's error, not the refusal", async () => {
  const { call, info } = guardedApi({ ...steady, breaker: touchy });
  const work = vi.fn(fail);
  const backingOff = await call(work, idempotent);
  const opening = await call(work, idempotent);
  expect(opening).toEqual({ error: sick });
  await advance(50);

  expect(backingOff).toEqual({ error: sick });
  expect(info()).toMatchObject({ failed: 2, refused: 0, retried: 0 });
});

it("ends a backoff when the caller aborts", async () => {
  const controller = new AbortController();
  const options = { ...idempotent, signal: controller.signal };
  const seen = await guardedApi(steady).call(fail, options, 10);
  controller.abort("enough");
  await advance(0);
  expect(seen).toEqual({ error: "enough" });
  expect(vi.getTimerCount()).toBe(0);
});

describe("the budget", () => {
  /** Makes calls that all fail, in one instant, and counts their retries. */
  async function retriesOf({ call, info }: ReturnType<typeof guardedApi>, calls: number) {
    const before = info().retried;
    for (let made = 0; made < calls; made++) await call(fail, idempotent);
    await advance(1);
    return info().retried - before;
  }
  const apiWith = (budget?: number | false) =>
    guardedApi({ breaker: false, retry: { maxAttempts: 2, initialDelayMs: 0, budget } });

  it("is a fifth of the calls, plus ten", async () => {
    expect(await retriesOf(apiWith(), 200)).toBe(50);
  });

  it("gives ten more each second, and saves up no more than that", async () => {
    const api = apiWith(0);
    await retriesOf(api, 20);
    await advance(500);
    expect(await retriesOf(api, 20)).toBe(5);
    await advance(60_000);
    expect(await retriesOf(api, 20)).toBe(10);
  });

  it.each([
    [1_000, 100],
    [6_000, 100],
    [11_000, 30],
  ])("after 500 good calls and %i ms, allows %i of 100", async (ms, retries) => {
    const api = apiWith();
    await api.repeat(500, () => "ok");
    await advance(ms);
    expect(await retriesOf(api, 100)).toBe(retries);
  });

  it("is spent once, also from one period to the next", async () => {
    const api = apiWith();
    await api.repeat(100, () => "ok");
    await advance(6_000);
    expect(await retriesOf(api, 200)).toBe(20 + 40 + 10);
  });

  it("can be turned off", async () => {
    expect(await retriesOf(apiWith(false), 200)).toBe(200);
  });
});
