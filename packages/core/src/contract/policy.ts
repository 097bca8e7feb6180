import type { CallGuard, CallsInfo, CircuitState, GuardHost } from "./guard.js";
import type { KeyLike } from "./keys.js";

/**
 * Decides when and how often a constructor is tried. A policy is only a description: each key in
 * each container gets a {@link PolicyRunner} of its own from it.
 */
export interface Policy {
  /** Makes one key's state. It may be called just to describe the key, so it starts no timer. */
  attach(host: PolicyHost): PolicyRunner;
  /**
   * Makes one key's guard on calls, and starts no timer either. Without it, calls just run. A module
   * that knows its client's errors wraps this, to say with `mayFail` which can be failures at all.
   */
  guard?(host: GuardHost, mayFail?: (error: unknown) => boolean): CallGuard;
  /** Makes the `start` hook part of each attempt. */
  readonly coversStart?: boolean | undefined;
  /** The keys that its guard asks for, so that `validate()` can find one that is missing. */
  readonly uses?: readonly KeyLike[] | undefined;
}

/** The key that a {@link PolicyRunner} guards. */
export interface PolicyHost {
  readonly key: string;
  /** Tells the container's listeners that `attempt` failed and the next follows in `delayMs`. */
  retrying(attempt: number, delayMs: number, error: unknown): void;
  /** Tells the container's listeners that the circuit changed. */
  circuitChanged(circuit: CircuitState): void;
}

/** One key's policy state in one container. */
export interface PolicyRunner {
  /**
   * Makes attempts, one at a time, and resolves once one has succeeded. Rejects with what the last
   * attempt threw, or with a `SwitchgearError` of its own; the container adds the key and path.
   * Builds of a transient, scoped or pooled key can run side by side.
   */
  run(build: PolicyBuild): Promise<void>;
  describe(): PolicyInfo;
  /** The last `times` instances in a row each reported their own death just after being built. */
  diedEarly?(times: number, reason: unknown): void;
  /** `open` holds the circuit open, and `closed` closes it however it came to be open. */
  setCircuit?(circuit: "open" | "closed"): void;
  /** Ends every timer. The runner is not used again. */
  dispose(): void;
}

/** One build, as a policy sees it. Its declared dependencies are already built. */
export interface PolicyBuild {
  /** Aborts when the build is no longer wanted. */
  readonly signal: AbortSignal;
  /**
   * Calls the constructor once, and rejects with whatever it threw. A `SwitchgearError` is never
   * the constructor's own failure: it is a dependency's, or a mistake in the wiring.
   *
   * Aborting `signal` gives the attempt up: the container runs its deferred cleanups and disposes
   * its result whenever that arrives. So does any result that `run` does not go on to accept.
   */
  attempt(signal: AbortSignal): Promise<void>;
  /** How long the current attempt has spent, so far, waiting for dependencies that it resolved. */
  waitedMs(): number;
}

/** A policy's state, as `registrations()` shows it. */
export interface PolicyInfo {
  circuit: CircuitState;
  /** Failed attempts in a row. */
  failures: number;
  /** Time until the circuit allows a trial, or until a backoff ends; `null` if neither is due. */
  retryAfterMs: number | null;
  /** Present while `setCircuit` holds the key's circuits open. */
  held?: true;
  /** Present if the policy guards calls. */
  calls?: CallsInfo;
}
