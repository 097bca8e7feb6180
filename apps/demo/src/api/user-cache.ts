import type { Ref } from "@switchgear/core";
import type { Cache } from "@switchgear/infra";
import type { User } from "./users.js";

const TTL_MS = 60_000;

/** Keeps welcomed users, who never change. Redis is optional: whatever goes wrong there is a miss. */
export class UserCache {
  constructor(private readonly redis: Ref<Cache> | undefined) {}

  async through(id: string, load: () => Promise<User | undefined>): Promise<User | undefined> {
    const name = `user:${id}`;
    const cached = await this.#ifConnected((cache) => cache.get(name));
    if (cached) return cached as User;
    const user = await load();
    if (user?.welcome) await this.#ifConnected((cache) => cache.set(name, user, { ttlMs: TTL_MS }));
    return user;
  }

  async #ifConnected(command: (cache: Cache) => Promise<unknown>): Promise<unknown> {
    try {
      // `get` throws rather than wait for a connection, and leaves one being made.
      return this.redis && (await command(this.redis.get()));
    } catch {
      return undefined;
    }
  }
}
