import { type CircuitState, describeError, SwitchgearError } from "@switchgear/core";
import { OpenTime } from "../circuit/open-time.js";
import { Reset, wholeMs } from "../circuit/reset.js";
import type { Outcome } from "./attempt.js";
import { Breaker } from "./breaker.js";
import type { BreakerSettings } from "./options.js";

/** Why the circuit last opened, and until when. */
interface Opening {
  readonly cause: unknown;
  readonly reset: Reset;
}

/** One key's circuit for builds. It counts failures, and gives the key a breaker while it fails. */
export class BuildCircuit {
  readonly #settings: BreakerSettings;
  readonly #openTime: OpenTime;
  readonly #changed: (state: CircuitState) => void;
  /** A key has no breaker while it is healthy or held, or after disposal. */
  #breaker: Breaker | undefined;
  /** Kept until the circuit closes or is held. */
  #opening: Opening | undefined;
  /** Replaced at each change. An attempt counts only if the phase in which it began still lasts. */
  #phase: { readonly state: CircuitState } = { state: "closed" };
  #failures = 0;
  #disposed = false;

  constructor(settings: BreakerSettings, changed: (state: CircuitState) => void) {
    this.#settings = settings;
    this.#openTime = new OpenTime(settings);
    this.#changed = changed;
  }

  get state(): CircuitState {
    this.#checkClock();
    return (this.#breaker ?? this.#phase).state;
  }

  /** Failed attempts in a row. */
  get failures(): number {
    return this.#failures;
  }

  /** The time until a trial is allowed, if the circuit is open and that time will come. */
  get retryAfterMs(): number | null {
    if (this.state !== "open" || this.#opening === undefined) return null;
    return wholeMs(this.#opening.reset.remainingMs());
  }

  /** Makes the attempt and counts it. A refusal is an inconclusive outcome with `CIRCUIT_OPEN`. */
  async run(attempt: () => Promise<Outcome>): Promise<Outcome> {
    this.#checkClock();
    const phase = this.#phase;
    const counted = async () => {
      const outcome = await attempt();
      if (phase === this.#phase) this.#count(outcome);
      return outcome;
    };
    if (this.#breaker) return this.#breaker.fire(counted) ?? this.#refusal();
    return phase.state === "open" ? this.#refusal() : counted();
  }

  /** Opens the circuit for a fault that no attempt has shown. */
  trip(cause: unknown): void {
    if (!this.#held) this.#open(cause);
  }

  /** Holds the circuit open, or closes it and forgets the failures so far. */
  set(state: "open" | "closed"): void {
    if (this.#disposed) return;
    this.#openTime.forget();
    if (state === "closed") this.#failures = 0;
    this.#settle(state);
  }

  /** The state stays as it is, since a build that is under way may still ask for it. */
  dispose(): void {
    this.#disposed = true;
    this.#dropBreaker();
  }

  get #held(): boolean {
    return this.#phase.state === "open" && this.#opening === undefined;
  }

  /** What follows a trial is not decided here: the breaker says so to its listener. */
  #count({ verdict, error }: Outcome): void {
    if (verdict === "inconclusive") return;
    this.#failures = verdict === "failed" ? this.#failures + 1 : 0;
    if (this.#phase.state !== "closed" || this.#disposed) return;
    if (verdict === "succeeded") this.#dropBreaker();
    else if (this.#failures >= this.#settings.failureThreshold) this.#open(error);
    else this.#breaker ??= this.#newBreaker();
  }

  #open(cause: unknown): void {
    if (this.#disposed) return;
    const ms = this.#openTime.opened();
    this.#opening = { cause, reset: new Reset(ms) };
    (this.#breaker ??= this.#newBreaker()).open(ms);
    this.#enter("open");
  }

  /** Opossum's timer may not have had its turn: the process was frozen, or a test fakes timers. */
  #checkClock(): void {
    if (this.#breaker?.state !== "open" || this.#opening === undefined) return;
    if (this.#opening.reset.remainingMs() > 0) return;
    this.#breaker.offerTrial();
    this.#enter("half-open");
  }

  #newBreaker(): Breaker {
    return new Breaker({
      trialAllowed: () => this.#enter("half-open"),
      trialFailed: (error) => this.#open(error),
      trialSucceeded: () => {
        this.#openTime.closed();
        this.#settle("closed");
      },
    });
  }

  /** Enters a state that needs no breaker: closed, or held open. */
  #settle(state: "open" | "closed"): void {
    this.#dropBreaker();
    this.#opening = undefined;
    this.#enter(state);
  }

  #dropBreaker(): void {
    this.#breaker?.shutdown();
    this.#breaker = undefined;
  }

  /** This is the last step of each change, because a listener may call back into the circuit. */
  #enter(state: CircuitState): void {
    const previous = this.#phase;
    this.#phase = { state };
    if (state !== previous.state) this.#changed(state);
  }

  #refusal(): Outcome {
    // A hold has no end, and a trial that is under way may fail and be followed by a whole wait.
    const retryAfterMs =
      this.retryAfterMs ?? (this.#held ? this.#settings.resetTimeoutMs : this.#openTime.nextMs);
    const cause = this.#opening?.cause;
    const last = cause === undefined ? "" : ` Last error: ${describeError(cause).message}`;
    const message = this.#held
      ? "its circuit is held open. Close it with setCircuit()."
      : `its circuit is open. Try again in ${retryAfterMs} ms.${last}`;
    const error = new SwitchgearError("CIRCUIT_OPEN", message, { cause, retryAfterMs });
    return { verdict: "inconclusive", error };
  }
}
