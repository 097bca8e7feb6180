import { once } from "node:events";
import { createServer } from "node:net";
import { inspect } from "node:util";
import { optional } from "@switchgear/core";
import { findServer, uniqueName } from "@switchgear/testbed";
import { describe, expect, it, onTestFinished } from "vitest";
import { containerOf, eventually, failureOf, proxyTo } from "../../test/rig.js";
import { isUnavailable, redisModule, standardKeys } from "../index.js";

const keys = standardKeys();
const server = await findServer("redis");

describe.skipIf(server.missing)(server.title, () => {
  const containerWith = (url = server.url) =>
    containerOf(redisModule({ policy: false }), { redis: { url, prefix: `${uniqueName()}:` } });
  const open = () => containerWith().resolve(keys.redis);

  it("stores JSON values under its prefix until they are deleted", async () => {
    const [cache, neighbour] = [await open(), await open()];
    for (const value of [{ name: "Zoë" }, null, 0, ""]) {
      await cache.set("user", value);
      expect(await cache.get("user")).toEqual(value);
    }
    expect(await neighbour.get("user")).toBeUndefined();
    await cache.delete("user");
    expect(await cache.get("user")).toBeUndefined();
  });

  it("forgets a value after its ttlMs", async () => {
    const cache = await open();
    await cache.set("user", 1, { ttlMs: 5 });
    await eventually(async () => expect(await cache.get("user")).toBeUndefined());
  });

  it("refuses bad arguments", async () => {
    const cache = await open();
    await expect(cache.set("user", undefined)).rejects.toThrow(/JSON value/);
    await expect(cache.set("user", 1, { ttlMs: 0 })).rejects.toThrow(/ttlMs/);
    await expect(cache.get(undefined)).rejects.toThrow(/must be a string/);
  });

  it("lets a service start without it", async () => {
    const proxy = await proxyTo(server.url);
    proxy.refuse();
    const container = containerWith(proxy.url);
    container.registerEager("users", { deps: [optional(keys.redis)], create: (cache) => [cache] });
    await container.start();
    expect(container.get("users")).toEqual([undefined]);
    expect((await container.health()).status).toBe("degraded");
  });

  it("keeps a refused password out of the error and its causes", async () => {
    const url = Object.assign(new URL(server.url), { username: uniqueName(), password: "hunter2" });
    const error = await failureOf(containerWith(url.href).resolve(keys.redis));
    expect(error.message).toContain("WRONGPASS");
    expect(inspect(error, { depth: null })).not.toContain("hunter2");
  });
});

// As other versions than the installed one word it.
it.each([
  "READONLY a replica",
  "REDIRECT 127.0.0.1:6380",
  "ERR Can not run script with write flag on readonly replica",
  "ERR Error running script (call to f_1): @user_script:1: @user_script: 1: -READONLY a replica",
])("takes a server that answers %j for a replica, and connects again", async (reply) => {
  const answer = (command) => (/\nset\r/i.test(command) ? `-${reply}\r\n` : "+OK\r\n");
  const replica = createServer((socket) => {
    socket.on("error", () => undefined);
    socket.on("data", (data) =>
      socket.write(String(data).split("*").slice(1).map(answer).join("")),
    );
  });
  await once(replica.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void replica.close());
  const url = `redis://127.0.0.1:${replica.address().port}`;
  const container = containerOf(redisModule(), { redis: { url } });

  const cache = await container.resolve(keys.redis);
  expect(isUnavailable(await failureOf(cache.set("user", 1)))).toBe(true);
  expect(await container.resolve(keys.redis)).not.toBe(cache);
});
