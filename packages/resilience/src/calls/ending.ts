import type { CallOutcome } from "@switchgear/core";

/** How an attempt or a whole call ended. Only one that `succeeded` can have a value. */
export type Ending =
  | { readonly outcome: "succeeded"; readonly value: unknown }
  | {
      readonly outcome: CallOutcome;
      readonly error: unknown;
      /** Whether the dependency failed, and there may be time to try it again. */
      readonly retryable?: boolean;
      /** Whether it timed out waiting for another key, whose failure that is. */
      readonly excused?: boolean;
    };

export type ErrorEnding = Extract<Ending, { error: unknown }>;

/** Whether the dependency let the caller down, as opposed to turning down a bad request. */
export function isFailure({ outcome }: Pick<Ending, "outcome">): boolean {
  return outcome === "failed" || outcome === "timedOut";
}

/** The ending, if it is a failure that counts against this key and not another. */
export function ownFailure(ending: Ending): ErrorEnding | undefined {
  return "error" in ending && isFailure(ending) && !ending.excused ? ending : undefined;
}
