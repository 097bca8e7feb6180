import { median } from "../median.js";
import { bytes, duration, milliseconds, whole } from "../report/units.js";

/** Runs one `*.probe.ts` in a new process, and gives the figures that it reported. */
export type RunProbe = <Name extends string, More = unknown>(
  file: string,
  ...args: string[]
) => Promise<Record<Name, number> & More>;

export type Finding = [what: string, figure: string, aim: string];

/** A measurement of Switchgear alone. */
export interface Probe {
  /** What `--case` selects. */
  readonly name: string;
  measure(run: RunProbe, rounds: number): Promise<Finding[]>;
}

/** The heap must not grow with the number of times that something has been done. */
const flatHeap = (name: string): Probe => ({
  name,
  async measure(run) {
    const growth = await run<"count" | "bytes">(name);
    return [[`heap growth over ${whole(growth.count)} ${name}`, bytes(growth.bytes), "flat"]];
  },
});

export const probes: readonly Probe[] = [
  {
    name: "http-client",
    async measure(run, rounds) {
      const runs: Record<"ours" | "bare", number>[] = [];
      while (runs.length < rounds) runs.push(await run<"ours" | "bare">("http-client"));
      const shares = runs.map(({ ours, bare }) => (100 * ours) / bare);
      const rate = whole(Math.round(median(runs.map(({ ours }) => ours))));
      const all = shares.map((share) => share.toFixed(1)).join(", ");
      const figure = `${rate}, ${median(shares).toFixed(1)}% of the bare client's (${all})`;
      return [["requests a second to a healthy service", figure, "at least 90%"]];
    },
  },
  {
    name: "registrations",
    async measure(run) {
      const findings: Finding[] = [];
      for (const size of ["1000", "10000", "100000"]) {
        const found = await run<"count" | "buildMs" | "closeMs" | "bytes">("registrations", size);
        const scaled = (total: number, unit: (value: number) => string) =>
          `${unit(total)} (${unit(total / found.count)} each)`;
        const what = `${whole(found.count)} registrations`;
        findings.push(
          [`${what}: register, validate, build`, scaled(found.buildMs, milliseconds), "linear"],
          [`${what}: close`, scaled(found.closeMs, milliseconds), "linear"],
          [`${what}: heap`, scaled(found.bytes, bytes), "linear"],
        );
      }
      return findings;
    },
  },
  flatHeap("scopes"),
  flatHeap("refreshes"),
  {
    name: "idle",
    async measure(run) {
      const { cpuMsPerSecond } = await run<"cpuMsPerSecond">("idle");
      const figure = `${milliseconds(cpuMsPerSecond)} a second`;
      return [["idle CPU, 1,000 built components under policies", figure, "none to speak of"]];
    },
  },
  {
    name: "inspect",
    async measure(run) {
      type Figures = { what: string; blockMs: number; worstMs: number; totalMs: number }[];
      const { count, figures } = await run<"count", { figures: Figures }>("inspect");
      return figures.map(({ what, blockMs, worstMs, totalMs }) => [
        `longest block of ${what}, ${whole(count)} keys`,
        `${milliseconds(blockMs)} (${milliseconds(worstMs)} at worst) of ${milliseconds(totalMs)}`,
        "under 100 ms",
      ]);
    },
  },
  {
    name: "await",
    async measure(run, rounds) {
      const times = { unused: [] as number[], started: [] as number[] };
      for (let round = 0; round < rounds; round++) {
        for (const state of ["unused", "started"] as const) {
          times[state].push((await run<"nanoseconds">("await", state)).nanoseconds);
        }
      }
      const [unused, started] = [median(times.unused), median(times.started)];
      const figure = `${duration(started)}, against ${duration(unused)} with no container`;
      return [["an unrelated `await` after start-up", figure, "unchanged"]];
    },
  },
  {
    name: "size",
    async measure(run) {
      const size = await run<"minifiedBytes" | "gzippedBytes">("size");
      const figure = `${bytes(size.gzippedBytes)} (${bytes(size.minifiedBytes)} before gzip)`;
      return [["all of core, minified and gzipped", figure, ""]];
    },
  },
  {
    name: "import",
    async measure(run, rounds) {
      const times: number[] = [];
      while (times.length < 3 * rounds) times.push((await run<"importMs">("import")).importMs);
      return [["importing core in a new process", milliseconds(median(times)), ""]];
    },
  },
];
