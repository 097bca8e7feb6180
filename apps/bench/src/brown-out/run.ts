// Offers one scenario's load through one guard, and prints its figures.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { startRedis } from "@switchgear/testbed";
import { liveHeap } from "../harness/heap.js";
import { median } from "../median.js";
import { type Caller, type CallRecord, createCaller } from "./caller.js";
import { startReplica, startServer } from "./children.js";
import { guardNamed } from "./guards.js";
import type { Figures, Rate } from "./scenario.js";
import { scenarioNamed } from "./scenarios.js";

const [scenarioName = "", guardName = "", quick] = process.argv.slice(2);
const scenario = scenarioNamed(scenarioName);
const pace = quick ? 0.02 : 1;

const { port, behave } = await startServer();
const redis = scenario.rate && guardNamed(guardName).sharesRate ? await startRedis() : undefined;
const { processes = 1 } = scenario;
const start = processes > 1 ? startReplica : createCaller;
const callers = await Promise.all(
  Array.from({ length: processes }, (_, replica) =>
    start({ scenarioName, guardName, port, redisUrl: redis?.url, replica }),
  ),
);
const everyCaller = <T>(act: (caller: Caller) => Promise<T>) => Promise.all(callers.map(act));

for (const { behaviour, seconds } of scenario.before) {
  await behave(behaviour);
  await everyCaller((caller) => caller.plan(seconds * pace));
  await everyCaller((caller) => caller.offer());
}

const { behaviour } = scenario.measured;
const { hangs, failingRoute, quota } = behaviour;
const seconds = scenario.measured.seconds * pace;
await everyCaller((caller) => caller.plan(seconds));
// A collection stops the process for a while, which only a scenario with no answers can afford.
const heapBefore = hangs ? await liveHeap() : NaN;
const before = await behave(behaviour);
const beganAt = performance.now();
await everyCaller((caller) => caller.offer());
// Calls that still wait for their turn will use the quota of a later time, so they are left out.
const quotaUsed = quota ? await servedSinceStart(quota) : null;
await sleep(Math.min(scenario.deadlineMs, 1_000) * pace);
const after = await behave(behaviour);
const received = after.received - before.received;
const heapGrowthBytes = hangs ? (await liveHeap()) - heapBefore : null;

/** What the server has served in the measured time so far, as a share of what its quota allows. */
async function servedSinceStart({ limit, perMs }: Rate): Promise<number> {
  const now = await behave(behaviour);
  const served = now.received - now.throttled - (before.received - before.throttled);
  return served / ((limit * (performance.now() - beganAt)) / perMs);
}

const calls = (await everyCaller((caller) => caller.records())).flat();
const isInTime = ({ end, tookMs }: CallRecord) =>
  end === "answered" && tookMs <= scenario.deadlineMs;
const answers = Float64Array.from(calls.filter(isInTime), ({ tookMs }) => tookMs).sort();
const misses = calls.filter((call) => !isInTime(call));
const refusals = calls.filter(({ end }) => end === "refused");

assert.ok(answers.length <= received, "There were more answers than requests.");
if (failingRoute) {
  const isWrong = ({ route, end }: CallRecord) => route === failingRoute && end === "answered";
  assert.ok(!calls.some(isWrong), "A call to the failing route succeeded.");
}
if (redis) {
  const commands = await redis.command("info", "commandstats");
  assert.match(commands, /cmdstat_hset/, "No turn was booked on Redis.");
  await redis.close();
}

const figures: Figures = {
  offered: calls.length,
  seconds,
  inTime: answers.length,
  p99Ms: answers[Math.ceil(0.99 * answers.length) - 1] ?? null,
  refused: refusals.length,
  medianRefusalMs: refusals.length > 0 ? median(refusals.map(({ tookMs }) => tookMs)) : null,
  received,
  heapGrowthBytes,
  lastMissMs: Math.max(0, ...misses.map(({ dueMs }) => dueMs)),
  refusedOfOthers: failingRoute
    ? refusals.filter(({ route }) => route !== failingRoute).length
    : null,
  quotaUsed,
  throttledShare: after.throttled / Math.max(1, after.received),
};
// Calls to a server that hangs would keep the process alive.
process.stdout.write(JSON.stringify(figures), () => process.exit());
