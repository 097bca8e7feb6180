import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { createContainer } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { liveHeap } from "../harness/heap.js";
import { quick, report } from "../harness/time.js";

const container = createContainer({ policy: resilient({ retry: { initialDelayMs: 1 } }) });
for (let index = 0; index < 1_000; index++) {
  // Each fails once, so that whatever a policy sets up for a failure has had to be let go.
  container.registerEager(`component${index}`, ({ attempt }) =>
    attempt === 1 ? Promise.reject(new Error("not yet")) : Promise.resolve({}),
  );
}
await container.start();
assert.equal(container.registrations().filter(({ state }) => state === "ready").length, 1_000);

// The collector and the compiler finish their own work first.
await liveHeap();
await sleep(quick ? 0 : 500);

const idleMs = quick ? 20 : 3_000;
const before = process.cpuUsage();
await sleep(idleMs);
const { user, system } = process.cpuUsage(before);
report({ cpuMsPerSecond: (user + system) / idleMs });
await container.close();
