import { setImmediate } from "node:timers/promises";
import type { Steps } from "@switchgear/core";

const SLICE_MS = 10;

let lastTurn = Promise.resolve();

/**
 * Waits for a turn of the event loop that no other caller gets. So answers that are made at once
 * take turns, and their slices do not add up to one long block.
 */
export function ownTurn(): Promise<void> {
  return (lastTurn = lastTurn.then(() => setImmediate()));
}

/** Does the steps, and lets the event loop do other work every few milliseconds. */
export async function inSlices<Result>(steps: Steps<Result>): Promise<Result> {
  for (;;) {
    await ownTurn();
    const endsAt = performance.now() + SLICE_MS;
    do {
      const step = steps.next();
      if (step.done) return step.value;
    } while (performance.now() < endsAt);
  }
}
