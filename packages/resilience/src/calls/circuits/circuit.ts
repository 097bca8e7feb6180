import type { CircuitState, ErrorInfo } from "@switchgear/core";
import { OpenTime, type OpenTimeSettings } from "../../circuit/open-time.js";
import { Reset, wholeMs } from "../../circuit/reset.js";
import { outsideCalls } from "../attempt/deadlines.js";
import type { Verdict } from "../ending.js";

/** Trials that hang keep others out for as long as the circuit was open, and at least for this long. */
const LEAST_TRIAL_MS = 1_000;

type Phase =
  | { state: "closed" }
  /** With no `reset`, it is held open. */
  | { state: "open"; reset: Reset | undefined; timer?: ReturnType<typeof setTimeout> }
  | { state: "half-open"; admitted: number; succeeded: number; lapseMs: number };

/** The phase in which an attempt began. The attempt counts only if that phase still lasts. */
export type Ticket = Readonly<Phase>;

/** The failure that opened a circuit, and what may be shown of it. */
export interface Cause {
  readonly error: unknown;
  readonly info: ErrorInfo;
}

/** The circuit of a key's calls, or of one partition. Its owner decides when a closed one opens. */
export class Circuit {
  /** It is kept until the circuit closes or is held. */
  cause: Cause | undefined;
  /** When it last changed state, or let a trial through. */
  activeAt = -Infinity;

  readonly #settings: OpenTimeSettings & { readonly trialCalls: number };
  readonly #openTime: OpenTime;
  readonly #changed: (state: CircuitState) => void;
  #phase: Phase = { state: "closed" };
  #openForMs = 0;
  #disposed = false;

  constructor(
    settings: OpenTimeSettings & { readonly trialCalls: number },
    changed: (state: CircuitState) => void,
  ) {
    this.#settings = settings;
    this.#openTime = new OpenTime(settings);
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

  /** What to tell a caller who is refused. If trials are under way, another opening may follow. */
  get refusedForMs(): number {
    return this.retryAfterMs ?? (this.held ? this.#settings.resetTimeoutMs : this.#openTime.nextMs);
  }

  admits(): boolean {
    const phase = this.#current();
    if (phase.state !== "half-open") return phase.state === "closed";
    if (performance.now() - this.activeAt >= phase.lapseMs) phase.admitted = phase.succeeded;
    return phase.admitted < this.#settings.trialCalls;
  }

  /** Begins an attempt that it {@link admits}. A trial's ticket must be given to {@link endTrial}. */
  enter(): Ticket {
    const phase = this.#phase;
    if (phase.state === "half-open") {
      phase.admitted++;
      this.activeAt = performance.now();
    }
    return phase;
  }

  isCurrent(ticket: Ticket | undefined): boolean {
    return ticket === this.#phase;
  }

  /** Ends a trial that does not open the circuit again. One that proves nothing is offered again. */
  endTrial(verdict: Verdict): void {
    const phase = this.#phase;
    if (phase.state !== "half-open") return;
    if (verdict !== "succeeded") phase.admitted = Math.max(phase.admitted - 1, phase.succeeded);
    else if (++phase.succeeded >= this.#settings.trialCalls) {
      this.#openTime.closed();
      this.cause = undefined;
      this.#become({ state: "closed" });
    }
  }

  open(cause: Cause): void {
    if (this.held || this.#disposed) return;
    const ms = (this.#openForMs = this.#openTime.opened());
    const due = () => this.#allowTrials();
    const timer = outsideCalls.runInAsyncScope(() => setTimeout(due, ms).unref());
    this.cause = cause;
    this.#become({ state: "open", reset: new Reset(ms), timer });
  }

  /** Holds it open, or closes it, and forgets the openings so far. */
  set(state: "open" | "closed"): void {
    if (this.#disposed) return;
    this.cause = undefined;
    this.#openTime.forget();
    this.#become(state === "open" ? { state, reset: undefined } : { state });
  }

  dispose(): void {
    this.#disposed = true;
    if (this.#phase.state === "open") clearTimeout(this.#phase.timer);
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
    const lapseMs = Math.max(this.#openForMs, LEAST_TRIAL_MS);
    this.#become({ state: "half-open", admitted: 0, succeeded: 0, lapseMs });
  }

  #become(phase: Phase): void {
    const previous = this.#phase;
    if (previous.state === "open") clearTimeout(previous.timer);
    this.#phase = phase;
    this.activeAt = performance.now();
    if (phase.state !== previous.state) this.#changed(phase.state);
  }
}
