import type { Link } from "../connection/link.js";
import { UnavailableError } from "../connection/unavailable.js";
import type { Session } from "./session.js";

/** How long a pool makes do with the connections it has, after failing to open another. */
const growthPauseMs = 10_000;
/** The same, after reaching the wrong server. A balancer may pick the right one next. */
const redialPauseMs = 250;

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
  readonly #size: number;
  readonly #dial: () => Promise<Session | undefined>;
  readonly #idle: Session[] = [];
  readonly #waiters = new Set<Waiter>();
  readonly #urgentWaiters = new Set<Waiter>();
  #open = 1;
  #dialling = false;
  #pause: NodeJS.Timeout | undefined;

  /** `dial` resolves to nothing if it has reached a server that the pool must not use. */
  constructor(link: Link, size: number, first: Session, dial: () => Promise<Session | undefined>) {
    this.#link = link;
    this.#size = size;
    this.#dial = dial;
    link.signal.addEventListener("abort", () => {
      clearTimeout(this.#pause);
      for (const waiter of [...this.#urgentWaiters, ...this.#waiters]) {
        waiter.reject(link.signal.reason);
      }
      // Nobody can borrow them now, and the next pool needs their places on the server.
      for (const session of this.#idle.splice(0)) this.discard(session);
    });
    this.release(first);
  }

  /** How many sessions are lent. */
  get lent(): number {
    return this.#open - this.#idle.length;
  }

  readonly counts = () => ({
    open: this.#open,
    idle: this.#idle.length,
    waiting: this.#waiters.size,
  });

  /** Waits in turn, or ahead of the others if `urgent`, until the deadline or until `signal`. */
  async acquire(options: { signal?: AbortSignal; urgent?: boolean }): Promise<Session> {
    this.#link.signal.throwIfAborted();
    const queue = options.urgent ? this.#urgentWaiters : this.#waiters;
    // Taking turns keeps every connection in use, and health checks reach each of them.
    return this.#idle.shift() ?? (await this.#wait(queue, options.signal));
  }

  release(session: Session): void {
    if (this.#link.signal.aborted) return this.discard(session);
    const [waiter] = this.#urgentWaiters.size > 0 ? this.#urgentWaiters : this.#waiters;
    if (waiter) waiter.resolve(session);
    else this.#idle.push(session);
  }

  /** Closes a lent session that is not fit for the next caller, which makes room for another. */
  discard(session: Session): void {
    void session.connection.close().then(() => {
      // With no session left, there is nothing to make do with.
      if (--this.#open === 0) this.#resume();
      else this.#grow();
    });
  }

  #wait(queue: Set<Waiter>, signal: AbortSignal | undefined): Promise<Session> {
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
          queue.delete(waiter);
          settle(outcome);
        };
      const waiter: Waiter = { resolve: leaving(resolve), reject: leaving(reject) };
      signal?.addEventListener("abort", () => waiter.reject(signal.reason));
      queue.add(waiter);
      this.#grow();
    });
  }

  #grow(): void {
    if (this.#dialling || this.#pause || this.#open >= this.#size) return;
    if (this.#waiters.size + this.#urgentWaiters.size === 0) return;
    this.#dialling = true;
    void this.#dial()
      .then(
        (session) => {
          if (!session) {
            const moved = "its address now leads to another server";
            return this.#pauseGrowth(redialPauseMs, new UnavailableError(this.#link.server, moved));
          }
          this.#open++;
          this.release(session);
        },
        // If the server has died, the open connections are about to say so.
        (error: unknown) => this.#pauseGrowth(growthPauseMs, error),
      )
      .then(() => {
        this.#dialling = false;
        this.#grow();
      });
  }

  #pauseGrowth(ms: number, reason: unknown): void {
    if (this.#open === 0) this.#link.lose(reason);
    if (!this.#link.signal.aborted) this.#pause = setTimeout(() => this.#resume(), ms).unref();
  }

  #resume(): void {
    clearTimeout(this.#pause);
    this.#pause = undefined;
    this.#grow();
  }
}
