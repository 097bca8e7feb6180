import { isUnavailable } from "@switchgear/resilience";
import type { Link } from "../connection/link.js";
import type { UnavailableError } from "../connection/unavailable.js";
import type { Lent } from "./driver.js";
import type { Pool } from "./pool.js";
import { ReadOnlyError, type Session } from "./session.js";

const ROLLBACK = /^\s*rollback\b/i;

/**
 * Borrows a session as one call under the key's guard, which lasts until the release. A call for each
 * statement would dilute the failure rate with BEGIN and ROLLBACK, and could refuse a COMMIT.
 */
export function borrow(link: Link, pool: Pool): Promise<Lent> {
  return new Promise((lend, refuse) => {
    const givenUp = new AbortController();
    const work = async () => {
      const session = await pool.acquire({ signal: givenUp.signal });
      await new Promise<void>((succeed, fail) => {
        const endCall = (failure: Error | undefined) => {
          if (failure) fail(failure);
          else succeed();
          return call;
        };
        lend(loanOf({ link, pool, session, givenUp: givenUp.signal, endCall }));
      });
    };
    const call: Promise<void> = link.call(work, (error) => givenUp.abort(error)).catch(refuse);
  });
}

interface Loan {
  link: Link;
  pool: Pool;
  session: Session;
  /** Aborts, with an `UnavailableError`, at the guard's deadline. */
  givenUp: AbortSignal;
  /** Resolves once the guard has counted the call. */
  endCall: (failure: Error | undefined) => Promise<void>;
}

function loanOf({ link, pool, session, givenUp, endCall }: Loan): Lent {
  let failure: Error | undefined;
  // A statement that was refused may have been the one to free a lock or to undo a setting.
  let reusable = true;
  let released = false;
  givenUp.addEventListener("abort", () => {
    const { reason } = givenUp.reason as UnavailableError;
    if (!released) session.connection.interrupt?.(reason.replace(/\.$/, ""));
  });

  return {
    async query(sql, parameters) {
      if (givenUp.aborted && !ROLLBACK.test(sql)) {
        reusable = false;
        throw givenUp.reason;
      }
      try {
        return await session.query(sql, parameters);
      } catch (error) {
        if (isUnavailable(error)) failure ??= error as Error;
        if (sql === "rollback") {
          reusable = false;
          // Kysely lets this error replace the one that led to the rollback.
          throw failure ?? error;
        }
        if (error instanceof ReadOnlyError) {
          // Counted before the link is lost, so that the circuit paces a read-only spell's rebuilds.
          await endCall(error);
          link.lose(error);
        }
        throw error;
      }
    },
    release() {
      released = true;
      if (reusable) pool.release(session);
      else pool.discard(session);
      void endCall(failure);
    },
  };
}
