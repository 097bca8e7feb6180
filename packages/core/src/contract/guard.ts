import type { ErrorInfo } from "../errors/error-info.js";
import type { CallContext, CallOptions } from "./call-options.js";
import type { Ref, Result } from "./handles.js";
import type { KeyLike } from "./keys.js";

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
  /** Tells the container's listeners that the circuit of one partition changed. */
  partitionChanged?(partition: string | null, circuit: CircuitState, error: ErrorInfo | null): void;
  /** Emits a `notice` event for the key, as `context.notice` does. */
  notice?(name: string, message: string, error?: unknown): void;
  /** Reaches one of the keys that the policy `uses`. */
  ref?<T>(key: KeyLike<T>): Ref<T>;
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
  /** Attempts that followed a failure. */
  retried: number;
  fallbacks: number;
  /** The partitions whose own circuit is not closed. Present once a call has named a partition. */
  partitions?: PartitionInfo[];
  /** Present if the policy has `hedge`. */
  hedge?: HedgeInfo;
  /** Present if the policy has `rate`. */
  rate?: RateInfo;
}

/** A part of a dependency whose calls are refused or on trial, while the other parts are served. */
export interface PartitionInfo {
  /** The `partition` of its calls, less any secret; `null` stands for the calls that name none. */
  partition: string | null;
  circuit: "open" | "half-open";
  /** Time until it lets trials through; `null` if it does so already. */
  retryAfterMs: number | null;
  /** The failure that opened it. */
  error: ErrorInfo | null;
}

/** The second attempts that a guard has begun beside slow ones. */
export interface HedgeInfo {
  /** How long an attempt runs before it is hedged; `null` until enough calls have been timed. */
  afterMs: number | null;
  begun: number;
  /** The hedges that answered first. */
  won: number;
}

/** How a guard's limit on the rate of attempts stands. */
export interface RateInfo {
  /** The attempts that may begin in any `perMs`. While its store is `away`, this process's share. */
  limit: number;
  perMs: number;
  /** The calls that are waiting for their turn. */
  waiting: number;
  /** The attempts that have had to wait for their turn, and how long they waited in all. */
  waited: number;
  waitedMs: number;
  /** The attempts that the dependency turned down for their rate. */
  throttled: number;
  /** The time left of a pause that the dependency asked for; `null` if there is none. */
  pausedForMs: number | null;
  /** Present if the limit is shared through a store. `away`: the store does not answer. */
  store?: "shared" | "away";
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
