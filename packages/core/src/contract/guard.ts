import type { ErrorInfo } from "../errors/error-info.js";
import type { CallContext, CallOptions } from "./call-options.js";
import type { Result } from "./handles.js";

/** The state of a circuit: `open` refuses everything, and `half-open` lets only trials through. */
export type CircuitState = "closed" | "open" | "half-open";

/** One key's guard on calls, in one container. It outlives the key's instances. */
export interface CallGuard {
  /** Makes the call's attempts, and settles as its caller should see it. */
  call(call: GuardedCall): Promise<unknown>;
  describe(): CallsInfo;
  /** `open` holds the circuit open. `closed` closes it, and forgets the attempts so far. */
  setCircuit(circuit: "open" | "closed"): void;
  /** Ends the guard's own timers. Calls under way still settle. */
  dispose(): void;
}

/** The key that a {@link CallGuard} guards. */
export interface GuardHost {
  readonly key: string;
  /** Tells the container's listeners that the call circuit changed. */
  circuitChanged(circuit: CircuitState, error: ErrorInfo | null): void;
  /** Is told of each call that ends. It is `undefined` while nobody observes calls. */
  readonly observer: ((call: ObservedCall) => void) | undefined;
}

/** One call, as a guard sees it. */
export interface GuardedCall {
  readonly options: CallOptions<unknown>;
  /** Whether the work is given an instance whose own methods go through this guard too. */
  readonly mayNest: boolean;
  /**
   * For a call from the key's constructor or health check, that one's signal. They are how a sick
   * key gets well, so such a call keeps its deadline but is not refused, retried or counted.
   */
  readonly exempt: AbortSignal | undefined;
  /** Whether the caller's container is closing, so that nothing should wait or be tried again. */
  readonly closing: boolean;
  /** Calls `listener` when `closing` becomes true. Returns the way to stop. */
  onClosing(listener: () => void): () => void;
  /**
   * Takes the instance for one attempt: at once if it is built. A build that fails is a result; a
   * mistake in the wiring, or the abort of the context's signal, is a rejection.
   */
  lease(context: CallContext): CallLease | Promise<Result<CallLease>>;
}

/** One attempt's hold on an instance. */
export interface CallLease {
  /** Whether another instance of the key is in service, so that this one's failures are its own. */
  readonly superseded: boolean;
  /** Runs the caller's work on the instance. */
  run(context: CallContext): unknown;
  /** Ends the hold, once the work has ended. Returns a promise if something is being disposed. */
  release(): Promise<void> | undefined;
  /** Ends the hold although the work goes on. A pooled instance is not lent again. */
  abandon(): void;
  /** Reports that the instance has died, unless it is retired already. */
  invalidate(reason: unknown): void;
}

/**
 * How a call ended, before any fallback. `succeeded`: the dependency answered, if only with an error
 * that is not a failure. `refused`: the work never ran. `ignored`: the caller aborted or made a
 * mistake, or the error is another key's.
 */
export type CallOutcome = "succeeded" | "failed" | "timedOut" | "refused" | "ignored";

/** A guard's state, as `registrations()` shows it. Each call adds 1 to the total of its outcome. */
export interface CallsInfo extends Record<CallOutcome, number> {
  circuit: CircuitState;
  /** Time until the circuit lets trials through; `null` unless it is open and will. */
  retryAfterMs: number | null;
  /** The failure that opened the circuit; `null` while it is closed or held open. */
  error: ErrorInfo | null;
  /** Attempts that hold a place, abandoned work included. */
  inFlight: number;
  waiting: number;
  /** How many attempts may run at once; `null` if there is no limit. */
  limit: number | null;
  /** Attempts after the first. */
  retried: number;
  fallbacks: number;
}

/** A call that has ended, as `container.observeCalls()` reports it. */
export interface ObservedCall {
  readonly key: string;
  readonly outcome: CallOutcome;
  /** Waiting, attempts and backoff together. */
  readonly durationMs: number;
  /** The key's attempts in flight as its last one began or was refused, that one included. */
  readonly inFlight: number;
}
