import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { drizzle as drizzlePostgres } from "drizzle-orm/node-postgres";
import type { Redis } from "ioredis";
import type { Kysely } from "kysely";
import type { Pool as CallbackPool } from "mysql2";
import type { Pool as PromisePool } from "mysql2/promise";
import type { Pool } from "pg";
import { expectTypeOf } from "vitest";
import { databaseModule, redisModule, standardKeys } from "./index.js";
import type { Cache, Database, PooledDatabase, RedisCache } from "./index.js";

interface Tables {
  users: { id: string };
}

// The modules take keys of the opt-in types.
const keys = standardKeys<{ redis: RedisCache<Redis>; database: PooledDatabase<Pool, Tables> }>();
redisModule({ key: keys.redis.named("sessions") });
databaseModule({ key: keys.database.named("replica") });
databaseModule({ key: standardKeys<{ database: PooledDatabase<PromisePool> }>().database });
databaseModule({ key: standardKeys<{ database: Database<Tables> }>().database });
// @ts-expect-error A cache is no database.
databaseModule({ key: keys.redis });

// Drizzle takes the pool as it is.
declare const postgres: PooledDatabase<Pool, Tables>;
declare const mysql: PooledDatabase<PromisePool> | PooledDatabase<CallbackPool>;
drizzlePostgres(postgres.pool);
drizzleMysql(mysql.pool);
expectTypeOf(postgres).toExtend<Database<Tables>>();
expectTypeOf<RedisCache<Redis>["client"]>().toEqualTypeOf<Redis>();

// A fake needs neither.
expectTypeOf<keyof Cache>().toEqualTypeOf<"get" | "set" | "delete">();
expectTypeOf<Kysely<Tables> & { dialect: "mysql" }>().toExtend<Database<Tables>>();
