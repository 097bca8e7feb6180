import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate as nextTurn } from "node:timers/promises";
import { describe, expect, it, vi } from "vitest";
import { gate, guardedApi, obey } from "../../../test/call-fixtures.js";
import { advance, infoOf, never, sleep, watch } from "../../../test/fixtures.js";
import { resilient } from "../../index.js";

const timeout = { error: { code: "TIMEOUT", key: "api" } };
const ok = () => "ok";

async function builtApi() {
  const api = guardedApi({ timeoutMs: 100 });
  await api.call(ok);
  return api;
}

describe("calls whose deadlines fall in the same millisecond", () => {
  it("share a timer, which outlasts the call that set it", async () => {
    const { start } = await builtApi();
    const { work, ends } = gate();
    const [first, ...others] = [start(work), start(work), start(work)];
    expect(vi.getTimerCount()).toBe(1);
    ends[0]!.resolve("ok");
    await advance(99);
    expect([first, ...others]).toEqual([{ value: "ok" }, {}, {}]);
    await advance(1);
    expect(others).toMatchObject([timeout, timeout]);
  });

  it("set one timer if each awaits the last, and leave none", async () => {
    const { container } = await builtApi();
    const set = vi.spyOn(globalThis, "setTimeout");
    for (let calls = 0; calls < 10; calls++) await container.call("api", ok);
    expect(set).toHaveBeenCalledOnce();
    await advance(0);
    expect(vi.getTimerCount()).toBe(0);
  });

  it("keep their timer if one begins just as the guard fell idle", async () => {
    const { container, call } = await builtApi();
    await container.call("api", ok);
    expect(await call(never, {}, 100)).toMatchObject(timeout);
  });

  it("time out from the outside in, even if the inner key had a timer first", async () => {
    const { container, start } = await builtApi();
    const policy = resilient({ calls: { timeoutMs: 100 } });
    await container.registerLazy("outer", { create: () => ({}), policy }).resolve("outer");
    start(never);
    const seen = watch(container.call("outer", () => container.call("api", obey)));
    await advance(100);
    expect(seen.error).toMatchObject({ code: "TIMEOUT", key: "outer" });
    expect(infoOf(container, "outer").policy?.calls).toMatchObject({ timedOut: 1 });
  });
});

it("keeps different deadlines apart, in whatever order they were set", async () => {
  const { start } = await builtApi();
  const began = performance.now();
  const expiredAfter: number[] = [];
  const hang = (timeoutMs?: number) =>
    start(never, { timeoutMs, fallback: () => expiredAfter.push(performance.now() - began) });
  for (const timeoutMs of [undefined, 300, 20, undefined, 20]) hang(timeoutMs);
  await advance(1);
  hang();
  await advance(300);
  expect(expiredAfter).toEqual([20, 20, 100, 100, 101, 300]);
  expect(vi.getTimerCount()).toBe(0);
});

it.each(["close", "reset"] as const)("leaves no timer after %s", async (end) => {
  const { container } = await builtApi();
  await container.call("api", ok);
  await container[end]();
  expect(vi.getTimerCount()).toBe(0);
});

it("still times a call out after its key was replaced", async () => {
  const { container, start } = await builtApi();
  const seen = start(never);
  container.registerLazy("api", { create: () => ({}), replace: true });
  await advance(100);
  expect(seen).toMatchObject(timeout);
});

it("uses the timers that are installed as the call is made", async () => {
  const { start } = await builtApi();
  start(never);
  vi.useRealTimers();
  vi.useFakeTimers();
  const seen = start(never);
  await advance(100);
  expect(seen).toMatchObject(timeout);
});

it("keeps the process alive while a deadline is pending, and no longer", async () => {
  vi.useRealTimers();
  const { container } = guardedApi();
  await container.resolve("api");
  const set = vi.spyOn(globalThis, "setTimeout");
  const clear = vi.spyOn(globalThis, "clearTimeout");
  const { work, ends } = gate();
  const calling = container.call("api", work);
  const timer = set.mock.results[0]!.value as NodeJS.Timeout;
  await nextTurn();
  expect(timer.hasRef()).toBe(true);
  expect(clear).not.toHaveBeenCalledWith(timer);

  ends[0]!.resolve();
  await calling;
  await nextTurn();
  expect(clear).toHaveBeenCalledWith(timer);
});

describe("a request's asynchronous context", () => {
  const request = new AsyncLocalStorage<object | string>();

  it("is what its own abort listener and fallback see at a shared deadline", async () => {
    const { start } = await builtApi();
    const aborted: unknown[] = [];
    const work = (_, { signal }) => {
      signal.addEventListener("abort", () => aborted.push(request.getStore()));
      return sleep(200);
    };
    const fallback = () => request.getStore();
    const seen = ["a", "b"].map((name) => request.run(name, start, work, { fallback }));
    await advance(100);
    expect(aborted).toEqual(["a", "b"]);
    expect(seen).toEqual([{ value: "a" }, { value: "b" }]);
  });

  it("is not kept alive by a timer that another call still needs", async () => {
    // Only a real timer keeps a context. The clock stands still, so that the calls share it.
    vi.useRealTimers();
    vi.useFakeTimers({ toFake: ["performance"] });
    const { container } = guardedApi();
    await container.resolve("api");
    const store = new WeakRef({});
    request.run(store.deref()!, () => void container.call("api", ok));
    const { work, ends } = gate();
    const pending = container.call("api", work);
    await nextTurn();
    globalThis.gc!();
    expect(store.deref()).toBeUndefined();
    ends[0]!.resolve();
    await pending;
  });
});
