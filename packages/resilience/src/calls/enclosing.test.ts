import type { CallOptions } from "@switchgear/core";
import { describe, expect, it, vi } from "vitest";
import {
  type Api,
  fail,
  guardedApi,
  obey,
  openedApi,
  sick,
  touchy,
} from "../../test/call-fixtures.js";
import { advance, infoOf, never, sleep, watch } from "../../test/fixtures.js";

const ok = () => "ok";

describe("context.call", () => {
  it("shares the key's guard with container.call and ref.call", async () => {
    const { container, info } = guardedApi({ breaker: touchy });
    const api = await container.resolve<Api>("api");
    await api.call(fail).catch(ok);
    await container.ref("api").call(fail).catch(ok);

    await expect(api.call(ok)).rejects.toMatchObject({ code: "CIRCUIT_OPEN" });
    expect(info()).toMatchObject({ failed: 2, refused: 1 });
  });

  it("has its instance replaced when stuck work holds every place", async () => {
    const { container, dispose } = guardedApi({ timeoutMs: 100, concurrency: { max: 1 } });
    watch((await container.resolve<Api>("api")).call(never));
    await advance(200);
    expect(dispose).toHaveBeenCalledOnce();
  });

  it("keeps its deadline in a constructor, which has then failed", async () => {
    const create = ({ call }) => call(never, { timeoutMs: 50 });
    const { container, info } = guardedApi(true, { create });
    const seen = watch(container.resolve("api"));
    await advance(50);
    expect(seen.error).toMatchObject({ code: "TIMEOUT" });
    expect(info()).toMatchObject({ timedOut: 0, inFlight: 0 });
    expect(infoOf(container, "api").policy?.failures).toBe(1);
  });

  it("is not refused in a constructor, so that a sick key can be rebuilt", async () => {
    const create = ({ call }) => call(ok, { idempotent: true });
    const { container, info } = await openedApi({}, { create });
    await container.invalidate("api");
    expect(await container.resolve("api")).toBe("ok");
    expect(info()).toMatchObject({ circuit: "open", succeeded: 0 });
  });
});

describe.each([
  ["at once", () => undefined],
  ["after an await", () => sleep(1)],
])("a guarded method that the work of a call uses %s", (_when, pause) => {
  const through = (work, options?: CallOptions<unknown>) => (api: Api) =>
    pause()?.then(() => api.call(work, options)) ?? api.call(work, options);

  it("needs no second place, and is counted once", async () => {
    const { start, info } = guardedApi({ concurrency: { max: 2 } });
    for (let calls = 0; calls < 6; calls++) start(through(ok));
    await advance(10);
    expect(info()).toMatchObject({ succeeded: 6, refused: 0, inFlight: 0 });
  });

  it("needs no second trial", async () => {
    const { call, info } = await openedApi({ breaker: { ...touchy, trialCalls: 1 } });
    await advance(1_000);
    expect(await call(through(ok), {}, 1)).toEqual({ value: "ok" });
    expect(info().circuit).toBe("closed");
  });

  it.each([
    [true, true],
    [true, false],
    [false, true],
  ])("makes 3 attempts in all (idempotent outside: %s, inside: %s)", async (outside, inside) => {
    const { call, info } = guardedApi();
    const work = vi.fn(fail);
    const seen = await call(through(work, { idempotent: inside }), { idempotent: outside }, 1_000);
    expect([seen.error, work.mock.calls.length]).toEqual([sick, 3]);
    expect(info()).toMatchObject({ failed: 1, retried: 2 });
  });

  it("is no failure of the outer call if the dependency answered", async () => {
    const { call, info } = guardedApi({ breaker: touchy, isFailure: () => false });
    for (let calls = 0; calls < 2; calls++) await call(through(fail), {}, 1);
    expect(info()).toMatchObject({ circuit: "closed", succeeded: 2 });
  });

  it("keeps its own deadline", async () => {
    const { call, info } = guardedApi({ isFailure: () => false });
    const inner = through((context) => obey(null, context), { timeoutMs: 50 });
    expect((await call(inner, {}, 51)).error).toMatchObject({ code: "TIMEOUT" });
    expect(info()).toMatchObject({ timedOut: 1, inFlight: 0 });
  });

  it("is given up with the outer call, whose place its work keeps", async () => {
    const { call, info } = guardedApi();
    let signal: AbortSignal | undefined;
    const stubborn = through((context) => ((signal = context.signal), sleep(500)));
    await call(stubborn, { timeoutMs: 50 }, 400);
    expect(signal?.reason).toMatchObject({ code: "TIMEOUT" });
    expect(info()).toMatchObject({ timedOut: 1, inFlight: 1 });
    await advance(200);
    expect(info().inFlight).toBe(0);
  });

  it("opens the circuit although its fallback hides each failure", async () => {
    const { call, info } = guardedApi({ breaker: touchy });
    for (let calls = 0; calls < 2; calls++) {
      expect(await call(through(fail, { fallback: ok }), {}, 1)).toEqual({ value: "ok" });
    }
    expect(info()).toMatchObject({ circuit: "open", fallbacks: 2 });
  });
});

describe("a guarded method that gives its signal to another after an await", () => {
  const twoSteps = (api: Api, second: () => unknown, options?: CallOptions<unknown>) =>
    api.call(
      ({ signal }) => sleep(1).then(() => api.call(second, { signal, ...options })),
      options,
    );

  it("shares its place, so that 200 callers are all served", async () => {
    const { container, info } = guardedApi();
    const api = await container.resolve<Api>("api");
    for (let calls = 0; calls < 200; calls++) watch(twoSteps(api, ok));
    await advance(2);
    expect(info()).toMatchObject({ succeeded: 200, refused: 0, inFlight: 0 });
  });

  it("makes 3 attempts in all", async () => {
    const { container } = guardedApi();
    const work = vi.fn(fail);
    watch(twoSteps(await container.resolve<Api>("api"), work, { idempotent: true }));
    await advance(1_000);
    expect(work).toHaveBeenCalledTimes(3);
  });

  it("shares it also by way of another key", async () => {
    const [{ container, info }, other] = [guardedApi({ concurrency: { max: 1 } }), guardedApi()];
    const api = await container.resolve<Api>("api");
    const back = (_, { signal }) => sleep(1).then(() => api.call(ok, { signal }));
    const seen = watch(
      api.call(({ signal }) => sleep(1).then(() => other.container.call("api", back, { signal }))),
    );
    await advance(2);
    expect([seen, info().succeeded]).toEqual([{ value: "ok" }, 1]);
  });

  it("has nothing to share once it has ended", async () => {
    const { container, info } = guardedApi();
    const api = await container.resolve<Api>("api");
    await api.call(ok, { signal: await api.call(({ signal }) => signal) });
    expect(info().succeeded).toBe(2);
  });
});

it("passes a trial whose work calls the key again after an await", async () => {
  const breaker = { ...touchy, trialCalls: 1 };
  const { container, call, info } = await openedApi({ breaker }, { create: () => ({}) });
  await advance(1_000);
  await call(() => sleep(1).then(() => container.call("api", ok)), {}, 1);
  expect(info().circuit).toBe("closed");
});

it("takes a call that outlives the work that made it for a call of its own", async () => {
  const { call, info } = guardedApi();
  await call((api) => void sleep(10).then(() => api.call(ok)), {}, 10);
  expect(info().succeeded).toBe(2);
});

it("refuses the inner calls of long work once the circuit has opened", async () => {
  const { container, call } = guardedApi();
  const seen = await call((api) => sleep(10).then(() => api.call(ok)));
  container.setCircuit("api", "open");
  await advance(10);
  expect(seen.error).toMatchObject({ code: "CIRCUIT_OPEN" });
});
