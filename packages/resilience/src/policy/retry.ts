import { describeError, SwitchgearError } from "@switchgear/core";
import pRetry from "p-retry";
import type { Outcome } from "./attempt.js";
import type { RetrySettings } from "./options.js";

/** One build, as the retry loop sees it. */
export interface Retryable {
  attempt(): Promise<Outcome>;
  /** Whether anything but the retry settings rules out another attempt. */
  mayContinue(): boolean;
  /** Waits between two attempts. */
  backOff(attempt: number, delayMs: number, error: unknown): Promise<void>;
}

/**
 * Carries a failure through p-retry, which would give up on most `TypeError`s and replace anything
 * that is not an `Error` of this realm.
 */
class FailedAttempt extends Error {}

/** Makes attempts until one does not fail or no more are allowed, and gives the last outcome. */
export async function retry(build: Retryable, settings: RetrySettings): Promise<Outcome> {
  const attempt = async () => {
    const outcome = await build.attempt();
    if (outcome.kind === "failed") throw new FailedAttempt("", { cause: outcome.error });
    return outcome;
  };

  try {
    return await pRetry(attempt, {
      retries: settings.maxAttempts - 1,
      // The waiting is done below: p-retry's jitter lengthens a delay, and vanishes at the cap.
      minTimeout: 0,
      factor: 1,
      async shouldRetry({ error: { cause }, attemptNumber }) {
        if (!build.mayContinue() || !(await wanted(settings, cause, attemptNumber))) return false;
        await build.backOff(attemptNumber, delayAfter(attemptNumber, settings), cause);
        return true;
      },
    });
  } catch (error) {
    return { kind: "failed", error: error instanceof FailedAttempt ? error.cause : error };
  }
}

async function wanted({ shouldRetry }: RetrySettings, error: unknown, attempt: number) {
  try {
    return await shouldRetry(error, attempt);
  } catch (thrown) {
    const message = `${describeError(error).message} (not retried, because retry.shouldRetry threw: ${describeError(thrown).message})`;
    throw new SwitchgearError("CONSTRUCTION_FAILED", message, { cause: error });
  }
}

function delayAfter(attempt: number, settings: RetrySettings): number {
  const { initialDelayMs, multiplier, maxDelayMs, jitter } = settings;
  // The power overflows in a long run of attempts, and 0 × Infinity is not a number.
  const grownMs = initialDelayMs === 0 ? 0 : initialDelayMs * multiplier ** (attempt - 1);
  return Math.round(Math.min(grownMs, maxDelayMs) * (jitter ? Math.random() : 1));
}
