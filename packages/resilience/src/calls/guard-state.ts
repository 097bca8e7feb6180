import { describeError, type ErrorInfo, type GuardHost, SwitchgearError } from "@switchgear/core";
import { Circuit } from "../circuit/circuit.js";
import { FailureRate } from "../circuit/tallies.js";
import { Blame } from "./blame.js";
import { Deadlines } from "./deadlines.js";
import { Limiter } from "./limiter.js";
import { Nesting } from "./nesting.js";
import type { CallSettings } from "./options.js";
import { RetryBudget } from "./retry-budget.js";

/** An attempt, as the calls that its work makes on the same key see it. */
export interface EnclosingAttempt {
  readonly working: boolean;
  /** Whether its call is retried, in which case theirs are not. */
  readonly mayRetry: boolean;
  /** Ends their calls too. */
  readonly signal: AbortSignal;
  /** Their work keeps its place and its lease, as its own does. */
  workBegan(): void;
  workEnded(): Promise<void> | undefined;
  /** Counts against the attempt, even if a fallback or the work hides the error. */
  noteFailure(error: unknown): void;
}

/** What all the calls on one key share. */
export class GuardState {
  readonly circuit: Circuit;
  readonly limiter: Limiter;
  readonly budget: RetryBudget;
  readonly blame: Blame;
  readonly deadlines = new Deadlines();
  readonly nesting = new Nesting<EnclosingAttempt>();
  readonly totals = {
    succeeded: 0,
    failed: 0,
    timedOut: 0,
    refused: 0,
    ignored: 0,
    retried: 0,
    fallbacks: 0,
  };

  constructor(
    readonly settings: CallSettings,
    readonly host: GuardHost,
  ) {
    const { breaker } = settings;
    const { resetTimeoutMs, trialCalls } = breaker;
    this.limiter = new Limiter(settings.concurrency);
    this.budget = new RetryBudget(settings.retry.budget);
    this.blame = new Blame(host.key, settings.isFailure);
    // Trials that hang must not keep a dependency that has come back waiting for their deadline.
    const trialLapseMs = Math.max(resetTimeoutMs, 1_000);
    this.circuit = new Circuit(
      { resetTimeoutMs, trials: trialCalls, trialLapseMs },
      new FailureRate(breaker),
      (state) => {
        if (state === "open") this.limiter.dismissWaiters();
        if (state === "closed") this.limiter.restart();
        host.circuitChanged(state, this.cause);
      },
    );
  }

  /** The failure that opened the circuit. */
  get cause(): ErrorInfo | null {
    const { cause } = this.circuit;
    return cause ? { ...describeError(cause.error), key: this.host.key } : null;
  }

  circuitOpen(): SwitchgearError {
    const { held, cause, refusedForMs: retryAfterMs } = this.circuit;
    const problem = held
      ? "its circuit is held open. Close it with setCircuit()."
      : `its call circuit is open. Try again in ${retryAfterMs} ms. Last error: ${this.cause?.message}`;
    return this.#refusal("CIRCUIT_OPEN", problem, { retryAfterMs, cause: cause?.error });
  }

  overloaded(why: string): SwitchgearError {
    const problem = `it is at its limit of ${this.limiter.limit} in flight, and ${why}. Try again later, or raise calls.concurrency.`;
    return this.#refusal("OVERLOADED", problem);
  }

  closing(): SwitchgearError {
    return this.#refusal("CLOSED", "it has no free place, and the container is closing.");
  }

  timeout(what: "call" | "attempt", ms: number): SwitchgearError {
    const { key } = this.host;
    const [subject, option] =
      what === "call"
        ? ["A call", "the call's timeoutMs"]
        : ["An attempt of a call", "calls.attemptTimeoutMs"];
    const message = `${subject} on "${key}" took more than ${ms} ms. Check the dependency, or raise ${option}.`;
    return new SwitchgearError("TIMEOUT", message, { key });
  }

  #refusal(code: SwitchgearError["code"], problem: string, details?: object): SwitchgearError {
    const { key } = this.host;
    return new SwitchgearError(code, `Cannot call "${key}": ${problem}`, { key, ...details });
  }
}
