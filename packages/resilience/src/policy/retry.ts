import pRetry, { AbortError } from "p-retry";
import type { Outcome } from "./attempt.js";

/** One build, as the retry loop sees it. */
export interface Retryable {
  readonly maxAttempts: number;
  /** Aborts when the build is no longer wanted. */
  readonly signal: AbortSignal;
  attempt(): Promise<Outcome>;
  /** Waits before the attempt that follows `attempt`, or answers `false` to make none. */
  backOff(error: unknown, attempt: number): Promise<boolean>;
}

/**
 * Makes attempts until one need not or may not be repeated. It rejects with exactly what the last
 * one threw, or with the signal's reason.
 */
export async function retry(build: Retryable): Promise<void> {
  const attempt = async () => {
    const outcome = await build.attempt();
    if (outcome.verdict === "failed") throw wrap(outcome.error);
    return outcome;
  };
  const { verdict, error } = await pRetry(attempt, {
    retries: build.maxAttempts - 1,
    signal: build.signal,
    // The build does the waiting, because p-retry cannot keep our delays: its jitter lengthens a
    // delay and vanishes at the cap, and a delay of zero gives timers no turn.
    minTimeout: 0,
    factor: 1,
    shouldRetry: ({ error, attemptNumber }) => build.backOff(unwrap(error), attemptNumber),
  }).catch((thrown: unknown) => {
    throw unwrap(thrown);
  });
  if (verdict === "inconclusive") throw error;
}

/** Carries, as its `cause`, a failure that p-retry would not treat as an ordinary one. */
class WrappedFailure extends Error {}

/** p-retry gives up on its own `AbortError` and most `TypeError`s, and replaces what is no `Error`. */
function wrap(thrown: unknown): Error {
  try {
    const special = thrown instanceof TypeError || thrown instanceof AbortError;
    if (thrown instanceof Error && !special) return thrown;
  } catch {
    // A revoked proxy throws when it is asked for its prototype.
  }
  return new WrappedFailure("The attempt failed.", { cause: thrown });
}

function unwrap(error: unknown): unknown {
  return error instanceof WrappedFailure ? error.cause : error;
}
