import { EventEmitter } from "node:events";
import {
  type CircuitState,
  describeError,
  type PolicyHost,
  type PolicyInfo,
  SwitchgearError,
} from "@switchgear/core";
import CircuitBreaker from "opossum";
import type { Outcome } from "./attempt.js";
import type { BreakerSettings } from "./options.js";

type Attempt = () => Promise<Outcome>;
type Breaker = CircuitBreaker<[Attempt], Outcome>;

/**
 * One key's circuit. Failures are counted here, because opossum counts a percentage in a window,
 * which slow failures never reach. Opossum times the reset and admits the one trial.
 *
 * Each change of state takes a new opossum breaker, and a closed circuit has none. So a healthy key
 * holds nothing, a breaker is never touched after its shutdown, and a trial that proved nothing can
 * be offered again, which opossum has no way to say.
 */
export class Circuit {
  readonly #settings: BreakerSettings;
  readonly #host: PolicyHost;
  #state: CircuitState = "closed";
  #breaker: Breaker | undefined;
  #trialAt = 0;
  #failures = 0;
  #lastError: unknown;
  #disposed = false;

  constructor(settings: BreakerSettings, host: PolicyHost) {
    this.#settings = settings;
    this.#host = host;
  }

  get closed(): boolean {
    return this.#state === "closed";
  }

  /** Makes the attempt if the circuit allows it, and takes its outcome into account. */
  async guard(attempt: Attempt): Promise<Outcome> {
    const breaker = this.#breaker;
    if (breaker && !breaker.pendingClose) return { kind: "inconclusive", error: this.#refusal() };

    const outcome = await (breaker ? breaker.fire(attempt) : attempt());
    // Builds can run side by side. One that began before the circuit last changed is old news.
    if (breaker !== this.#breaker) return outcome;

    if (outcome.kind === "built") {
      this.#failures = 0;
      this.#lastError = undefined;
      this.#enter("closed");
    } else if (outcome.kind === "failed") {
      this.#failures++;
      this.#lastError = outcome.error;
      if (breaker || this.#failures >= this.#settings.failureThreshold) this.#enter("open");
    } else if (breaker) {
      this.#enter("half-open");
    }
    return outcome;
  }

  /** A dependency that accepts each connection and then drops it is as down as one that refuses. */
  diedEarly(times: number, reason: unknown): void {
    if (times < this.#settings.failureThreshold) return;
    this.#lastError = reason;
    this.#enter("open");
  }

  describe(): PolicyInfo {
    const retryAfterMs = this.#state === "open" ? msUntil(this.#trialAt) : null;
    return { circuit: this.#state, failures: this.#failures, retryAfterMs };
  }

  dispose(): void {
    this.#disposed = true;
    this.#breaker?.shutdown();
    this.#breaker = undefined;
  }

  #enter(state: CircuitState): void {
    if (this.#disposed) return;
    const { resetTimeoutMs } = this.#settings;
    this.#breaker?.shutdown();
    this.#breaker = state === "closed" ? undefined : createBreaker(state, resetTimeoutMs);
    this.#breaker?.once("halfOpen", () => this.#announce("half-open"));
    this.#trialAt = performance.now() + resetTimeoutMs;
    this.#announce(state);
  }

  #announce(state: CircuitState): void {
    if (state === this.#state) return;
    this.#state = state;
    this.#host.circuitChanged(state);
  }

  #refusal(): SwitchgearError {
    const cause = this.#lastError;
    // While a trial is under way, the next one is at least a whole reset time off.
    const retryAfterMs = this.describe().retryAfterMs ?? this.#settings.resetTimeoutMs;
    const last = cause === undefined ? "" : ` Last error: ${describeError(cause).message}`;
    const message = `its circuit is open. Try again in ${retryAfterMs} ms.${last}`;
    return new SwitchgearError("CIRCUIT_OPEN", message, { cause, retryAfterMs });
  }
}

/** Whole milliseconds until a `performance.now()` time, and never 0 for a timer yet to fire. */
export function msUntil(time: number): number {
  return Math.max(1, Math.round(time - performance.now()));
}

function createBreaker(state: "open" | "half-open", resetTimeout: number): Breaker {
  const options = {
    resetTimeout,
    // Opossum's own timeout would leave the attempt running.
    timeout: false as const,
    // Nothing reads the statistics. A controller that never fires keeps their intervals unstarted.
    rollingPercentilesEnabled: false,
    enableSnapshots: false,
    rotateBucketController: new EventEmitter(),
    rollingCountBuckets: 1,
    state: { closed: false, halfOpen: state === "half-open" },
  };
  return new CircuitBreaker((attempt: Attempt) => attempt(), options);
}
