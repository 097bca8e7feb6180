import type { ObservedCall } from "@switchgear/core";

const BOUNDS_MS = [1, 2.5, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 10_000, Infinity];

/** One key's latency histogram. prom-client's own would hash its labels on every call. */
export class CallDurations {
  readonly #counts = new Float64Array(BOUNDS_MS.length);
  #sumMs = 0;

  record({ outcome, durationMs }: ObservedCall): void {
    // Refusals are instant, and would make a dependency look fastest when it is at its worst.
    if (outcome === "refused") return;
    let bucket = 0;
    while (durationMs > (BOUNDS_MS[bucket] ?? Infinity)) bucket++;
    this.#counts[bucket] = (this.#counts[bucket] ?? 0) + 1;
    this.#sumMs += durationMs;
  }

  /** The samples of the histogram `name`, as a prom-client metric gives them to its registry. */
  samples(name: string, key: string) {
    let count = 0;
    const buckets = BOUNDS_MS.map((ms, bucket) => ({
      metricName: `${name}_bucket`,
      labels: { le: ms === Infinity ? "+Inf" : ms / 1000, key },
      value: (count += this.#counts[bucket] ?? 0),
    }));
    return [
      ...buckets,
      { metricName: `${name}_sum`, labels: { key }, value: this.#sumMs / 1000 },
      { metricName: `${name}_count`, labels: { key }, value: count },
    ];
  }
}
