import { wholeMs } from "../../circuit/reset.js";
import { MAX_DELAY_MS, outsideCalls } from "../attempt/deadlines.js";
import type { Call } from "../call.js";
import { type Denial, longestWaitMs, slackMsOf, type Turn, type Turns } from "./turns.js";

interface Waiter {
  readonly since: number;
  /** Whether it can wait until `turnAt`. */
  accepts(turnAt: number): boolean;
  wake(answer: Turn | Denial): void;
}

/** An attempt that began within the last `perMs`, and when its turn can be given to another. */
interface Begun {
  readonly beganAt: number;
  freeAt: number;
}

/** The turns of one process: a sliding log of the attempts that began, and a queue for the next. */
export class LocalTurns implements Turns {
  /** The turns that it gives out. That is less than the whole limit if it stands in for a store. */
  limit: number;

  readonly #wholeLimit: number;
  readonly #perMs: number;
  readonly #slackMs: number;
  readonly #begun: Begun[] = [];
  /** The turns that have been given out, and whose work has yet to begin. */
  #held = 0;
  readonly #waiters = new Set<Waiter>();
  #pausedUntil = -Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(settings: { limit: number; perMs: number }) {
    this.limit = this.#wholeLimit = settings.limit;
    this.#perMs = settings.perMs;
    this.#slackMs = slackMsOf(settings);
  }

  take(call: Call, now: number, latestAt: number): Turn | Denial | Promise<Turn | Denial> {
    this.#forgetOld(now);
    if (this.#waiters.size === 0 && this.#isFree(now)) return this.#hold(0);
    const accepts = (at: number) => at <= latestAt && call.remainingMs(at) > 0;
    const turnAt = this.#turnAt(this.#waiters.size, now);
    if (latestAt <= now || !accepts(turnAt)) return { waitMs: turnAt - now };
    return this.#wait(call, now, longestWaitMs(call, now, latestAt, this.#slackMs), accepts);
  }

  /** Logs an attempt that begins now, whoever gave it its turn, unless a pause or the limit forbids it. */
  log(now: number): Begun | undefined {
    this.#forgetOld(now);
    const forerunner = this.#begun.at(-this.#wholeLimit);
    if (now < this.#pausedUntil || (forerunner && forerunner.beganAt + this.#perMs > now)) return;
    const begun = { beganAt: now, freeAt: now + this.#slackMs + this.#perMs };
    this.#begun.push(begun);
    return begun;
  }

  pausedForMs(now: number): number {
    return Math.max(0, this.#pausedUntil - now);
  }

  pause(ms: number): void {
    const now = performance.now();
    this.#pausedUntil = Math.max(this.#pausedUntil, now + ms);
    let position = 0;
    for (const waiter of this.#waiters) {
      const turnAt = this.#turnAt(position, now);
      if (waiter.accepts(turnAt)) position++;
      else waiter.wake({ waitMs: turnAt - now });
    }
    this.#advance();
  }

  resume(): void {
    this.#pausedUntil = -Infinity;
    this.#advance();
  }

  describe() {
    const ms = this.pausedForMs(performance.now());
    const pausedForMs = ms > 0 ? wholeMs(ms) : null;
    return { limit: this.limit, waiting: this.#waiters.size, pausedForMs };
  }

  async #wait(call: Call, since: number, ms: number, accepts: Waiter["accepts"]) {
    const answer = await call.wait(ms, (wake: Waiter["wake"]) => {
      const waiter = { accepts, wake, since };
      this.#waiters.add(waiter);
      if (this.#waiters.size === 1) this.#setTimer(since);
      return () => {
        if (this.#waiters.delete(waiter) && this.#waiters.size === 0) clearTimeout(this.#timer);
      };
    });
    if (typeof answer !== "string") return answer;
    const now = performance.now();
    return { waitMs: this.#turnAt(this.#waiters.size, now) - now };
  }

  #hold(waitedMs: number): Turn {
    let begun: Begun | undefined;
    this.#held++;
    return {
      waitedMs,
      begin: (now) => {
        begun = this.log(now);
        if (!begun) return false;
        this.#held--;
        this.#advance();
        return true;
      },
      end: (endedAt = Infinity) => {
        // A request that has been answered has arrived, so it needs no more of the slack.
        if (begun) begun.freeAt = Math.min(begun.freeAt, endedAt + this.#perMs);
        else this.#held--;
        this.#advance();
      },
    };
  }

  #isFree(now: number): boolean {
    return now >= this.#pausedUntil && this.#begun.length + this.#held < this.limit;
  }

  #forgetOld(now: number): void {
    const begun = this.#begun;
    while (begun[0] && begun[0].freeAt <= now) begun.shift();
  }

  /** The earliest turn of the waiter at `position`. Each comes `perMs` after the one `limit` before it. */
  #turnAt(position: number, now: number): number {
    const ahead = this.#held + position;
    const rounds = Math.floor(ahead / this.limit);
    const forerunner = this.#begun[this.#begun.length + (ahead % this.limit) - this.limit];
    const freeAt = (forerunner?.beganAt ?? -Infinity) + this.#perMs;
    return Math.max(now, this.#pausedUntil, freeAt) + rounds * this.#perMs;
  }

  #advance(): void {
    if (this.#waiters.size === 0) return;
    const now = performance.now();
    this.#forgetOld(now);
    for (const waiter of this.#waiters) {
      if (!this.#isFree(now)) return this.#setTimer(now);
      waiter.wake(this.#hold(now - waiter.since));
    }
  }

  /** If every turn is held, no timer is needed: the next `begin` or `end` looks again. */
  #setTimer(now: number): void {
    clearTimeout(this.#timer);
    const dueAt = now < this.#pausedUntil ? this.#pausedUntil : this.#begun[0]?.freeAt;
    if (dueAt === undefined) return;
    const ms = Math.min(Math.ceil(dueAt - now), MAX_DELAY_MS);
    this.#timer = outsideCalls.runInAsyncScope(() => setTimeout(() => this.#advance(), ms));
  }
}
