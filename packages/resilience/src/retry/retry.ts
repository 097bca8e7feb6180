import pRetry from "p-retry";
import { delayAfter } from "./delay.js";
import type { BackoffSettings } from "./options.js";

/**
 * A build or a call, as the retry loop sees it. An outcome is a value, so that p-retry never handles
 * what user code threw: it would give up on most `TypeError`s, and replace what is not an `Error`.
 */
export interface Retryable<Outcome> {
  attempt(): Promise<Outcome>;
  isRetryable(outcome: Outcome): boolean;
  /** Waits before the attempt that follows `attempt`, or answers `false` to make none. */
  backOff(outcome: Outcome, attempt: number, delayMs: number): Promise<boolean>;
}

const TRY_AGAIN = /* @__PURE__ */ new Error("The attempt failed.");

/**
 * Follows a first attempt with more, until one need not or may not be repeated, and gives the last
 * outcome. It takes that first outcome because entering p-retry costs more than a whole call.
 */
export async function retry<Outcome>(
  first: Outcome,
  subject: Retryable<Outcome>,
  settings: BackoffSettings,
): Promise<Outcome> {
  let outcome = first;
  const attempt = async (number: number) => {
    if (number > 1) outcome = await subject.attempt();
    if (subject.isRetryable(outcome)) throw TRY_AGAIN;
  };
  try {
    await pRetry(attempt, {
      retries: settings.maxAttempts - 1,
      // The subject does the waiting: p-retry's jitter lengthens a delay, and vanishes at the cap.
      minTimeout: 0,
      factor: 1,
      shouldRetry: ({ error, attemptNumber }) =>
        error === TRY_AGAIN &&
        subject.backOff(outcome, attemptNumber, delayAfter(attemptNumber, settings)),
    });
  } catch (error) {
    if (error !== TRY_AGAIN) throw error;
  }
  return outcome;
}
