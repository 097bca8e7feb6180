import type { AbortedTransactionError, DatabaseConnection, Dialect, Driver } from "kysely";
import { RolledBackError } from "./rolled-back-error.js";

type Aborted = typeof AbortedTransactionError;

/** Makes sure that a Kysely transaction is over, and its connection free, however it ends. */
export function endingTransactions(dialect: Dialect, Aborted: Aborted): Dialect {
  const createDriver = dialect.createDriver.bind(dialect);
  return Object.assign(dialect, { createDriver: () => amend(createDriver(), Aborted) });
}

function amend(driver: Driver, Aborted: Aborted): Driver {
  const begin = driver.beginTransaction.bind(driver);
  const commit = driver.commitTransaction.bind(driver);
  const rollback = driver.rollbackTransaction.bind(driver);
  const release = driver.releaseConnection.bind(driver);
  const unfinished = new WeakSet<DatabaseConnection>();
  // The pool closes a connection on which a rollback has failed.
  const abandon = (connection: DatabaseConnection) => rollback(connection).catch(() => undefined);

  return Object.assign(driver, {
    async beginTransaction(connection, settings) {
      await begin(connection, settings);
      unfinished.add(connection);
    },
    commitTransaction(connection) {
      unfinished.delete(connection);
      return new Promise((resolve, reject) => {
        commit(connection).then(resolve, async (error: Error) => {
          if (error instanceof RolledBackError) {
            const { message, cause } = error;
            return reject(Object.assign(new Aborted(), { message, cause }));
          }
          await abandon(connection);
          rejectAsEnded(reject, error, Aborted);
        });
      });
    },
    rollbackTransaction(connection) {
      unfinished.delete(connection);
      return rollback(connection);
    },
    // Kysely skips the rollback when a callback throws the error of another transaction's commit.
    async releaseConnection(connection) {
      if (unfinished.delete(connection)) await abandon(connection);
      await release(connection);
    },
  } satisfies Partial<Driver>);
}

/**
 * After a failed commit, Kysely frees a controlled transaction's connection only if the error has the
 * mark of an `AbortedTransactionError`. The caller needs the driver's own error, so that error bears
 * the mark for the one microtask in which Kysely looks.
 */
function rejectAsEnded(reject: (error: Error) => void, error: Error, Aborted: Aborted): void {
  const marks = Object.getOwnPropertySymbols(new Aborted());
  for (const mark of marks) Reflect.set(error, mark, true);
  reject(error);
  queueMicrotask(() => {
    for (const mark of marks) Reflect.deleteProperty(error, mark);
  });
}
