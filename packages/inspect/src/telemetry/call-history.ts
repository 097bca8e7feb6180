import type { CallOutcome, ObservedCall } from "@switchgear/core";
import { callOutcomes } from "../analysis/call-outcomes.js";

const STEP_MS = 5000;
const STEPS = 60;
const SUCCEEDED = /* @__PURE__ */ callOutcomes.indexOf("succeeded");

/** Latency is counted in buckets that grow by a fifth, from 1/64 ms to over four minutes. */
const BUCKETS_PER_DOUBLING = 4;
const BUCKETS = 24 * BUCKETS_PER_DOUBLING;
const SHORTEST_MS = 1 / 64;

/** The calls that ended in one stretch of time, by outcome. */
export interface CallPeriod extends Record<CallOutcome, number> {
  /** When it began, in epoch ms. */
  at: number;
  durationMs: number;
  /** Of the calls that were not refused, to within a tenth; `null` if there were none. */
  p50Ms: number | null;
  p99Ms: number | null;
  /** The most attempts in flight that any of its calls met. */
  peakInFlight: number;
}

/** The answer of `/registrations/:key/calls`. */
export interface CallsReport {
  /** The last whole step and the one under way, together. */
  recent: CallPeriod;
  /** The whole steps of the last five minutes, the oldest first. */
  steps: CallPeriod[];
}

class Step {
  readonly totals = new Uint32Array(callOutcomes.length);
  readonly latencies = new Uint32Array(BUCKETS);
  peakInFlight = 0;

  /** `index` counts steps from the epoch. */
  constructor(readonly index: number) {}
}

/** One key's last five minutes of calls, in a ring. Calls move it on, so it needs no timer. */
export class CallHistory {
  readonly #ring = new Array<Step | undefined>(STEPS + 1).fill(undefined);
  #latest: Step | undefined;

  record({ outcome, durationMs, inFlight }: ObservedCall): void {
    const now = Date.now();
    const step = this.#open(Math.floor(now / STEP_MS));
    increment(step.totals, outcome === "succeeded" ? SUCCEEDED : callOutcomes.indexOf(outcome));
    if (outcome !== "refused") increment(step.latencies, bucketOf(durationMs));
    if (inFlight > step.peakInFlight) step.peakInFlight = inFlight;
    const beganAt = now - durationMs;
    if (beganAt < step.index * STEP_MS) this.#noteEarlierSteps(beganAt, step.index, inFlight);
  }

  report(): CallsReport {
    const now = Date.now();
    const current = Math.floor(now / STEP_MS);
    const first = current - STEPS;
    return {
      recent: this.#period([current - 1, current], now - (current - 1) * STEP_MS),
      steps: Array.from({ length: STEPS }, (_, offset) => this.#period([first + offset], STEP_MS)),
    };
  }

  /** A call that hung was also in flight during steps in which no call ended. */
  #noteEarlierSteps(beganAt: number, current: number, inFlight: number): void {
    const first = Math.max(Math.floor(beganAt / STEP_MS), current - STEPS);
    for (let index = first; index < current; index++) {
      const step = this.#open(index);
      if (inFlight > step.peakInFlight) step.peakInFlight = inFlight;
    }
  }

  #find(index: number): Step | undefined {
    const step = this.#ring[index % (STEPS + 1)];
    return step?.index === index ? step : undefined;
  }

  #open(index: number): Step {
    if (this.#latest?.index === index) return this.#latest;
    this.#latest = this.#find(index) ?? (this.#ring[index % (STEPS + 1)] = new Step(index));
    return this.#latest;
  }

  #period(indexes: [number, ...number[]], durationMs: number): CallPeriod {
    const steps = indexes.flatMap((index) => this.#find(index) ?? []);
    const sum = (read: (step: Step) => number | undefined) =>
      steps.reduce((total, step) => total + (read(step) ?? 0), 0);
    const total = (outcome: CallOutcome) => sum((s) => s.totals[callOutcomes.indexOf(outcome)]);
    const latencies = Array.from({ length: BUCKETS }, (_, at) => sum((s) => s.latencies[at]));
    return {
      at: indexes[0] * STEP_MS,
      durationMs,
      succeeded: total("succeeded"),
      failed: total("failed"),
      timedOut: total("timedOut"),
      refused: total("refused"),
      ignored: total("ignored"),
      p50Ms: percentile(latencies, 0.5),
      p99Ms: percentile(latencies, 0.99),
      peakInFlight: Math.max(0, ...steps.map((step) => step.peakInFlight)),
    };
  }
}

function increment(counts: Uint32Array, index: number): void {
  counts[index] = (counts[index] ?? 0) + 1;
}

function bucketOf(ms: number): number {
  if (ms <= SHORTEST_MS) return 0;
  return Math.min(BUCKETS - 1, Math.floor(Math.log2(ms / SHORTEST_MS) * BUCKETS_PER_DOUBLING));
}

/** The middle of the bucket at or under which `share` of the calls lie. */
function percentile(latencies: readonly number[], share: number): number | null {
  let left = Math.ceil(share * latencies.reduce((total, count) => total + count, 0));
  if (left === 0) return null;
  const bucket = latencies.findIndex((count) => (left -= count) <= 0);
  return Number((SHORTEST_MS * 2 ** ((bucket + 0.5) / BUCKETS_PER_DOUBLING)).toPrecision(3));
}
