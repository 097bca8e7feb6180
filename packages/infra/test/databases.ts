import { createDatabase, serverVersion, type Server } from "@switchgear/testbed";
import { sql, type Kysely } from "kysely";
import {
  databaseModule,
  standardKeys,
  type ConnectionModuleOptions,
  type DatabaseSettings,
} from "../src/index.js";
import { containerOf } from "./rig.js";

/** Runs SQL text, and resolves to its rows. */
export async function run(db: Kysely<unknown>, text: string) {
  return (await sql.raw<Record<string, unknown>>(text).execute(db)).rows;
}

/** Whether the server that tests know as `mariadb` is that, and not MySQL. */
export async function isMariadb({ missing, url }: Server) {
  return missing || (await serverVersion(url)).startsWith("MariaDB");
}

/** A container with a database key, closed when the test ends. */
export function serviceOn(
  settings: DatabaseSettings,
  options: Pick<ConnectionModuleOptions<never, never>, "policy"> = { policy: false },
) {
  const key = standardKeys().database;
  const container = containerOf(databaseModule(options), { database: settings });
  return {
    container,
    open: () => container.resolve(key),
    /** The instance, unless it has been invalidated. */
    current: () => container.peek(key),
    query: (text: string) => container.use(key, (db) => run(db, text)),
    health: async (timeoutMs?: number) => (await container.health({ timeoutMs })).status,
  };
}

/** A throwaway database with an empty table, `items`. */
export async function databaseWithItems(adminUrl: string) {
  const database = await createDatabase(adminUrl);
  await database.query("create table items (id int primary key)");
  if (adminUrl.startsWith("postgres")) await database.query("grant all on items to public");
  return database;
}
