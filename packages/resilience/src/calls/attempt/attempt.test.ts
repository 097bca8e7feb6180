import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import { createContainer } from "@switchgear/core";
import { describe, expect, it, vi } from "vitest";
import { fail, gate, guardedApi, obey, touchy } from "../../../test/call-fixtures.js";
import { advance, eventsOf, never, sleep, watch } from "../../../test/fixtures.js";
import { resilient } from "../../index.js";

const timeout = { error: { code: "TIMEOUT", key: "api" } };

describe("the deadline", () => {
  it("is 10 s by default, rejects with TIMEOUT and aborts the attempt's signal", async () => {
    let signal: AbortSignal | undefined;
    const seen = await guardedApi().call(
      (_, context) => ((signal = context.signal), never()),
      {},
      9_999,
    );
    expect([seen, signal?.aborted]).toEqual([{}, false]);
    await advance(1);
    expect(seen).toMatchObject(timeout);
    expect(signal?.reason).toBe(seen.error);
    expect((seen.error as Error).message).toContain("more than 10000 ms");
  });

  it("has aborted a signal that is first read afterwards", async () => {
    let aborted: boolean | undefined;
    const work = (_, context) => sleep(200).then(() => (aborted = context.signal.aborted));
    await guardedApi().call(work, { timeoutMs: 100 }, 200);
    expect(aborted).toBe(true);
  });

  it("can be longer for one call, or off", async () => {
    const slow = () => sleep(20_000).then(() => "ok");
    expect(await guardedApi().call(slow, { timeoutMs: 30_000 }, 20_000)).toEqual({ value: "ok" });
    expect(await guardedApi({ timeoutMs: false }).call(slow, {}, 20_000)).toEqual({ value: "ok" });
  });

  it("of 0 runs nothing, and is not held against the dependency", async () => {
    const { call, create, info } = guardedApi({ breaker: touchy });
    await call(fail, { timeoutMs: 0 });
    expect(await call(fail, { timeoutMs: 0 })).toMatchObject(timeout);
    expect(create).not.toHaveBeenCalled();
    expect(info().circuit).toBe("closed");
  });

  it("covers waiting, attempts and backoff together", async () => {
    const { call } = guardedApi({ concurrency: { max: 1 }, retry: { jitter: false } });
    await call(() => sleep(100));
    const work = vi.fn(() => sleep(100).then(fail));
    const seen = await call(work, { timeoutMs: 300, idempotent: true }, 299);
    expect([seen, work.mock.calls.length]).toEqual([{}, 2]);
    await advance(1);
    expect(seen).toMatchObject(timeout);
  });

  it("ends a wait for a build, which goes on and is no failure of a call", async () => {
    const { container, create, call, info } = guardedApi({ breaker: touchy, timeoutMs: 100 });
    create.mockImplementation(() => sleep(1_000).then(() => "built"));
    const work = vi.fn();
    await call(work, {}, 100);
    expect(await call(work, {}, 100)).toMatchObject(timeout);
    await advance(800);

    expect(container.peek("api")).toBe("built");
    expect(work).not.toHaveBeenCalled();
    expect(info()).toMatchObject({ circuit: "closed", inFlight: 0 });
  });

  it("of an attempt does not run while the key is being built", async () => {
    const { create, call } = guardedApi({ attemptTimeoutMs: 100 });
    create.mockImplementation(() => sleep(1_000));
    expect(await call(() => sleep(50).then(() => "ok"), {}, 1_050)).toEqual({ value: "ok" });
  });
});

describe("work that ignores its signal", () => {
  const twoPlaces = { timeoutMs: 100, concurrency: { max: 2, maxWaiting: 0 } };

  it("keeps its place until it ends", async () => {
    const { call, info } = guardedApi(twoPlaces);
    const { work, ends } = gate();
    await call(work, {}, 5_000);
    await call(work);
    expect((await call(work)).error).toMatchObject({ code: "OVERLOADED" });

    ends[0]!.reject(new Error("much too late"));
    await advance(0);
    expect(info()).toMatchObject({ inFlight: 1, timedOut: 1, failed: 0 });
  });

  it("has the instance replaced once it holds every place, and those are free again", async () => {
    const { container, call, info } = guardedApi(twoPlaces);
    const retired = eventsOf(container, "retire");
    const { work, ends } = gate();
    await call(work, {}, 5_000);
    expect(retired).toEqual([]);
    await call(work, {}, 200);

    expect(retired).toMatchObject([{ error: { message: expect.stringContaining("ignores") } }]);
    expect(await call(({ serial }) => serial)).toEqual({ value: 2 });
    for (const end of ends) end.resolve();
    await advance(0);
    expect(info().inFlight).toBe(0);
  });

  it("is not confused with work that takes a moment to obey", async () => {
    const { start, dispose, info } = guardedApi(twoPlaces);
    for (let calls = 0; calls < 2; calls++) {
      start((api, context) => obey(api, context).finally(() => sleep(20)));
    }
    await advance(5_000);
    expect(dispose).not.toHaveBeenCalled();
    expect(info()).toMatchObject({ timedOut: 2, inFlight: 0 });
  });

  it.each([false, true])("delays disposal only until its deadline (aborted: %s)", async (abort) => {
    const { container, call, dispose } = guardedApi(twoPlaces);
    const controller = new AbortController();
    await call(never, { signal: controller.signal });
    if (abort) controller.abort();
    const closed = watch(container.close());
    await advance(99);
    expect(dispose).not.toHaveBeenCalled();
    await advance(1);

    expect(dispose).toHaveBeenCalledOnce();
    expect(closed).toEqual({ value: undefined });
    expect(vi.getTimerCount()).toBe(0);
  });

  it("frees no second place when it ends after being written off", async () => {
    const { call, start, info } = guardedApi({ timeoutMs: 100, concurrency: { max: 1 } });
    const { work, ends } = gate();
    await call(work, {}, 200);
    start(work);
    await advance(150);
    ends[0]!.resolve();
    await advance(50);
    expect(await call(({ serial }) => serial)).toEqual({ value: 3 });
    expect(info().inFlight).toBe(0);
  });

  it("costs a pool its member, which would otherwise be lent while in use", async () => {
    let serial = 0;
    const policy = resilient({ calls: { timeoutMs: 100 } });
    const container = createContainer().registerPooled("api", {
      create: () => ++serial,
      policy,
      max: 1,
    });
    expect(await container.call("api", (member) => member)).toBe(1);
    watch(container.call("api", never));
    await advance(100);
    expect(await container.call("api", (member) => member)).toBe(2);
  });
});

describe("a caller's long-lived signal", () => {
  it("has one listener however many calls wait or run, and none afterwards", async () => {
    const { start } = guardedApi({ concurrency: { max: 20 } });
    const { signal } = new AbortController();
    for (let calls = 0; calls < 50; calls++) {
      start(() => sleep(10).then(calls % 2 ? fail : undefined), { signal, idempotent: true });
    }
    await advance(5);
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    await advance(2_000);
    expect(getEventListeners(signal, "abort")).toHaveLength(0);
  });

  it("ends every call that is under way, and reaches no work that has ended", async () => {
    const { call } = guardedApi();
    const controller = new AbortController();
    const options = { signal: controller.signal };
    const running = [await call(obey, options), await call(obey, options)];
    const finished = await call((_, { signal }) => signal, options);
    controller.abort("stop");
    await advance(0);

    expect(running).toEqual([{ error: "stop" }, { error: "stop" }]);
    expect(finished.value).toMatchObject({ aborted: false });
  });
});

it("runs a call that waited or was retried in its own caller's asynchronous context", async () => {
  const { start } = guardedApi({ concurrency: { max: 1 } });
  const tenant = new AsyncLocalStorage<string>();
  const work = (_, { attempt }) => (attempt === 1 ? sleep(10).then(fail) : tenant.getStore());
  const seen = ["a", "b"].map((name) => tenant.run(name, start, work, { idempotent: true }));
  await advance(1_000);
  expect(seen).toEqual([{ value: "a" }, { value: "b" }]);
});

it("settles a call on a transient once that has been disposed", async () => {
  const container = createContainer().registerTransient("api", {
    create: () => ({}),
    dispose: () => sleep(10),
    policy: resilient({ calls: true }),
  });
  const seen = watch(container.call("api", () => "ok"));
  await advance(9);
  expect(seen).toEqual({});
  await advance(1);
  expect(seen).toEqual({ value: "ok" });
});

it("tells observers of an aborted call in its caller's asynchronous context", async () => {
  const { container, start } = guardedApi();
  const tenant = new AsyncLocalStorage<string>();
  const observed: unknown[] = [];
  container.observeCalls(() => observed.push(tenant.getStore()));
  const controller = new AbortController();
  tenant.run("caller", start, obey, { signal: controller.signal });
  await advance(0);
  tenant.run("aborter", () => controller.abort());
  await advance(0);
  expect(observed).toEqual(["caller"]);
});

it("runs no fallback before the call has returned", async () => {
  const { container, start } = guardedApi();
  const fallback = vi.fn();
  container.setCircuit("api", "open");
  start(fail, { fallback });
  expect(fallback).not.toHaveBeenCalled();
  await advance(0);
  expect(fallback).toHaveBeenCalledOnce();
});
