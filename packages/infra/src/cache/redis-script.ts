import { createHash } from "node:crypto";
import type { Redis } from "ioredis";

/** Runs a Lua script on one key, which gets the client's `keyPrefix`. */
export type RedisScript = (redis: Redis, key: string, ...args: number[]) => Promise<unknown>;

/** ioredis's `defineCommand` would do the same, but adds a method to a client that users share. */
export function redisScript(lua: string): RedisScript {
  const digest = createHash("sha1").update(lua).digest("hex");
  return async (redis, key, ...args) => {
    try {
      return await redis.evalsha(digest, 1, key, ...args);
    } catch (error) {
      // A server that is new, restarted or flushed has run nothing, so the script cannot run twice.
      if (!String((error as Error).message).startsWith("NOSCRIPT")) throw error;
      return redis.eval(lua, 1, key, ...args);
    }
  };
}
