import { defineModule, key, ref, type Module, type Policy } from "@switchgear/core";
import { redisModule } from "@switchgear/infra";
import { sections } from "../config/sections.js";
import { keys, Routes, type AddRoutes } from "../contracts/keys.js";
import { userRoutes } from "./routes.js";
import { UserCache } from "./user-cache.js";
import { Users } from "./users.js";

const UsersKey = key<Users>("users");
const CacheKey = key<UserCache>("user_cache");

/** Accepts and shows users. It never talks to the broker. */
export function api(policy: Policy): Module {
  return defineModule("api", (registry) => {
    registry
      // By name, because the section's type lets it have no URL. Then nothing asks for `redis`.
      .load(redisModule({ settings: sections.redis.name, policy }))
      .registerLazy(CacheKey, {
        deps: [sections.redis, ref(keys.redis)],
        create: ({ url }, redis) => new UserCache(url ? redis : undefined),
      })
      .registerLazy(UsersKey, { deps: [keys.tables], create: (db) => new Users(db) })
      .registerLazy(key<AddRoutes>("api"), {
        deps: [ref(UsersKey), ref(CacheKey)],
        create: userRoutes,
        tags: [Routes],
      });
  });
}
