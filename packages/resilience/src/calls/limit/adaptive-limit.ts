/** How many ended attempts make one decision. */
const ROUND_SIZE = 12;
/** Delay that is put down to the network and the event loop, however fast the dependency is. */
const NOISE_MS = 5;

/** An attempt whose latency the limit follows. */
export interface Sample {
  readonly beganAt: number;
  /** How many were in flight as it began. */
  readonly inFlight: number;
  readonly limitMs: number;
}

class Round {
  size = 0;
  totalMs = 0;
  timeouts = 0;
  fastest = { ms: Infinity, inFlight: 0, limitMs: Infinity };
}

/**
 * Finds how many attempts a dependency can work on at once. A queue at the dependency delays every
 * answer, whereas a mix of cheap and dear requests leaves the cheap ones fast. So the sign of too
 * many is that even the fastest answer of a round took twice as long as the usual mean.
 */
export class AdaptiveLimit {
  limit: number;
  #round = new Round();
  /** The fastest and the mean latency with no queue. */
  #baseline: { fastestMs: number; meanMs: number } | undefined;
  /** How things stood before the last decision, if that was a cut for a queue. */
  #beforeCut: { ms: number; inFlight: number; limit: number } | undefined;
  #cutAt = -Infinity;
  #queueSeenAt = -Infinity;

  constructor(private readonly max: number) {
    this.limit = max;
  }

  /** Whether the attempt joined a queue that the limit has since been cut for. */
  overshot({ beganAt, inFlight }: Sample): boolean {
    return beganAt <= this.#queueSeenAt && inFlight > this.limit;
  }

  /** Takes an attempt that was answered or timed out. One that failed says nothing of a queue. */
  add({ beganAt, inFlight, limitMs }: Sample, timedOut: boolean): void {
    if (beganAt < this.#cutAt) return;
    const round = this.#round;
    const now = performance.now();
    const ms = now - beganAt;
    round.totalMs += ms;
    if (timedOut) round.timeouts++;
    if (ms < round.fastest.ms) round.fastest = { ms, inFlight, limitMs };
    // Under a very low limit a full round would take long, while callers queue.
    if (++round.size < Math.min(ROUND_SIZE, 2 + this.limit)) return;
    this.#round = new Round();
    this.limit = Math.max(1, Math.min(Math.round(this.#decide(round, now)), this.max));
  }

  #decide({ size, fastest, totalMs, timeouts }: Round, now: number): number {
    const before = this.#beforeCut;
    this.#beforeCut = undefined;
    if (timeouts === size) {
      this.#cutAt = now;
      return this.limit / 2;
    }

    const meanMs = totalMs / size;
    const baseline = (this.#baseline ??= { fastestMs: fastest.ms, meanMs });
    baseline.fastestMs = Math.min(baseline.fastestMs, fastest.ms);
    if (fastest.ms <= 1.25 * baseline.fastestMs + 1) {
      baseline.meanMs += (meanMs - baseline.meanMs) / 4;
    }

    const inTimeMs = Math.max(fastest.limitMs / 3, 1.5 * baseline.fastestMs);
    const tolerableMs = Math.min(2 * baseline.meanMs, inTimeMs) + NOISE_MS;
    if (fastest.ms <= tolerableMs) {
      const growth = Math.min((1.1 * tolerableMs) / meanMs, 2);
      return Math.max(this.limit + 1, fastest.inFlight * growth);
    }

    const cutWasTried = before && fastest.inFlight <= Math.max(0.75 * before.inFlight, 1);
    if (cutWasTried && timeouts === 0 && fastest.ms > 0.85 * before.ms) {
      // Fewer at once made it no faster, so this is no queue of ours: the dependency has slowed down.
      this.#baseline = { fastestMs: fastest.ms, meanMs };
      return before.limit;
    }
    this.#beforeCut = { ...fastest, limit: this.limit };
    this.#cutAt = this.#queueSeenAt = now;
    // By Little's law, just under what would leave no queue. That also measures the baseline afresh.
    return fastest.inFlight * Math.max((0.45 * (tolerableMs - NOISE_MS)) / fastest.ms, 0.4);
  }
}
