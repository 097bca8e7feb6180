import { setTimeout } from "node:timers/promises";

const timeoutMs = 60_000;

/** Polls until `condition` holds. `what` completes the sentence "Waited for …". */
export async function waitUntil(
  what: string,
  condition: () => boolean | Promise<boolean>,
): Promise<void> {
  const deadline = performance.now() + timeoutMs;
  for (let pauseMs = 1; !(await condition()); pauseMs = Math.min(pauseMs * 2, 50)) {
    if (performance.now() > deadline) throw new Error(`Waited ${timeoutMs} ms for ${what}.`);
    await setTimeout(pauseMs);
  }
}
