import { UnavailableError } from "@switchgear/resilience";
import type { Dialect, DialectAdapter, KyselyPlugin } from "kysely";
import { firstValue } from "./description.js";

/** `get_lock` gives 0 when its wait is over, and on MariaDB null when the wait is killed. */
const insistOnLock: KyselyPlugin = {
  transformQuery: ({ node }) => node,
  transformResult({ result }) {
    if (firstValue(result.rows) === "1") return Promise.resolve(result);
    const message =
      "The wait for the migration lock was ended, so no migration has run. Try again once the " +
      "process that holds the lock has finished.";
    return Promise.reject(new UnavailableError(message));
  },
};

/** Kysely asks for its migration lock and does not read the answer, so it would migrate without. */
export function checkingMigrationLock(dialect: Dialect): Dialect {
  const adapter = dialect.createAdapter();
  const acquire = adapter.acquireMigrationLock.bind(adapter);
  Object.assign(adapter, {
    acquireMigrationLock: (db, options) => acquire(db.withPlugin(insistOnLock), options),
  } satisfies Partial<DialectAdapter>);
  return Object.assign(dialect, { createAdapter: () => adapter });
}
