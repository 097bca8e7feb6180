import { openSession } from "../sql-session.js";
import type { OwnServer } from "./own-server.js";

export interface DatabaseOptions {
  /** A certificate and its key, as PEM text. With them the server offers TLS beside plain text. */
  readonly tls?: { readonly cert: string; readonly key: string };
  /** More arguments for the server, such as `--max-connections=20`. */
  readonly args?: readonly string[];
}

/** A PostgreSQL or MariaDB server. A `databaseUrl` is one that `createDatabase` returned. */
export interface OwnDatabaseServer extends OwnServer {
  /**
   * Starts a read-only server with the same options that follows this one, and resolves when it has
   * caught up. The caller closes it.
   */
  startStandby(): Promise<OwnDatabaseServer>;
  /** Resolves when this standby has all that its primary, which must be serving, has committed. */
  catchUp(): Promise<void>;
  /** Refuses writes by all but the administrator, on open sessions too. A restart keeps this. */
  demote(): Promise<void>;
  /**
   * Accepts writes. A standby first applies all that its primary has committed, and then stops
   * following it. The primary may be killed or frozen, but not yet closed.
   */
  promote(): Promise<void>;
  /** Keeps every other session from reading or writing a table, until the lock is released. */
  lockTable(databaseUrl: string, table: string): Promise<TableLock>;
  /** How many sessions the user in `databaseUrl` has on this server, idle or not. */
  countSessions(databaseUrl: string): Promise<number>;
}

export interface TableLock extends AsyncDisposable {
  /** Releases the lock. Does nothing if it was released, or went with its server. */
  release(): Promise<void>;
}

/** Runs `statements` as the administrator, in a session that lasts until the lock is released. */
export async function holdLock(
  server: OwnServer,
  databaseUrl: string,
  statements: string[],
): Promise<TableLock> {
  const { pathname } = new URL(databaseUrl);
  const session = await openSession(Object.assign(new URL(server.url), { pathname }).href);
  let released: Promise<void> | undefined;
  // Closing fails only if the connection is already lost, and the lock with it.
  const release = () => (released ??= session.close().catch(() => {}));
  try {
    for (const statement of statements) await session.query(statement);
  } catch (error) {
    await release();
    throw error;
  }
  return { release, [Symbol.asyncDispose]: release };
}
