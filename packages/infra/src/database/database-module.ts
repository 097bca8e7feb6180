import type { Module } from "@switchgear/core";
import { checkCount } from "../arguments.js";
import {
  connectionModule,
  type Connected,
  type ConnectionModuleOptions,
} from "../connection/connection-module.js";
import type { Link } from "../connection/link.js";
import type { Database, DatabaseSettings } from "./database.js";
import { connectMysql } from "./mysql.js";
import { connectPostgres } from "./postgres.js";

/**
 * Registers `database`, lazily: Kysely over `pg` or `mysql2`, as the URL says. It connects when it
 * is built, and invalidates itself when a connection dies or a query gets no answer in time.
 */
export function databaseModule<Tables = unknown>(
  options: ConnectionModuleOptions<Database<Tables>, DatabaseSettings> = {},
): Module {
  const schemes = ["postgres", "postgresql", "mysql"];
  return connectionModule(
    { section: "database", schemes, settings: ["poolSize"], critical: true, connect },
    options,
  );
}

async function connect<Tables>(
  link: Link,
  { poolSize = 10 }: DatabaseSettings,
): Promise<Connected<Database<Tables>>> {
  checkCount("database.poolSize", poolSize);
  const dialect = link.endpoint.scheme === "mysql" ? "mysql" : "postgres";
  const connectDialect = dialect === "mysql" ? connectMysql : connectPostgres;
  // Imported here so that a service with no database does not pay for loading it.
  const { Kysely, sql } = await import("kysely");
  const kysely = new Kysely<Tables>({ dialect: await connectDialect(link, poolSize) });
  const ping = () => sql`select 1`.execute(kysely);
  // A proxy such as PgBouncer accepts a login while the database behind it is down.
  await ping();
  return { client: Object.assign(kysely, { dialect } as const), ping };
}
