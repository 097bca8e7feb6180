import { describe, expect, it, vi } from "vitest";
import { fail, gate, guardedApi, sick } from "../../../test/call-fixtures.js";
import { advance, never, sleep, watch } from "../../../test/fixtures.js";

const overloaded = { error: { code: "OVERLOADED", key: "api" } };
const ok = () => "ok";

it("by default runs 100, keeps 100 waiting for a second, and refuses the next at once", async () => {
  const { start, info } = guardedApi();
  const callers = Array.from({ length: 201 }, () => start(never));
  await advance(999);
  expect(info()).toMatchObject({ inFlight: 100, waiting: 100, limit: 100, refused: 1 });
  expect(callers[200]).toMatchObject(overloaded);

  await advance(1);
  expect(info()).toMatchObject({ inFlight: 100, waiting: 0, refused: 101 });
  expect(callers[100]).toMatchObject(overloaded);
});

it("has no limit when concurrency is off", async () => {
  const { start, info } = guardedApi({ concurrency: false });
  for (let calls = 0; calls < 1_000; calls++) start(() => sleep(10));
  await advance(10);
  expect(info()).toMatchObject({ succeeded: 1_000, limit: null });
});

it("serves those who wait in order, ahead of a newcomer", async () => {
  const { start } = guardedApi({ concurrency: { max: 1 } });
  const order: string[] = [];
  const named = (name: string) => () => (order.push(name), sleep(10));
  for (const name of ["a", "b", "c"]) start(named(name));
  setTimeout(() => start(named("d")), 10);
  await advance(100);
  expect(order).toEqual(["a", "b", "c", "d"]);
});

it("refuses at once while the queue has stood still, until a call ends", async () => {
  const { call } = guardedApi({ concurrency: { max: 1, maxWaitMs: 100 } });
  const { work, ends } = gate();
  await call(work, {}, 5_000);
  const first = await call(ok, {}, 99);
  expect(first).toEqual({});
  await advance(1);
  expect([first, await call(ok)]).toMatchObject([overloaded, overloaded]);

  ends[0]!.resolve();
  await advance(0);
  await call(() => sleep(50));
  expect(await call(ok, {}, 50)).toEqual({ value: "ok" });
});

it("does not take a queue that never empties for one that stands still", async () => {
  const { start, info } = guardedApi({ concurrency: { max: 1, maxWaitMs: 100 } });
  for (let calls = 0; calls < 50; calls++) {
    start(() => sleep(20));
    if (calls > 2) await advance(20);
  }
  await advance(100);
  expect(info()).toMatchObject({ succeeded: 50, refused: 0 });
});

it("lets a caller leave the queue by its signal or its deadline", async () => {
  const { call, info } = guardedApi({ concurrency: { max: 1 } });
  const controller = new AbortController();
  await call(never);
  const aborting = await call(ok, { signal: controller.signal });
  const impatient = await call(ok, { timeoutMs: 50 });
  controller.abort("gone");
  await advance(50);

  expect([aborting, impatient]).toMatchObject([{ error: "gone" }, { error: { code: "TIMEOUT" } }]);
  expect(info()).toMatchObject({ waiting: 0, inFlight: 1 });
});

describe("closing", () => {
  it("ends waits and backoffs at once, and lets running work finish", async () => {
    const retry = { initialDelayMs: 900, jitter: false };
    const { container, call } = guardedApi({ concurrency: { max: 1 }, retry });
    const backingOff = await call(fail, { idempotent: true });
    const running = await call(() => sleep(100).then(ok));
    const waiting = await call(ok);

    const closed = watch(container.close());
    await advance(0);
    expect([backingOff, waiting, running, closed]).toMatchObject([
      { error: sick },
      { error: { code: "CLOSED" } },
      {},
      {},
    ]);
    await advance(100);
    expect([running, closed]).toEqual([{ value: "ok" }, { value: undefined }]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it("still serves a request that drains, with no retry and no wait", async () => {
    const { container, call, start, info } = guardedApi({ concurrency: { max: 1 } });
    container.registerSingleton("server", {}, { stop: () => sleep(500) });
    await container.start();
    watch(container.close());

    expect(await call(fail, { idempotent: true })).toEqual({ error: sick });
    const [served, turnedAway] = [start(() => sleep(10).then(ok)), start(ok)];
    await advance(10);
    expect([served, turnedAway]).toMatchObject([{ value: "ok" }, { error: { code: "CLOSED" } }]);
    expect(info().retried).toBe(0);
  });

  it("a scope ends only that scope's waits", async () => {
    const { container, call } = guardedApi({ concurrency: { max: 1 } });
    await call(() => sleep(100));
    const scope = container.createScope();
    const [inScope, outside] = [watch(scope.call("api", ok)), await call(ok)];
    await scope.close();
    await advance(0);
    expect(inScope.error).toMatchObject({ code: "CLOSED" });
    await advance(100);
    expect(outside).toEqual({ value: "ok" });
  });
});

it("holds no timer while it is idle", async () => {
  const { call } = guardedApi({ attemptTimeoutMs: 100, concurrency: { max: 1, adaptive: true } });
  await call(() => sleep(10));
  await call(fail, { idempotent: true }, 500);
  expect(vi.getTimerCount()).toBe(0);
});
