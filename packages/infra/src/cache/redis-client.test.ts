import { once } from "node:events";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { inspect } from "node:util";
import { resilient, supervise } from "@switchgear/resilience";
import { findBinaries, findServer, freePort, startRedis, uniqueName } from "@switchgear/testbed";
import Redis from "ioredis";
import { describe, expect, it, onTestFinished } from "vitest";
import { containerOf, eventually, failureOf, ownedByTest, proxyTo } from "../../test/rig.js";
import { isUnavailable, redisModule } from "../index.js";

const server = await findServer("redis");
const binaries = findBinaries("redis");

async function setUp({ url = server.url, calls = undefined, ...settings } = {}) {
  const proxy = await proxyTo(url);
  const prefix = `${uniqueName()}:`;
  const module = redisModule(calls ? { policy: resilient({ calls }) } : {});
  const container = containerOf(module, { redis: { url: proxy.url, prefix, ...settings } });
  const cache = await container.resolve("redis");
  return {
    proxy,
    prefix,
    container,
    cache,
    client: cache.client,
    isCurrent: () => container.peek("redis") === cache,
    calls: () => container.registrations().find(({ key }) => key === "redis").policy.calls,
  };
}

const firstError = ([[error]]) => Promise.reject(error);
/** Each way to send, as a promise that rejects if its command fails. */
const forms = {
  "a command": (client) => client.incr("n"),
  "a callback": (client) => new Promise((_, reject) => client.incr("n", reject).catch(() => {})),
  "a pipeline": (client) => client.pipeline().incr("n").incr("n").exec().then(firstError),
  "a transaction": (client) => client.multi().incr("n").incr("n").exec(),
  "a script": (client) => {
    client.defineCommand("bump", { numberOfKeys: 1, lua: "return redis.call('incr', KEYS[1])" });
    return client.bump("n");
  },
  "a blocking command": (client) => client.blpop("jobs", 0),
};

describe.skipIf(server.missing)(`the client of ${server.title}`, () => {
  it("is a Redis that shares the cache's keys and prefix", async () => {
    const { cache, client, prefix } = await setUp();
    expect(client).toBeInstanceOf(Redis);
    await cache.set("user", { id: 1 }, { ttlMs: 60_000 });
    expect(await client.get("user")).toBe('{"id":1}');
    expect(await client.duplicate({ keyPrefix: "" }).del(`${prefix}user`)).toBe(1);
  });

  it("keeps the order of commands, and counts a pipeline or a transaction once", async () => {
    const { client, calls } = await setUp();
    const results = await Promise.all([
      client.pipeline().incr("n").incr("n").exec(),
      client.incr("n"),
      client.multi().incr("n").getBuffer("n").exec(),
      client.del("n"),
    ]);
    expect(results.flat(2)).toEqual([null, 1, null, 2, 3, null, 4, null, Buffer.from("4"), 1]);
    expect(calls()).toMatchObject({ succeeded: 4 });
  });

  it("gives the driver's error for a mistake, which is no failure", async () => {
    const { client, calls, isCurrent } = await setUp();
    await client.set("text", "a", "EX", 60);
    const error = await failureOf(client.lpush("text", 1));
    expect(error).toBeInstanceOf(Redis.ReplyError);
    expect(error.message).toMatch(/^WRONGTYPE/);
    expect(isUnavailable(error)).toBe(false);
    const [[first], second] = await client.pipeline().lpush("text", 1).get("text").exec();
    expect([first.name, second]).toEqual(["ReplyError", [null, "a"]]);
    expect((await failureOf(client.multi().call("nonsense").exec())).message).toMatch(/^EXECABORT/);
    expect([calls().failed, isCurrent()]).toEqual([0, true]);
  });

  for (const [form, send] of Object.entries(forms)) {
    it(`fails ${form} as unavailable at a cut, and afterwards`, async () => {
      const { proxy, client, isCurrent } = await setUp();
      proxy.blackHole();
      const failure = failureOf(send(client));
      await new Promise(setImmediate);
      proxy.reset();
      expect(await failure).toSatisfy(isUnavailable);
      JSON.stringify(await failure);
      await eventually(() => expect(isCurrent()).toBe(false));
      expect(await failureOf(send(client))).toSatisfy(isUnavailable);
    });

    it(`fails ${form} as unavailable in a silence`, async () => {
      const { proxy, client, isCurrent } = await setUp({ timeoutMs: 250 });
      proxy.blackHole();
      expect(await failureOf(send(client))).toSatisfy(isUnavailable);
      await eventually(() => expect(isCurrent()).toBe(false));
    });
  }

  it("sends nothing while the circuit is open", async () => {
    const { container, client } = await setUp();
    container.setCircuit("redis", "open");
    for (const send of Object.values(forms)) {
      expect(await failureOf(send(client))).toMatchObject({ cause: { code: "CIRCUIT_OPEN" } });
    }
    container.setCircuit("redis", "closed");
    expect(await client.get("n")).toBeNull();
  });

  it("keeps answers with their commands when the guard refuses some", async () => {
    const { client } = await setUp({ calls: { concurrency: { max: 1, maxWaiting: 1 } } });
    const send = (text) => client.multi().echo(text).echo(text).exec();
    const results = await Promise.all(
      ["a", "b", "c"].map((text) => send(text).catch(isUnavailable)),
    );
    expect(results.flat(2)).toEqual([null, "a", null, "a", null, "b", null, "b", true]);
    expect(await client.echo("d")).toBe("d");
  });

  it("lets a command block past both deadlines, while the cache is served", async () => {
    const calls = { timeoutMs: 300, concurrency: { max: 2 } };
    const { container, cache, client, isCurrent } = await setUp({ timeoutMs: 300, calls });
    const timed = client.xread("COUNT", 1, "BLOCK", 700, "STREAMS", "events", "$");
    const behind = client.brpop("none", 0.01);
    const forEver = client.blpop("jobs", 0);
    expect(await cache.get("user")).toBeUndefined();
    expect((await container.health()).status).toBe("up");
    expect([await timed, await behind]).toEqual([null, null]);
    await client.rpush("jobs", "job");
    expect((await forEver)[1]).toBe("job");
    expect(isCurrent()).toBe(true);
  });

  it("finds a silence that begins while a command blocks", async () => {
    const { proxy, client, calls } = await setUp({ timeoutMs: 250 });
    const failure = failureOf(client.blpop("jobs", 0));
    await eventually(() => expect(calls().succeeded).toBe(1));
    proxy.blackHole();
    expect((await failure).message).toContain("no answer");
  });

  it("finishes what was sent just before its disposal", async () => {
    const { container, cache, client } = await setUp();
    const sent = [cache.get("n"), client.multi().echo("a").exec()];
    await container.close();
    expect(await Promise.all(sent)).toEqual([undefined, [[null, "a"]]]);
  });

  it("stays open when a user closes it, and never dials again once lost", async () => {
    const { proxy, client, isCurrent } = await setUp();
    expect(await client.quit()).toBe("OK");
    client.disconnect();
    expect([await client.ping(), isCurrent()]).toEqual(["PONG", true]);
    client.disconnect(true);
    await eventually(() => expect(client.status).toBe("end"));
    expect(await failureOf(client.connect())).toSatisfy(isUnavailable);
    expect([proxy.attempts, isCurrent()]).toEqual([1, false]);
  });

  it("refuses what would change the connection for the cache", async () => {
    const { client } = await setUp();
    await expect(client.subscribe("news")).rejects.toThrow("client.duplicate()");
    await expect(client.call("SELECT", 3)).rejects.toThrow("client.duplicate()");
    await expect(client.multi({ pipeline: false })).rejects.toThrow("together with its EXEC");
    expect([await client.select(0), await client.get("n")]).toEqual(["OK", null]);
  });

  it("gives a duplicate that can subscribe, and whose loss invalidates the instance", async () => {
    const { client, prefix, isCurrent } = await setUp();
    const subscriber = client.duplicate();
    expect(await subscriber.subscribe(prefix)).toBe(1);
    const [message] = await Promise.all([once(subscriber, "message"), client.publish(prefix, "a")]);
    expect(message).toEqual([prefix, "a"]);
    subscriber.stream.destroy();
    await eventually(() => expect(isCurrent()).toBe(false));
  });

  it("lets its owner close and reopen a duplicate, and closes the rest at disposal", async () => {
    const { proxy, container, client, calls, isCurrent } = await setUp();
    const [quitting, blocked] = [client.duplicate(), client.duplicate()];
    expect(await Promise.all([quitting.echo("a"), quitting.quit()])).toEqual(["a", "OK"]);
    await expect(quitting.ping()).rejects.toThrow(/^Connection is closed/);

    const before = calls().succeeded;
    const failure = failureOf(blocked.blpop("jobs", 0));
    await eventually(() => expect(calls().succeeded).toBe(before + 1));
    blocked.disconnect();
    expect((await failure).message).toBe("Connection is closed.");
    await eventually(() => expect(blocked.status).toBe("end"));
    await blocked.connect();
    expect([await blocked.ping(), isCurrent()]).toEqual(["PONG", true]);

    await container.close();
    await eventually(() => expect(proxy.openSockets).toBe(0));
  });

  it("keeps the instance when a duplicate cannot connect, and tries again", async () => {
    const { proxy, client, isCurrent } = await setUp();
    const other = await proxyTo(proxy.url);
    other.refuse();
    const duplicate = client.duplicate({ port: other.port });
    expect(await failureOf(duplicate.ping())).toSatisfy(isUnavailable);
    other.restore();
    expect([await eventually(() => duplicate.ping()), isCurrent()]).toEqual(["PONG", true]);
  });

  it("monitors on a duplicate", async () => {
    const { client, prefix } = await setUp();
    const monitor = await client.monitor();
    onTestFinished(() => monitor.disconnect());
    const seen = [];
    monitor.on("monitor", (_, args) => seen.push(args));
    await client.echo(prefix);
    await eventually(() => expect(seen).toContainEqual(["echo", prefix]));
  });
});

describe.skipIf(binaries.missing)(`the client of ${binaries.title}`, () => {
  it("takes a demotion as an outage, however it learns of it", async () => {
    const [own, primary] = await Promise.all([ownedByTest(startRedis()), proxyTo(server.url)]);
    primary.refuse();
    const senders = await Promise.all(Object.values(forms).map(() => setUp({ url: own.url })));
    const blocked = await setUp({ url: own.url });
    const unblocked = failureOf(blocked.client.blpop("jobs", 0));
    await eventually(() => expect(blocked.calls().succeeded).toBe(1));
    await own.command("replicaof", "127.0.0.1", String(primary.port));

    expect(await unblocked).toSatisfy(isUnavailable);
    for (const [index, send] of Object.values(forms).entries()) {
      expect(await failureOf(send(senders[index].client))).toSatisfy(isUnavailable);
      expect(senders[index].isCurrent()).toBe(false);
    }
  });

  /** Each reply by which a server refuses only writes, and the commands that bring it about. */
  const refusals = {
    NOREPLICAS: (own) => own.command("config", "set", "min-replicas-to-write", "1"),
    OOM: (own) => own.command("config", "set", "maxmemory", "1"),
    async MISCONF(own) {
      // A snapshot cannot be saved where a folder has its name.
      await mkdir(join(own.folder, "dump.rdb"));
      await own.command("config", "set", "save", "3600 1");
      await own.command("bgsave");
      await eventually(() => expect(own.command("ping")).rejects.toThrow("MISCONF"));
    },
  };

  for (const [reply, refuseWrites] of Object.entries(refusals))
    it(`fails only the writes that meet ${reply}, however many, and says so once`, async () => {
      const own = await ownedByTest(startRedis());
      const { container, cache, client, calls, isCurrent } = await setUp({ url: own.url });
      await cache.set("user", 1);
      const notices = [];
      container.on((event) => event.type === "notice" && notices.push(event));
      await refuseWrites(own);

      // A pop frees memory, so a full server allows it.
      const blocking = (client) => client.blmove("jobs", "taken", "LEFT", "LEFT", 0);
      const writes = Object.values({ ...forms, "a blocking command": blocking });
      for (let round = 0; round < 10; round++) {
        for (const send of writes) expect(await failureOf(send(client))).toSatisfy(isUnavailable);
      }
      expect([calls().failed, calls().circuit, isCurrent()]).toEqual([50, "closed", true]);
      expect(await cache.get("user")).toBe(1);
      expect(await client.duplicate().xread("BLOCK", 1, "STREAMS", "events", "$")).toBeNull();
      expect(notices).toMatchObject([
        { name: "writes_refused", error: { message: expect.stringContaining(reply) } },
      ]);
    });

  it("is degraded while its server cannot save, and is not replaced for that", async () => {
    const own = await ownedByTest(startRedis());
    const { container, cache, isCurrent } = await setUp({ url: own.url });
    await refusals.MISCONF(own);
    const statuses = [];
    container.on((event) => event.type === "health" && statuses.push(event.report.status));
    supervise(container, { intervalMs: 5, failureThreshold: 1 });
    await eventually(() => expect(statuses.length).toBeGreaterThan(3));
    expect([new Set(statuses), isCurrent()]).toEqual([new Set(["degraded"]), true]);

    await own.command("config", "set", "stop-writes-on-bgsave-error", "no");
    await cache.set("user", 1);
    expect((await container.health()).status).toBe("up");
  });

  it("takes a cluster that is down as unavailable, and keeps the connection", async () => {
    const args = ["--cluster-enabled", "yes", "--cluster-port", String(await freePort())];
    const own = await ownedByTest(startRedis({ args }));
    const { cache, isCurrent } = await setUp({ url: own.url });
    expect(await failureOf(cache.get("user"))).toSatisfy(isUnavailable);
    expect(isCurrent()).toBe(true);
  });

  it("connects again when its server has forgotten its login", async () => {
    const own = await ownedByTest(startRedis({ args: ["--requirepass", "hunter2"] }));
    const url = Object.assign(new URL(own.url), { password: "hunter2" }).href;
    const { container, client } = await setUp({ url });
    const duplicate = client.duplicate();
    await duplicate.call("reset");
    expect(await failureOf(duplicate.get("user"))).toSatisfy(isUnavailable);
    expect((await container.resolve("redis")).client).not.toBe(client);
  });

  it("keeps the instance when its server has no room for another client", async () => {
    const own = await ownedByTest(startRedis());
    const { client, isCurrent } = await setUp({ url: own.url });
    await client.config("SET", "maxclients", 1);
    expect(await failureOf(client.duplicate().ping())).toSatisfy(isUnavailable);
    expect([await client.ping(), isCurrent()]).toEqual(["PONG", true]);
  });

  it("does not take an argument that the server quotes for the server's own word", async () => {
    const own = await ownedByTest(startRedis());
    const { client, isCurrent } = await setUp({ url: own.url });
    const error = await failureOf(client.call("nonsense", "because of: READONLY mode"));
    expect([isUnavailable(error), isCurrent()]).toEqual([false, true]);
  });

  it("shows no password when it is logged, or in its errors", async () => {
    const own = await ownedByTest(startRedis());
    await own.command("acl", "setuser", "app", "on", ">hunter2", "~*", "+@all");
    const url = Object.assign(new URL(own.url), { username: "app", password: "hunter2" }).href;
    const { container, cache, client } = await setUp({ url });
    const duplicate = client.duplicate({ username: "nobody" });
    const shown = [
      cache,
      client,
      duplicate,
      ...(await once(duplicate, "error")),
      await failureOf(duplicate.ping()),
      await failureOf(client.auth("nobody", "hunter2")),
      container.registrations(),
    ];
    expect(inspect(shown, { depth: null, showHidden: true })).not.toContain("hunter2");
    expect(JSON.stringify(shown)).not.toContain("hunter2");
  });
});
