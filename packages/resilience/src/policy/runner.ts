import {
  describeError,
  type PolicyBuild,
  type PolicyHost,
  type PolicyInfo,
  type PolicyRunner,
  SwitchgearError,
} from "@switchgear/core";
import { Circuit, wholeMs } from "../circuit/circuit.js";
import { FailuresInARow } from "../circuit/tallies.js";
import { retry } from "../retry/retry.js";
import { attempt, type Outcome } from "./attempt.js";
import type { Settings } from "./options.js";

/** Runs one key's builds. */
export class Runner implements PolicyRunner {
  readonly #settings: Settings;
  readonly #host: PolicyHost;
  readonly #failures: FailuresInARow;
  readonly #circuit: Circuit;
  /** The builds that are between two attempts, and when each will make its next. */
  readonly #backoffs = new Map<PolicyBuild, number>();

  constructor(settings: Settings, host: PolicyHost) {
    const { failureThreshold, resetTimeoutMs } = settings.breaker;
    this.#settings = settings;
    this.#host = host;
    this.#failures = new FailuresInARow(failureThreshold);
    this.#circuit = new Circuit(
      { resetTimeoutMs, trials: 1, trialLapseMs: Infinity },
      this.#failures,
      (state) => host.circuitChanged(state),
    );
  }

  async run(build: PolicyBuild): Promise<void> {
    let outcome = await this.#attempt(build);
    if (outcome.verdict === "failed") {
      outcome = await retry<Outcome>(
        outcome,
        {
          attempt: () => this.#attempt(build),
          isRetryable: ({ verdict }) => verdict === "failed",
          backOff: ({ error }, attempt, delayMs) => this.#backOff(build, error, attempt, delayMs),
        },
        this.#settings.retry,
      );
    }
    if (outcome.verdict !== "succeeded") throw outcome.error;
  }

  describe(): PolicyInfo {
    const { state: circuit, retryAfterMs } = this.#circuit;
    const info = { circuit, failures: this.#failures.count, retryAfterMs };
    if (retryAfterMs !== null || this.#backoffs.size === 0) return info;
    const next = [...this.#backoffs.values()].reduce((a, b) => Math.min(a, b));
    return { ...info, retryAfterMs: wholeMs(next - performance.now()) };
  }

  /** A dependency that accepts each connection and then drops it is as down as one that refuses. */
  diedEarly(times: number, reason: unknown): void {
    if (times >= this.#settings.breaker.failureThreshold) this.#circuit.open(reason);
  }

  setCircuit(circuit: "open" | "closed"): void {
    this.#circuit.set(circuit);
  }

  /** The timers of attempts and backoffs are not ended here: they end with their build's signal. */
  dispose(): void {
    this.#circuit.dispose();
  }

  async #attempt(build: PolicyBuild): Promise<Outcome> {
    const ticket = this.#circuit.enter();
    if (ticket === undefined) return { verdict: "inconclusive", error: this.#refusal() };
    const outcome = await attempt(this.#host.key, build, this.#settings.timeoutMs);
    this.#circuit.leave(ticket, outcome.verdict, outcome.error);
    return outcome;
  }

  async #backOff(build: PolicyBuild, error: unknown, attempt: number, delayMs: number) {
    if (this.#circuit.state !== "closed" || build.signal.aborted) return false;
    if (!(await this.#isRetryWanted(error, attempt))) return false;
    this.#backoffs.set(build, performance.now() + delayMs);
    this.#host.retrying(attempt, delayMs, error);
    await pause(delayMs, build.signal);
    this.#backoffs.delete(build);
    return true;
  }

  async #isRetryWanted(error: unknown, attempt: number): Promise<boolean> {
    const { shouldRetry } = this.#settings.retry;
    try {
      return await shouldRetry(error, attempt);
    } catch (thrown) {
      const message = `${describeError(error).message} (not retried, because retry.shouldRetry threw: ${describeError(thrown).message})`;
      throw new SwitchgearError("CONSTRUCTION_FAILED", message, { cause: error });
    }
  }

  #refusal(): SwitchgearError {
    const { held, refusedForMs: retryAfterMs } = this.#circuit;
    const cause = this.#circuit.cause?.error;
    const last = cause === undefined ? "" : ` Last error: ${describeError(cause).message}`;
    const message = held
      ? "its circuit is held open. Close it with setCircuit()."
      : `its circuit is open. Try again in ${retryAfterMs} ms.${last}`;
    return new SwitchgearError("CIRCUIT_OPEN", message, { cause, retryAfterMs });
  }
}

/** Waits `ms`, or until `signal` aborts. It uses the global timer, which users' tests can fake. */
function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    const end = () => {
      clearTimeout(timer);
      signal.removeEventListener("abort", end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    signal.addEventListener("abort", end);
  });
}
