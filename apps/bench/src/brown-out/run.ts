// Offers one scenario's load through one guard, and prints its figures.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { Agent, get } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { liveHeap } from "../harness/heap.js";
import { median } from "../median.js";
import { guards, type Send } from "./guards.js";
import { seeded } from "./random.js";
import { type Behaviour, type Figures, scenarios } from "./scenarios.js";

const [scenarioName, guardName, quick] = process.argv.slice(2);
const scenario = scenarios.find(({ name }) => name === scenarioName)!;
const guard = guards.find(({ name }) => name === guardName)!;
const pace = quick ? 0.02 : 1;

const server = fork(new URL("server.js", import.meta.url));
const [port] = (await once(server, "message")) as [number];

/** Gives the number of requests that the server has had. */
async function behave(behaviour: Behaviour): Promise<number> {
  server.send(behaviour);
  return ((await once(server, "message")) as [number])[0];
}

const agent = new Agent({ keepAlive: true });
const send: Send = (signal) =>
  new Promise((resolve, reject) => {
    get({ host: "127.0.0.1", port, agent, signal }, (response) => {
      const { statusCode } = response.resume().on("error", reject);
      response.on("end", () => (statusCode === 200 ? resolve() : reject(new Error("It failed."))));
    }).on("error", reject);
  });
const call = guard.protect(send, scenario);

const [UNANSWERED, ANSWERED, REFUSED] = [0, 1, 2];

/** An open loop: calls are due at random times, whatever has become of the earlier ones. */
class Load {
  // Typed arrays are not on the heap, whose growth is measured.
  readonly dueMs: Float64Array;
  readonly tookMs: Float64Array;
  readonly ends: Uint8Array;

  constructor(seconds: number) {
    const random = seeded(`load ${seconds}`);
    const length = Math.ceil(scenario.callsPerSecond * seconds);
    this.dueMs = Float64Array.from({ length }, () => random() * seconds * 1_000).sort();
    this.tookMs = new Float64Array(length);
    this.ends = new Uint8Array(length).fill(UNANSWERED);
  }

  async offer(): Promise<void> {
    const beganAt = performance.now();
    for (const [index, dueMs] of this.dueMs.entries()) {
      const earlyMs = beganAt + dueMs - performance.now();
      if (earlyMs > 0) await sleep(Math.ceil(earlyMs));
      const sentAt = performance.now();
      const end = (how: number, from: number) => {
        this.ends[index] = how;
        this.tookMs[index] = performance.now() - from;
      };
      // An answer is timed from when its call was due, so that a stalled process hides no delay.
      call().then(
        () => end(ANSWERED, Math.min(sentAt, beganAt + dueMs)),
        (error) => end(guard.isRefusal(error) ? REFUSED : UNANSWERED, sentAt),
      );
    }
  }
}

for (const { behaviour, seconds } of scenario.before) {
  await behave(behaviour);
  await new Load(seconds * pace).offer();
}

const { behaviour } = scenario.measured;
const seconds = scenario.measured.seconds * pace;
const load = new Load(seconds);
// A collection stops the process for a while, which only a scenario with no answers can afford.
const heapBefore = behaviour.hangs ? await liveHeap() : NaN;
const receivedBefore = await behave(behaviour);
await load.offer();
await sleep(Math.min(scenario.deadlineMs, 1_000) * pace);
const received = (await behave(behaviour)) - receivedBefore;
const heapGrowthBytes = behaviour.hangs ? (await liveHeap()) - heapBefore : null;

const { dueMs, tookMs, ends } = load;
const isInTime = (index: number) =>
  ends[index] === ANSWERED && tookMs[index]! <= scenario.deadlineMs;
const answers = tookMs.filter((_, index) => isInTime(index)).sort();
const refusals = [...tookMs.filter((_, index) => ends[index] === REFUSED)];
assert.ok(answers.length <= received, "There were more answers than requests.");

const figures: Figures = {
  offered: ends.length,
  seconds,
  inTime: answers.length,
  p99Ms: answers[Math.ceil(0.99 * answers.length) - 1] ?? null,
  refused: refusals.length,
  medianRefusalMs: refusals.length > 0 ? median(refusals) : null,
  received,
  heapGrowthBytes,
  lastMissMs: dueMs.findLast((_, index) => !isInTime(index)) ?? 0,
};
// Calls to a server that hangs would keep the process alive.
process.stdout.write(JSON.stringify(figures), () => process.exit());
