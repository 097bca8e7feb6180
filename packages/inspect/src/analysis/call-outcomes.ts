import type { CallOutcome } from "@switchgear/core";

export const callOutcomes = [
  "succeeded",
  "failed",
  "timedOut",
  "refused",
  "ignored",
] as const satisfies CallOutcome[];
