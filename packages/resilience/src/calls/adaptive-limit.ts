/** How many attempts in a row are timed for one decision. */
const ROUND_SIZE = 16;
/** How many of them the decision waits for, so that one very slow answer does not hold it up. */
const QUORUM = 12;
/** Delay that is put down to the network and the event loop, however fast the dependency is. */
const NOISE_MS = 5;

/** How a timed attempt ended. One that failed quickly, or was aborted, is of no use. */
export type Timing = (end: "answered" | "timedOut" | "unusable") => void;

class Round {
  begun = 0;
  ended = 0;
  totalMs = 0;
  /** The fastest attempt, and how many were in flight when it began. */
  fastest = { ms: Infinity, inFlight: 0 };
  timeouts = 0;

  get meanMs(): number {
    return this.totalMs / this.ended;
  }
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
  /** The fastest attempt and the limit before the last decision, if that was a cut. */
  #beforeCut: (Round["fastest"] & { limit: number }) | undefined;

  constructor(private readonly max: number) {
    this.limit = max;
  }

  /** Times an attempt that begins now, if the round has room for it. */
  time(inFlight: number): Timing | undefined {
    const round = this.#round;
    if (round.begun === ROUND_SIZE) return undefined;
    round.begun++;
    const beganAt = performance.now();
    return (end) => {
      if (round !== this.#round) return;
      if (end === "unusable") return void round.begun--;
      const ms = performance.now() - beganAt;
      round.totalMs += ms;
      if (end === "timedOut") round.timeouts++;
      if (ms < round.fastest.ms) round.fastest = { ms, inFlight };
      if (++round.ended < QUORUM) return;
      this.#round = new Round();
      this.limit = Math.max(1, Math.min(Math.round(this.#decide(round)), this.max));
    };
  }

  #decide(round: Round): number {
    const { fastest, meanMs, timeouts } = round;
    const before = this.#beforeCut;
    this.#beforeCut = undefined;
    if (timeouts > QUORUM / 2) return Math.min(this.limit, fastest.inFlight) / 2;

    const baseline = (this.#baseline ??= { fastestMs: fastest.ms, meanMs });
    baseline.fastestMs = Math.min(baseline.fastestMs, fastest.ms);
    if (fastest.ms <= 1.25 * baseline.fastestMs + 1) {
      baseline.meanMs += (meanMs - baseline.meanMs) / 4;
    }

    const tolerableMs = 2 * baseline.meanMs + NOISE_MS;
    if (fastest.ms <= tolerableMs) {
      const growth = Math.min((1.1 * tolerableMs) / meanMs, 2);
      return Math.max(this.limit + 1, fastest.inFlight * growth);
    }

    const cutWasTried = before && fastest.inFlight <= Math.max(0.75 * before.inFlight, 1);
    if (cutWasTried && fastest.ms > 0.85 * before.ms) {
      // Fewer at once made it no faster, so this is no queue of ours: the dependency has slowed down.
      this.#baseline = { fastestMs: fastest.ms, meanMs };
      return before.limit;
    }
    this.#beforeCut = { ...fastest, limit: this.limit };
    // By Little's law, just under what would leave no queue. That also measures the baseline afresh.
    return fastest.inFlight * Math.max((0.9 * baseline.meanMs) / fastest.ms, 0.4);
  }
}
