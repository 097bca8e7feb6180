import type { ColumnType } from "kysely";

/** Epoch milliseconds in a `bigint` column, which `pg` reads as text. */
type Instant = ColumnType<string | number, number, number>;

/** The database that the API, the worker and the notifier share. */
export interface Tables {
  users: { id: string; email: string; name: string; created_at: Instant };
  /** Events that the broker has not confirmed. One may be sent from `due_at` on. */
  outbox: { id: string; topic: string; payload: string; due_at: Instant };
  welcomes: { user_id: string; message: string; sent_at: Instant };
}

/** Whether a statement broke a unique constraint, on PostgreSQL or MariaDB. */
export function isDuplicate(error: unknown): boolean {
  const code = (error as { code?: unknown } | null)?.code;
  return code === "23505" || code === "ER_DUP_ENTRY";
}
