import { AsyncLocalStorage } from "node:async_hooks";
import type { CallContext } from "@switchgear/core";
import { describe, expect, it, vi } from "vitest";
import {
  type Api,
  fail,
  guardedApi,
  obey,
  openedApi,
  sick,
  touchy,
} from "../../../test/call-fixtures.js";
import { advance, never, sleep } from "../../../test/fixtures.js";

const idempotent = { idempotent: true };
const hedge = { afterMs: 50, budget: 1 };

type Step = (context: CallContext) => unknown;

/** Work whose attempts take these steps in turn. */
const attempts = (...steps: Step[]) =>
  vi.fn((_: unknown, context: CallContext) => steps[context.attempt - 1]!(context));
const after = (ms: number, step: () => unknown) => () => sleep(ms).then(step);
const hangs: Step = (context) => obey(null, context);

describe("a slow idempotent call", () => {
  it("gets a second attempt after afterMs, whose success aborts the first", async () => {
    const { call, info } = guardedApi({ hedge, breaker: touchy });
    const work = attempts(
      hangs,
      after(10, () => "second"),
    );
    const seen = await call(work, idempotent, 49);
    expect(work).toHaveBeenCalledOnce();
    await advance(11);

    expect(seen).toEqual({ value: "second" });
    expect(work.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([true, false]);
    expect(info()).toMatchObject({ succeeded: 1, ignored: 0, retried: 0, inFlight: 0 });
    expect(info()).toMatchObject({ circuit: "closed", hedge: { afterMs: 50, begun: 1, won: 1 } });
    expect(vi.getTimerCount()).toBe(0);
  });

  it("aborts the hedge if the first attempt answers after all", async () => {
    const { call, info } = guardedApi({ hedge });
    const work = attempts(
      after(60, () => "first"),
      hangs,
    );
    expect(await call(work, idempotent, 60)).toEqual({ value: "first" });
    expect(work.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([false, true]);
    expect(info().hedge).toMatchObject({ begun: 1, won: 0 });
  });

  it.each([
    ["first", [after(60, fail), after(100, () => "ok")]],
    ["second", [after(150, () => "ok"), fail]],
  ])("waits for the other attempt if the %s fails", async (_, steps) => {
    const { call } = guardedApi({ hedge });
    expect(await call(attempts(...steps), idempotent, 150)).toEqual({ value: "ok" });
  });

  it("takes an error that is an answer for a success", async () => {
    const { call } = guardedApi({ hedge, isFailure: () => false });
    expect(await call(attempts(hangs, fail), idempotent, 50)).toEqual({ error: sick });
  });

  it("is retried if both attempts fail", async () => {
    const { call, info } = guardedApi({ hedge });
    const work = attempts(after(60, fail), fail, () => "third");
    expect(await call(work, idempotent, 200)).toEqual({ value: "third" });
    expect(info()).toMatchObject({ retried: 1, hedge: { begun: 1 } });
  });

  it("has both attempts ended by its deadline, or by its caller", async () => {
    const { call, info } = guardedApi({ hedge, timeoutMs: 100 });
    const controller = new AbortController();
    const aborted = await call(obey, { ...idempotent, signal: controller.signal }, 50);
    controller.abort("gone");
    const late = await call(obey, idempotent, 100);
    expect([aborted, late]).toMatchObject([{ error: "gone" }, { error: { code: "TIMEOUT" } }]);
    expect(info()).toMatchObject({ ignored: 1, timedOut: 1, inFlight: 0, hedge: { begun: 2 } });
  });

  it("keeps the place of a loser that ignores its signal", async () => {
    const { call, info } = guardedApi({ hedge });
    const work = attempts(
      () => sleep(500),
      () => "ok",
    );
    await call(work, idempotent, 499);
    expect(info()).toMatchObject({ succeeded: 1, inFlight: 1 });
    await advance(1);
    expect(info().inFlight).toBe(0);
  });

  it("is hedged in its caller's asynchronous context", async () => {
    const { start } = guardedApi({ hedge });
    const tenant = new AsyncLocalStorage<string>();
    const work = attempts(hangs, () => tenant.getStore());
    const seen = ["a", "b"].map((name) => tenant.run(name, start, work, idempotent));
    await advance(50);
    expect(seen).toEqual([{ value: "a" }, { value: "b" }]);
  });

  it.each([true, false])("is hedged once, within a call (idempotent: %s)", async (outside) => {
    const { call } = guardedApi({ hedge });
    const work = vi.fn(never);
    await call((api: Api) => api.call(work, idempotent), { idempotent: outside }, 1_000);
    expect(work).toHaveBeenCalledTimes(2);
  });
});

describe("no hedge is made", () => {
  it.each([{}, { shouldRetry: () => true }])("of a call with the options %o", async (options) => {
    const { call, info } = guardedApi({ hedge });
    await call(never, options, 1_000);
    expect(info().hedge?.begun).toBe(0);
  });

  it("for the time that a build took", async () => {
    const { create, call, info } = guardedApi({ hedge });
    create.mockImplementation(() => sleep(500));
    await call(() => sleep(49), idempotent, 1_000);
    expect(info()).toMatchObject({ succeeded: 1, hedge: { begun: 0 } });
  });

  it.each([
    ["a place", { concurrency: { max: 1 } }],
    ["a turn", { rate: { limit: 1, perMs: 200 } }],
  ])("if it would have to wait for %s", async (_, calls) => {
    const { start, info } = guardedApi({ hedge, ...calls });
    const seen = [1, 2].map(() => start(() => sleep(100).then(() => "ok"), idempotent));
    await advance(1_000);
    expect(seen).toEqual([{ value: "ok" }, { value: "ok" }]);
    expect(info()).toMatchObject({ refused: 0, hedge: { begun: 0 } });
  });

  it("of a trial", async () => {
    const { call, info } = await openedApi({ hedge });
    await advance(1_000);
    await call(never, idempotent, 500);
    expect(info()).toMatchObject({ circuit: "half-open", hedge: { begun: 0 } });
  });

  it("beyond a tenth of the calls", async () => {
    const { call, info } = guardedApi({ hedge: { afterMs: 50 } });
    for (let calls = 0; calls < 200; calls++) await call(() => sleep(100), idempotent, 100);
    expect(info().hedge?.begun).toBe(20);
  });

  it("from the budget of more than 500 calls", async () => {
    const { call, start, info } = guardedApi({ hedge: { afterMs: 50 }, concurrency: false });
    for (let calls = 0; calls < 1_000; calls++) await call(() => "ok", idempotent);
    for (let calls = 0; calls < 200; calls++) start(() => sleep(100), idempotent);
    await advance(100);
    expect(info().hedge?.begun).toBe(50);
  });
});

it("by default waits for the 95th percentile of the latest calls, once it has timed 20", async () => {
  const { call, info } = guardedApi({ hedge: true });
  const timed = async (count: number, msOf: (index: number) => number) => {
    for (let index = 0; index < count; index++)
      await call(() => sleep(msOf(index)), idempotent, 1_000);
    return info().hedge?.afterMs;
  };
  expect(await timed(19, (index) => index + 1)).toBeNull();
  expect(info().hedge?.begun).toBe(0);
  expect(await timed(1, () => 20)).toBe(19);
  expect(await timed(200, (index) => (index % 33 === 0 ? 500 : 5))).toBe(5);
  expect(await timed(200, () => 80)).toBe(80);
});
