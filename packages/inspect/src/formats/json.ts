import type { Steps } from "@switchgear/core";
import { batchesOf } from "../slicing/steps.js";

const ITEMS_A_STEP = 50;

/** The parts of `JSON.stringify(report)`. The fields of a report that are lists are written in steps. */
export function* writeJson(report: object): Steps<string[]> {
  const parts = ["{"];
  for (const [name, value] of Object.entries(report)) {
    if (value === undefined) continue;
    parts.push(`${parts.length > 1 ? "," : ""}${JSON.stringify(name)}:`);
    if (!Array.isArray(value) || value.length === 0) {
      parts.push(JSON.stringify(value));
      continue;
    }
    let lead = "[";
    for (const batch of batchesOf(value, ITEMS_A_STEP)) {
      parts.push(lead + JSON.stringify(batch).slice(1, -1));
      lead = ",";
      yield;
    }
    parts.push("]");
  }
  parts.push("}");
  return parts;
}
