import type { LeftoverWatcher } from "../ending.js";
import type { ConcurrencySettings } from "../settings.js";
import { AdaptiveLimit } from "./adaptive-limit.js";

/** How long work has to obey its aborted signal before it is taken to be stuck. */
const STUCK_AFTER_MS = 100;

/** A call in the queue. */
export interface Waiter {
  /** From when it is not worth sending to a dependency that is at its capacity. */
  readonly lateAt: number;
  /** `placed`: a place has been taken for it. `dismissed`: it should look at the circuit again. */
  wake(how: "placed" | "dismissed" | "too late"): void;
}

/** The places of one key's attempts, and the queue for them. */
export class Limiter {
  readonly #settings: ConcurrencySettings;
  adaptive: AdaptiveLimit | undefined;
  readonly #waiters = new Set<Waiter>();
  #running = 0;
  /** Work that is past its deadline. The object is replaced when those places are written off. */
  #overdue = { count: 0 };
  #stuckTimer: ReturnType<typeof setTimeout> | undefined;
  /** Since when callers have been waiting with none of them served. */
  #stillSince = Infinity;
  #disposed = false;

  constructor(settings: ConcurrencySettings) {
    this.#settings = settings;
    this.restart();
  }

  /** Forgets what was learnt of the dependency's capacity, which an outage makes seem very low. */
  restart(): void {
    const { adaptive, max } = this.#settings;
    if (adaptive) this.adaptive = new AdaptiveLimit(max);
    this.#advance();
  }

  get limit(): number {
    return this.adaptive?.limit ?? this.#settings.max;
  }

  get inFlight(): number {
    return this.#running + this.#overdue.count;
  }

  get waiting(): number {
    return this.#waiters.size;
  }

  /** Takes a place, if one is free. While anybody waits, none is. */
  take(): boolean {
    if (!this.hasRoom()) return false;
    this.#running++;
    return true;
  }

  /** Why a call that found no place may not wait for one, if it may not. */
  whyNotWait(now: number): string | undefined {
    const { maxWaiting, maxWaitMs } = this.#settings;
    if (this.#waiters.size >= maxWaiting) return `its queue of ${maxWaiting} is full`;
    if (now - this.#stillSince >= maxWaitMs) return `no call has ended for ${maxWaitMs} ms`;
    return undefined;
  }

  /** Returns the way to leave the queue. */
  enqueue(waiter: Waiter, now: number): () => void {
    this.#stillSince = Math.min(this.#stillSince, now);
    this.#waiters.add(waiter);
    return () => void this.#waiters.delete(waiter);
  }

  dismissWaiters(): void {
    for (const waiter of this.#waiters) waiter.wake("dismissed");
  }

  release(): void {
    this.#running--;
    this.#advance();
  }

  /** Keeps the place of work that goes on although its caller has been answered. */
  keepPlace(): LeftoverWatcher {
    let free = () => this.release();
    return {
      overdue: (replaceInstance) => void (free = this.#keepOverdue(replaceInstance)),
      ended: () => free(),
    };
  }

  hasRoom(): boolean {
    return this.#running < this.limit && this.inFlight < this.#settings.max;
  }

  dispose(): void {
    this.#disposed = true;
    clearTimeout(this.#stuckTimer);
  }

  /**
   * Keeps the place of work that is past its deadline, and returns the way to free it. If such work
   * comes to hold every place, they are all written off and `onStuck` is called.
   */
  #keepOverdue(onStuck: () => void): () => void {
    const overdue = this.#overdue;
    this.#running--;
    if (++overdue.count === this.#settings.max && !this.#disposed) {
      this.#stuckTimer = setTimeout(() => {
        this.#overdue = { count: 0 };
        onStuck();
        this.#advance();
      }, STUCK_AFTER_MS).unref();
    }
    this.#advance();
    return () => {
      if (overdue !== this.#overdue) return;
      overdue.count--;
      clearTimeout(this.#stuckTimer);
      this.#advance();
    };
  }

  #advance(): void {
    if (this.#stillSince === Infinity || !this.hasRoom()) return;
    const now = performance.now();
    for (const waiter of this.#waiters) {
      if (!this.hasRoom()) break;
      // Sent with little time left, it would take up the dependency and then time out all the same.
      if (this.adaptive && now > waiter.lateAt) waiter.wake("too late");
      else {
        this.#running++;
        waiter.wake("placed");
      }
    }
    this.#stillSince = this.#waiters.size > 0 ? now : Infinity;
  }
}
