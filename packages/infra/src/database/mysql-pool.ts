import { EventEmitter } from "node:events";
import type { Connection, QueryOptions as MysqlOptions } from "mysql2";
import { checkCount, invalid } from "../arguments.js";
import { isCallback, promiseOrCallback } from "../connection/callback.js";
import type { Client, Lender, Lent, Query } from "./driver.js";
import { announcingFirstLoans } from "./first-loans.js";

const unsupported = (what: string, advice: string) =>
  invalid(`${what} is not supported on the database module's pool. ${advice}.`);

/**
 * What mysql2's pools and connections share. It has two forms of each, and tools differ in which
 * they take, so these are both: a method returns a promise unless it is given a callback.
 */
abstract class Queryable extends EventEmitter {
  readonly #native: Connection;

  constructor(client: Client) {
    super();
    this.#native = client.native as Connection;
  }

  protected abstract send(...statement: Parameters<Query>): Promise<unknown>;
  protected onStreamRefused?(): void;

  promise(): this {
    return this;
  }

  query(...args: unknown[]) {
    return this.#run(args, false);
  }

  execute(...args: unknown[]) {
    return this.#run(args, true);
  }

  escape(value: unknown): string {
    return this.#native.escape(value);
  }

  escapeId(name: string): string {
    return this.#native.escapeId(name);
  }

  format(sql: string, values?: never): string {
    return this.#native.format(sql, values);
  }

  #run([first, ...rest]: unknown[], prepared: boolean) {
    const given = (typeof first === "string" ? { sql: first } : (first ?? {})) as MysqlOptions;
    const { sql, values: ownValues, timeout, ...config } = given;
    if (typeof sql !== "string") throw invalid("A query needs SQL text, or an object with it.");
    if (timeout) checkCount("timeout", timeout);
    const passed = isCallback(rest[0]) ? undefined : rest[0];
    // Where both are given, mysql2's two methods choose differently.
    const values: unknown = prepared
      ? (ownValues ?? passed)
      : passed === undefined
        ? ownValues
        : passed;
    const options = { config, prepared, timeoutMs: timeout || undefined };

    const callback = rest.find(isCallback);
    if (callback) {
      const result = this.send(sql, values, options);
      return promiseOrCallback(result, callback, (rowsAndFields) => rowsAndFields as unknown[]);
    }
    // With no callback, mysql2's other form returns an emitter of rows.
    const withdrawn = new AbortController();
    const result = this.send(sql, values, { ...options, signal: withdrawn.signal });
    const refuse = () => {
      withdrawn.abort(unsupported("stream()", "Read the rows in pages"));
      result.catch(() => undefined);
      this.onStreamRefused?.();
      throw withdrawn.signal.reason;
    };
    return Object.assign(result, { stream: refuse, on: refuse, once: refuse });
  }
}

/** The module's pool as a `mysql2` one. Drizzle knows a pool by its `getConnection`. */
export class MysqlPool extends Queryable {
  readonly #lender: Lender;
  readonly #announce = announcingFirstLoans(this, "connection");

  constructor(lender: Lender) {
    super(lender.first);
    this.#lender = lender;
  }

  /** How the promise form leads to the callback form. */
  get pool(): this {
    return this;
  }

  getConnection(callback?: unknown) {
    return promiseOrCallback(
      this.#lend().then(({ connection }) => connection),
      callback,
    );
  }

  releaseConnection(connection: LentConnection): void {
    connection.release();
  }

  end(callback?: unknown) {
    return promiseOrCallback(Promise.resolve(), callback);
  }

  protected async send(...statement: Parameters<Query>): Promise<unknown> {
    const { lent, connection } = await this.#lend();
    return lent.query(...statement).finally(() => connection.release());
  }

  async #lend() {
    const lent = await this.#lender.borrow();
    const connection = new LentConnection(lent, this);
    this.#announce(lent, connection);
    return { lent, connection };
  }
}

/** One loan as a connection of a `mysql2` pool. */
class LentConnection extends Queryable {
  readonly #lent: Lent;
  readonly #pool: EventEmitter;
  #released = false;
  #used = false;
  #unwrapped = false;

  constructor(lent: Lent, pool: EventEmitter) {
    super(lent.client);
    this.#lent = lent;
    this.#pool = pool;
  }

  /** How the promise form leads to the callback form. */
  get connection(): this {
    this.#unwrapped = !this.#used;
    return this;
  }

  get threadId(): number {
    return Number(this.#lent.client.id);
  }

  beginTransaction(callback?: unknown) {
    return this.query("start transaction", callback);
  }

  commit(callback?: unknown) {
    return this.query("commit", callback);
  }

  rollback(callback?: unknown) {
    return this.query("rollback", callback);
  }

  ping(callback?: unknown) {
    return this.query("do 0", callback);
  }

  connect(callback?: unknown) {
    return promiseOrCallback(Promise.resolve(), callback);
  }

  release(): void {
    this.#release(false);
  }

  destroy(): void {
    this.#release(true);
  }

  end(callback?: unknown) {
    this.#release(true);
    return promiseOrCallback(Promise.resolve(), callback);
  }

  [Symbol.dispose](): void {
    this.release();
  }

  prepare(): never {
    throw unsupported("prepare()", "Use execute(), which prepares a statement and keeps it");
  }

  changeUser(): never {
    throw unsupported("changeUser()", "Register a second key for the other user");
  }

  reset(): never {
    throw unsupported("reset()", "Call destroy(), and take another connection");
  }

  protected send(...statement: Parameters<Query>): Promise<unknown> {
    if (this.#used) this.#unwrapped = false;
    this.#used = true;
    return this.#lent.query(...statement);
  }

  /** Drizzle's `iterator()` takes a connection only to unwrap it and stream, and would keep it. */
  protected override onStreamRefused(): void {
    if (this.#unwrapped) this.release();
  }

  #release(discard: boolean): void {
    if (this.#released) return;
    this.#released = true;
    this.#lent.release({ discard });
    this.#pool.emit("release", this);
  }
}
