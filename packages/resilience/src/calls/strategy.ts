import type { CallsInfo } from "@switchgear/core";
import type { Call } from "./call.js";
import type { Ending } from "./ending.js";

/**
 * One link of a guard's chain. It answers a pass itself, or hands it to the strategy that it was
 * built on, any number of times. It knows nothing of that one but this interface.
 */
export interface Strategy {
  /** Leads to exactly one `reply.send`. */
  run(pass: Pass, reply: Reply): void;
  /** Its part of the guard's report. */
  describe?(): Partial<CallsInfo>;
  setCircuit?(circuit: "open" | "closed"): void;
  /** Ends its own timers. Calls under way still settle. */
  dispose?(): void;
}

/**
 * Takes the ending of one pass. A promise at every link would cost more than the rest of a call, and
 * even a closure shows, so the strategies that every call goes through use a small class.
 */
export interface Reply {
  send(ending: Ending): void;
}

/** One trip of a call down the chain, which makes at most one attempt once it is past the hedge. */
export interface Pass {
  readonly call: Call;
  /** Reading the clock is a good part of a call's cost, so only a strategy that waited reads it. */
  readonly now: number;
  /** The call does not need this attempt, which is therefore worth neither a wait nor a trial. */
  readonly optional?: boolean;
  /** The attempt is a circuit's trial. */
  readonly trial?: boolean;
  readonly beforeWork?: BeforeWork | undefined;
}

/** Hears that an attempt's work is about to begin. It calls the work off by returning an ending. */
export type BeforeWork = (now: number, attempt: RunningAttempt) => Ending | undefined;

export interface RunningAttempt {
  readonly working: boolean;
  /** Aborts the work, unless it has ended. That is held against nobody. */
  withdraw(reason: unknown): void;
}

/** The pass with one more hook, which is asked before those of the strategies above. */
export function withHook(pass: Pass, hook: BeforeWork): Pass {
  const above = pass.beforeWork;
  const both: BeforeWork = (now, attempt) => hook(now, attempt) ?? above?.(now, attempt);
  return { ...pass, beforeWork: both };
}

/** The pass as it stands after a wait. */
export function resumed(pass: Pass): Pass {
  return { ...pass, now: performance.now() };
}
