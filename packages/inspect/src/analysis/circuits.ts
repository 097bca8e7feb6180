import type { CallsInfo, ComponentHealth, ErrorInfo, RegistrationInfo } from "@switchgear/core";

/** The key's guard, if its call circuit is open or half-open. */
export function trippedCalls({ policy }: RegistrationInfo): CallsInfo | undefined {
  return policy?.calls?.circuit === "closed" ? undefined : policy?.calls;
}

/** Why health calls a key down, unless that only repeats that its call circuit is not closed. */
export function ownError({ error }: ComponentHealth): ErrorInfo | null {
  // The code alone would also match a check that another key's circuit refused.
  return error?.code === "CIRCUIT_OPEN" && error.message.startsWith("Its call circuit is ")
    ? null
    : error;
}
