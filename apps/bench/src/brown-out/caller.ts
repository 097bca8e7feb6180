import { setTimeout as sleep } from "node:timers/promises";
import { guardNamed } from "./guards.js";
import { seeded } from "./random.js";
import { scenarioNamed } from "./scenarios.js";
import { sendTo } from "./send.js";

/** All that a caller needs to know, in a form that can be sent to another process. */
export interface CallerSetup {
  scenarioName: string;
  guardName: string;
  port: number;
  redisUrl: string | undefined;
  /** Which of the scenario's processes this is, from 0. */
  replica: number;
}

/** What became of one call. */
export interface CallRecord {
  dueMs: number;
  route: string | undefined;
  end: (typeof ENDS)[number];
  tookMs: number;
}

/** One process's part of the load. */
export interface Caller {
  /** Draws the calls of the next phase. */
  plan(seconds: number): Promise<void>;
  /** An open loop: each call is made when it is due, whatever has become of the earlier ones. */
  offer(): Promise<void>;
  /** The calls of the latest phase, as they stand. */
  records(): Promise<CallRecord[]>;
}

const ENDS = ["unanswered", "answered", "refused"] as const;

/** Typed arrays are not on the heap, whose growth is measured. */
function drawCalls(length: number, seconds: number, routes: number, seed: string) {
  const random = seeded(seed);
  return {
    dueMs: Float64Array.from({ length }, () => random() * seconds * 1_000).sort(),
    routeAt: Uint8Array.from({ length }, () => routes && random() * routes),
    tookMs: new Float64Array(length),
    ends: new Uint8Array(length).fill(ENDS.indexOf("unanswered")),
  };
}

/** A caller in this process. */
export async function createCaller(setup: CallerSetup): Promise<Caller> {
  const scenario = scenarioNamed(setup.scenarioName);
  const guard = guardNamed(setup.guardName);
  const { callsPerSecond, processes = 1, routes = [] } = scenario;
  const call = await guard.protect(sendTo(setup.port), scenario, setup.redisUrl);
  let calls = drawCalls(0, 0, 0, "");

  return {
    plan(seconds) {
      const length = Math.ceil((callsPerSecond / processes) * seconds);
      const seed = `load ${seconds}${processes > 1 ? ` of replica ${setup.replica}` : ""}`;
      calls = drawCalls(length, seconds, routes.length, seed);
      return Promise.resolve();
    },
    async offer() {
      // A call that ends during a later phase is still recorded in its own.
      const { routeAt, tookMs, ends } = calls;
      const beganAt = performance.now();
      for (const [index, dueMs] of calls.dueMs.entries()) {
        const earlyMs = beganAt + dueMs - performance.now();
        if (earlyMs > 0) await sleep(Math.ceil(earlyMs));
        const sentAt = performance.now();
        const end = (how: CallRecord["end"], from: number) => {
          ends[index] = ENDS.indexOf(how);
          tookMs[index] = performance.now() - from;
        };
        // An answer is timed from when its call was due, so that a stalled process hides no delay.
        call(routes[routeAt[index]!]).then(
          () => end("answered", Math.min(sentAt, beganAt + dueMs)),
          (error) => end(guard.isRefusal(error) ? "refused" : "unanswered", sentAt),
        );
      }
    },
    records: () =>
      Promise.resolve(
        Array.from(calls.dueMs, (dueMs, index) => ({
          dueMs,
          route: routes[calls.routeAt[index]!],
          end: ENDS[calls.ends[index]!]!,
          tookMs: calls.tookMs[index]!,
        })),
      ),
  };
}
