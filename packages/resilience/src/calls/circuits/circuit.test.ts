import { describe, expect, it, vi } from "vitest";
import {
  type Api,
  fail,
  gate,
  guardedApi,
  obey,
  openedApi,
  sick,
  touchy,
} from "../../../test/call-fixtures.js";
import { advance, eventsOf, infoOf, never, sleep } from "../../../test/fixtures.js";
import { resilient } from "../../index.js";

const ok = () => "ok";
const refusal = { error: { code: "CIRCUIT_OPEN", key: "api" } };

describe("a closed call circuit", () => {
  it("does not open on the first failure, or before 20 attempts", async () => {
    const { repeat, info } = guardedApi();
    await repeat(19, fail);
    expect(info().circuit).toBe("closed");
    await repeat(1, fail);
    expect(info()).toMatchObject({ circuit: "open", retryAfterMs: 5_000 });
  });

  it("opens when half of the last 100 have failed, whatever came before those", async () => {
    const { repeat, info } = guardedApi();
    await repeat(300, ok);
    await repeat(49, fail);
    expect(info().circuit).toBe("closed");
    await repeat(1, fail);
    expect(info().circuit).toBe("open");
  });

  it("forgets a failure that has left the window", async () => {
    const { repeat, info } = guardedApi({ breaker: { windowCalls: 4 } });
    for (let round = 0; round < 5; round++) {
      await repeat(1, fail);
      await repeat(3, ok);
    }
    expect(info().circuit).toBe("closed");
  });

  it("opens on failures that are hours apart", async () => {
    const { call, info } = guardedApi({ breaker: touchy });
    await call(fail, {}, 3 * 3_600_000);
    await call(fail);
    expect(info().circuit).toBe("open");
  });

  it("names the last failure even if a success completed the window", async () => {
    const { call, info } = guardedApi({ breaker: touchy });
    await call(fail);
    await call(ok);
    expect(info().error).toEqual({ code: null, message: sick.message, key: "api" });
  });

  it("never opens when the breaker is off", async () => {
    const { repeat, info } = guardedApi({ breaker: false });
    await repeat(120, fail);
    expect(info()).toMatchObject({ circuit: "closed", failed: 120 });
  });
});

describe("an open call circuit", () => {
  it("refuses without running the work, with the time to wait and the last failure", async () => {
    const { call } = await openedApi();
    const work = vi.fn();
    await advance(400);

    expect((await call(work)).error).toMatchObject({
      ...refusal.error,
      message: expect.stringContaining(sick.message),
      retryAfterMs: 600,
      cause: sick,
    });
    expect(work).not.toHaveBeenCalled();
  });

  it("keeps a password out of its refusal, its event and its report", async () => {
    const { container, repeat, call, info } = guardedApi({ breaker: touchy });
    const events = eventsOf(container, "call:circuit");
    await repeat(2, () => Promise.reject(new Error("https://app:hunter2@api said no")));

    const { message } = (await call(ok)).error as Error;
    const shown = JSON.stringify([message, events, info(), await container.health()]);
    expect(shown.match(/@api said no/g)).toHaveLength(4);
    expect(shown).not.toContain("hunter2");
  });

  it("leaves use, and the build circuit, as they are", async () => {
    const { container } = await openedApi();
    expect(await container.use("api", ok)).toBe("ok");
    expect(infoOf(container, "api").policy?.circuit).toBe("closed");
  });

  it("turns away those who were waiting for a place", async () => {
    const { start, info } = guardedApi({ breaker: touchy, concurrency: { max: 3 } });
    const callers = [50, 50, 900, 900, 900].map((timeoutMs) => start(never, { timeoutMs }));
    await advance(50);

    expect(callers.slice(3)).toMatchObject([refusal, refusal]);
    expect(info()).toMatchObject({ waiting: 0, inFlight: 3 });
  });

  it.each([
    ["the monotonic clock", () => vi.spyOn(performance, "now").mockReturnValue(1e9)],
    ["the date", () => vi.setSystemTime(Date.now() + 1_000)],
  ])("lets trials through by %s, although no timer has fired", async (_clock, jump) => {
    const { container, changes } = await openedApi();
    jump();
    expect(await container.call("api", ok)).toBe("ok");
    expect(changes()).toEqual(["open", "half-open"]);
  });
});

describe("the trials", () => {
  it("are three by default, and all must succeed", async () => {
    const { start, repeat, info, changes } = guardedApi();
    const { work, ends } = gate();
    await repeat(20, fail);
    await advance(5_000);

    const callers = [1, 2, 3, 4].map(() => start(work));
    ends[0]!.resolve();
    ends[1]!.resolve();
    await advance(0);
    const late = start(work);
    await advance(0);
    expect([callers[3], late]).toMatchObject([refusal, refusal]);
    expect(info().circuit).toBe("half-open");

    ends[2]!.resolve();
    await advance(0);
    expect(changes()).toEqual(["open", "half-open", "closed"]);
    expect(info().error).toBeNull();
  });

  it("open it for a whole reset time if one fails, which is not retried", async () => {
    const { call, info } = await openedApi();
    const work = vi.fn(fail);
    await advance(1_000);
    await call(ok);

    expect(await call(work, { idempotent: true })).toEqual({ error: sick });
    expect(work).toHaveBeenCalledOnce();
    expect(info()).toMatchObject({ circuit: "open", retryAfterMs: 1_000 });
  });

  it("leave an empty window behind", async () => {
    const { repeat, info } = await openedApi();
    await advance(1_000);
    await repeat(2, ok);
    await repeat(1, fail);
    expect(info().circuit).toBe("closed");
  });

  it("are offered again when their callers abort, or the build fails", async () => {
    const { container, create, call, repeat, info } = await openedApi();
    await advance(1_000);
    for (let trial = 0; trial < 2; trial++) {
      const controller = new AbortController();
      await call(obey, { signal: controller.signal });
      controller.abort();
    }
    await container.invalidate("api");
    create.mockImplementationOnce(fail).mockImplementationOnce(fail);
    await repeat(2, ok);
    expect(info().circuit).toBe("half-open");

    await repeat(2, ok);
    expect(info().circuit).toBe("closed");
  });

  it("are offered again one for one", async () => {
    const { call, repeat, info } = await openedApi();
    await advance(1_000);
    const controller = new AbortController();
    await call(never);
    await call(obey, { signal: controller.signal });
    controller.abort();
    await repeat(2, never);
    expect(info().refused).toBe(1);
  });

  it("keep others out for only one reset time if they hang", async () => {
    const { call, repeat, info } = await openedApi({ timeoutMs: false });
    await advance(1_000);
    await repeat(2, never);
    await advance(999);
    expect(await call(ok, {}, 1)).toMatchObject(refusal);

    await repeat(2, ok);
    expect(info().circuit).toBe("closed");
  });

  it("still count if they are slower than that", async () => {
    const { repeat, info } = await openedApi();
    await advance(1_000);
    await repeat(2, () => sleep(3_000));
    await advance(3_000);
    expect(info().circuit).toBe("closed");
  });
});

it("does not count an attempt that began before the last change", async () => {
  const { call, repeat, info } = guardedApi({ breaker: { ...touchy, trialCalls: 1 } });
  const { work, ends } = gate();
  for (let old = 0; old < 4; old++) await call(work);
  await repeat(2, fail);
  await advance(1_000);

  ends[0]!.resolve();
  ends[1]!.reject(sick);
  await advance(0);
  expect(info().circuit).toBe("half-open");

  await call(ok);
  ends[2]!.reject(sick);
  ends[3]!.reject(sick);
  await advance(0);
  expect(info().circuit).toBe("closed");
});

describe("the key's circuit", () => {
  it("outlives a rebuild", async () => {
    const { container, call } = await openedApi();
    await container.invalidate("api");
    await container.resolve("api");
    expect(await call(ok)).toMatchObject(refusal);
  });

  it("opens although each failure costs the instance its life", async () => {
    const { container, repeat, info } = guardedApi({ breaker: touchy });
    await repeat(2, () => container.invalidate("api").then(fail));
    expect(info().circuit).toBe("open");
  });

  it.each([false, true])("guards an instance that was kept (succeeded: %s)", async (succeeded) => {
    const { container, info } = await openedApi();
    const kept = await container.resolve<Api>("api");
    await container.invalidate("api");
    if (succeeded) await container.resolve("api");
    await advance(1_000);

    const work = vi.fn(fail);
    for (let calls = 0; calls < 50; calls++) await kept.call(work).catch(ok);
    expect(work).toHaveBeenCalledTimes(succeeded ? 2 : 1);
    await advance(1_000);
    for (let calls = 0; calls < 2; calls++) await kept.call(ok);
    expect(info().circuit).toBe("closed");
  });

  it("is not opened by a dead instance whose successor is in service", async () => {
    const { container, info } = guardedApi({ breaker: touchy });
    const old = await container.resolve<Api>("api");
    await container.refresh("api");
    for (let tries = 0; tries < 5; tries++) await old.call(fail).catch(ok);
    expect(info()).toMatchObject({ circuit: "closed", failed: 5 });
  });

  it("is closed by a refresh, which keeps the totals", async () => {
    const { container, changes, info } = await openedApi();
    await container.refresh("api");
    expect(changes()).toEqual(["open", "closed"]);
    expect(info()).toMatchObject({ circuit: "closed", failed: 2 });
  });

  it.each([true, false])("is closed by a refresh of its settings (built: %s)", async (built) => {
    const { container, info } = guardedApi(
      { breaker: touchy },
      { deps: ["url"], create: () => ({}) },
    );
    container.registerLazy("url", () => "http://api").registerLazy("other", () => 1);
    for (let tries = 0; tries < 2; tries++) await container.call("api", fail).catch(ok);
    if (!built) await container.invalidate("api");

    await container.refresh("other");
    expect(info().circuit).toBe("open");
    await container.refresh("url");
    expect(info().circuit).toBe("closed");
  });

  it("stays open after a refresh that fails", async () => {
    const { container, create, info } = await openedApi();
    create.mockImplementationOnce(fail);
    await container.refresh("api").catch(ok);
    expect(info().circuit).toBe("open");
  });

  it("is closed by a replacement", async () => {
    const { container, call, changes } = await openedApi();
    const policy = resilient({ calls: true });
    container.registerLazy("api", { create: () => ({}), policy, replace: true });
    expect(await call(ok)).toEqual({ value: "ok" });
    expect(changes()).toEqual(["open", "closed"]);
  });

  it("is closed by an override, whose own failures it does not count", async () => {
    const { container, call, repeat, info } = await openedApi();
    const { restore } = container.override("api", { serial: "fake" });
    expect(await call((api) => api.serial, { idempotent: true })).toEqual({ value: "fake" });
    await repeat(2, fail);
    expect(info().circuit).toBe("open");

    restore();
    expect(await call((api) => api.serial)).toEqual({ value: 2 });
  });

  it("is forgotten by a reset, with its timer", async () => {
    const { container, info } = await openedApi();
    await container.reset({ keepRegistrations: true });
    expect(info()).toMatchObject({ circuit: "closed", failed: 0 });
    expect(vi.getTimerCount()).toBe(0);
  });

  it("is not shared with a fork", async () => {
    const { container } = await openedApi();
    expect(await container.fork().call("api", ok)).toBe("ok");
  });
});

describe("setCircuit", () => {
  it("holds both circuits open for any length of time, until it closes them", async () => {
    const { container, call, create, changes } = guardedApi();
    container.setCircuit("api", "open");
    await advance(3_600_000);

    const held = { code: "CIRCUIT_OPEN", message: expect.stringContaining("held open") };
    expect((await call(ok)).error).toMatchObject(held);
    await expect(container.resolve("api")).rejects.toMatchObject(held);
    expect(create).not.toHaveBeenCalled();
    expect(infoOf(container, "api").policy).toMatchObject({
      circuit: "open",
      held: true,
      retryAfterMs: null,
      calls: { circuit: "open", retryAfterMs: null, error: null },
    });

    container.setCircuit("api", "closed");
    container.setCircuit("api", "closed");
    expect(await call(ok)).toEqual({ value: "ok" });
    expect(changes()).toEqual(["open", "closed"]);
    expect(infoOf(container, "api").policy).not.toHaveProperty("held");
  });

  it("holds a circuit that was due for its trials", async () => {
    const { container, info } = await openedApi();
    container.setCircuit("api", "open");
    await advance(60_000);
    expect(info().circuit).toBe("open");
  });

  it("is not undone by a refresh, an override or an early death", async () => {
    const deaths: (() => void)[] = [];
    const { container } = guardedApi(true, {
      create: ({ invalidate }) => deaths.push(invalidate),
      policy: resilient({ calls: true, breaker: { failureThreshold: 1, resetTimeoutMs: 10 } }),
    });
    container.setCircuit("api", "open");
    await container.refresh("api");
    deaths[0]!();
    container.override("api", {}).restore();
    await advance(1_000);

    const open = { circuit: "open" };
    expect(infoOf(container, "api").policy).toMatchObject({ ...open, calls: open });
  });

  it("closes circuits that opened by themselves", async () => {
    const policy = resilient({ breaker: { failureThreshold: 1 }, calls: { breaker: touchy } });
    const { container, create, call } = await openedApi({}, { policy });
    await container.invalidate("api");
    create.mockImplementationOnce(fail);
    await container.tryResolve("api");

    container.setCircuit("api", "closed");
    expect(await call(ok)).toEqual({ value: "ok" });
  });
});
