import { printable } from "@switchgear/core";
import { h } from "preact";
import type { StartupReport } from "../../../analysis/startup.js";
import { formatDuration } from "../../../formats/duration.js";
import { count, listItems, note, onListKey, panel } from "../controls.js";
import type { View } from "../view.js";

const MAX_STEPS = 60;

export function Waterfall({ view, startup }: { view: View; startup: StartupReport | undefined }) {
  const { steps = [], totalMs = 0 } = startup ?? {};
  if (steps.length === 0) return panel("waterfall", "Start-up", null, note("Nothing was built."));

  const ranked = steps.toSorted(
    (a, b) => Number(b.criticalPath) - Number(a.criticalPath) || b.durationMs - a.durationMs,
  );
  const unfolded = ranked.filter((step) => step.criticalPath || !view.isFolded(step.key));
  const kept = new Set(unfolded.slice(0, MAX_STEPS));
  const shown = steps.filter((step) => kept.has(step));
  const item = listItems(
    view,
    shown.map(({ key }) => key),
  );
  const share = (ms: number) => `${(100 * ms) / (totalMs || 1)}%`;

  return panel(
    "waterfall",
    "Start-up",
    [
      h("span", { class: "muted grow" }, formatDuration(totalMs)),
      h("span", { class: "legend" }, "◆ critical path"),
    ],
    h(
      "div",
      { class: "scroll", onKeyDown: onListKey },
      shown.map(({ key, offsetMs, durationMs, criticalPath }) =>
        h(
          "button",
          {
            ...item(key),
            key,
            class: criticalPath ? "step critical" : "step",
            "aria-label": `${key}: ${formatDuration(durationMs)}${criticalPath ? ", on the critical path" : ""}`,
          },
          h("span", { class: "legend" }, criticalPath && "◆"),
          h("span", { class: "name", title: key }, printable(key)),
          h(
            "span",
            { class: "track" },
            h("i", { style: { left: share(offsetMs), width: share(durationMs) } }),
          ),
          h("span", { class: "muted" }, formatDuration(durationMs)),
        ),
      ),
      shown.length < unfolded.length &&
        note(`${count(unfolded.length - shown.length)} more builds are not shown.`),
    ),
  );
}
