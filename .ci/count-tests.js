// Given a vitest JSON report and vitest's exit code, prints how many tests passed and failed.
import { readFileSync } from "node:fs";

const [file, exitCode] = process.argv.slice(2);
const { testResults } = JSON.parse(readFileSync(file, "utf8"));
const tests = testResults.flatMap((result) => result.assertionResults);
const unpassed = tests.filter(({ status }) => status !== "passed");
for (const { status, fullName } of unpassed) console.error(`${status}: ${fullName}`);

// A file that does not load, or an unhandled rejection, fails the run and no test.
const broken = exitCode !== "0" || tests.length === 0;
console.log(`${tests.length - unpassed.length} ${Math.max(unpassed.length, Number(broken))}`);
