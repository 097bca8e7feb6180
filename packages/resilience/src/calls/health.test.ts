import { createContainer, ref, type Ref } from "@switchgear/core";
import { describe, expect, it, vi } from "vitest";
import { type Api, fail, guardedApi, openedApi, sick, touchy } from "../../test/call-fixtures.js";
import { advance, eventsOf, never, refuse, watch } from "../../test/fixtures.js";
import { resilient, supervise } from "../index.js";

const ok = () => "ok";

describe("health", () => {
  it("has the key down and the container degraded until the call circuit has closed", async () => {
    const { container, repeat } = await openedApi({}, { health: () => true });
    const error = { code: "CIRCUIT_OPEN", message: expect.stringContaining(sick.message) };
    const sickReport = { status: "degraded", components: [{ key: "api", status: "down", error }] };
    expect(await container.health()).toMatchObject(sickReport);
    await advance(1_000);
    expect(await container.health()).toMatchObject(sickReport);

    await repeat(2, ok);
    expect(await container.health()).toMatchObject({ status: "up" });
  });

  it("stays degraded when the sick key's check fails too, and its dependents'", async () => {
    const { container, call } = guardedApi({ breaker: touchy }, { health: refuse });
    container.registerEager("checkout", {
      deps: [ref("api")],
      create: (api) => api,
      health: (api: Ref<unknown>) => api.call(ok),
    });
    await call(fail);
    await call(fail);

    expect(await container.health()).toMatchObject({
      status: "degraded",
      components: [{ error: { message: "connection refused" } }, { status: "down" }],
    });
  });

  it("is still down for a critical key that has nothing to do with the sick one", async () => {
    const { container } = await openedApi();
    container.registerSingleton("disk", {}, { health: refuse });
    expect((await container.health()).status).toBe("down");
  });

  it("shows a sick transient, which has no instance to check", async () => {
    const policy = resilient({ calls: { breaker: touchy } });
    const container = createContainer().registerTransient("api", { create: () => ({}), policy });
    for (let calls = 0; calls < 2; calls++) await container.call("api", fail).catch(ok);
    expect((await container.health()).components).toMatchObject([{ status: "down" }]);
  });

  it("does not queue a check behind callers, if it uses a guarded method", async () => {
    const health = (api: Api) => api.call(ok);
    const { container, call } = guardedApi({ concurrency: { max: 1 } }, { health });
    await call(never);
    expect(await container.health()).toMatchObject({ status: "up" });
  });

  it("is not passed by the fallback of a guarded method", async () => {
    const health = (api: Api) => api.call(fail, { fallback: ok });
    const { container, call } = guardedApi(true, { health });
    await call(ok);
    expect(await container.health()).toMatchObject({ status: "down" });
  });

  it("is only degraded by a check that the guard finds no place for", async () => {
    const concurrency = { max: 1, maxWaiting: 0 };
    const health = () => container.call("api", ok);
    const { container, call, dispose } = guardedApi({ concurrency, timeoutMs: false }, { health });
    using _supervisor = supervise(container);
    await call(never, {}, 60_000);

    expect(await container.health()).toMatchObject({ status: "degraded" });
    expect([dispose.mock.calls.length, container.peek("api")]).toMatchObject([0, { serial: 1 }]);
  });
});

describe("when a call circuit opens, the supervisor", () => {
  function supervised(health: (api: Api) => unknown) {
    const check = vi.fn(health);
    const api = guardedApi({ breaker: touchy }, { health: check });
    supervise(api.container, { intervalMs: 3_600_000 });
    return { ...api, check };
  }

  it("checks that key at once, and replaces the instance if that fails", async () => {
    const { container, repeat, dispose, info } = supervised(refuse);
    const [unrelated, reports] = [vi.fn(never), eventsOf(container, "health")];
    container.registerSingleton("disk", {}, { health: unrelated });
    await repeat(2, fail);

    expect(dispose).toHaveBeenCalledOnce();
    expect(info().circuit).toBe("open");
    expect([unrelated.mock.calls, reports]).toEqual([[], []]);
  });

  it("keeps an instance that passes, also in later rounds", async () => {
    const { container, repeat, check, dispose } = supervised(() => true);
    await repeat(2, fail);
    expect(check).toHaveBeenCalledOnce();
    await advance(10 * 3_600_000);
    expect(dispose).not.toHaveBeenCalled();
    await container.close();
  });

  it.each([
    ["passes", ok, 0],
    ["fails", fail, 1],
  ])("hears the dependency, if the check uses a guarded method that %s", async (_, ping, times) => {
    const work = vi.fn(ping);
    const { repeat, dispose } = supervised((api) => api.call(work));
    await repeat(2, fail);
    expect(work).toHaveBeenCalledOnce();
    expect(dispose).toHaveBeenCalledTimes(times);
  });

  it("replaces an instance whose check is refused in between its real failures", async () => {
    const health = (api: Api) => Promise.resolve().then(() => api.call(fail));
    const { container, dispose } = await openedApi({}, { health });
    using _supervisor = supervise(container, { intervalMs: 100 });
    await advance(2_500);
    expect(dispose).toHaveBeenCalledOnce();
  });

  it("does not blame the key for something beneath it that is down", async () => {
    const spec = { deps: ["network"], create: () => ({}), health: refuse };
    const { container, repeat, dispose } = guardedApi({ breaker: touchy }, spec);
    container.registerSingleton("network", {}, { health: refuse });
    using _supervisor = supervise(container);
    await repeat(2, fail);
    expect(dispose).not.toHaveBeenCalled();
  });

  it("does not replace an instance after every failed trial of a long outage", async () => {
    const { call, repeat, dispose } = supervised(refuse);
    await repeat(2, fail);
    for (let trials = 0; trials < 6; trials++) {
      await advance(1_000);
      await call(fail);
    }
    expect(dispose).toHaveBeenCalledTimes(3);
  });

  it("leaves a key alone while it is held open", async () => {
    const { container, call, dispose } = supervised(refuse);
    await call(ok);
    container.setCircuit("api", "open");
    await advance(10 * 3_600_000);
    expect(dispose).not.toHaveBeenCalled();
  });
});

describe("what shows", () => {
  it("is the guard's state as plain data, with no event for a call", async () => {
    const { container, call, info } = guardedApi({ concurrency: { max: 1 } });
    await call(ok);
    const listener = vi.fn();
    container.on(listener);
    await call(fail, { idempotent: true, fallback: ok }, 1_000);
    await call(never);
    await call(ok);

    expect(listener).not.toHaveBeenCalled();
    expect(JSON.parse(JSON.stringify(info()))).toEqual({
      ...{ circuit: "closed", retryAfterMs: null, error: null, inFlight: 1, waiting: 1, limit: 1 },
      ...{ succeeded: 1, failed: 1, timedOut: 0, refused: 0, ignored: 0, retried: 2, fallbacks: 1 },
    });
  });

  it("includes an event with the cause, and a word in the tree", async () => {
    const { container, repeat } = guardedApi({ breaker: touchy });
    const events = eventsOf(container, "call:circuit");
    await repeat(2, fail);
    expect(events).toMatchObject([
      { key: "api", circuit: "open", error: { message: sick.message } },
    ]);
    expect(container.tree()).toBe("api [lazy, ready, call circuit open]");
  });

  it("includes each call's time, for an observer, whose own error changes nothing", async () => {
    const { container, call } = guardedApi();
    const observer = vi.fn(() => {
      throw new Error("a bug");
    });
    const stop = container.observeCalls(observer);
    container.observeCalls(fail);
    await advance(1_000);
    const seen = watch(container.createScope().call("api", never, { timeoutMs: 30 }));
    await advance(30);
    stop();
    await call(ok);

    expect(seen.error).toMatchObject({ code: "TIMEOUT" });
    expect(observer.mock.calls).toEqual([
      [{ key: "api", outcome: "timedOut", durationMs: 30, inFlight: 1 }],
    ]);
  });
});
