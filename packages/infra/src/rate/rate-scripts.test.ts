import { createContainer, key } from "@switchgear/core";
import type { RateStore } from "@switchgear/resilience";
import { findServer, uniqueName } from "@switchgear/testbed";
import fc from "fast-check";
import Redis from "ioredis";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { rateStoreModule } from "../index.js";

const Rates = key<RateStore>("rates");
const server = await findServer("redis");

/** Windows are minutes long, so that no key expires by the real clock during a test. */
const MINUTE = 60_000;

describe.skipIf(server.missing)(`the turns of a rate on ${server.title}`, () => {
  const redis = new Redis(server.url, { lazyConnect: true });
  afterAll(() => redis.disconnect());

  /** The real scripts on the real server, but the test sets `TIME` and expires the key. */
  function storeWithClock() {
    let serverMs = Date.UTC(2030, 0);
    let expiresAt = Infinity;
    let stored = uniqueName();
    const client = {
      evalsha: () => Promise.reject(new Error("NOSCRIPT")),
      async eval(lua: string, keys: number, name: string, ...args: number[]) {
        stored = name;
        if (serverMs > expiresAt) await redis.del(name);
        const time = `{ "${Math.floor(serverMs / 1_000)}", "${(serverMs % 1_000) * 1_000}" }`;
        const script = lua.replace('redis.call("TIME")', time);
        const run = redis.multi().eval(script, keys, name, ...args);
        const [[error, reply], [, ttlMs]] = await run.pttl(name).exec();
        if (error) throw error;
        expiresAt = serverMs + ttlMs;
        return reply;
      },
    };
    onTestFinished(async () => void (await redis.del(stored)));
    const store = createContainer({ modules: [rateStoreModule({ key: Rates, prefix: stored })] })
      .registerSingleton("redis", { client })
      .get(Rates);
    return {
      store,
      moveClock: (ms: number) => void (serverMs += ms),
      fields: () => redis.hlen(stored),
    };
  }

  const minutes = (max: number) => fc.nat(4 * max).map((quarters) => (quarters * MINUTE) / 4);
  const settings = fc.record({
    limit: fc.integer({ min: 1, max: 5 }),
    perMs: minutes(3).map((ms) => ms + MINUTE),
  });
  const steps = (backMs: fc.Arbitrary<number>) =>
    fc.array(
      fc.oneof(
        { weight: 8, arbitrary: fc.record({ replica: fc.nat(1), maxWaitMs: minutes(6) }) },
        { weight: 3, arbitrary: fc.record({ passMs: minutes(3) }) },
        { weight: 1, arbitrary: fc.record({ pauseMs: minutes(3) }) },
        { weight: 1, arbitrary: fc.record({ backMs }) },
      ),
      { minLength: 30, maxLength: 50 },
    );

  /** Checks each answer against every turn so far, in true time. */
  async function play(replicas, script, { isEarliest }) {
    const { store, moveClock } = storeWithClock();
    const turns: number[] = [];
    let [now, pausedUntil] = [0, 0];
    for (const { replica, maxWaitMs, passMs = 0, backMs = 0, pauseMs } of script) {
      now += passMs;
      moveClock(passMs - backMs);
      if (pauseMs !== undefined) {
        await store.pause("api", pauseMs);
        pausedUntil = Math.max(pausedUntil, now + pauseMs);
        expect(await store.pausedForMs("api")).toBeGreaterThanOrEqual(pausedUntil - now);
      }
      if (replica === undefined) continue;

      const { limit, perMs } = replicas[replica];
      const { booked, waitMs } = await store.book("api", { limit, perMs, maxWaitMs });
      const isAllowed = (at: number) =>
        at >= Math.max(now, pausedUntil, ...turns) &&
        turns.filter((turn) => turn > at - perMs).length < limit;
      expect(booked).toBe(waitMs <= maxWaitMs);
      expect(now + waitMs).toSatisfy(isAllowed);
      if (isEarliest) expect(now + waitMs - 1).not.toSatisfy(isAllowed);
      if (booked) turns.push(now + waitMs);
    }
  }

  const quick = { seed: 7, numRuns: 40 };

  it("books the earliest turn that the window and the pause allow, whatever each limit is", () =>
    fc.assert(
      fc.asyncProperty(settings, settings, steps(fc.constant(0)), (one, { limit }, script) =>
        play([one, { ...one, limit }], script, { isEarliest: true }),
      ),
      quick,
    ));

  it("never overfills a window or cuts a pause short when the server's clock steps back", () =>
    fc.assert(
      fc.asyncProperty(settings, settings, steps(minutes(10)), (one, { limit }, script) =>
        play([one, { ...one, limit }], script, { isEarliest: false }),
      ),
      quick,
    ));

  it("keeps the turns that a replica with a longer window still counts", async () => {
    const { store, moveClock } = storeWithClock();
    const hourly = { limit: 4, perMs: 60 * MINUTE, maxWaitMs: 0 };
    await store.book("api", hourly);
    for (let turn = 0; turn < 3; turn++) {
      moveClock(10 * MINUTE);
      await store.book("api", { limit: 1, perMs: MINUTE, maxWaitMs: 0 });
    }
    moveClock(10 * MINUTE);
    expect(await store.book("api", hourly)).toEqual({ booked: false, waitMs: 20 * MINUTE });
  });

  it("goes on from where it was when the server's clock steps back by a day", async () => {
    const { store, moveClock } = storeWithClock();
    const request = { limit: 1, perMs: 2 * MINUTE, maxWaitMs: 0 };
    await store.book("api", request);
    await store.pause("api", MINUTE);
    moveClock(-24 * 60 * MINUTE);
    expect(await store.pausedForMs("api")).toBe(MINUTE);
    moveClock(MINUTE);
    expect(await store.pausedForMs("api")).toBe(0);
    expect(await store.book("api", request)).toEqual({ booked: false, waitMs: MINUTE });
    moveClock(MINUTE);
    expect(await store.book("api", request)).toEqual({ booked: true, waitMs: 0 });
  });

  it("rounds a fractional window up, and takes a wait or a pause with no end", async () => {
    const { store } = storeWithClock();
    const request = { limit: 1, perMs: 60_000.0004, maxWaitMs: Infinity };
    await store.book("api", request);
    expect(await store.book("api", request)).toEqual({ booked: true, waitMs: 60_000.001 });
    await store.pause("api", Infinity);
    expect(await store.pausedForMs("api")).toBeGreaterThan(365 * 24 * 60 * MINUTE);
  });

  it("books nothing for a caller whose time has run out", async () => {
    const { store } = storeWithClock();
    const request = { limit: 1, perMs: MINUTE, maxWaitMs: -0.5 };
    expect(await store.book("api", request)).toEqual({ booked: false, waitMs: 0 });
  });

  it.each([
    ["the limit, however many are booked ahead", { limit: 3, passMs: 0 }],
    ["one window, however high the limit is", { limit: 1e9, passMs: MINUTE / 3 }],
  ])("stores no more turns than those of %s", async (_, { limit, passMs }) => {
    const { store, moveClock, fields } = storeWithClock();
    const sizes = [];
    for (let turn = 0; turn < 20; turn++) {
      await store.book("api", { limit, perMs: MINUTE, maxWaitMs: Infinity });
      sizes.push(await fields());
      moveClock(passMs);
    }
    expect(Math.max(...sizes)).toBe(sizes[2]);
  });
});
