import type { Dialect } from "kysely";
import type { Address } from "../connection/addresses.js";
import type { Connection } from "../connection/connection.js";

/** Runs one statement, and resolves to the driver's own result: for mysql2, `[rows, fields]`. */
export type Query = (sql: string, parameters: unknown, options?: QueryOptions) => Promise<unknown>;

interface QueryOptions {
  /** The driver's own options, such as the shape of rows. */
  readonly config?: object | undefined;
  /** Whether mysql2 has the server prepare the statement. */
  readonly prepared?: boolean;
  /** In place of the module's deadline. The drivers' own would leave the statement running. */
  readonly timeoutMs?: number | undefined;
  /** Withdraws a statement that has not begun. */
  readonly signal?: AbortSignal;
}

/** A session that is lent to one caller. Its statements run in turn. */
export interface Lent {
  readonly client: Client;
  /** Aborts, with an `UnavailableError`, when the session ends. */
  readonly ended: AbortSignal;
  readonly query: Query;
  /** Gives the session back after the statements that are waiting. Only the first call counts. */
  readonly release: (options?: { discard: boolean }) => void;
}

/** The module's pool, as the drivers' forms of it see it. */
export interface Lender {
  readonly borrow: () => Promise<Lent>;
  readonly size: number;
  readonly counts: () => { open: number; idle: number; waiting: number };
  /** Has the container replace the pool, and all that depends on it. */
  readonly invalidate: (reason: unknown) => void;
  /** The first session, for what needs the driver's settings and no connection. */
  readonly first: Client;
}

export type Fault =
  /** A write was refused, in a transaction that the caller or the server has made read-only. */
  | "read-only"
  /** A write was refused, because the server takes none. */
  | "read-only server"
  /** Something was refused that only a primary can do, even for a caller who only reads. */
  | "standby"
  /** The statement was stopped, by a cancel or by the server's statement time-out. */
  | "interrupted"
  /** The server gave up the statement's wait for a lock, and is otherwise well. */
  | "locked"
  /** The statement was the caller's mistake, and the server is about to hang up over it. */
  | "hanging up";

/** What differs between PostgreSQL and MySQL. */
export interface Driver {
  /** Logs in. The socket lasts until `connection` ends, and fails it if it dies first. */
  open(connection: Connection, address: Address): Promise<Client>;
  /** Gives the module's pool the form of the driver's, with Kysely's dialect over that. */
  adapt(lender: Lender): { pool: object; dialect: Dialect };
  /** Wraps the statements of one loan, so that a commit resolves only if the server committed. */
  readonly checkingCommits: (query: Query) => Query;
  /** Selects the one text that `describe` reads. */
  readonly describeSql: string;
  rowsOf(result: unknown): unknown;
  /** What an error of `sql` says about the server, if anything. */
  faultOf(error: unknown, sql: string): Fault | undefined;
  /** Whether `sql`, if it is cancelled, may end with a result and no error. */
  mayHideCancel(sql: string): boolean;
  /** What setting `transaction_read_only` applies to. */
  readonly readOnlyScope: "session" | "transaction";
  /** How this driver's URL can trust a private authority, or any certificate. */
  readonly trustAdvice: string;
}

/** One login. A `side` is a further connection, which the caller ends. */
export interface Client {
  /** The session's number, as the login gave it. A pooler gives one of its own. */
  readonly id: string;
  /** The driver's own connection, which holds the password. */
  readonly native: unknown;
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
