import type { QueryResult } from "pg";
import type { Query } from "./driver.js";
import { RolledBackError } from "./rolled-back-error.js";
import { statementsOf } from "./statements.js";

const COMMIT = /^(commit|end|prepare transaction)\b/;

/** PostgreSQL answers the commit of an aborted transaction with the tag ROLLBACK, and no error. */
export function checkingCommits(query: Query): Query {
  // In an aborted transaction, every statement fails until one has rolled back.
  let firstFailure: unknown;
  return async (sql, parameters, options) => {
    let result;
    try {
      result = (await query(sql, parameters, options)) as QueryResult | QueryResult[];
    } catch (error) {
      if (isFromServer(error)) firstFailure ??= error;
      throw error;
    }
    const cause = firstFailure;
    firstFailure = undefined;
    const tag = (Array.isArray(result) ? result[0] : result)?.command;
    if (tag === "ROLLBACK" && COMMIT.test(statementsOf(sql)[0] ?? "")) {
      throw new RolledBackError(cause);
    }
    return result;
  };
}

/** An error of pg's own, such as a parameter that it cannot send, aborts nothing. */
function isFromServer(error: unknown): boolean {
  const { cause = error } = Object(error) as Error;
  return "severity" in Object(cause);
}
