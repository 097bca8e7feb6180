import type { Kysely } from "kysely";
import type { ConnectionSettings } from "../connection/settings.js";

/** Settings of `databaseModule`. The URL is `postgres://`, `postgresql://` or `mysql://`. */
export interface DatabaseSettings extends ConnectionSettings {
  /**
   * The most connections that the pool lends at once. Default 10. The pool keeps the connections
   * that it opens. If the server refuses one, it tries again 10 seconds later.
   */
  poolSize?: number | undefined;
  /**
   * Whether the key is only for reading, as from a replica. A write that the server refuses is then
   * the caller's mistake, and not a sign of a failover. Default `false`.
   *
   * A transaction or session can also ask to be read-only: with `setAccessMode`, a `BEGIN` or `SET`
   * statement, or PostgreSQL's settings for the URL or the user.
   */
  readOnly?: boolean | undefined;
}

/**
 * A Kysely instance over a team's `Tables`. The container closes it.
 *
 * @remarks
 * - The pool stays when a caller waits too long for a connection, when a statement is cancelled, and
 *   when the server's own time-out ends one. The driver's error is then the `cause`.
 * - When the server ends one session, only the caller that holds that session fails.
 * - A commit resolves only if the server committed. If the server rolled back at an error that was
 *   caught, the commit rejects with Kysely's `AbortedTransactionError`, whose `cause` is that error.
 * - When the pool is replaced, a leased transaction on a live connection can still commit.
 */
export interface Database<Tables = unknown> extends Kysely<Tables> {
  /** Which SQL the server speaks. MariaDB is `mysql`. */
  readonly dialect: "postgres" | "mysql";
}

/**
 * What `databaseModule` builds, for a team that also uses a tool such as Drizzle:
 * `standardKeys<{ database: PooledDatabase<Pool> }>()`, with the `Pool` of the URL's driver: `pg`,
 * or either of `mysql2` and `mysql2/promise`.
 */
export interface PooledDatabase<Pool, Tables = unknown> extends Database<Tables> {
  /**
   * The pool that Kysely itself uses, in the driver's form. A lone query, or a connection until its
   * release, is one call under the key's guard, and statements have the module's deadline,
   * cancellation and failover. A query's own `query_timeout` or `timeout` replaces that deadline.
   *
   * - `end()` does nothing, since the container closes the pool.
   * - A released connection refuses statements, and a second release does nothing.
   * - Cursors, streams, `COPY` streams, and mysql2's `prepare`, `changeUser` and `reset` are refused.
   */
  readonly pool: Pool;
}
