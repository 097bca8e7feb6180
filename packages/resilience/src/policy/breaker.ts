import { EventEmitter } from "node:events";
import type { CircuitState } from "@switchgear/core";
import CircuitBreaker from "opossum";
import type { Outcome } from "./attempt.js";

/** What opossum decides by itself. */
export interface BreakerListener {
  trialAllowed(): void;
  trialSucceeded(): void;
  trialFailed(error: unknown): void;
}

type Action = () => Promise<void>;

/** The state in which an opossum breaker begins. Its published types leave `state` out. */
interface Start {
  readonly state: { readonly closed: boolean; readonly halfOpen?: boolean };
  readonly resetTimeout?: number;
}

/**
 * A failing key's opossum breaker. It refuses attempts while open, times the wait, admits one trial
 * and judges it.
 *
 * Opossum has no call that changes its reset time or makes it half-open, but it can begin in any
 * state. So each such change shuts one opossum breaker down and starts another. That also keeps
 * opossum from taking an attempt that began earlier for the trial.
 */
export class Breaker {
  readonly #listener: BreakerListener;
  /** Stands in for the interval with which opossum would clear its statistics. */
  readonly #rotation = new EventEmitter();
  #opossum: CircuitBreaker<[Action], void>;

  /** The breaker begins closed, and holds a timer only while it is open. */
  constructor(listener: BreakerListener) {
    this.#listener = listener;
    this.#opossum = this.#create({ state: { closed: true } });
  }

  get state(): CircuitState {
    if (this.#opossum.opened) return "open";
    return this.#opossum.halfOpen ? "half-open" : "closed";
  }

  /**
   * Makes the attempt, or gives `undefined` if opossum refuses it. A refusal is known at once, so
   * the caller can describe the very state that caused it.
   */
  fire(attempt: () => Promise<Outcome>): Promise<Outcome> | undefined {
    const opossum = this.#opossum;
    let admitted: Promise<Outcome> | undefined;
    const action = async () => {
      admitted = attempt();
      const { verdict, error } = await admitted;
      if (verdict === "failed") throw error;
      // Opossum knows only success and failure, and its errorFilter would close the circuit.
      if (verdict === "inconclusive" && opossum.halfOpen) this.offerTrial();
    };
    // Opossum keeps the duration of every attempt until its statistics are cleared.
    const clearStatistics = () => this.#rotation.emit("rotate");
    const judged = opossum.fire(action).then(clearStatistics, clearStatistics);
    return admitted && Promise.all([admitted, judged]).then(([outcome]) => outcome);
  }

  /** Refuses attempts for `ms` from now. */
  open(ms: number): void {
    this.#replace({ state: { closed: false }, resetTimeout: ms });
  }

  /** Admits the next attempt as the trial. */
  offerTrial(): void {
    this.#replace({ state: { closed: false, halfOpen: true } });
  }

  /** Ends the timer. The listener hears nothing more, even of a trial that is under way. */
  shutdown(): void {
    this.#opossum.shutdown();
  }

  #replace(start: Start): void {
    this.#opossum.shutdown();
    this.#opossum = this.#create(start);
  }

  #create(start: Start): CircuitBreaker<[Action], void> {
    const opossum = new CircuitBreaker((action: Action) => action(), {
      ...start,
      name: "build",
      // An attempt has a time limit of its own, which leaves out its waits for dependencies.
      timeout: false,
      // Opossum counts in a window of seconds, which slow failures never fill. This volume is never
      // reached, so only a failed trial makes opossum open by itself.
      volumeThreshold: Number.MAX_SAFE_INTEGER,
      rollingCountBuckets: 1,
      rollingPercentilesEnabled: false,
      enableSnapshots: false,
      rotateBucketController: this.#rotation,
    });
    let failure: unknown;
    return opossum
      .on("failure", (error) => (failure = error))
      .on("open", () => this.#listener.trialFailed(failure))
      .on("halfOpen", () => this.#listener.trialAllowed())
      .on("close", () => this.#listener.trialSucceeded());
  }
}
