import { readFileSync } from "node:fs";
import os from "node:os";
import type { Case } from "../cases/case.js";
import { libraries } from "../libraries/libraries.js";
import type { Library } from "../libraries/library.js";
import { median } from "../median.js";
import type { Finding } from "../probes/probes.js";
import { spread, type Timing, yardstick } from "./timing.js";
import { duration, whole } from "./units.js";

export function table(head: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  const widths = head.map((_, at) => Math.max(3, ...[head, ...rows].map((row) => row[at]!.length)));
  const line = (row: string[]) =>
    `| ${row.map((cell, at) => cell.padEnd(widths[at]!)).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

export function hardware(): string {
  const cpu = os.cpus()[0]?.model.trim() ?? "an unknown processor";
  const memory = `${Math.round(os.totalmem() / 2 ** 30)} GiB`;
  const load = os.loadavg()[0]!.toFixed(1);
  return `Node ${process.versions.node} on ${os.type()} ${os.arch()}; ${cpu}, ${os.availableParallelism()} cores, ${memory}; load average ${load} at the start.`;
}

const librariesIn = (timings: Timing[]) =>
  libraries.filter((library) => timings.some((timing) => timing.library === library));

export function timesTable(timings: Timing[]): string {
  const cases = [...new Set(timings.map(({ benchmark }) => benchmark))];
  const cell = (library: Library, benchmark: Case) => {
    const timing = timings.find((each) => each.library === library && each.benchmark === benchmark);
    return timing ? duration(median(timing.rounds)) + spread(timing) : "n/a";
  };
  return table(
    ["Library", ...cases.map(({ name }) => name)],
    librariesIn(timings).map((library) => [
      library.name,
      ...cases.map((each) => cell(library, each)),
    ]),
  );
}

const verdict = (ratio: number, atMost: number) => (ratio <= atMost ? "met" : "**missed**");

export function ratiosTable(timings: Timing[]): string {
  const ours = timings.filter(({ library }) => library.role === "ours");
  const rows = ours.flatMap(({ benchmark, library, rounds }) => {
    const other = yardstick(timings, benchmark);
    if (!other) return [];
    const ratio = median(rounds) / other.time;
    const { atMost } = benchmark.target;
    return [
      [
        `${benchmark.name}: ${benchmark.title}`,
        `${library.name}, ${duration(median(rounds))}`,
        `${other.name}, ${duration(other.time)}`,
        ratio.toFixed(2),
        `≤ ${atMost}, ${verdict(ratio, atMost)}`,
      ],
    ];
  });
  return table(["Case", "Ours", "Against", "Ratio", "Target"], rows);
}

export function throughputTable(timings: Timing[]): string {
  const percent = (ratio: number) => `${Number((100 / ratio).toFixed(1))}%`;
  const rows = timings.map((timing) => {
    const { benchmark, library, rounds } = timing;
    const { against, atMost } = benchmark.target;
    const other = yardstick(timings, benchmark);
    const ratio = other && median(rounds) / other.time;
    return [
      `${benchmark.name}: ${benchmark.title}`,
      library.name,
      whole(Math.round(1e9 / median(rounds))) + spread(timing),
      ratio ? `${percent(ratio)} of ${against.name}` : "",
      ratio && library.role === "ours" ? `≥ ${percent(atMost)}, ${verdict(ratio, atMost)}` : "",
    ];
  });
  return table(["Case", "Library", "Requests a second", "Share", "Target"], rows);
}

export function findingsTable(findings: Finding[]): string {
  return table(["Switchgear alone", "Measured", "Aim"], findings);
}

/** `modules` is the folder that the libraries are installed in. */
export function usageList(timings: Timing[], modules: URL): string {
  const version = (name: string) => {
    const manifest = readFileSync(new URL(`${name}/package.json`, modules), "utf8");
    return ` (${name} ${(JSON.parse(manifest) as { version: string }).version})`;
  };
  return librariesIn(timings)
    .map((each) => `- ${each.name}${each.package ? version(each.package) : ""}: ${each.usage}.`)
    .join("\n");
}
