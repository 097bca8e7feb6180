import { setTimeout as sleep } from "node:timers/promises";

/** Waits for `look` to find something. The deadline only turns a hang into an error that says what hung. */
export async function until<T>(expectation: string, look: () => T | Promise<T>) {
  const deadline = performance.now() + 45_000;
  for (;;) {
    const found = await look();
    if (found) return found;
    if (performance.now() > deadline) throw new Error(`Gave up waiting for ${expectation}.`);
    await sleep(40);
  }
}
