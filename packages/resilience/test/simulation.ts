import { createContainer } from "@switchgear/core";
import { vi } from "vitest";
import { type CallsOptions, resilient } from "../src/index.js";
import { advance, infoOf } from "./fixtures.js";

/** Mulberry32, so that a simulation is the same every time. */
function seeded(seed: number): () => number {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

interface Server {
  workers: number;
  serviceMs: (random: () => number) => number;
}

/**
 * A key in front of a server with a fixed number of workers, on fake timers. The server queues what
 * it cannot start, and goes on working for callers who have left. Change `server` between runs.
 */
export function simulate(calls: CallsOptions, server: Server, seed = 1) {
  const random = seeded(seed);
  const queue: (() => void)[] = [];
  let busy = 0;
  const startWork = () => {
    for (; busy < server.workers && queue.length > 0; busy++) {
      const answer = queue.shift()!;
      setTimeout(() => (busy--, answer(), startWork()), server.serviceMs(random));
    }
  };
  const request = (signal: AbortSignal) =>
    new Promise<void>((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason as Error));
      queue.push(resolve);
      startWork();
    });
  const policy = resilient({ calls });
  const container = createContainer().registerLazy("api", { create: () => request, policy });

  return {
    calls: () => infoOf(container, "api").policy!.calls!,
    /** Offers calls at random times, and counts how those that end meanwhile do. */
    async offer(perSecond: number, seconds: number) {
      const ends: Record<string, number> = {};
      const count = (end: string) => (ends[end] = (ends[end] ?? 0) + 1);
      let nextAt = 0;
      for (let ms = 0; ms < seconds * 1_000; ms++) {
        for (; nextAt <= ms; nextAt -= (Math.log(1 - random()) * 1_000) / perSecond) {
          container
            .call("api", (api, { signal }) => (api as typeof request)(signal))
            .then(
              () => count("answered"),
              ({ code }: { code: string }) => count(code),
            );
        }
        vi.advanceTimersByTime(1);
        // Far quicker than the asynchronous form of the line above, which yields to the event loop.
        for (let turn = 0; turn < 12; turn++) await Promise.resolve();
      }
      await advance(0);
      return { ...ends };
    },
  };
}
