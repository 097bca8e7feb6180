import { isUnavailable } from "@switchgear/resilience";
import { invalid } from "../arguments.js";
import type { Link } from "../connection/link.js";
import type { UnavailableError } from "../connection/unavailable.js";
import type { Driver, Lent, Query } from "./driver.js";
import type { Pool } from "./pool.js";
import { ReadOnlyError, type Session } from "./session.js";

const ROLLBACK = /^\s*rollback\b/i;
const WHOLE_ROLLBACK = /^\s*rollback[\s;]*$/i;
const OPENS_TRANSACTION = /^\s*(begin|start transaction|set transaction)\b/i;

/**
 * Borrows a session as one call under the key's guard, which lasts until the release. A call for each
 * statement would dilute the failure rate with BEGIN and ROLLBACK, and could refuse a COMMIT.
 */
export function borrow(link: Link, driver: Driver, pool: Pool): Promise<Lent> {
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
        lend(loanOf({ link, driver, pool, session, givenUp: givenUp.signal, endCall }));
      });
    };
    const call: Promise<void> = link.call(work, (error) => givenUp.abort(error)).catch(refuse);
  });
}

interface Loan {
  link: Link;
  driver: Driver;
  pool: Pool;
  session: Session;
  /** Aborts, with an `UnavailableError`, at the guard's deadline. */
  givenUp: AbortSignal;
  /** Resolves once the guard has counted the call. */
  endCall: (failure: Error | undefined) => Promise<void>;
}

function loanOf({ link, driver, pool, session, givenUp, endCall }: Loan): Lent {
  const query = driver.checkingCommits(session.query);
  let failure: Error | undefined;
  let returned = false;
  /** What a statement gets once the caller's hold on the session has ended. */
  let refusal: (() => unknown) | undefined;
  // A session has one deadline and one cancel at a time, and a caller need not wait for an answer.
  let lastTurn: Promise<unknown> | undefined;

  givenUp.addEventListener("abort", () => {
    const { reason } = givenUp.reason as UnavailableError;
    if (!returned) session.connection.interrupt?.(reason.replace(/\.$/, ""));
  });

  const send: Query = async (sql, parameters, options) => {
    if (givenUp.aborted && !ROLLBACK.test(sql)) {
      // It may have been the statement to free a lock or to undo a setting.
      session.reusable = false;
      throw givenUp.reason;
    }
    try {
      return await query(sql, parameters, options);
    } catch (error) {
      if (isUnavailable(error)) failure ??= error as Error;
      if (WHOLE_ROLLBACK.test(sql)) {
        session.reusable = false;
        // Kysely and Drizzle let this error replace the one that led to the rollback.
        throw failure ?? error;
      }
      if (error instanceof ReadOnlyError) {
        // Counted before the link is lost, so that the circuit paces a read-only spell's rebuilds.
        await endCall(error);
        link.lose(error);
      }
      throw error;
    }
  };

  const takeTurn: Query = async (sql, parameters, options) => {
    if (returned) throw refusal?.();
    options?.signal?.throwIfAborted();
    try {
      return await send(sql, parameters, options);
    } catch (error) {
      // Drizzle never releases a connection on which a transaction has failed to begin.
      if (OPENS_TRANSACTION.test(sql) && isUnavailable(error)) {
        session.reusable = false;
        refusal = () => error;
        giveBack();
      }
      throw error;
    }
  };

  function giveBack() {
    if (returned) return;
    returned = true;
    pool.release(session);
    void endCall(failure);
  }

  return {
    client: session.client,
    ended: session.connection.signal,
    async query(sql, parameters, options) {
      if (refusal) throw refusal();
      const begin = () => takeTurn(sql, parameters, options);
      // At once if it can, ahead of a disposal that follows. A signal needs a moment to abort.
      const wait = lastTurn ?? (options?.signal && Promise.resolve());
      const result = wait ? wait.then(begin) : begin();
      const leave = () => {
        if (lastTurn === turn) lastTurn = undefined;
      };
      const turn: Promise<void> = (lastTurn = result.then(leave, leave));
      return await result;
    },
    release(options) {
      if (refusal) return;
      refusal = () => invalid("This connection has been released. Take another from the pool.");
      if (options?.discard) session.reusable = false;
      if (lastTurn) void lastTurn.then(giveBack);
      else giveBack();
    },
  };
}
