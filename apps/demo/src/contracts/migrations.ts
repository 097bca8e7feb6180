import type { Database } from "@switchgear/infra";
import { Migrator, sql, type Kysely, type Migration } from "kysely";

type Dialect = Database["dialect"];

/**
 * Databases in use have run these, so add to the list and never edit it. MariaDB cannot roll DDL
 * back, so each step must be safe to repeat after a crash.
 */
const migrationsFor = (dialect: Dialect): Record<string, Migration> => ({
  "0001-users-outbox-welcomes": {
    async up(db) {
      await createTable(db, dialect, "users")
        .addColumn("id", "varchar(36)", (column) => column.primaryKey())
        .addColumn("email", "varchar(254)", (column) => column.notNull().unique())
        .addColumn("name", "varchar(200)", (column) => column.notNull())
        .addColumn("created_at", "bigint", (column) => column.notNull())
        .execute();
      await createTable(db, dialect, "outbox")
        .addColumn("id", "varchar(36)", (column) => column.primaryKey())
        .addColumn("topic", "varchar(200)", (column) => column.notNull())
        .addColumn("payload", "text", (column) => column.notNull())
        .addColumn("due_at", "bigint", (column) => column.notNull())
        // The one way to declare an index with its table that both servers accept.
        .addUniqueConstraint("outbox_by_due_at", ["due_at", "id"])
        .execute();
      await createTable(db, dialect, "welcomes")
        .addColumn("user_id", "varchar(36)", (column) => column.primaryKey())
        .addColumn("message", "text", (column) => column.notNull())
        .addColumn("sent_at", "bigint", (column) => column.notNull())
        .execute();
    },
  },
});

function createTable(db: Kysely<unknown>, dialect: Dialect, name: string) {
  const table = db.schema.createTable(name).ifNotExists();
  return dialect === "mysql" ? table.modifyEnd(sql`default character set utf8mb4`) : table;
}

/** Brings the tables up to date. Processes that start together take turns, under a server lock. */
export async function migrate<Tables>(db: Database<Tables>): Promise<void> {
  const migrations = migrationsFor(db.dialect);
  // This runs after every reconnection, which must not wait for a lock that a dead session holds.
  const applied = await appliedMigrations(db);
  if (Object.keys(migrations).every((name) => applied.includes(name))) return;

  const provider = { getMigrations: () => Promise.resolve(migrations) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error) throw error as Error;
}

async function appliedMigrations<Tables>(db: Kysely<Tables>): Promise<string[]> {
  try {
    const { rows } = await sql<{ name: string }>`select name from kysely_migration`.execute(db);
    return rows.map(({ name }) => name);
  } catch (error) {
    const { code } = error as { code?: unknown };
    if (code === "42P01" || code === "ER_NO_SUCH_TABLE") return [];
    throw error;
  }
}
