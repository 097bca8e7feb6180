import { setTimeout as reallySleep } from "node:timers/promises";
import type { CallOptions } from "@switchgear/core";
import { describe, expect, it, vi } from "vitest";
import { type Api, guardedApi, obey, timeoutSignal } from "../../../test/call-fixtures.js";
import { advance, sleep } from "../../../test/fixtures.js";

type Guarded = ReturnType<typeof guardedApi>;

/** A key whose one success took `usualMs`, unless it has had none. */
async function apiThatTakes(usualMs: number | undefined) {
  const api = guardedApi();
  await api.container.resolve("api");
  if (usualMs !== undefined) await api.call(() => sleep(usualMs), {}, usualMs);
  return api;
}

/** Lets 20 calls hang until their callers give up, and gives the circuit. */
async function circuitAfter({ start, info }: Guarded, options: () => CallOptions, work = obey) {
  for (let calls = 0; calls < 20; calls++) start(work, options());
  await advance(4_000);
  return info().circuit;
}

describe("a wait that the caller cut short", () => {
  it.each([
    [50, 100, "closed"],
    [50, 101, "open"],
    [2, 5, "open"],
    [undefined, 5, "open"],
  ])("after successes of %s ms, by a timeoutMs of %i, leaves the circuit %s", async (...row) => {
    const [usualMs, timeoutMs, circuit] = row;
    const api = await apiThatTakes(usualMs);
    expect(await circuitAfter(api, () => ({ timeoutMs }))).toBe(circuit);
    expect(api.info().timedOut).toBe(20);
  });

  it.each([
    [200, 400, "closed"],
    [200, 401, "open"],
    [2, 100, "closed"],
    [2, 101, "open"],
    [undefined, 3_000, "closed"],
  ])("after successes of %s ms, by a signal of %i, leaves the circuit %s", async (...row) => {
    const [usualMs, ms, circuit] = row;
    const api = await apiThatTakes(usualMs);
    expect(await circuitAfter(api, () => ({ signal: timeoutSignal(ms) }))).toBe(circuit);
    expect(api.info()[circuit === "open" ? "timedOut" : "ignored"]).toBe(20);
  });

  it("gives the caller its signal's reason and no fallback, even if it counts", async () => {
    const { call } = await apiThatTakes(1);
    const signal = timeoutSignal(500);
    const seen = await call(obey, { signal, fallback: () => "hidden", idempotent: true }, 500);
    expect(seen.error).toBe(signal.reason);
  });

  it("is compared with the successes of its own partition", async () => {
    const api = await apiThatTakes(1);
    await api.call(() => sleep(300), { partition: "reports" }, 300);
    for (let calls = 0; calls < 30; calls++) await api.call(() => "fast", { partition: "users" });
    for (let rounds = 0; rounds < 3; rounds++)
      await circuitAfter(api, () => ({ partition: "reports", timeoutMs: 250 }));
    expect(api.info()).toMatchObject({ circuit: "closed", partitions: [], timedOut: 60 });
  });

  it("is not compared with a slow success that is no longer among the latest", async () => {
    const api = await apiThatTakes(3_000);
    await api.repeat(20, () => "fast");
    await circuitAfter(api, () => ({ timeoutMs: 50 }));
    expect(await circuitAfter(api, () => ({ timeoutMs: 50 }))).toBe("open");
  });

  it("is not compared with the ping of a health check", async () => {
    const api = guardedApi(true, { health: ({ call }: Api) => call(() => "pong") });
    await api.call(() => sleep(300), {}, 300);
    for (let checks = 0; checks < 20; checks++) await api.container.health();
    expect(await circuitAfter(api, () => ({ timeoutMs: 250 }))).toBe("closed");
  });

  it("is not held against the call whose guarded method it ended", async () => {
    const api = await apiThatTakes(50);
    const impatient = ({ call }: Api) => call((context) => obey(null, context), { timeoutMs: 10 });
    expect(await circuitAfter(api, () => ({}), impatient as never)).toBe("closed");
  });

  it("is held against the key that hangs, and not the one that waits for it", async () => {
    const [inner, outer] = [await apiThatTakes(5), await apiThatTakes(5)];
    const work = (_, { signal }) => inner.container.call("api", obey, { signal });
    expect(await circuitAfter(outer, () => ({ signal: timeoutSignal(500) }), work)).toBe("closed");
    expect(inner.info().circuit).toBe("open");
  });

  it("is not held against a healthy key beneath an impatient caller", async () => {
    const [inner, outer] = [await apiThatTakes(50), await apiThatTakes(1)];
    const work = (_, { signal }) => inner.container.call("api", obey, { signal });
    expect(await circuitAfter(outer, () => ({ timeoutMs: 20 }), work)).toBe("closed");
    expect(inner.info()).toMatchObject({ circuit: "closed", timedOut: 20 });
  });
});

describe("the time that a key is usually given", () => {
  it.each([
    ["the policy's", { timeoutMs: 100 }, {}],
    ["a client's default", {}, { defaultTimeoutMs: 100 }],
    ["that of an attempt", { attemptTimeoutMs: 100 }, {}],
  ])("counts when it is missed, however slow the successes: %s", async (_, calls, options) => {
    const api = guardedApi(calls);
    await api.call(() => sleep(90), {}, 90);
    expect(await circuitAfter(api, () => options)).toBe("open");
  });

  it("does not count if most of it went on waiting for a turn", async () => {
    const api = guardedApi({ timeoutMs: 1_100, rate: { limit: 20 } });
    for (let calls = 0; calls < 20; calls++) api.start(() => sleep(200));
    expect(await circuitAfter(api, () => ({}))).toBe("closed");
    expect(api.info().timedOut).toBe(20);
  });
});

describe("a stall of this process", () => {
  const stall = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

  it.each([
    ["outlasts the policy's deadline", 300, () => ({})],
    ["takes most of the policy's deadline", 170, () => ({})],
    ["outlasts AbortSignal.timeout", 300, () => ({ signal: AbortSignal.timeout(60) })],
  ])("is not held against the dependency if it %s", async (_, stallMs, options) => {
    vi.useRealTimers();
    const { container, info } = guardedApi({ timeoutMs: 200 });
    await container.call("api", () => reallySleep(50), { timeoutMs: 10_000 });
    const calls = Array.from({ length: 20 }, () => container.call("api", obey, options()));
    stall(stallMs);
    await Promise.allSettled(calls);
    expect(info()).toMatchObject({ circuit: "closed", succeeded: 1 });
  });

  it("does not excuse a dependency that had long enough besides", async () => {
    vi.useRealTimers();
    const { container, info } = guardedApi({ timeoutMs: 1_000 });
    await container.resolve("api");
    await container.call("api", () => "fast");
    const calls = Array.from({ length: 20 }, () => container.call("api", obey));
    stall(200);
    await Promise.allSettled(calls);
    expect(info().circuit).toBe("open");
  });
});
