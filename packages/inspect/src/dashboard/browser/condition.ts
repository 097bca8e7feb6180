import { h } from "preact";
import type { Condition } from "../../analysis/diagnosis.js";

/** Every condition has a word and a mark as well as a colour. The gravest comes first. */
export const conditions: Record<Condition, { word: string; mark: string }> = {
  down: { word: "Down", mark: "M4 4l8 8M12 4l-8 8" },
  held: { word: "Held open", mark: "M5.5 3.5v9M10.5 3.5v9" },
  affected: { word: "Affected", mark: "M8 2.5l6 10.5H2zM8 7v2M8 11v.1" },
  partial: {
    word: "Partly failing",
    mark: "M3 8a5 5 0 1 0 10 0a5 5 0 1 0-10 0M8 3v10M9.5 4v8M11 5v6",
  },
  degraded: { word: "Degraded", mark: "M2 9c2-5 4-3 6-1s4 4 6-1" },
  building: { word: "Building", mark: "M13 8a5 5 0 1 1-2-4M12 1.5v3H9" },
  ready: { word: "Ready", mark: "M3 8.5l3.5 3.5L13 4.5" },
  idle: { word: "Idle", mark: "M4 8a4 4 0 1 0 8 0a4 4 0 1 0-8 0" },
};

export const bySeverity = Object.keys(conditions) as Condition[];

export function mark(condition: Condition, position?: { x: number; y: number }) {
  return h(
    "svg",
    {
      class: `mark ${condition}`,
      viewBox: "0 0 16 16",
      width: 14,
      height: 14,
      "aria-hidden": true,
      ...position,
    },
    h("path", { d: conditions[condition].mark }),
  );
}

export function badge(condition: Condition, word = conditions[condition].word) {
  return h("span", { class: `badge ${condition}` }, mark(condition), word);
}
