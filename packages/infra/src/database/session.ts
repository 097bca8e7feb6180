import { Connection } from "../connection/connection.js";
import type { Link } from "../connection/link.js";
import { SilenceError, UnavailableError } from "../connection/unavailable.js";
import type { Description } from "./description.js";
import type { Client, Driver, Query } from "./driver.js";
import { fulfilledWithin } from "./fulfilled-within.js";
import { ReadOnlyRequests } from "./read-only-requests.js";

/** How long a server has to stop a statement, before it counts as silent. */
const cancelGraceMs = 1_000;
/** A request is lost if its statement still waits in a pooler, or a balancer sends it astray. */
const cancelAgainMs = 100;

/** The server refused a write although nobody had asked for that, as it does after a failover. */
export class ReadOnlyError extends UnavailableError {}

interface Parts {
  link: Link;
  driver: Driver;
  connection: Connection;
  client: Client;
  description: Description;
  /** Whether the key expects its server to refuse writes. */
  forReading: boolean;
}

/** One open connection to a database, on which a statement that runs too long is cancelled. */
export class Session {
  readonly connection: Connection;
  readonly client: Client;
  /** As of the login. */
  readonly description: Description;

  readonly #readOnlyRequests: ReadOnlyRequests;
  readonly #link: Link;
  readonly #driver: Driver;
  readonly #forReading: boolean;

  constructor({ link, driver, connection, client, description, forReading }: Parts) {
    this.connection = connection;
    this.client = client;
    this.description = description;
    this.#readOnlyRequests = new ReadOnlyRequests(description.askedReadOnly, driver.readOnlyScope);
    this.#link = link;
    this.#driver = driver;
    this.#forReading = forReading;
  }

  /**
   * Runs one statement, which `connection.interrupt` cancels. It settles as the server says that
   * the statement ended, so one that completes before the cancel lands has its real result.
   */
  readonly query: Query = async (sql, parameters, options) => {
    const { connection } = this;
    const { server, endpoint } = this.#link;
    const askedReadOnly = this.#readOnlyRequests.follow(sql) || this.#forReading;
    const answer = connection.runUntimed(() => this.client.query(sql, parameters, options));
    const ended = Promise.allSettled([answer]);

    let cancel: { reason: string; done: Promise<void> } | undefined;
    const interrupt = (reason: string) =>
      (cancel ??= { reason, done: this.#cancel(ended, reason) });
    const timeoutMs = options?.timeoutMs ?? endpoint.timeoutMs;
    const timer = setTimeout(interrupt, timeoutMs, `no answer to a query within ${timeoutMs} ms`);
    connection.interrupt = interrupt;
    const [outcome] = await ended;
    connection.interrupt = undefined;
    clearTimeout(timer);
    if (cancel) await cancel.done;
    if (outcome.status === "fulfilled") return outcome.value;

    const error: unknown = outcome.reason;
    const fault = this.#driver.faultOf(error, sql);
    if (fault === "read-only" && !askedReadOnly) throw new ReadOnlyError(server, error);
    if (fault !== "interrupted") throw error;
    if (!cancel) throw new UnavailableError(server, error);
    throw new SilenceError(server, error, `${cancel.reason}, so the statement was cancelled`);
  };

  /** Resolves once the statement has ended and no request is on its way, or the session is dead. */
  async #cancel(ended: Promise<unknown>, reason: string): Promise<void> {
    const giveUp = () =>
      this.connection.fail(
        new SilenceError(this.#link.server, `${reason}, nor to a request to cancel it`),
      );
    const timer = setTimeout(giveUp, cancelGraceMs);
    try {
      do await this.#sendCancel(ended);
      while (!(await fulfilledWithin(cancelAgainMs, ended)));
    } catch {
      // The request may yet arrive, and hit whichever statement runs then.
      giveUp();
    }
    clearTimeout(timer);
  }

  /** Rejects only if the request was sent and not confirmed. */
  async #sendCancel(ended: Promise<unknown>): Promise<void> {
    const side = new Connection(this.#link.server, cancelGraceMs).endWith(this.connection.signal);
    const prepared = side
      .runUntimed(() => this.client.prepareCancel(side, this.description.server))
      .catch(() => undefined);
    try {
      const send = await Promise.race([ended.then(() => undefined), prepared]);
      if (send) await side.runUntimed(send);
    } finally {
      void side.close();
    }
  }
}
