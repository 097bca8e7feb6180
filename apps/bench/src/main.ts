import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { findBinaries } from "@switchgear/testbed";
import { guards } from "./brown-out/guards.js";
import { type BrownOut, brownOutReport } from "./brown-out/report.js";
import type { Scenario } from "./brown-out/scenario.js";
import { sourceOf } from "./cases/program.js";
import type { Finding, RunProbe } from "./probes/probes.js";
import * as tables from "./report/tables.js";
import type { Timing } from "./report/timing.js";
import { select, type Selection, usage } from "./selection.js";

const here = (path: string) => new URL(path, import.meta.url);

/** Runs a module under this same Node, and gives what it reported. A failed check rejects. */
async function measure<T>(path: string, args: string[], { quick }: Selection): Promise<T> {
  if (process.stderr.isTTY) process.stderr.write(`${path} ${args.join(" ")}\x1b[K\r`);
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--expose-gc", fileURLToPath(here(path)), ...args, ...(quick ? ["--quick"] : [])],
    { env: { ...process.env, NODE_ENV: "production" }, timeout: 120_000 },
  );
  if (process.stderr.isTTY) process.stderr.write("\x1b[K");
  return JSON.parse(stdout) as T;
}

async function timeCases(selection: Selection): Promise<Timing[]> {
  mkdirSync(here("programs"), { recursive: true });
  const timings = selection.programs.map((program) => {
    const path = `programs/${program.benchmark.name}.${program.library.name}.js`;
    writeFileSync(here(path), sourceOf(program));
    return { ...program, path, rounds: [] as number[] };
  });
  // The programs take turns, so that a slow spell of the machine does not fall on one of them.
  for (let round = 0; round < selection.rounds; round++) {
    for (const { benchmark, path, rounds } of timings) {
      if (round === 0 || !benchmark.singleRound) rounds.push(await measure(path, [], selection));
    }
  }
  return timings;
}

async function runProbes(selection: Selection): Promise<Finding[]> {
  const run: RunProbe = (file, ...args) => measure(`probes/${file}.probe.js`, args, selection);
  const findings = [];
  for (const probe of selection.probes) {
    findings.push(...(await probe.measure(run, selection.rounds)));
  }
  return findings;
}

/** Leaves out the scenarios that need a Redis where none can be started. In CI it throws instead. */
function runnable(chosen: Scenario[]): { scenarios: Scenario[]; skips: string[] } {
  const needRedis = chosen.filter(({ rate }) => rate);
  const redis = needRedis.length > 0 ? findBinaries("redis") : undefined;
  if (!redis?.missing) return { scenarios: chosen, skips: [] };
  return {
    scenarios: chosen.filter((each) => !needRedis.includes(each)),
    skips: needRedis.map(({ name }) => `calls-${name} did not run. It needs ${redis.title}.`),
  };
}

async function runBrownOuts(scenarios: Scenario[], selection: Selection): Promise<BrownOut[]> {
  const results: BrownOut[] = [];
  for (const scenario of scenarios) {
    for (const guard of guards) {
      const args = [scenario.name, guard.name];
      results.push({
        scenario,
        guard,
        figures: await measure("brown-out/run.js", args, selection),
      });
    }
  }
  return results;
}

async function bench(selection: Selection): Promise<string> {
  const hardware = tables.hardware();
  const { scenarios, skips } = runnable(selection.brownOuts);
  const timings = await timeCases(selection);
  const findings = await runProbes(selection);
  const brownOuts = await runBrownOuts(scenarios, selection);
  if (timings.length + findings.length + brownOuts.length === 0) {
    if (skips.length > 0) return skips.join("\n");
    throw new Error("None of those libraries runs any of those cases.");
  }
  if (selection.quick) {
    const summary = `Every result is right: ${timings.length} programs, ${selection.probes.length} probes and ${brownOuts.length} brown-outs.`;
    return [summary, ...skips].join("\n");
  }
  const loops = timings.filter(({ benchmark }) => !benchmark.throughput);
  const sections = [
    hardware,
    tables.ratiosTable(loops),
    tables.throughputTable(timings.filter(({ benchmark }) => benchmark.throughput)),
    tables.timesTable(loops),
    tables.usageList(timings, here("../node_modules/")),
    tables.findingsTable(findings),
    brownOutReport(brownOuts),
    ...skips,
  ];
  return sections.filter(Boolean).join("\n\n");
}

let selection: Selection | undefined;
try {
  selection = select(process.argv.slice(2));
  console.log(selection.help ? usage : await bench(selection));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  if (!selection) console.error(`\n${usage}`);
  process.exitCode = 1;
}
