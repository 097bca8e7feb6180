import type { CallsInfo, ComponentHealth, ErrorInfo, RegistrationInfo } from "@switchgear/core";

/** The key's guard, if its call circuit is open or half-open. */
export function trippedCalls({ policy }: RegistrationInfo): CallsInfo | undefined {
  return policy?.calls?.circuit === "closed" ? undefined : policy?.calls;
}

/** Why health calls a key down, unless that only repeats that its call circuit is not closed. */
export function ownError({ error, onlyCallCircuit }: ComponentHealth): ErrorInfo | null {
  return onlyCallCircuit ? null : error;
}
