import { EventEmitter } from "node:events";
import type { Client, Pool, QueryConfig } from "pg";
import { checkCount, invalid } from "../arguments.js";
import { isCallback, promiseOrCallback } from "../connection/callback.js";
import type { Lender, Lent } from "./driver.js";
import { announcingFirstLoans } from "./first-loans.js";

/** What the server sends of its own accord. */
const SERVER_EVENTS = ["notice", "notification"] as const;

/**
 * The module's pool as a `pg` one. Drizzle gives a transaction one connection only if it sees an
 * instance of its own copy of `Pool`, or a class with "Pool" in its name.
 */
export function postgresPool(Base: typeof Pool, lender: Lender): Pool {
  class ModulePool extends (Base as new (options: object) => EventEmitter) {
    readonly #announce = announcingFirstLoans(this, "connect");

    get totalCount() {
      return lender.counts().open;
    }
    get idleCount() {
      return lender.counts().idle;
    }
    get waitingCount() {
      return lender.counts().waiting;
    }

    connect(callback?: unknown) {
      const lending = this.#lend().then(({ client }) => client);
      if (!isCallback(callback)) return lending;
      // pg passes a release function even with an error.
      return promiseOrCallback(lending, (error: unknown, client?: LentClient) =>
        callback(error ?? undefined, client, client?.release ?? (() => undefined)),
      );
    }

    query(...args: unknown[]) {
      const { text, values, options, callback } = readQuery(args);
      const result = this.#lend().then(({ lent, client }) =>
        lent.query(text, values, options).finally(client.release),
      );
      return promiseOrCallback(result, callback);
    }

    end(callback?: unknown) {
      return promiseOrCallback(Promise.resolve(), callback);
    }

    async #lend() {
      const lent = await lender.borrow();
      const client = new LentClient(lent, this, lender);
      this.#announce(lent, client);
      return { lent, client };
    }
  }
  return new ModulePool({ max: lender.size }) as unknown as Pool;
}

/** One loan as a client of a `pg` pool. Drizzle would take it for a pool if its name said so. */
class LentClient extends EventEmitter {
  readonly #lent: Lent;
  readonly #native: Client;
  readonly #pool: EventEmitter;
  #stopListening: (() => void) | undefined;

  constructor(lent: Lent, pool: EventEmitter, lender: Lender) {
    super();
    this.#lent = lent;
    this.#native = lent.client.native as Client;
    this.#pool = pool;
    this.#stopListening = this.#listen(lender);
  }

  get processID(): number {
    return Number(this.#lent.client.id);
  }

  query(...args: unknown[]) {
    const { text, values, options, callback } = readQuery(args);
    return promiseOrCallback(this.#lent.query(text, values, options), callback);
  }

  readonly release = (error?: unknown): void => {
    if (!this.#stopListening) return;
    this.#stopListening();
    this.#stopListening = undefined;
    this.#lent.release({ discard: Boolean(error) });
    this.#pool.emit("release", error, this);
  };

  connect(callback?: unknown) {
    const refusal = invalid("A client from the pool is connected already.");
    return promiseOrCallback(Promise.reject(refusal), callback);
  }

  end(callback?: unknown) {
    this.release(true);
    return promiseOrCallback(Promise.resolve(), callback);
  }

  escapeIdentifier(name: string): string {
    return this.#native.escapeIdentifier(name);
  }

  escapeLiteral(value: string): string {
    return this.#native.escapeLiteral(value);
  }

  getTypeParser(...args: Parameters<Client["getTypeParser"]>): unknown {
    return this.#native.getTypeParser(...args);
  }

  setTypeParser(...args: Parameters<Client["setTypeParser"]>): void {
    this.#native.setTypeParser(...args);
  }

  #listen(lender: Lender): () => void {
    const native: EventEmitter = this.#native;
    const { ended } = this.#lent;
    const relays = SERVER_EVENTS.map((name) => [name, this.emit.bind(this, name)] as const);
    // Later, so that a listener that throws cannot come between a dead socket and the module.
    const reportEnd = () =>
      queueMicrotask(() => {
        const hears = (event: string) => this.listenerCount(event) > 0;
        // Its holder would wait for notifications for ever, unless the container builds it again.
        if (hears("notification") && !hears("error") && !hears("end")) {
          lender.invalidate(ended.reason);
        }
        if (hears("error")) this.emit("error", ended.reason);
        this.emit("end");
      });
    for (const [name, relay] of relays) native.on(name, relay);
    ended.addEventListener("abort", reportEnd);
    return () => {
      for (const [name, relay] of relays) native.off(name, relay);
      ended.removeEventListener("abort", reportEnd);
    };
  }
}

type Config = QueryConfig & { submit?: unknown; callback?: unknown; query_timeout?: number };

/** Reads `(text or config, values?, callback?)`. A template tag's config has getters for fields. */
function readQuery([first, ...rest]: unknown[]) {
  if (!first && first !== "") throw invalid("query() needs SQL text, or an object with it.");
  const given = (typeof first === "string" ? { text: first } : first) as Config;
  const { submit, text = "", name, values, callback, query_timeout, ...config } = given;
  if (submit) {
    throw invalid(
      "Cursors, streams and other objects with a submit() are not supported on the database " +
        "module's pool. Read the rows in pages, or use DECLARE and FETCH in a transaction.",
    );
  }
  if (query_timeout) checkCount("query_timeout", query_timeout);
  return {
    text,
    values: (isCallback(rest[0]) ? undefined : rest[0]) ?? values,
    options: { config: { ...config, name }, timeoutMs: query_timeout || undefined },
    callback: rest.find(isCallback) ?? callback,
  };
}
