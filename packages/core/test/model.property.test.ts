import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { scenario } from "./scenario.js";
import type { Scenario } from "./scenario.js";
import { World } from "./world.js";

const numRuns = Number(process.env.PROPERTY_RUNS ?? 1000);
const seed = Number(process.env.PROPERTY_SEED ?? 1);

const unhandled: unknown[] = [];
const recordUnhandled = (reason: unknown) => unhandled.push(reason);

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  process.on("unhandledRejection", recordUnhandled);
});

afterEach(() => {
  vi.useRealTimers();
  process.off("unhandledRejection", recordUnhandled);
});

/** Runs scheduled work in the scheduler's order. With `timers`, lets time pass when none is left. */
async function drain(world: World, scheduler: fc.Scheduler, timers: boolean) {
  for (let steps = 0; steps < 5000; steps++) {
    await setImmediate();
    world.ledger.step++;
    if (scheduler.count() > 0) await scheduler.waitNext(1);
    else if (timers && vi.getTimerCount() > 0) vi.advanceTimersToNextTimer();
    else return;
  }
  throw new Error("The container never came to rest.");
}

async function play({ nodes, bursts }: Scenario, scheduler: fc.Scheduler) {
  vi.clearAllTimers();
  unhandled.length = 0;
  const world = new World(nodes, scheduler);
  for (const burst of bursts) {
    void scheduler.schedule(Promise.resolve()).then(() => {
      for (const action of burst) void world.perform(action);
    });
  }
  await drain(world, scheduler, true);
  // Closing ends every wait, so a deadlock has to be looked for first.
  if (world.stuck === 0) expect([...world.unsettled], "calls in a deadlock").toEqual([]);

  void world.perform({ type: "close", key: 0, container: 0, ticks: 0 });
  await drain(world, scheduler, true);
  expect([...world.unsettled], "calls that never settled").toEqual([]);
  expect(world.root.state).toBe("closed");

  for (const finish of world.hanging) finish();
  await drain(world, scheduler, false);
  expect(vi.getTimerCount(), "timers left after closing").toBe(0);
  expect(unhandled, "unhandled rejections").toEqual([]);
  expect(world.ledger.verdict()).toEqual([]);
}

it(
  "keeps every rule of building and disposal on random graphs under random interleavings",
  () => fc.assert(fc.asyncProperty(scenario, fc.scheduler(), play), { numRuns, seed }),
  20_000 + numRuns * 100,
);
