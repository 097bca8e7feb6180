import type { Connection } from "../connection/connection.js";
import type { Link } from "../connection/link.js";
import { UnavailableError } from "../connection/unavailable.js";

/** How long a pool makes do with the connections it has, after failing to open another. */
const growthPauseMs = 10_000;

/** One open connection to a database. */
export interface Session {
  readonly connection: Connection;
  /** Resolves to the driver's own result. */
  query(sql: string, parameters: readonly unknown[]): Promise<unknown>;
}

interface Waiter {
  resolve(session: Session): void;
  reject(error: unknown): void;
}

/**
 * Lends connections, opening them one at a time as callers queue. The drivers' own pools dial once
 * for every waiting query, so they flood a dead server, and they fail a query whose dial is refused
 * (a rotated password, a full server) even though open connections could serve it.
 */
export class Pool {
  readonly #link: Link;
  readonly #dial: (connection: Connection) => Promise<Session>;
  readonly #idle: Session[] = [];
  readonly #waiters = new Set<Waiter>();
  #room: number;
  #mayDialAt = 0;

  /** Resolves once the first connection is open. */
  static async open(
    link: Link,
    size: number,
    dial: (connection: Connection) => Promise<Session>,
  ): Promise<Pool> {
    const pool = new Pool(link, size - 1, dial);
    pool.release(await link.connect(dial));
    return pool;
  }

  private constructor(
    link: Link,
    room: number,
    dial: (connection: Connection) => Promise<Session>,
  ) {
    this.#link = link;
    this.#room = room;
    this.#dial = dial;
    link.signal.addEventListener("abort", () => {
      for (const waiter of this.#waiters) waiter.reject(link.signal.reason);
    });
  }

  async acquire(): Promise<Session> {
    this.#link.signal.throwIfAborted();
    // Taking turns keeps every connection in use, and health checks reach each of them.
    return this.#idle.shift() ?? (await this.#wait());
  }

  release(session: Session): void {
    const [waiter] = this.#waiters;
    if (waiter) waiter.resolve(session);
    else this.#idle.push(session);
  }

  #wait(): Promise<Session> {
    return new Promise((resolve, reject) => {
      const { server, endpoint } = this.#link;
      const timer = setTimeout(() => {
        const reason = `no connection of the pool became free within ${endpoint.timeoutMs} ms`;
        waiter.reject(new UnavailableError(server, reason));
      }, endpoint.timeoutMs);
      const leaving =
        <T>(settle: (outcome: T) => void) =>
        (outcome: T) => {
          clearTimeout(timer);
          this.#waiters.delete(waiter);
          settle(outcome);
        };
      const waiter: Waiter = { resolve: leaving(resolve), reject: leaving(reject) };
      this.#waiters.add(waiter);
      this.#grow();
    });
  }

  #grow(): void {
    if (this.#room === 0 || this.#waiters.size === 0 || performance.now() < this.#mayDialAt) return;
    this.#mayDialAt = Infinity;
    this.#link.connect(this.#dial).then(
      (session) => {
        this.#room--;
        this.#mayDialAt = 0;
        this.release(session);
        this.#grow();
      },
      // If the server has died, the open connections are about to say so.
      () => (this.#mayDialAt = performance.now() + growthPauseMs),
    );
  }
}
