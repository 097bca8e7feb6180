import type { Module } from "@switchgear/core";
import { checkCount, invalid } from "../arguments.js";
import {
  connectionModule,
  type Connected,
  type ConnectionModuleOptions,
} from "../connection/connection-module.js";
import type { Link } from "../connection/link.js";
import type { Database, DatabaseSettings, PooledDatabase } from "./database.js";
import type { Client } from "./driver.js";
import { HealthCheck } from "./health-check.js";
import { historyOf } from "./history.js";
import { endingTransactions } from "./kysely-transactions.js";
import { borrow } from "./loan.js";
import { mysqlDriver } from "./mysql.js";
import { findServer, openAnother, type PoolContext } from "./open-session.js";
import { PoolServer } from "./pool-server.js";
import { Pool } from "./pool.js";
import { postgresDriver } from "./postgres.js";
import { targetOf } from "./target.js";

/** Registers a key whose type names the instance's `pool`. */
export function databaseModule<Tables = unknown>(
  options: ConnectionModuleOptions<PooledDatabase<unknown, Tables>, DatabaseSettings>,
): Module;
/**
 * Registers `database`, lazily: Kysely over `pg` or `mysql2`, as the URL says. It connects when it
 * is built, replaces a connection that dies, and invalidates itself when the server is gone, silent
 * or demoted. The instance is a {@link PooledDatabase}.
 *
 * @remarks
 * - A slow statement is cancelled with PostgreSQL's cancel request, also through PgBouncer, or with
 *   MySQL's `KILL QUERY`.
 * - A new connection first ends the sessions that lost connections have left on its server, except
 *   behind a pooler, which owns them.
 */
export function databaseModule<Tables = unknown>(
  options?: ConnectionModuleOptions<Database<Tables>, DatabaseSettings>,
): Module;
export function databaseModule<Tables>(
  options: ConnectionModuleOptions<Database<Tables>, DatabaseSettings> = {},
): Module {
  const schemes = ["postgres", "postgresql", "mysql"];
  const settings = ["poolSize", "readOnly"];
  const traits = { hostLists: true, isolatesFailures: true, critical: true };
  return connectionModule({ section: "database", schemes, settings, ...traits, connect }, options);
}

async function connect<Tables>(
  link: Link,
  { poolSize = 10, readOnly = false }: DatabaseSettings,
  registration: object,
): Promise<Connected<Database<Tables>>> {
  checkCount("database.poolSize", poolSize);
  if (typeof readOnly !== "boolean") throw invalid("database.readOnly must be true or false.");
  const { endpoint } = link;
  const target = targetOf(endpoint.url);
  const history = historyOf(registration, link.server);
  const maxSessions = 2 * poolSize;
  const dialect = endpoint.scheme === "mysql" ? "mysql" : "postgres";
  const driver = await (dialect === "mysql"
    ? mysqlDriver(endpoint, history, maxSessions)
    : postgresDriver(endpoint));
  // Imported here so that a service with no database does not pay for loading it.
  const { AbortedTransactionError, Kysely } = await import("kysely");

  const forReading = readOnly || target.forReading;
  const context = { link, driver, history, target, maxSessions, forReading };
  const { pool, health, first } = await openPool(context, poolSize);
  const adapted = driver.adapt({
    borrow: () => borrow(link, driver, pool),
    size: poolSize,
    counts: pool.counts,
    invalidate: (reason) => link.lose(reason),
    first,
  });
  const kysely = new Kysely<Tables>({
    dialect: endingTransactions(adapted.dialect, AbortedTransactionError),
  });
  Object.defineProperty(kysely, "pool", { value: adapted.pool });
  return { client: Object.assign(kysely, { dialect } as const), ping: health.run };
}

async function openPool(
  context: PoolContext,
  size: number,
): Promise<{ pool: Pool; health: HealthCheck; first: Client }> {
  const { address, session: first } = await findServer(context);
  const server = new PoolServer(context, first.description);
  const pool = new Pool(context.link, size, first, async () => {
    const session = await openAnother(context, address);
    if (server.admits(session.description)) return session;
    await session.connection.close();
    // The address may have moved because the pool's own server was demoted.
    health.review().catch(() => undefined);
    return undefined;
  });
  const health: HealthCheck = new HealthCheck(context, pool, server, first.client);
  return { pool, health, first: first.client };
}
