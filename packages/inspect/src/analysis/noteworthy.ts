import type { ContainerEvent } from "@switchgear/core";

const MAX_HISTORY = 200;
/** The most places of a history that partitions may take, and that one key's may take in a burst. */
const PARTITION_PLACES = { all: 50, ofOneKey: 10 };
const BURST_MS = 30_000;

type Entry = ContainerEvent | { type: "dropped" };
type PartitionEvent = Extract<ContainerEvent, { type: "call:partition" }>;

const isOfPartition = (entry: Entry) => entry.type === "call:partition";

/** Adds an event to a short history, oldest first, if it is noteworthy. Returns whether it was. */
export function remember<Kept extends Entry>(history: Kept[], event: Kept): boolean {
  if (!isNoteworthy(event, history)) return false;
  history.push(event);
  // Partitions can open for as long as an outage lasts, so their events push out only each other.
  if (isOfPartition(event) && history.filter(isOfPartition).length > PARTITION_PLACES.all) {
    history.splice(history.findIndex(isOfPartition), 1);
  }
  if (history.length > MAX_HISTORY) history.shift();
  return true;
}

/**
 * An open circuit refuses every caller, and a consumer gives notice of every retry. Either would soon
 * push out how the outage began.
 */
function isNoteworthy(event: Entry, history: readonly Entry[]): boolean {
  if (event.type === "build:failure") return event.error.code !== "CIRCUIT_OPEN";
  if (event.type === "call:partition") return isNews(event, history.filter(isOfPartition));
  if (event.type !== "notice") return event.type !== "build:start";
  return !history.some(
    (earlier) =>
      earlier.type === "notice" &&
      earlier.key === event.key &&
      earlier.name === event.name &&
      event.at - earlier.at < BURST_MS,
  );
}

/** A key can have hundreds of open partitions, and each changes state twice at every failed trial. */
function isNews(event: PartitionEvent, told: PartitionEvent[]): boolean {
  if (event.circuit === "half-open") return false;
  const last = told
    .filter(({ key, partition }) => key === event.key && partition === event.partition)
    .at(-1);
  if (last?.circuit === event.circuit) return false;
  // Whoever was told that a partition opened must also be told that it closed.
  if (last?.circuit === "open") return true;
  const burst = told.filter(({ at }) => event.at - at < BURST_MS);
  return (
    burst.length < PARTITION_PLACES.all &&
    burst.filter(({ key }) => key === event.key).length < PARTITION_PLACES.ofOneKey
  );
}
