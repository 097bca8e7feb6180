import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { createContainer } from "@switchgear/core";
import { createInspectHandler } from "@switchgear/inspect";
import { resilient } from "@switchgear/resilience";
import { quick, report } from "../harness/time.js";
import { median } from "../median.js";

let check: () => unknown = () => true;
const count = quick ? 100 : 10_000;
const name = (index: number) => `component-${index}`;

// A binary tree whose keys all have a policy, a guard, meta and a check, and all need one more key.
const container = createContainer({ policy: resilient({ calls: true }) });
container.registerSingleton("settings", {});
for (let index = count - 1; index >= 0; index--) {
  const children = [2 * index + 1, 2 * index + 2].filter((child) => child < count);
  container.registerEager(name(index), {
    deps: ["settings", ...children.map(name)],
    create: () => ({}),
    health: () => check(),
    meta: { owner: "payments", url: `postgres://app:secret@db-${index}/orders` },
  });
}
const handler = createInspectHandler(container, {
  auth: "none",
  healthTimeoutMs: quick ? 1 : 1_000,
});
await container.start();
for (let index = 0; index < count; index++) await container.call(name(index), () => index);

const routes = [
  "/registrations",
  "/registrations?format=yaml",
  "/registrations?format=table",
  "/registrations/settings?format=yaml",
  `/registrations/${name(0)}/calls`,
  "/registrations/component-misspelt",
  ...["text", "dot", "mermaid", "json", "svg"].map((format) => `/graph?format=${format}`),
  `/graph?format=dot&key=${name(0)}`,
  // A tree of 127 keys: about the largest that is laid out.
  `/graph?format=svg&key=${name(Math.floor(count / 100))}`,
  "/health",
  "/startup",
  "/metrics",
  "/events",
];

async function read(route: string): Promise<void> {
  const response = await handler(new Request(`http://localhost${route}`));
  assert.ok(response.status !== 500);
  for await (const chunk of response.body!) {
    assert.ok(chunk);
    if (route === "/events") break;
  }
}

/** The thread's own CPU time where Linux tells it, so that other processes do not count. */
const STATISTICS = "/proc/thread-self/schedstat";
const clock = existsSync(STATISTICS)
  ? () => parseInt(readFileSync(STATISTICS, "utf8")) / 1e6
  : () => performance.now();

/** The time that a route takes, and the longest time between two turns of the event loop meanwhile. */
async function measure(route: string) {
  const began = clock();
  let answered = false;
  let blockMs = 0;
  const answer = nextTurn(route)
    .then(read)
    .finally(() => (answered = true));
  for (let last = began; !answered;) {
    await nextTurn();
    const now = clock();
    blockMs = Math.max(blockMs, now - last);
    last = now;
  }
  await answer;
  return { blockMs, totalMs: clock() - began };
}

const figures: object[] = [];
async function record(route: string, condition = "") {
  const runs = [];
  while (runs.length < (quick ? 1 : 5)) runs.push(await measure(route));
  const blocks = runs.map(({ blockMs }) => blockMs);
  const totalMs = median(runs.map(({ totalMs }) => totalMs));
  figures.push({
    what: `\`${route}\`${condition}`,
    blockMs: median(blocks),
    worstMs: Math.max(...blocks),
    totalMs,
  });
}

for (const route of routes) await record(route);
check = () => false;
await record("/health", " when every check fails");
check = () => new Promise(() => undefined);
await record("/health", " when every check times out");
report({ count, figures });
await container.close({ timeoutMs: 120_000 });
