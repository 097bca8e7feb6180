import type { ContainerEvent } from "@switchgear/core";

const NOTICE_GAP_MS = 30_000;

/**
 * Whether an event deserves a place in a short `history`. An open circuit refuses every caller, and a
 * consumer gives notice of every retry, and either would soon push out how the outage began.
 */
export function isNoteworthy(
  event: ContainerEvent,
  history: readonly (ContainerEvent | { type: "dropped" })[],
): boolean {
  if (event.type === "build:failure") return event.error.code !== "CIRCUIT_OPEN";
  if (event.type !== "notice") return event.type !== "build:start";
  return !history.some(
    (earlier) =>
      earlier.type === "notice" &&
      earlier.key === event.key &&
      earlier.name === event.name &&
      event.at - earlier.at < NOTICE_GAP_MS,
  );
}
