import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { JsonTestResults } from "vitest/reporters";
import { DRIVERS_VARIABLE, type Installed } from "./installed.js";

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

interface Rerun {
  node: string;
  drivers: Installed[];
  /** vitest's filters and options. */
  args: string[];
  /** The variables that name other servers than the usual ones. */
  servers?: Record<string, string>;
  /** For the report. */
  folder: string;
}

/** Runs tests on `drivers` in another process, with those that check which versions were loaded. */
export async function rerun({ node, drivers, args, servers, folder }: Rerun) {
  const report = join(folder, `${randomUUID()}.json`);
  const command = [
    ...[pathOf("../../node_modules/vitest/vitest.mjs"), "run", "test/drivers/loaded", ...args],
    ...["--config", pathOf("rerun.config.ts"), `--outputFile.json=${report}`],
    ...["--reporter=dot", "--reporter=json"],
  ];
  const env = { ...process.env, ...servers, [DRIVERS_VARIABLE]: JSON.stringify(drivers) };
  // A file that does not load, or an unhandled rejection, fails the run and no test.
  const failure = await new Promise<string>((resolve) => {
    execFile(node, command, { env, maxBuffer: Infinity, timeout: 500_000 }, (error, output) =>
      resolve(error ? `${error.message}\n${output}` : ""),
    );
  });
  if (failure) throw new Error(failure);

  const { testResults } = JSON.parse(await readFile(report, "utf8")) as JsonTestResults;
  return {
    files: testResults.map(({ name }) => name),
    tests: testResults.flatMap(({ assertionResults }) => assertionResults),
  };
}
