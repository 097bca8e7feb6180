import { table } from "../report/tables.js";
import { bytes, milliseconds, percent, whole } from "../report/units.js";
import { type Guard, guards, noGuard } from "./guards.js";
import type { Figures, Scenario } from "./scenario.js";

export interface BrownOut {
  scenario: Scenario;
  guard: Guard;
  figures: Figures;
}

export function brownOutReport(results: readonly BrownOut[]): string {
  if (results.length === 0) return "";
  const head = ["Scenario", "Guard", "In time a second", "Of calls", "p99", "Refused"];
  const more = ["Time to refuse", "Load on server", "Also"];
  const ours = results.filter(({ guard }) => guard === guards[0]);
  const verdicts = ours.map(({ scenario, figures }) => {
    const unguarded = results.find((each) => each.scenario === scenario && each.guard === noGuard)!;
    const verdict = scenario.isMet(figures, unguarded.figures) ? "met" : "**missed**";
    return `- ${scenario.name}: the dependency ${scenario.title}. Aim: ${scenario.aim}; ${verdict}.`;
  });
  const usages = guards.map(({ name, usage }) => `- ${name}: ${usage}.`);
  return [
    table([...head, ...more], results.map(toRow)),
    verdicts.join("\n"),
    usages.join("\n"),
  ].join("\n\n");
}

function toRow({ scenario, guard, figures }: BrownOut): string[] {
  const { offered, seconds, inTime, p99Ms, refused, medianRefusalMs, received } = figures;
  const time = (ms: number | null) => (ms === null ? "" : milliseconds(ms));
  return [
    scenario.name,
    guard.name,
    whole(Math.round(inTime / seconds)),
    percent(inTime / offered),
    time(p99Ms),
    whole(refused),
    time(medianRefusalMs),
    `${(received / offered).toFixed(2)} ×`,
    remarkOn(scenario, figures),
  ];
}

function remarkOn(scenario: Scenario, figures: Figures): string {
  const { heapGrowthBytes } = figures;
  if (heapGrowthBytes !== null) return `heap grew ${bytes(heapGrowthBytes)}`;
  return scenario.remark?.(figures) ?? "";
}
