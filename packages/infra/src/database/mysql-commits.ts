import type { ResultSetHeader } from "mysql2";
import type { Query } from "./driver.js";
import { RolledBackError } from "./rolled-back-error.js";
import { statementsOf } from "./statements.js";

const SERVER_STATUS_IN_TRANS = 1;

/** These commit before they run, so the transaction is stored even if they then fail. */
const COMMITS = new RegExp(
  "^(commit|begin( work)?$|start transaction|(create|drop)(?! (or replace )?temporary)|alter|" +
    "rename|truncate|lock|grant|revoke|analyze|check|optimize|repair|flush)\\b",
);
/** These put a failed transaction behind them. In an XA transaction, the server refuses the rest. */
const STARTS_OVER = /^(rollback\b(?!.* to )|begin( work)?$|start transaction\b|xa )/;
/** These store nothing, and asking for the status would clear the errors that some of them read. */
const HARMLESS = /^(show|get (current )?diagnostics|set transaction)\b/;

/**
 * At a deadlock and some other errors, MySQL rolls back the whole transaction, and then commits each
 * later statement by itself. This refuses those statements and the commit.
 *
 * An error does not carry the server's status, so the status is asked for if the caller goes on.
 */
export function checkingCommits(query: Query): Query {
  let inTransaction = false;
  /** A statement that failed in a transaction, until that transaction is known to be sound. */
  let failure: { sql: string; error: unknown } | undefined;

  async function refuseIfRolledBack(next: string[], failed: NonNullable<typeof failure>) {
    const [first = ""] = next;
    if (next.every((statement) => HARMLESS.test(statement))) return;
    if (!STARTS_OVER.test(first)) {
      inTransaction &&= inTransactionAfter(await query("do 0", [])) === true;
      if (!inTransaction && !statementsOf(failed.sql).some((each) => COMMITS.test(each))) {
        // A refused commit ends the transaction for its caller too.
        if (first.startsWith("commit")) failure = undefined;
        throw new RolledBackError(failed.error);
      }
    }
    failure = undefined;
  }

  return async (sql, parameters, options) => {
    if (failure) await refuseIfRolledBack(statementsOf(sql), failure);
    try {
      const result = await query(sql, parameters, options);
      inTransaction = inTransactionAfter(result) ?? inTransaction;
      return result;
    } catch (error) {
      if (inTransaction) failure ??= { sql, error };
      throw error;
    }
  };
}

/** What the server's status says, if the result has one. mysql2 gives none with rows. */
function inTransactionAfter(result: unknown): boolean | undefined {
  const [answer, fields] = result as [unknown, unknown[] | undefined];
  // Several results come as an array, and the last has no fields if it has no rows.
  const last: unknown = Array.isArray(answer) ? !fields?.at(-1) && answer.at(-1) : answer;
  const status = (last as Partial<ResultSetHeader> | undefined)?.serverStatus;
  return status === undefined ? undefined : (status & SERVER_STATUS_IN_TRANS) !== 0;
}
