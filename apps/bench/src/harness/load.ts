import assert from "node:assert/strict";
import autocannon from "autocannon";
import { quick, report } from "./time.js";

const CONNECTIONS = 50;
// One request at a time costs the generator more than the server, which would then sit partly idle.
const PIPELINING = 10;
const WARM_UP_MS = 2_000;
const MEASURE_MS = 3_000;

const [url, expectBody] = process.argv.slice(2);
assert.ok(url && expectBody, "Usage: load <url> <expected body> [--quick]");

/** The nanoseconds between one response and the next. Rejects if any response is wrong. */
const load = async (durationMs: number): Promise<number> => {
  const { errors, mismatches, statusCodeStats, requests, start, finish } = await autocannon({
    url,
    expectBody,
    connections: CONNECTIONS,
    pipelining: PIPELINING,
    duration: durationMs / 1_000,
    // It stops only when it takes a sample.
    sampleInt: 100,
  });
  assert.deepEqual(
    { errors, mismatches, statuses: Object.keys(statusCodeStats ?? {}) },
    { errors: 0, mismatches: 0, statuses: ["200"] },
  );
  return ((finish.getTime() - start.getTime()) * 1e6) / requests.total;
};

if (!quick) await load(WARM_UP_MS);
report(await load(quick ? 500 : MEASURE_MS));
