import { checkOptions } from "@switchgear/core";
import type { Redis } from "ioredis";
import { checkCount, invalid, toJson } from "../arguments.js";
import type { Cache } from "./cache.js";

/** A cache of JSON values on `redis`. */
export function jsonCache(redis: Redis): Cache {
  return {
    async get(key) {
      checkKey(key);
      const json = await redis.get(key);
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
      checkKey(key);
      const json = toJson("A cached value", value);
      await (ttlMs ? redis.set(key, json, "PX", ttlMs) : redis.set(key, json));
    },
    async delete(key) {
      checkKey(key);
      await redis.del(key);
    },
  };
}

function checkKey(key: unknown): void {
  if (typeof key !== "string") throw invalid(`A cache key must be a string, not ${typeof key}.`);
}
