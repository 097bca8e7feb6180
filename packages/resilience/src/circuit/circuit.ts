import { EventEmitter } from "node:events";
import type { CircuitState } from "@switchgear/core";
import CircuitBreaker from "opossum";

/** What an attempt showed. `inconclusive` says nothing about the dependency, and is not counted. */
export type Verdict = "succeeded" | "failed" | "inconclusive";

/** Counts attempts, and says when too many have failed. */
export interface Tally {
  /** `true`: a closed circuit should open. */
  add(failed: boolean): boolean;
  clear(): void;
}

export interface CircuitSettings {
  readonly resetTimeoutMs: number;
  /** How many trials are let through. All must succeed. */
  readonly trials: number;
  /** How long trials that have not ended keep others out. */
  readonly trialLapseMs: number;
}

type Phase =
  | { state: "closed" }
  /** With no `reset`, it is held open. */
  | { state: "open"; reset: Reset | undefined }
  | { state: "half-open"; admitted: number; succeeded: number; lastAdmittedAt: number };

/** The phase in which an attempt began. The attempt counts only if that phase still lasts. */
export type Ticket = Readonly<Phase>;

/** A circuit, for builds or for calls. Its {@link Tally} is all that differs in when it opens. */
export class Circuit {
  /** The failure that last opened it, until it closes or is held. */
  cause: { error: unknown } | undefined;

  readonly #settings: CircuitSettings;
  readonly #tally: Tally;
  readonly #changed: (state: CircuitState) => void;
  #phase: Phase = { state: "closed" };
  #latestError: unknown;
  #disposed = false;

  constructor(settings: CircuitSettings, tally: Tally, changed: (state: CircuitState) => void) {
    this.#settings = settings;
    this.#tally = tally;
    this.#changed = changed;
  }

  get state(): CircuitState {
    return this.#current().state;
  }

  get held(): boolean {
    return this.#phase.state === "open" && this.#phase.reset === undefined;
  }

  /** The time until trials are let through, if it is open and that time will come. */
  get retryAfterMs(): number | null {
    const phase = this.#current();
    return phase.state === "open" && phase.reset ? wholeMs(phase.reset.remainingMs()) : null;
  }

  /** What to tell a caller who is refused. If trials are under way, a whole reset time may follow. */
  get refusedForMs(): number {
    return this.retryAfterMs ?? this.#settings.resetTimeoutMs;
  }

  admits(): boolean {
    const phase = this.#current();
    if (phase.state !== "half-open") return phase.state === "closed";
    const { trials, trialLapseMs } = this.#settings;
    if (performance.now() - phase.lastAdmittedAt >= trialLapseMs) phase.admitted = phase.succeeded;
    return phase.admitted < trials;
  }

  /** Begins an attempt, unless it is refused. Each ticket must be given to {@link leave}, once. */
  enter(): Ticket | undefined {
    if (!this.admits()) return undefined;
    const phase = this.#phase;
    if (phase.state === "half-open") {
      phase.admitted++;
      phase.lastAdmittedAt = performance.now();
    }
    return phase;
  }

  leave(ticket: Ticket, verdict: Verdict, error?: unknown): void {
    const phase = this.#phase;
    if (ticket !== phase) return;
    if (verdict === "failed") this.#latestError = error;
    const tripped = verdict !== "inconclusive" && this.#tally.add(verdict === "failed");
    if (phase.state !== "half-open") {
      // It may be a success that brings the count up to its minimum.
      if (tripped) this.open(this.#latestError);
    } else if (verdict === "failed") {
      this.open(error);
    } else if (verdict === "inconclusive") {
      phase.admitted = Math.max(phase.admitted - 1, phase.succeeded);
    } else if (++phase.succeeded >= this.#settings.trials) {
      this.set("closed");
    }
  }

  /** Opens it for one reset time. */
  open(error: unknown): void {
    if (this.held || this.#disposed) return;
    this.cause = { error };
    const reset = new Reset(this.#settings.resetTimeoutMs, () => this.#allowTrials());
    this.#become({ state: "open", reset });
  }

  /** Holds it open, or closes it and forgets the attempts so far. */
  set(state: "open" | "closed"): void {
    if (this.#disposed) return;
    this.cause = this.#latestError = undefined;
    if (state === "closed") this.#tally.clear();
    this.#become(state === "open" ? { state, reset: undefined } : { state });
  }

  dispose(): void {
    this.#disposed = true;
    if (this.#phase.state === "open") this.#phase.reset?.cancel();
  }

  /** The timer may not have had its turn: the process was frozen, or a test has faked timers. */
  #current(): Phase {
    const phase = this.#phase;
    if (phase.state === "open" && phase.reset && phase.reset.remainingMs() <= 0)
      this.#allowTrials();
    return this.#phase;
  }

  #allowTrials(): void {
    if (this.#disposed) return;
    this.#become({ state: "half-open", admitted: 0, succeeded: 0, lastAdmittedAt: Infinity });
  }

  #become(phase: Phase): void {
    const previous = this.#phase;
    if (previous.state === "open") previous.reset?.cancel();
    this.#phase = phase;
    if (phase.state !== previous.state) this.#changed(phase.state);
  }
}

/**
 * One reset time. Opossum's open breaker times it, and exists only for that long, so a healthy key
 * holds none. Opossum does not count for us: its window is of seconds, which slow failures never fill.
 */
class Reset {
  readonly #breaker: CircuitBreaker;
  readonly #dueAt: number;
  /** The monotonic clock stands still while a machine is suspended. */
  readonly #dueAtDate: number;

  constructor(ms: number, due: () => void) {
    this.#dueAt = performance.now() + ms;
    this.#dueAtDate = Date.now() + ms;
    const options = {
      resetTimeout: ms,
      // Nothing reads the statistics. A controller that never fires keeps their intervals unstarted.
      rollingPercentilesEnabled: false,
      enableSnapshots: false,
      rotateBucketController: new EventEmitter(),
      rollingCountBuckets: 1,
      state: { closed: false },
    };
    this.#breaker = new CircuitBreaker(() => Promise.resolve(), options).once("halfOpen", due);
  }

  remainingMs(): number {
    return Math.min(this.#dueAt - performance.now(), this.#dueAtDate - Date.now());
  }

  cancel(): void {
    if (!this.#breaker.isShutdown) this.#breaker.shutdown();
  }
}

/** Never 0, which would read as "now" for a time that has yet to come. */
export function wholeMs(ms: number): number {
  return Math.max(1, Math.round(ms));
}
