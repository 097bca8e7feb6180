import type { Ref } from "@switchgear/core";
import type { RateStore } from "@switchgear/resilience";
import type { Redis } from "ioredis";
import { checkCount, invalid } from "../arguments.js";
import type { Cache, RedisCache } from "../cache/cache.js";
import { redisScript, type RedisScript } from "../cache/redis-script.js";
import { BOOK, PAUSE, PAUSED_FOR } from "./rate-scripts.js";

/** About 30 years. With a longer time, the scripts' sums of microseconds would not be exact. */
const LONGEST_MS = 1e12;

/** A store on whichever instance of a `redisModule` key is current. */
export function redisRateStore(redis: Ref<Cache>, prefix: string): RateStore {
  const book = redisScript(BOOK);
  const pause = redisScript(PAUSE);
  const pausedFor = redisScript(PAUSED_FOR);

  const run = async (script: RedisScript, name: string, ...args: number[]) => {
    const key = keyOf(prefix, name);
    // With no lease, since a question that Redis never answers must not hold up closing.
    return script(clientOf(await redis.resolve()), key, ...args);
  };

  return {
    async book(name, { limit, perMs, maxWaitMs }) {
      checkCount("limit", limit, Number.MAX_SAFE_INTEGER);
      const perUs = Math.ceil(microseconds("perMs", perMs));
      if (perUs <= 0) throw invalid("perMs must be more than 0.");
      const maxWaitUs = Math.floor(microseconds("maxWaitMs", maxWaitMs));
      const [booked, waitUs] = (await run(book, name, limit, perUs, maxWaitUs)) as unknown[];
      // A client whose URL has `stringNumbers` gives each number as text.
      return { booked: Number(booked) === 1, waitMs: Number(waitUs) / 1_000 };
    },
    async pause(name, ms) {
      await run(pause, name, Math.ceil(microseconds("The ms of a pause", ms)));
    },
    pausedForMs: async (name) => Number(await run(pausedFor, name)) / 1_000,
  };
}

/** The quotes show where a prefix ends, and JSON keeps apart the names that UTF-8 cannot write. */
function keyOf(prefix: string, name: unknown): string {
  if (typeof name === "string") return `${prefix}switchgear:rate:${JSON.stringify(name)}`;
  throw invalid(`A rate's name must be a string, not ${typeof name}.`);
}

/** A negative time is no mistake, since a deadline can pass just before the store is asked. */
function microseconds(option: string, ms: unknown): number {
  if (typeof ms === "number" && !Number.isNaN(ms)) {
    return Math.max(-1, Math.min(ms, LONGEST_MS)) * 1_000;
  }
  const given = typeof ms === "number" ? ms : `a value of type ${typeof ms}`;
  throw invalid(`${option} must be a number of milliseconds, not ${given}.`);
}

function clientOf(cache: Cache): Redis {
  const client = (cache as Partial<RedisCache<Redis>> | undefined)?.client;
  if (typeof client?.evalsha === "function") return client;
  throw invalid(
    "The redis option of rateStoreModule() must be the key of a redisModule(), but its instance " +
      "has no ioredis client. If a test fakes the cache, fake the store's key too.",
  );
}
