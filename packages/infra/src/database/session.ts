import { Connection } from "../connection/connection.js";
import { isolate } from "../connection/isolation.js";
import type { Link } from "../connection/link.js";
import { SilenceError, UnavailableError } from "../connection/unavailable.js";
import { describe, type Description } from "./description.js";
import type { Client, Driver, Fault, Query } from "./driver.js";
import { fulfilledWithin } from "./fulfilled-within.js";
import { ReadOnlyRequests } from "./read-only-requests.js";

/** How long a server has to stop a statement, before it counts as silent. */
const cancelGraceMs = 1_000;
/** A request is lost if its statement still waits in a pooler, or a balancer sends it astray. */
const cancelAgainMs = 100;
/** How long a server that has refused a write has to show, on a new login, that it takes writes. */
const sideLoginMs = 1_000;

/** The server refused what a primary would do, as it does after a failover. */
export class ReadOnlyError extends UnavailableError {}

interface Parts {
  link: Link;
  driver: Driver;
  connection: Connection;
  client: Client;
  description: Description;
  /** Whether the key expects its server to refuse writes. */
  forReading: boolean;
  /** Logs in at the session's address on `side`, which the caller ends. */
  logInAgain: (side: Connection) => Promise<Client>;
}

/** The attempt to stop one statement. */
interface Cancel {
  readonly reason: string;
  /** Whether a request has gone out while the statement ran. */
  sent: boolean;
}

/** One open connection to a database, on which a statement that runs too long is cancelled. */
export class Session {
  readonly connection: Connection;
  readonly client: Client;
  /** As of the login. */
  readonly description: Description;
  /** Whether it may serve another caller. */
  reusable = true;

  readonly #readOnlyRequests: ReadOnlyRequests;
  readonly #link: Link;
  readonly #driver: Driver;
  readonly #forReading: boolean;
  readonly #logInAgain: Parts["logInAgain"];

  constructor({ link, driver, connection, client, description, forReading, logInAgain }: Parts) {
    this.connection = connection;
    this.client = client;
    this.description = description;
    this.#readOnlyRequests = new ReadOnlyRequests(description.askedReadOnly, driver.readOnlyScope);
    this.#link = link;
    this.#driver = driver;
    this.#forReading = forReading;
    this.#logInAgain = logInAgain;
  }

  /**
   * Runs one statement, which `connection.interrupt` cancels. It settles as the server says that
   * the statement ended, so one that completes before the cancel lands has its real result, unless
   * that cannot be told from the result of a cancelled one.
   */
  readonly query: Query = async (sql, parameters, options) => {
    const { connection } = this;
    const { server, endpoint } = this.#link;
    const askedReadOnly = this.#readOnlyRequests.follow(sql);
    const answer = connection.runUntimed(() => this.client.query(sql, parameters, options));
    const ended = Promise.allSettled([answer]);

    let cancel: Cancel | undefined;
    let cancelling: Promise<void> | undefined;
    const interrupt = (reason: string) => {
      cancel ??= { reason, sent: false };
      cancelling ??= this.#cancel(ended, cancel);
    };
    const timeoutMs = options?.timeoutMs ?? endpoint.timeoutMs;
    const timer = setTimeout(interrupt, timeoutMs, `no answer to a query within ${timeoutMs} ms`);
    connection.interrupt = interrupt;
    const [outcome] = await ended;
    connection.interrupt = undefined;
    clearTimeout(timer);
    if (cancelling) await cancelling;
    if (outcome.status === "fulfilled") {
      if (!cancel?.sent || !this.#driver.mayHideCancel(sql)) return outcome.value;
      // It may have taken a lock, which its caller will not know to free.
      this.reusable = false;
      const doubt = "so the statement was cancelled, and may or may not have had its effect";
      throw new SilenceError(server, `${cancel.reason}, ${doubt}`);
    }

    const error: unknown = outcome.reason;
    const fault = this.#driver.faultOf(error, sql);
    if (fault === "hanging up") this.reusable = false;
    if (await this.#showsDemotion(fault, askedReadOnly)) throw new ReadOnlyError(server, error);
    if (fault !== "interrupted" && fault !== "locked") throw error;
    if (cancel)
      throw new SilenceError(server, error, `${cancel.reason}, so the statement was cancelled`);
    const unavailable = new UnavailableError(server, error);
    // One contended row must not shut out the queries that do not touch it.
    if (fault === "locked") isolate(unavailable);
    throw unavailable;
  };

  /** Whether a refusal is the doing of the server's role, and not of the caller. */
  async #showsDemotion(fault: Fault | undefined, askedReadOnly: boolean): Promise<boolean> {
    if (this.#forReading) return false;
    if (fault === "standby") return true;
    if (askedReadOnly) return false;
    if (fault !== "read-only") return fault === "read-only server";
    const { readOnly, server } = this.description;
    if (readOnly || !server) return true;
    // The caller may have asked in a way that its SQL does not show, such as in a routine.
    const now = await this.#describeServer().catch(() => undefined);
    return now?.server !== server || now.readOnly;
  }

  /** PostgreSQL answers nothing in a transaction that has failed, so it may take another login. */
  async #describeServer(): Promise<Description> {
    const { connection, client } = this;
    try {
      return await connection.run("a query", () => describe(this.#driver, client.query));
    } catch {
      const side = new Connection(this.#link.server, sideLoginMs).endWith(connection.signal);
      const ask = async () => describe(this.#driver, (await this.#logInAgain(side)).query);
      return await side.run("a login", ask).finally(() => void side.close());
    }
  }

  /** Resolves once the statement has ended and no request is on its way, or the session is dead. */
  async #cancel(ended: Promise<unknown>, cancel: Cancel): Promise<void> {
    const giveUp = () =>
      this.connection.fail(
        new SilenceError(this.#link.server, `${cancel.reason}, nor to a request to cancel it`),
      );
    const timer = setTimeout(giveUp, cancelGraceMs);
    try {
      do await this.#sendCancel(ended, cancel);
      while (!(await fulfilledWithin(cancelAgainMs, ended)));
    } catch {
      // The request may yet arrive, and hit whichever statement runs then.
      giveUp();
    }
    clearTimeout(timer);
  }

  /** Rejects only if the request was sent and not confirmed. */
  async #sendCancel(ended: Promise<unknown>, cancel: Cancel): Promise<void> {
    const side = new Connection(this.#link.server, cancelGraceMs).endWith(this.connection.signal);
    const prepared = side
      .runUntimed(() => this.client.prepareCancel(side, this.description.server))
      .catch(() => undefined);
    try {
      const send = await Promise.race([ended.then(() => undefined), prepared]);
      if (!send) return;
      cancel.sent = true;
      await side.runUntimed(send);
    } finally {
      void side.close();
    }
  }
}
