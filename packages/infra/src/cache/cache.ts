import type { ConnectionSettings } from "../connection/settings.js";

/** Settings of `redisModule`. The URL is `redis://` or `rediss://`. */
export interface RedisSettings extends ConnectionSettings {
  /** Put before every key, so that services can share a server. Default: none. */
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
