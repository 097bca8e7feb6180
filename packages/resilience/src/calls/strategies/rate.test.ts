import { describe, expect, it, vi } from "vitest";
import { type Api, fail, guardedApi, mostWithin, touchy } from "../../../test/call-fixtures.js";
import { advance, sleep, watch } from "../../../test/fixtures.js";
import type { CallsOptions } from "../../index.js";

const ok = () => "ok";
const throttle = (fields: object = {}) => {
  const error = Object.assign(new Error("429"), { status: 429, ...fields });
  return () => Promise.reject(error);
};

/** A key with a rate, and work that notes when it begins. */
function ratedApi(calls: CallsOptions, spec: object = {}) {
  const api = guardedApi(calls, spec);
  const startedAt = performance.now();
  const began: number[] = [];
  const work = () => void began.push(performance.now() - startedAt);
  return { ...api, began, work };
}

describe("a rate", () => {
  it("lets a burst through, and the rest in their turn and in order", async () => {
    const { start, began, work, info } = ratedApi({ rate: { limit: 2, maxWaitMs: 2_000 } });
    const order: number[] = [];
    for (let index = 0; index < 6; index++) start(() => (order.push(index), work()));
    await advance(500);
    expect(info().rate).toMatchObject({ limit: 2, perMs: 1_000, waiting: 4 });
    await advance(1_500);
    expect([began, order]).toEqual([
      [0, 0, 1_000, 1_000, 2_000, 2_000],
      [0, 1, 2, 3, 4, 5],
    ]);
    expect(info().rate).toMatchObject({ waiting: 0, waited: 4, waitedMs: 6_000 });
    expect(vi.getTimerCount()).toBe(0);
  });

  it("holds in every window, and uses the quota, under three times the load", async () => {
    const { start, began, work, info } = ratedApi({ rate: { limit: 10 } });
    for (let calls = 0; calls < 300; calls++) {
      start(work);
      await advance(33);
    }
    await advance(1_000);
    expect(mostWithin(1_000, began)).toBe(10);
    expect(info()).toMatchObject({ circuit: "closed", succeeded: 110, refused: 190 });
  });

  it("leaves room for a request that is slow to arrive", async () => {
    const { start, began, work } = ratedApi({ rate: { limit: 1, maxWaitMs: 2_000 } });
    for (const ms of [20, 500, 0]) start(() => (work(), sleep(ms)));
    await advance(3_000);
    expect(began).toEqual([0, 1_020, 2_070]);
  });

  it.each([
    ["maxWaitMs", { maxWaitMs: 699 }, {}],
    ["the call's deadline", {}, { timeoutMs: 700 }],
  ])("refuses at once a call whose turn is past %s", async (_, rate, options) => {
    const { call, info } = guardedApi({ rate: { limit: 1, ...rate } });
    await call(ok, {}, 300);
    const seen = await call(ok, options);
    expect(seen.error).toMatchObject({ code: "OVERLOADED", key: "api", retryAfterMs: 700 });
    expect(info().refused).toBe(1);
  });

  it("holds although attempts bunch up behind a build", async () => {
    const { start, create, began, work } = ratedApi({ rate: { limit: 2, maxWaitMs: 5_000 } });
    create.mockImplementation(() => sleep(1_500));
    for (let calls = 0; calls < 4; calls++) start(work);
    await advance(5_000);
    expect(began).toEqual([1_500, 1_500, 2_500, 2_500]);
  });

  it("counts retries", async () => {
    const { call, began, work } = ratedApi({ rate: { limit: 1 } });
    await call(() => (work(), fail()), { idempotent: true }, 5_000);
    expect(began).toEqual([0, 1_000, 2_000]);
  });

  it("spends no turn on a call that the circuit refuses", async () => {
    const { container, call, repeat } = guardedApi({ rate: { limit: 1, maxWaitMs: 0 } });
    container.setCircuit("api", "open");
    await repeat(3, ok);
    container.setCircuit("api", "closed");
    expect(await call(ok)).toEqual({ value: "ok" });
  });

  it("lets a caller leave its queue, and gives the turn to the next", async () => {
    const { call, start, began, work } = ratedApi({ rate: { limit: 1, maxWaitMs: 5_000 } });
    const controller = new AbortController();
    await call(work);
    const leaving = start(work, { signal: controller.signal });
    start(work);
    controller.abort("gone");
    await advance(5_000);
    expect([leaving, began]).toEqual([{ error: "gone" }, [0, 1_000]]);
  });

  it("ends its waits when the container closes", async () => {
    const { container, call } = guardedApi({ rate: { limit: 1 } });
    await call(ok);
    const waiting = await call(ok);
    watch(container.close());
    await advance(0);
    expect([waiting.error, vi.getTimerCount()]).toMatchObject([{ code: "CLOSED" }, 0]);
  });

  it("takes one turn for each request of the guarded methods that container.call uses", async () => {
    const { call, began, work } = ratedApi({ rate: { limit: 2 } });
    await call((api: Api) => Promise.all([1, 2, 3].map(() => api.call(work))), {}, 2_000);
    expect(began).toEqual([0, 0, 1_050]);
  });

  it("does not hold up a health check", async () => {
    const health = (api: Api) => api.call(ok);
    const { container, call } = guardedApi({ rate: { limit: 1, maxWaitMs: 0 } }, { health });
    await call(ok);
    expect((await container.health()).status).toBe("up");
  });
});

describe("a throttled answer", () => {
  it("pauses the key for its retryAfterMs, and opens no circuit", async () => {
    const { start, began, work, info } = ratedApi({ rate: { limit: 100 }, breaker: touchy });
    for (let calls = 0; calls < 5; calls++) start(throttle({ retryAfterMs: 700 }));
    await advance(100);
    expect(info()).toMatchObject({ circuit: "closed", rate: { throttled: 5, pausedForMs: 600 } });
    start(work);
    await advance(1_000);
    expect(began).toEqual([700]);
  });

  it.each([
    ["statusCode", { status: undefined, statusCode: 429 }],
    ["response", { status: undefined, response: { status: 429 } }],
    ["cause", { status: undefined, cause: { status: 429 } }],
  ])("is known by its %s, and pauses for a second if it names no time", async (_, fields) => {
    const { call, info } = guardedApi({ rate: { limit: 100, perMs: 60_000 } });
    await call(throttle(fields));
    expect(info().rate?.pausedForMs).toBe(1_000);
  });

  it("is whatever isThrottled says, even an error that isFailure clears", async () => {
    const isThrottled = (error) => error.code === "SlowDown";
    const { call, info } = guardedApi({ rate: { limit: 9, isThrottled }, isFailure: () => false });
    await call(throttle());
    expect(info().rate?.throttled).toBe(0);
    await call(throttle({ code: "SlowDown" }));
    expect(info().rate).toMatchObject({ throttled: 1, pausedForMs: 1_000 });
  });

  it("turns away at once those who cannot wait out the pause", async () => {
    const { start } = guardedApi({ rate: { limit: 1 } });
    start(() => sleep(10).then(throttle({ retryAfterMs: 30_000 })));
    const waiting = start(ok);
    await advance(10);
    expect(waiting.error).toMatchObject({
      code: "OVERLOADED",
      retryAfterMs: 30_000,
      message: expect.stringContaining("pause"),
    });
  });

  it("holds back an attempt that had its turn and was waiting for a place", async () => {
    const { start, began, work } = ratedApi({ rate: { limit: 9 }, concurrency: { max: 1 } });
    start(() => sleep(10).then(throttle({ retryAfterMs: 500 })));
    start(work);
    await advance(1_000);
    expect(began).toEqual([510]);
  });

  it("pauses for an hour at most, and until somebody closes the circuit", async () => {
    const { container, call, info } = guardedApi({ rate: { limit: 9 } });
    await call(throttle({ retryAfterMs: 1e12 }));
    expect(info().rate?.pausedForMs).toBe(3_600_000);
    container.setCircuit("api", "closed");
    expect(await call(ok)).toEqual({ value: "ok" });
  });

  it("counts once through container.call, and not for a key that only passes it on", async () => {
    const [inner, outer] = [1, 2].map(() => guardedApi({ rate: { limit: 9 }, breaker: touchy }));
    await outer!.call(() => inner!.container.call("api", (api: Api) => api.call(throttle())));
    expect([inner!.info().rate?.throttled, outer!.info().rate?.throttled]).toEqual([1, 0]);
  });

  it("is a failure like any other on a key with no rate", async () => {
    const { repeat, info } = guardedApi({ breaker: touchy });
    await repeat(2, throttle());
    expect(info().circuit).toBe("open");
  });
});
