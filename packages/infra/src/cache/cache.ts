import type { ConnectionSettings } from "../connection/settings.js";

/** Settings of `redisModule`. The URL is `redis://` or `rediss://`. */
export interface RedisSettings extends ConnectionSettings {
  /**
   * Put before every key, so that services can share a server. It is the `keyPrefix` of
   * {@link RedisCache.client}. Default: none.
   */
  prefix?: string | undefined;
}

/** A cache of JSON values. While its server is unavailable, its methods reject. */
export interface Cache {
  /** The value, or `undefined` if there is none. */
  get(key: string): Promise<unknown>;
  /** Stores a value, for `ttlMs` or else until the server evicts it. */
  set(key: string, value: unknown, options?: { ttlMs?: number | undefined }): Promise<void>;
  /** Removes a value, if there is one. */
  delete(key: string): Promise<void>;
}

/**
 * What `redisModule` builds, for a team that also uses the driver:
 * `standardKeys<{ redis: RedisCache<Redis> }>()`, with the `Redis` of ioredis.
 */
export interface RedisCache<Client> extends Cache {
  /**
   * The ioredis client that the cache itself uses. A command, a pipeline or a `multi()` is one call
   * under the key's guard, with the module's deadline. An outage gives an error for which
   * `isUnavailable` holds (in each result, for a pipeline), and a mistake gives the driver's own.
   *
   * - A blocking command, such as `BLPOP`, has its own time-out on top of the deadline, and the guard
   *   can refuse it but not cut it short. Such commands take turns on a second connection.
   * - `quit()` and `disconnect()` do nothing, since the container closes the client.
   * - `SUBSCRIBE`, `SELECT` and whatever else would change the connection for everybody is refused.
   * - `duplicate()` opens a connection that allows those, and that its owner may close. It is part
   *   of this instance: it shares the guard, is disposed with it, and invalidates it if it is lost.
   */
  readonly client: Client;
}
