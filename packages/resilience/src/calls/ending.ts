import type { CallOutcome } from "@switchgear/core";

/** How an attempt or a whole call ended. It travels up the chain as a value, and is never thrown. */
export type Ending = Returned | Threw;

interface Returned {
  readonly ok: true;
  readonly outcome: CallOutcome;
  readonly value: unknown;
  readonly work?: Work | undefined;
}

export interface Threw {
  readonly ok: false;
  /** It is `succeeded` if the error is the dependency's answer to a bad request. */
  readonly outcome: CallOutcome;
  readonly error: unknown;
  /** Whether the dependency failed, and it may be worth trying again. */
  readonly retryable?: boolean;
  /** Whether only a part of the dependency failed, by the call's `isIsolated`. */
  readonly isolated?: boolean;
  /** Whether the dependency turned the attempt down for its rate. */
  readonly throttled?: boolean;
  /** Whether it is the failure of another key, which the work called. */
  readonly otherKeyFailed?: boolean;
  /** Absent if the work never began. */
  readonly work?: Work | undefined;
}

/** The `partition` of a call. The calls that name none are a partition too. */
export type Partition = string | undefined;

/**
 * What an attempt shows about the dependency. `superseded` is the failure of an old instance whose
 * successor is in service.
 */
export type Verdict = "succeeded" | "failed" | "inconclusive" | "superseded";

/** What is known of the work of an attempt that has ended. */
export interface Work {
  readonly verdict: Verdict;
  /** The error behind a verdict of `failed`. A fallback within the work may have hidden it. */
  readonly failure: unknown;
  readonly partition: Partition;
  readonly beganAt: number;
  readonly endedAt: number;
  /** Present if some of the work is still running, although its caller need not wait for it. */
  readonly leftover: Leftover | undefined;
  /** Present if what was built for this attempt alone is still being disposed. */
  readonly disposal: Promise<void> | undefined;
}

export interface Leftover {
  /** Takes one watcher, which must be given as soon as the ending is seen. */
  watch(watcher: LeftoverWatcher): void;
}

export interface LeftoverWatcher {
  /** The work has outlasted its deadline too. `replaceInstance` reports its instance as dead. */
  overdue(replaceInstance: () => void): void;
  ended(): void;
}

/** Whether the dependency let the caller down, as opposed to turning down a bad request. */
export function isFailure({ outcome }: Pick<Ending, "outcome">): boolean {
  return outcome === "failed" || outcome === "timedOut";
}

/** The ending of an attempt whose work never began. */
export function unsent(outcome: CallOutcome, error: unknown): Threw {
  return { ok: false, outcome, error };
}
