import { createContainer, key } from "@switchgear/core";
import type { RateStore } from "@switchgear/resilience";
import { findBinaries, findServer, startRedis, uniqueName } from "@switchgear/testbed";
import { describe, expect, it } from "vitest";
import { containerOf, eventually, failureOf, ownedByTest, proxyTo } from "../../test/rig.js";
import { isUnavailable, rateStoreModule, redisModule, standardKeys } from "../index.js";

const Rates = key<RateStore>("rates");
const server = await findServer("redis");
const binaries = findBinaries("redis");

/** No test lasts for a window, so a turn that is taken stays taken. */
const once = { limit: 1, perMs: 60_000, maxWaitMs: 0 };

function replica({ url = server.url, prefix = `${uniqueName()}:`, ...options } = {}) {
  const container = containerOf(redisModule({ policy: false }), { redis: { url, prefix } });
  container.load(rateStoreModule({ key: Rates, ...options.store }));
  return { container, store: container.get(Rates) };
}

const isBooked = async (store, name = "api") => (await store.book(name, once)).booked;

describe.skipIf(server.missing)(`a rate store on ${server.title}`, () => {
  it("gives replicas that ask at once no more than the limit between them", async () => {
    const prefix = `${uniqueName()}:`;
    const stores = [1, 2, 3].map(() => replica({ prefix }).store);
    const asking = stores.flatMap((store) =>
      Array.from({ length: 20 }, () => store.book("api", { ...once, limit: 25 })),
    );
    const bookings = await Promise.all(asking);
    expect(bookings.filter(({ booked }) => booked)).toEqual(
      Array(25).fill({ booked: true, waitMs: 0 }),
    );
  });

  it("frees a turn, and ends a pause, as the server's time passes", async () => {
    const { store } = replica();
    const brief = { ...once, perMs: 10.5 };
    await store.book("api", brief);
    await store.pause("api", 20.5);
    await eventually(async () => expect((await store.book("api", brief)).booked).toBe(true));
    expect(await store.pausedForMs("api")).toBe(0);
  });

  it("shares a pause, and never shortens it", async () => {
    const prefix = `${uniqueName()}:`;
    const [one, other] = [replica({ prefix }).store, replica({ prefix }).store];
    await one.pause("api", 60_000);
    await other.pause("api", 1);
    expect(await other.pausedForMs("api")).toBeGreaterThan(30_000);
    expect(await isBooked(other)).toBe(false);
    expect(await other.pausedForMs("another")).toBe(0);
  });

  it("keeps apart the rates of any two names", async () => {
    const { store } = replica();
    const names = ["", "api", "API", '"api"', "a b\r\n", "{a}*", "\0", "🔥", "\ud800", "\ud801"];
    for (const name of names) expect(await isBooked(store, name)).toBe(true);
    for (const name of names) expect(await isBooked(store, name)).toBe(false);
  });

  it("shares a rate only where both prefixes are the same", async () => {
    const prefix = `${uniqueName()}:`;
    expect(await isBooked(replica({ prefix, store: { prefix: "a" } }).store)).toBe(true);
    expect(await isBooked(replica({ prefix, store: { prefix: "a" } }).store)).toBe(false);
    expect(await isBooked(replica({ prefix, store: { prefix: "b" } }).store)).toBe(true);
    expect(await isBooked(replica({ store: { prefix: "a" } }).store)).toBe(true);
  });

  it("uses the Redis key that it is given", async () => {
    const redis = standardKeys().redis.named("quotas");
    const settings = { url: server.url, prefix: `${uniqueName()}:` };
    const container = containerOf(redisModule({ key: redis }), { redis: settings });
    const store = container.load(rateStoreModule({ key: Rates, redis })).get(Rates);
    expect([await isBooked(store), await isBooked(store)]).toEqual([true, false]);
  });

  it("reads a client that gives numbers as text", async () => {
    const { store } = replica({ url: `${server.url}?stringNumbers=true` });
    expect(await store.book("api", once)).toEqual({ booked: true, waitMs: 0 });
  });

  it("leaves nothing on the server once a rate is no longer used", async () => {
    const prefix = `${uniqueName()}:`;
    const { store, container } = replica({ prefix });
    const { client } = await container.resolve("redis");
    await store.pausedForMs("only read");
    await store.book("booked", { ...once, perMs: 1 });
    await store.pause("paused", 1);
    await store.book("in use", once);
    await eventually(async () =>
      expect(await client.keys(`${prefix}*`)).toEqual([`${prefix}switchgear:rate:"in use"`]),
    );
  });

  it("lets a service start while Redis is down, and serves once it is up", async () => {
    const proxy = await proxyTo(server.url);
    proxy.refuse();
    const { container, store } = replica({ url: proxy.url });
    container.registerEager("users", { deps: [Rates], create: () => "users" });
    await container.start();
    expect(await failureOf(store.book("api", once))).toSatisfy(isUnavailable);
    expect((await container.health()).status).toBe("degraded");
    proxy.restore();
    expect(await isBooked(store)).toBe(true);
  });

  it("outlives a connection that is replaced", async () => {
    const { container, store } = replica();
    expect(await isBooked(store)).toBe(true);
    await container.refresh("redis");
    expect(container.get(Rates)).toBe(store);
    expect(await isBooked(store)).toBe(false);
  });
});

describe.skipIf(binaries.missing)(`a rate store on its own ${binaries.title}`, () => {
  it("goes on counting after the scripts are flushed, and after a restart", async () => {
    const redis = await ownedByTest(startRedis());
    const { store } = replica({ url: redis.url });
    const isOneOfThree = async () => (await store.book("api", { ...once, limit: 3 })).booked;
    expect(await isOneOfThree()).toBe(true);
    await redis.command("script", "flush");
    expect(await isOneOfThree()).toBe(true);
    await redis.restart();
    expect(await eventually(isOneOfThree)).toBe(true);
    expect(await isOneOfThree()).toBe(false);
  });

  it("is unavailable in every method while its server is full", async () => {
    const redis = await ownedByTest(startRedis());
    const { store } = replica({ url: redis.url });
    await redis.command("config", "set", "maxmemory", "1");
    expect(await failureOf(store.book("api", once))).toSatisfy(isUnavailable);
    expect(await failureOf(store.pausedForMs("api"))).toSatisfy(isUnavailable);
    await redis.command("config", "set", "maxmemory", "0");
    expect(await isBooked(store)).toBe(true);
  });
});

describe("a rate store's mistakes", () => {
  const storeOn = (cache: unknown) =>
    createContainer({ modules: [rateStoreModule({ key: Rates })] })
      .registerSingleton("redis", cache)
      .get(Rates);

  it.each([
    [undefined, /needs the key/],
    [{}, /needs the key/],
    [{ key: Rates, prefix: 1 }, /prefix must be a string/],
    [{ key: Rates, perfix: "a" }, /perfix/],
  ])("refuses the options %j", (options, message) => {
    expect(() => rateStoreModule(options)).toThrow(message);
  });

  it.each([
    ["limit", 0],
    ["limit", 1.5],
    ["perMs", 0],
    ["perMs", "1000"],
    ["maxWaitMs", undefined],
    ["maxWaitMs", NaN],
  ])("names %s when it is %s", async (option, value) => {
    await expect(storeOn({}).book("api", { ...once, [option]: value })).rejects.toMatchObject({
      code: "INVALID_ARGUMENT",
      message: expect.stringContaining(`${option} must be`),
    });
  });

  it("refuses a pause that is no time, and a name that is no text", async () => {
    await expect(storeOn({}).pause("api", NaN)).rejects.toThrow(/pause must be a number/);
    await expect(storeOn({}).pausedForMs(undefined)).rejects.toThrow(/name must be a string/);
  });

  it("says so when its Redis key has no client", async () => {
    await expect(storeOn(new Map()).book("api", once)).rejects.toThrow(/key of a redisModule/);
  });
});
