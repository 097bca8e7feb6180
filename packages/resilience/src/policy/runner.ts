import {
  describeError,
  type PolicyBuild,
  type PolicyHost,
  type PolicyInfo,
  type PolicyRunner,
  SwitchgearError,
} from "@switchgear/core";
import { wholeMs } from "../circuit/reset.js";
import { delayAfter } from "../retry/delay.js";
import { attempt } from "./attempt.js";
import { BuildCircuit } from "./build-circuit.js";
import type { Settings } from "./options.js";
import { withPromptTrial } from "./prompt-trial.js";
import { retry } from "./retry.js";

/** Runs one key's builds. */
export class Runner implements PolicyRunner {
  readonly #settings: Settings;
  readonly #host: PolicyHost;
  readonly #circuit: BuildCircuit;
  /** The builds that are between two attempts, and when each will make its next. */
  readonly #backoffs = new Map<PolicyBuild, number>();

  constructor(settings: Settings, host: PolicyHost) {
    this.#settings = settings;
    this.#host = host;
    this.#circuit = new BuildCircuit(settings.breaker, (state) => host.circuitChanged(state));
  }

  run(build: PolicyBuild): Promise<void> {
    const { timeoutMs, retry: settings } = this.#settings;
    return retry({
      maxAttempts: settings.maxAttempts,
      signal: build.signal,
      attempt: () => this.#circuit.run(() => attempt(this.#host.key, build, timeoutMs)),
      backOff: (error, attempt) => this.#backOff(build, error, attempt),
    });
  }

  describe(): PolicyInfo {
    const { firstTrialMs, resetTimeoutMs } = this.#settings.breaker;
    const info = this.#info();
    const prompt = info.circuit === "half-open" && firstTrialMs < resetTimeoutMs;
    return prompt ? withPromptTrial(info) : info;
  }

  /** A dependency that accepts each connection and then drops it is as down as one that refuses. */
  diedEarly(times: number, reason: unknown): void {
    if (times >= this.#settings.breaker.failureThreshold) this.#circuit.trip(reason);
  }

  setCircuit(circuit: "open" | "closed"): void {
    this.#circuit.set(circuit);
  }

  /** The timers of attempts and backoffs are not ended here: they end with their build's signal. */
  dispose(): void {
    this.#circuit.dispose();
  }

  #info(): PolicyInfo {
    const { state: circuit, failures, retryAfterMs } = this.#circuit;
    const info = { circuit, failures, retryAfterMs };
    if (retryAfterMs !== null || this.#backoffs.size === 0) return info;
    const next = [...this.#backoffs.values()].reduce((a, b) => Math.min(a, b));
    return { ...info, retryAfterMs: wholeMs(next - performance.now()) };
  }

  async #backOff(build: PolicyBuild, error: unknown, attempt: number): Promise<boolean> {
    if (this.#circuit.state !== "closed" || build.signal.aborted) return false;
    if (!(await this.#isRetryWanted(error, attempt))) return false;
    const delayMs = delayAfter(attempt, this.#settings.retry);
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
