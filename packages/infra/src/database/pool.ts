import type { Link } from "../connection/link.js";
import { UnavailableError } from "../connection/unavailable.js";
import type { Session } from "./session.js";

/** How long a pool makes do with the connections it has, after failing to open another. */
const growthPauseMs = 10_000;
/**
 * The same, after reaching the wrong server: a balancer may pick the right one next. It also paces
 * the logins that no caller waits for, in case the server ends every session at once.
 */
const redialPauseMs = 250;

interface Waiter {
  resolve(session: Session): void;
  reject(error: unknown): void;
}

/**
 * Lends connections, opening them one at a time as callers queue. The drivers' own pools dial once
 * for every waiting query, so they flood a dead server, and they fail a query whose dial is refused
 * (a rotated password, a full server) even though open connections could serve it.
 *
 * A session that dies is replaced. The server is gone if no session is left and none can be opened.
 */
export class Pool {
  readonly #link: Link;
  readonly #size: number;
  readonly #dial: () => Promise<Session | undefined>;
  readonly #idle: Session[] = [];
  readonly #waiters = new Set<Waiter>();
  readonly #urgentWaiters = new Set<Waiter>();
  #open = 0;
  #dialling = false;
  #dialledAt = performance.now();
  #pause: NodeJS.Timeout | undefined;
  /** The login that follows a session's death, whether or not a caller waits for it. */
  #replacement: NodeJS.Timeout | "due" | undefined;

  /** `dial` resolves to nothing if it has reached a server that the pool must not use. */
  constructor(link: Link, size: number, first: Session, dial: () => Promise<Session | undefined>) {
    this.#link = link;
    this.#size = size;
    this.#dial = dial;
    link.signal.addEventListener("abort", () => {
      clearTimeout(this.#pause);
      clearTimeout(this.#replacement);
      for (const waiter of [...this.#urgentWaiters, ...this.#waiters]) {
        waiter.reject(link.signal.reason);
      }
      // Nobody can borrow them now, and the next pool needs their places on the server.
      for (const session of this.#idle.splice(0)) void session.connection.close();
    });
    this.#add(first);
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

  /** Takes a session back, or closes it if it is not fit for the next caller. */
  release(session: Session): void {
    if (session.connection.signal.aborted) return;
    if (this.#link.signal.aborted || !session.reusable) return void session.connection.close();
    const [waiter] = this.#urgentWaiters.size > 0 ? this.#urgentWaiters : this.#waiters;
    if (waiter) waiter.resolve(session);
    else this.#idle.push(session);
  }

  #add(session: Session): void {
    const { signal } = session.connection;
    this.#open++;
    if (signal.aborted) return this.#remove(session);
    signal.addEventListener("abort", () => this.#remove(session));
    this.release(session);
  }

  /** Frees the place of a session that has ended, even if a caller still holds that session. */
  #remove(session: Session): void {
    this.#open--;
    if (this.#idle.includes(session)) this.#idle.splice(this.#idle.indexOf(session), 1);
    if (this.#link.signal.aborted) return;
    if (!session.connection.closing) {
      this.#checkIdle();
      this.#planReplacement();
    }
    // With no session left, there is nothing to make do with.
    if (this.#open === 0) this.#resume();
    else this.#grow();
  }

  /** What ended one session may have ended others without a word. No caller should find that out. */
  #checkIdle(): void {
    for (const session of this.#idle.splice(0)) {
      const giveBack = () => this.release(session);
      session.query("select 1", []).then(giveBack, giveBack);
    }
  }

  /** The login shows whether the server is there, and frees any locks that the dead session kept. */
  #planReplacement(): void {
    const replace = () => {
      this.#replacement = "due";
      this.#grow();
    };
    const waitMs = Math.max(0, this.#dialledAt + redialPauseMs - performance.now());
    this.#replacement ??= setTimeout(replace, waitMs).unref();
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
    const wanted = this.#waiters.size + this.#urgentWaiters.size > 0 || this.#replacement === "due";
    if (!wanted || this.#link.signal.aborted) return;
    clearTimeout(this.#replacement);
    this.#replacement = undefined;
    this.#dialling = true;
    this.#dialledAt = performance.now();
    void this.#dial()
      .then(
        (session) => {
          if (!session) {
            const moved = "its address now leads to another server";
            return this.#pauseGrowth(redialPauseMs, new UnavailableError(this.#link.server, moved));
          }
          this.#add(session);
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
