import { AsyncResource } from "node:async_hooks";

/** The longest delay that a timer honours. */
export const MAX_DELAY_MS = 2 ** 31 - 1;

/** A timer keeps the asynchronous context in which it is set, so a shared one is set in no call's. */
export const outsideCalls = /* @__PURE__ */ new AsyncResource("SwitchgearTimer");

export interface Expiring {
  /** Where its timer keeps it. */
  timerSlot: number;
  expire(): void;
}

/** A deadline that passed while its attempt was running. */
export interface MissedDeadline {
  readonly error: Error;
  /** The time that the call, or the attempt, had in all. */
  readonly limitMs: number;
  readonly dueAt: number;
}

/**
 * The deadlines of one key's attempts. Setting and clearing a timer costs as much as the rest of a
 * call, so deadlines in a row that fall in the same millisecond share a timer.
 */
export class Deadlines {
  /** The only timer that takes more deadlines. */
  #latest: SharedTimer | undefined;

  /**
   * Has `subject` expire when `ms` have passed since `now`. If `outer` falls in the same millisecond,
   * `outer` expires first, as it would with a timer for each.
   */
  set(subject: Expiring, now: number, ms: number, outer: Deadline | undefined): Deadline {
    const dueAt = Math.ceil(now + ms);
    if (!this.#latest?.accepts(dueAt, outer)) {
      this.#latest?.close();
      this.#latest = new SharedTimer(dueAt, Math.min(Math.ceil(dueAt - now), MAX_DELAY_MS));
    }
    this.#latest.add(subject);
    return this.#latest;
  }

  /** Deadlines that are pending still expire. */
  dispose(): void {
    this.#latest?.close();
  }
}

/** The timer that a subject's deadline is on. */
export type Deadline = Pick<SharedTimer, "serial" | "remove">;

let timersSet = 0;

class SharedTimer {
  readonly serial = ++timersSet;
  readonly #dueAt: number;
  /** A test may fake the timers, or restore them, between two calls. */
  readonly #setTimeout = setTimeout;
  readonly #clearTimeout = clearTimeout;
  readonly #timer: ReturnType<typeof setTimeout>;
  readonly #subjects: (Expiring | undefined)[] = [];
  #pending = 0;
  #open = true;
  #idleCheckQueued = false;

  constructor(dueAt: number, delayMs: number) {
    this.#dueAt = dueAt;
    this.#timer = outsideCalls.runInAsyncScope(() => setTimeout(() => this.#fire(), delayMs));
  }

  accepts(dueAt: number, outer: Deadline | undefined): boolean {
    if (outer && outer.serial > this.serial) return false;
    return this.#open && dueAt === this.#dueAt && setTimeout === this.#setTimeout;
  }

  add(subject: Expiring): void {
    this.#pending++;
    subject.timerSlot = this.#subjects.push(subject) - 1;
  }

  /** Cancels the subject's deadline, if that is still pending. */
  remove(subject: Expiring): void {
    const subjects = this.#subjects;
    const slot = subject.timerSlot;
    if (subjects[slot] !== subject) return;
    if (slot === subjects.length - 1) subjects.pop();
    else subjects[slot] = undefined;
    if (--this.#pending > 0) return;
    if (!this.#open) this.close();
    else if (!this.#idleCheckQueued) this.#closeIfStillIdle();
  }

  /** Takes no more deadlines, and is cleared as soon as it has none. */
  close(): void {
    this.#open = false;
    if (this.#pending === 0) this.#clearTimeout.call(undefined, this.#timer);
  }

  /** A caller who awaits one call and then makes the next has done so before the next tick. */
  #closeIfStillIdle(): void {
    this.#idleCheckQueued = true;
    process.nextTick(() => {
      this.#idleCheckQueued = false;
      if (this.#pending === 0) this.close();
    });
  }

  #fire(): void {
    this.close();
    for (const subject of this.#subjects) {
      if (subject === undefined) continue;
      this.remove(subject);
      subject.expire();
    }
  }
}
