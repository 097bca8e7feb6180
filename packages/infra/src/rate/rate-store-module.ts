import { checkOptions, defineModule, ref, type KeyLike, type Module } from "@switchgear/core";
import type { RateStore } from "@switchgear/resilience";
import { invalid } from "../arguments.js";
import type { Cache } from "../cache/cache.js";
import { standardKeys } from "../keys.js";
import { redisRateStore } from "./redis-rate-store.js";

/** Options of {@link rateStoreModule}. */
export interface RateStoreModuleOptions {
  /** The key to register, which a policy then names as `calls.rate.store`. */
  key: KeyLike<RateStore>;
  /** The key of a `redisModule`. Default: the standard key. */
  redis?: KeyLike<Cache> | undefined;
  /**
   * Put before the name of each rate, and after the `prefix` of the Redis settings. Two services
   * that guard a key of the same name share its rate, unless their prefixes differ. Default: none.
   */
  prefix?: string | undefined;
}

/**
 * Registers a `RateStore` on Redis, through which replicas share the limit and the pause of each
 * rate. It is not critical: a service starts and calls while Redis is down.
 *
 * @remarks
 * - Each method is one Lua script, timed by the server's clock.
 * - A turn is booked only if the `perMs` that ends with it holds no more than `limit` turns,
 *   whoever booked them and under whatever limit.
 * - A server that loses its data forgets the turns and the pause.
 */
export function rateStoreModule(options: RateStoreModuleOptions): Module {
  checkOptions("rateStoreModule()", options, ["key", "redis", "prefix"]);
  if (options?.key === undefined) {
    throw invalid("rateStoreModule() needs the key to register, as in { key: Rates }.");
  }
  const { key, redis = standardKeys().redis, prefix = "" } = options;
  if (typeof prefix !== "string") throw invalid("rateStoreModule()'s prefix must be a string.");

  return defineModule("rate-store", (registry) => {
    registry.registerLazy(key, {
      // With a ref, the store is built while Redis is down, and outlives each of its connections.
      deps: [ref(redis)],
      create: (cache) => redisRateStore(cache, prefix),
      critical: false,
      // The container's default policy may have a rate that is kept in this very store.
      policy: false,
    });
  });
}
