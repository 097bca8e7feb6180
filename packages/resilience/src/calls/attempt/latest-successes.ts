import type { Partition } from "../ending.js";

/** How many successes are kept, and how many of those a wait is compared with. */
const KEPT = 128;
const COMPARED = 20;
/** A shorter wait says more about the caller than about any dependency. */
const LEAST_LONG_MS = 100;
/** Timers are always a little late. */
const LEAST_STALL_MS = 20;

/** A wait for the dependency that a time limit ended. */
export interface Wait {
  /**
   * Whose limit it was. `key`: the time that this dependency is usually given, or most of that.
   * `timeoutMs`: a shorter one that was set for this call. `inherited`: what was left of another.
   */
  readonly limit: "key" | "timeoutMs" | "inherited";
  readonly partition: Partition;
  readonly waitedMs: number;
  /** How much of the wait this process spent stalled. */
  readonly stalledMs: number;
}

/** Knows how long a key's latest successes took, and so whether a time-out is the dependency's fault. */
export class LatestSuccesses {
  readonly #durations: number[] = [];
  readonly #partitions: Partition[] = [];
  #count = 0;

  add(partition: Partition, ms: number): void {
    const index = this.#count++ % KEPT;
    this.#durations[index] = ms;
    this.#partitions[index] = partition;
  }

  /** Whether the wait was long for this dependency. */
  isLong({ limit, partition, waitedMs, stalledMs }: Wait): boolean {
    const hadMs = waitedMs - stalledMs;
    // A stall cuts a wait short as an impatient caller does, and the answer may be in the socket.
    const cutBy = stalledMs > Math.max(LEAST_STALL_MS, waitedMs / 10) ? "inherited" : limit;
    if (cutBy === "key") return true;
    const slowestMs = this.#slowestMs((one) => one === partition) ?? this.#slowestMs(() => true);
    if (slowestMs === undefined) return cutBy === "timeoutMs";
    return hadMs > 2 * slowestMs && (cutBy === "timeoutMs" || hadMs > LEAST_LONG_MS);
  }

  #slowestMs(isComparable: (partition: Partition) => boolean): number | undefined {
    const durations: number[] = [];
    const oldest = Math.max(0, this.#count - KEPT);
    for (let at = this.#count - 1; at >= oldest && durations.length < COMPARED; at--) {
      if (isComparable(this.#partitions[at % KEPT])) durations.push(this.#durations[at % KEPT]!);
    }
    return durations.length > 0 ? Math.max(...durations) : undefined;
  }
}
