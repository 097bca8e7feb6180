import type { ContainerEvent } from "@switchgear/core";

/**
 * Whether an event deserves a place in a short history. An open circuit refuses every caller, and
 * their builds would soon push out how the outage began.
 */
export function isNoteworthy(event: ContainerEvent): boolean {
  if (event.type === "build:failure") return event.error.code !== "CIRCUIT_OPEN";
  return event.type !== "build:start";
}
