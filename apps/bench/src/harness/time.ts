import { setImmediate } from "node:timers/promises";
import { median } from "../median.js";

/** Does a little of everything, for its checks. What it measures means nothing. */
export const quick = process.argv.includes("--quick");

const BATCH_MS = 5;
const WARM_UP_MS = 500;
const MEASURE_MS = 250;

type Loop = (count: number) => unknown;

/** A measuring process answers with one line of JSON. */
export function report(result: unknown): void {
  console.log(JSON.stringify(result));
}

export async function elapsedMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median time of one turn of `loop`, in nanoseconds, over many batches after a warm-up. */
export async function nanosecondsPerTurn(loop: Loop): Promise<number> {
  let count = quick ? 64 : 1;
  const batch = async () => {
    // Weak references, which some libraries keep, are only cleared between turns of the event loop.
    await setImmediate();
    return elapsedMs(() => loop(count));
  };
  if (quick) return ((await batch()) * 1e6) / count;

  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) {
    if ((await batch()) < BATCH_MS) count *= 2;
  }
  const samples: number[] = [];
  for (const end = performance.now() + MEASURE_MS; performance.now() < end;) {
    samples.push(await batch());
  }
  return (median(samples) * 1e6) / count;
}

export async function timeLoop(loop: Loop): Promise<void> {
  report(await nanosecondsPerTurn(loop));
}

/** Reports the median of three runs, in nanoseconds. Each returns its check, which is not timed. */
export async function timeRuns(run: () => Promise<() => void>): Promise<void> {
  const samples: number[] = [];
  while (samples.length < (quick ? 1 : 3)) {
    const start = performance.now();
    const check = await run();
    samples.push(performance.now() - start);
    check();
  }
  report(median(samples) * 1e6);
}
