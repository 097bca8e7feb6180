import { isUnavailable, redisModule, standardKeys } from "@switchgear/infra";
import { describe, expect, it } from "vitest";
import {
  containerOf,
  eventually,
  failureOf,
  ownedByTest,
  proxyTo,
} from "../../packages/infra/test/rig.js";
import { findBinaries, startRedis } from "../../packages/testbed/src/index.js";

const key = standardKeys().redis;
const { missing, title } = findBinaries("redis");

describe.skipIf(missing)(title, () => {
  async function setUp(...args: string[]) {
    const server = await ownedByTest(startRedis({ args }));
    const proxy = await proxyTo(server.url);
    const container = containerOf(redisModule({ policy: false }), { redis: { url: proxy.url } });
    return { server, proxy, container, cache: await container.resolve(key) };
  }
  const unavailable = (reply: RegExp) => ({
    code: "UNAVAILABLE",
    cause: { message: expect.stringMatching(reply) },
  });

  it("takes BUSY as unavailable, and keeps the connection", async () => {
    const { server, container, cache } = await setUp("--lua-time-limit", "10");
    const script = failureOf(server.command("eval", "while true do end", "0"));
    const error = await eventually(() => failureOf(cache.get("user")));
    expect(error).toMatchObject(unavailable(/^BUSY/));
    await server.command("script", "kill");
    await script;
    await cache.set("user", 1);
    expect(container.peek(key)).toBe(cache);
  });

  it("takes NOREPLICAS as unavailable, and goes on reading", async () => {
    const { container, cache } = await setUp("--min-replicas-to-write", "1");
    expect(await failureOf(cache.set("user", 1))).toMatchObject(unavailable(/^NOREPLICAS/));
    expect(await cache.get("user")).toBeUndefined();
    expect(container.peek(key)).toBe(cache);
  });

  it("leaves a server that has become a replica for its successor", async () => {
    const { server, proxy, container, cache } = await setUp();
    const successor = await ownedByTest(startRedis());
    await server.replicaOf(successor.url);
    proxy.redirect(successor.url);
    expect(await failureOf(cache.set("user", 1))).toSatisfy(isUnavailable);
    await container.use(key, (next) => next.set("user", 2));
    expect(await successor.command("get", "user")).toContain("2");
  });
});
