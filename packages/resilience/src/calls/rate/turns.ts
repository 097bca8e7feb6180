import type { RateInfo } from "@switchgear/core";
import type { Call } from "../call.js";

/** Hands out the turns of one key's rate, in the order in which they are asked for. */
export interface Turns {
  /** Gives a turn when it has come, unless that would be after `latestAt` or the call's deadline. */
  take(call: Call, now: number, latestAt: number): Turn | Denial | Promise<Turn | Denial>;
  /** Allows no turn for `ms` from now. */
  pause(ms: number): void;
  /** Ends this process's pause. */
  resume(): void;
  describe(): Pick<RateInfo, "limit" | "waiting" | "pausedForMs" | "store">;
}

export interface Turn {
  readonly waitedMs: number;
  /** Uses the turn for work that begins now. `false`: it is no longer valid. */
  begin(now: number): boolean;
  /** Notes when the work ended, or with `undefined` that it never began. */
  end(endedAt: number | undefined): void;
}

export interface Denial {
  /** The time until a turn would come. */
  readonly waitMs: number;
}

const SLACK_SHARE = 0.05;

/**
 * How much longer than `perMs` a turn may be kept. The dependency counts a request when it arrives,
 * so one that was delayed on its way would otherwise share a window with the next round.
 */
export function slackMsOf({ perMs }: { perMs: number }): number {
  return Math.min(perMs * SLACK_SHARE, 1_000);
}

/** The longest that a call may wait. The slack is the guard's choice, so it is not charged to the call. */
export function longestWaitMs(call: Call, now: number, latestAt: number, slackMs: number): number {
  const patienceMs = latestAt - now;
  if (patienceMs <= 0) return 0;
  return Math.min(patienceMs * (1 + SLACK_SHARE) + slackMs, call.remainingMs(now));
}
