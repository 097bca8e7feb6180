import { setImmediate } from "node:timers/promises";

/** The bytes still in use after a full collection. */
export async function liveHeap(): Promise<number> {
  if (!globalThis.gc) throw new Error("Measuring the heap needs node --expose-gc.");
  // Weak references and finalizers let go between turns, and what they held goes in the next pass.
  for (let pass = 0; pass < 3; pass++) {
    await setImmediate();
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

/** How far the heap grows over `count` steps, once a fifth as many have got their code compiled. */
export async function heapGrowth(count: number, step: () => Promise<void>) {
  for (let done = 0; done < count / 5; done++) await step();
  const before = await liveHeap();
  for (let done = 0; done < count; done++) await step();
  return { count, bytes: (await liveHeap()) - before };
}
