import { describe, expect, it, vi } from "vitest";
import { guardedApi, mostWithin } from "../../../test/call-fixtures.js";
import { advance, eventsOf, sleep } from "../../../test/fixtures.js";
import { MemoryStore } from "../../../test/memory-store.js";

const ok = () => "ok";

/** Replicas that share 30 attempts a second. */
function fleet(size: number, rate: object = {}) {
  const store = new MemoryStore();
  const replicas = Array.from({ length: size }, () => {
    const api = guardedApi({ rate: { limit: 30, store: "rates", ...rate } });
    api.container.registerSingleton("rates", store);
    const began: number[] = [];
    const notices = eventsOf(api.container, "notice");
    const work = () => void began.push(performance.now());
    return { ...api, began, work, notices: () => notices.map(({ name }) => name) };
  });
  /** Each replica makes 40 calls a second. Gives the times at which work began meanwhile. */
  const offer = async (seconds: number) => {
    const from = performance.now();
    for (let calls = 0; calls < 40 * seconds; calls++) {
      // They take turns to be first, as replicas on different machines would.
      replicas.unshift(replicas.pop()!);
      for (const { start, work } of replicas) start(work);
      await advance(25);
    }
    return replicas.flatMap(({ began }) => began).filter((time) => time >= from);
  };
  return { store, replicas, offer, first: replicas[0]!, second: replicas[1]! };
}

describe("replicas that share a store", () => {
  it.each([0, 30])("share the limit, and use it, if the store takes %i ms", async (latencyMs) => {
    const { store, offer, first } = fleet(3);
    store.latencyMs = latencyMs;
    const began = await offer(10);
    expect(mostWithin(1_000, began)).toBe(30);
    expect(began.length).toBeGreaterThanOrEqual(0.9 * 300);
    expect(first.info().rate).toMatchObject({ store: "shared", limit: 30 });
    expect(first.info().rate?.waited).toBeGreaterThan(0);
  });

  it("refuse at once a call whose turn is too far off", async () => {
    const { first, second } = fleet(2, { limit: 1, maxWaitMs: 100 });
    await first.call(ok);
    expect((await second.call(ok)).error).toMatchObject({
      code: "OVERLOADED",
      retryAfterMs: 1_050,
    });
  });

  it("share a pause, which also holds back a turn that was booked before it", async () => {
    const { first, second } = fleet(2, { limit: 1, maxWaitMs: 5_000 });
    const startedAt = performance.now();
    first.start(() => sleep(500).then(() => Promise.reject({ status: 429, retryAfterMs: 2_000 })));
    await advance(0);
    await second.call(second.work, {}, 5_000);
    expect(second.began).toEqual([startedAt + 2_500]);
  });

  it("book again if a build has made them miss their turn", async () => {
    const { first, second } = fleet(2, { limit: 1, maxWaitMs: 5_000 });
    first.create.mockImplementation(() => sleep(1_000));
    first.start(first.work);
    await second.call(second.work, {}, 5_000);
    expect(first.began).toHaveLength(1);
    expect(mostWithin(1_000, [...first.began, ...second.began])).toBe(1);
  });
});

describe.each(["down", "silent"] as const)("while the store is %s", (state) => {
  it("each replica keeps to its share and says so, until the store is back", async () => {
    const { store, offer, first, replicas } = fleet(3);
    await offer(8);
    store.state = state;
    await offer(2);
    const asked = store.questions;
    const began = await offer(5);
    expect(mostWithin(1_000, began)).toBeLessThanOrEqual(30);
    expect(began.length).toBeGreaterThanOrEqual(0.9 * 150);
    expect(store.questions - asked).toBeLessThanOrEqual(3 * 5);
    expect(replicas.map(({ info }) => info().rate?.store)).toEqual(["away", "away", "away"]);
    expect([first.notices(), (await first.container.health()).status]).toEqual([
      ["rate_store_away"],
      "up",
    ]);

    store.state = "up";
    await offer(2);
    expect(first.notices()).toEqual(["rate_store_away", "rate_store_back"]);
    expect(first.info().rate).toMatchObject({ store: "shared", limit: 30 });
  });

  it("a replica that has been idle keeps to its last share", async () => {
    const { store, offer, first } = fleet(1);
    await first.repeat(7, ok);
    await advance(3_600_000);
    store.state = state;
    expect(mostWithin(1_000, await offer(4))).toBe(7);
    expect((await first.call(ok, { timeoutMs: 1 })).error).toMatchObject({
      message: expect.stringContaining("keeps to 7 in 1000 ms while calls.rate.store is away"),
    });
  });

  it("a replica that was never given a share keeps to the whole limit", async () => {
    const { store, offer } = fleet(1);
    store.state = state;
    expect(mostWithin(1_000, await offer(4))).toBe(30);
  });
});

it("ends a wait for a silent store at the call's deadline, and leaves nothing", async () => {
  const { store, first } = fleet(1);
  store.state = "silent";
  expect((await first.call(ok, { timeoutMs: 50 }, 50)).error).toMatchObject({ code: "TIMEOUT" });
  await advance(1_000);
  expect(vi.getTimerCount()).toBe(0);
});

describe("a mistake in the store's key", () => {
  it("is found by validate(), and fails a call with no fallback", async () => {
    const { container, call } = guardedApi({ rate: { limit: 1, store: "ratse" } });
    container.registerSingleton("rates", new MemoryStore());
    expect(() => container.validate()).toThrow(/"ratse" is not registered. Did you mean "rates"/);
    expect((await call(ok, { fallback: ok })).error).toMatchObject({ code: "NOT_REGISTERED" });
  });

  it("is named if the key is something else", async () => {
    const { container, call } = guardedApi({ rate: { limit: 1, store: "cache" } });
    container.registerSingleton("cache", {});
    expect((await call(ok)).error).toMatchObject({
      code: "INVALID_ARGUMENT",
      message: expect.stringContaining("calls.rate.store"),
    });
  });
});
