import { checkOptions, describeError, type Module } from "@switchgear/core";
import { checkCount, invalid, toJson } from "../arguments.js";
import {
  connectionModule,
  type Connected,
  type ConnectionModuleOptions,
} from "../connection/connection-module.js";
import type { Link } from "../connection/link.js";
import { explainMissing } from "../connection/missing-driver.js";
import { UnavailableError } from "../connection/unavailable.js";
import type { Cache, RedisSettings } from "./cache.js";
import { redisTarget } from "./redis-url.js";

/** What a server says once a failover has made it a replica. Its name may lead elsewhere by now. */
const DEMOTED = /^(READONLY|MASTERDOWN) /;
/** What a server says while it cannot serve. Another connection would be told the same. */
const NOT_SERVING = /^(BUSY|NOREPLICAS|LOADING) /;

/**
 * Registers `redis`, lazily: a cache over `ioredis`. It is not critical, so a component that takes
 * it as `optional(keys.redis)` starts without it.
 */
export function redisModule(options: ConnectionModuleOptions<Cache, RedisSettings> = {}): Module {
  const schemes = ["redis", "rediss"];
  return connectionModule(
    { section: "redis", schemes, settings: ["prefix"], critical: false, connect },
    options,
  );
}

async function connect(link: Link, { prefix = "" }: RedisSettings): Promise<Connected<Cache>> {
  if (typeof prefix !== "string") throw invalid("redis.prefix must be a string.");
  const { url, tls } = redisTarget(link.endpoint);
  const { Redis } = await import("ioredis").catch(explainMissing("ioredis"));

  const { redis, connection } = await link.connect(async (connection) => {
    const redis = new Redis(url, {
      tls,
      lazyConnect: true,
      retryStrategy: null,
      enableOfflineQueue: false,
      connectTimeout: 0,
      disconnectTimeout: 0,
      keepAlive: 30_000,
    });
    // ioredis attaches the command that failed, and AUTH's argument is the password.
    redis.on("error", (error) => connection.fail(Object.assign(error, { command: undefined })));
    redis.on("end", () => connection.fail());
    connection.signal.addEventListener("abort", () => {
      redis.disconnect();
      // It has no socket yet if this comes in the tick in which it was told to connect.
      (redis.stream as typeof redis.stream | undefined)?.destroy();
    });
    await redis.connect();
    return { redis, connection };
  });

  const send = <T>(command: () => Promise<T>) =>
    connection.run("a command", () =>
      command().catch((error: unknown) => {
        // ioredis rejects commands for a closed socket a tick before it reports the closing.
        const closed = redis.status !== "ready" || !redis.stream.writable;
        const { message } = describeError(error);
        if (closed || DEMOTED.test(message)) connection.fail(error);
        throw NOT_SERVING.test(message) ? new UnavailableError(link.server, error) : error;
      }),
    );
  const guarded = <T>(command: () => Promise<T>) => link.call(() => send(command));
  const keyOf = (key: string) => {
    if (typeof key !== "string") throw invalid(`A cache key must be a string, not ${typeof key}.`);
    return prefix + key;
  };

  const client: Cache = {
    async get(key) {
      const name = keyOf(key);
      const json = await guarded(() => redis.get(name));
      try {
        return json === null ? undefined : (JSON.parse(json) as unknown);
      } catch {
        // The parser's message would quote the value.
        throw invalid(`The cached value of "${key}" is not JSON. Does another program write it?`);
      }
    },
    async set(key, value, options = {}) {
      checkOptions("Cache.set()", options, ["ttlMs"]);
      const { ttlMs } = options;
      if (ttlMs !== undefined) checkCount("ttlMs", ttlMs, Number.MAX_SAFE_INTEGER);
      const [name, json] = [keyOf(key), toJson("A cached value", value)];
      await guarded(() => (ttlMs ? redis.set(name, json, "PX", ttlMs) : redis.set(name, json)));
    },
    async delete(key) {
      const name = keyOf(key);
      await guarded(() => redis.del(name));
    },
  };
  return { client, ping: () => send(() => redis.ping()) };
}
