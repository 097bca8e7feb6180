import type { Dialect } from "kysely";
import type { Address } from "../connection/addresses.js";
import type { Connection } from "../connection/connection.js";

/** Runs one statement, and resolves to the driver's own result. */
export type Query = (sql: string, parameters: readonly unknown[]) => Promise<unknown>;

/** A session that is lent to Kysely. */
export interface Lent {
  readonly query: Query;
  readonly release: () => void;
}

/** What differs between PostgreSQL and MySQL. */
export interface Driver {
  /** Logs in. The socket lasts until `connection` ends, and fails it if it dies first. */
  open(connection: Connection, address: Address): Promise<Client>;
  /** Kysely's dialect, over a pool that is not the driver's. */
  dialect(borrow: () => Promise<Lent>): Dialect;
  /** Selects the one text that `describe` reads. */
  readonly describeSql: string;
  rowsOf(result: unknown): unknown;
  /** What an error of `sql` says about the server, if anything. */
  faultOf(error: unknown, sql: string): "read-only" | "interrupted" | undefined;
  /** What setting `transaction_read_only` applies to. */
  readonly readOnlyScope: "session" | "transaction";
  /** How this driver's URL can trust a private authority, or any certificate. */
  readonly trustAdvice: string;
}

/** One login. A `side` is a further connection, which the caller ends. */
export interface Client {
  /** The session's number, as the login gave it. A pooler gives one of its own. */
  readonly id: string;
  /** Has no deadline. */
  readonly query: Query;
  /**
   * Connects `side` to `server`, and resolves to a function that cancels this session's statement.
   * Once that function has resolved, its request cannot hit a later statement.
   */
  prepareCancel(side: Connection, server: string): Promise<() => Promise<void>>;
  /** Has the server answer something on `side` that no lock or transaction can hold up. */
  probe(side: Connection): Promise<unknown>;
  /** Ends those of these earlier sessions that the server still has. */
  terminate(sessions: readonly ServerSession[]): Promise<unknown>;
}

/** A session as its server knows it. Both fields are decimal numbers. */
export interface ServerSession {
  readonly id: string;
  /** When the session had this id, in seconds by the server's clock. */
  readonly seenAt: string;
}
