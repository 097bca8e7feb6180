import { printable } from "@switchgear/core";
import { shorten } from "./shorten.js";

/** How many partitions are open, in words that hold no name and so need no escaping. */
export function countPartitions({ length }: readonly unknown[]): string {
  return `${length} open partition${length === 1 ? "" : "s"}`;
}

/** A partition's name on one line. The quotes keep a name from passing for the words around it. */
export function namePartition(partition: string | null, maxLength: number): string {
  if (partition === null) return "(calls with no partition)";
  return printable(JSON.stringify(shorten(partition, maxLength)));
}
