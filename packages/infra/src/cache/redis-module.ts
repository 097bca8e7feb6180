import type { Module } from "@switchgear/core";
import { invalid } from "../arguments.js";
import {
  connectionModule,
  type Connected,
  type ConnectionModuleOptions,
} from "../connection/connection-module.js";
import type { Link } from "../connection/link.js";
import { explainMissing } from "../connection/missing-driver.js";
import type { Cache, RedisSettings } from "./cache.js";
import { jsonCache } from "./json-cache.js";
import { openClient } from "./redis-client.js";
import { redisTarget } from "./redis-url.js";

/**
 * Registers `redis`, lazily: a cache over `ioredis`. It is not critical, so a component that takes
 * it as `optional(keys.redis)` starts without it. The instance is a {@link RedisCache}, and `key`
 * may have that type.
 */
export function redisModule(options: ConnectionModuleOptions<Cache, RedisSettings> = {}): Module {
  const schemes = ["redis", "rediss"];
  const traits = { isolatesFailures: true, critical: false };
  return connectionModule(
    { section: "redis", schemes, settings: ["prefix"], ...traits, connect },
    options,
  );
}

async function connect(link: Link, { prefix = "" }: RedisSettings): Promise<Connected<Cache>> {
  if (typeof prefix !== "string") throw invalid("redis.prefix must be a string.");
  const target = redisTarget(link.endpoint);
  // Early releases of ioredis 5 have no export named Redis.
  const { default: Redis } = await import("ioredis").catch(explainMissing("ioredis"));
  const { redis, check } = await openClient(link, Redis, { ...target, prefix });
  // Not enumerable, so that what logs or copies the cache does not walk into the driver.
  const client = Object.defineProperty(jsonCache(redis), "client", { value: redis });
  return { client, ping: check };
}
