import { key } from "@switchgear/core";
import { resilient, type RateStore } from "@switchgear/resilience";
import { findServer, uniqueName } from "@switchgear/testbed";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { containerOf, eventually, failureOf, proxyTo } from "../../test/rig.js";
import { rateStoreModule, redisModule } from "../index.js";

const Rates = key<RateStore>("rates");
const server = await findServer("redis");

/** No test lasts for a window by Redis's clock, so a turn that is booked there stays taken. */
const PER_MS = 600_000;
const LIMIT = 6;

function replica(url: string, prefix: string, redis = redisModule({ policy: false })) {
  const rate = { limit: LIMIT, perMs: PER_MS, maxWaitMs: 0, store: Rates };
  const container = containerOf(redis, { redis: { url, prefix } })
    .load(rateStoreModule({ key: Rates }))
    .registerLazy("api", { create: () => ({}), policy: resilient({ calls: { rate } }) });
  const notices: string[] = [];
  container.on((event) => {
    if (event.type === "notice" && event.key === "api") notices.push(event.name);
  });
  const call = (work = () => "sent") => container.call("api", work);
  return {
    container,
    notices,
    call,
    /** Makes calls one after another, and counts those that the rate lets through. */
    async sent(calls: number) {
      let count = 0;
      for (let made = 0; made < calls; made++) {
        await call(() => count++).catch((error) => expect(error.code).toBe("OVERLOADED"));
      }
      return count;
    },
  };
}

describe.skipIf(server.missing)(`replicas that share a rate on ${server.title}`, () => {
  // The guards' time stands still, so a busy machine cannot make Redis seem slow to them.
  beforeEach(
    () => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }),
  );
  afterEach(() => void vi.useRealTimers());

  async function twoReplicas() {
    const proxy = await proxyTo(server.url);
    const prefix = `${uniqueName()}:`;
    return { proxy, one: replica(proxy.url, prefix), other: replica(proxy.url, prefix) };
  }

  it("send no more than the limit between them", async () => {
    const { one, other } = await twoReplicas();
    const [first, second] = await Promise.all([one.sent(LIMIT), other.sent(LIMIT)]);
    expect(first + second).toBe(LIMIT);
    expect((await failureOf(one.call())).retryAfterMs).toBeGreaterThan(PER_MS / 2);
    expect([...one.notices, ...other.notices]).toEqual([]);
  });

  it("all pause when one of them gets a 429", async () => {
    const { one, other } = await twoReplicas();
    const throttled = Object.assign(new Error("Too many."), { status: 429, retryAfterMs: 60_000 });
    expect(await other.sent(1)).toBe(1);
    expect(await failureOf(one.call(() => Promise.reject(throttled)))).toBe(throttled);
    const store = other.container.get(Rates);
    await eventually(async () => expect(await store.pausedForMs("api")).toBeGreaterThan(0));

    const refusal = await failureOf(other.call());
    expect(refusal.code).toBe("OVERLOADED");
    expect(refusal.retryAfterMs).toBeLessThanOrEqual(60_000);
  });

  it("each keep to their share while Redis is cut off, and share when it is back", async () => {
    const { proxy, one, other } = await twoReplicas();
    expect([await one.sent(4), await other.sent(4)]).toEqual([4, 2]);

    proxy.refuse();
    await vi.advanceTimersByTimeAsync(2 * PER_MS);
    expect([await one.sent(LIMIT), await other.sent(LIMIT)]).toEqual([4, 2]);
    for (const { notices } of [one, other]) expect(notices).toEqual(["rate_store_away"]);

    proxy.restore();
    for (const { notices, sent } of [one, other]) {
      await eventually(async () => {
        await vi.advanceTimersByTimeAsync(100);
        await sent(1);
        expect(notices).toEqual(["rate_store_away", "rate_store_back"]);
      });
    }
    // Each would have its share again by now, but Redis still counts the first six turns.
    await vi.advanceTimersByTimeAsync(2 * PER_MS);
    expect([await one.sent(1), await other.sent(1)]).toEqual([0, 0]);
  });

  it("go on calling when Redis falls silent", async () => {
    const { proxy, one } = await twoReplicas();
    expect(await one.sent(2)).toBe(2);
    await vi.advanceTimersByTimeAsync(2 * PER_MS);

    proxy.blackHole();
    const silentSince = performance.now();
    const waiting = one.call();
    await vi.advanceTimersByTimeAsync(1_000);
    expect(await waiting).toBe("sent");
    expect(await one.sent(LIMIT)).toBe(1);
    expect(one.notices).toEqual(["rate_store_away"]);

    let closed = false;
    void one.container.close().then(() => (closed = true));
    await eventually(async () => {
      await vi.advanceTimersByTimeAsync(50);
      expect(closed).toBe(true);
    });
    expect(performance.now() - silentSince).toBeLessThan(5_000);
  });

  it("start and call while Redis is down, under its default policy", async () => {
    vi.useRealTimers();
    const proxy = await proxyTo(server.url);
    proxy.refuse();
    const { container, call, notices } = replica(proxy.url, `${uniqueName()}:`, redisModule());
    await container.start();
    expect(await call()).toBe("sent");
    expect(notices).toEqual(["rate_store_away"]);
    expect((await container.health()).status).not.toBe("down");
  });
});
