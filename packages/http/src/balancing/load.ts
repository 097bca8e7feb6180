/** The weight of the newest answer in the average latency. */
const SMOOTHING = 0.3;
/** Added to every latency, so that differences of a few milliseconds move no traffic. */
const NOISE_MS = 10;
/** A latency fades to a third when the replica has gone unused for both this long and this many picks. */
const FADE_MS = 1_000;
const FADE_PICKS = 10;

/** Where a balancer stands: the time, and how many picks it has made. */
export interface Moment {
  readonly now: number;
  readonly picks: number;
}

/** How busy and how slow one replica is. */
export class Load {
  inFlight = 0;
  /** `undefined` until it has answered. */
  latencyMs: number | undefined;
  /** When it last answered, or was given work while it had none. */
  #progressAt = 0;
  #measured: Moment = { now: 0, picks: 0 };

  /** The wait to expect of one more request. A replica that has stopped answering costs more by the millisecond. */
  cost(moment: Moment): number {
    const silentMs = this.inFlight > 0 ? moment.now - this.#progressAt : 0;
    return (this.inFlight + 1) * (NOISE_MS + Math.max(this.#faded(moment), silentMs));
  }

  begin(now: number): void {
    if (this.inFlight++ === 0) this.#progressAt = now;
  }

  /** A request that did not succeed can only raise the latency: failing fast must attract no traffic. */
  end(began: Moment, ended: Moment, succeeded: boolean): void {
    this.inFlight--;
    const tookMs = ended.now - began.now;
    const usualMs = this.#faded(began);
    if (succeeded) this.#progressAt = ended.now;
    else if (tookMs <= usualMs) return;
    this.latencyMs = usualMs + SMOOTHING * (tookMs - usualMs);
    this.#measured = ended;
  }

  /** Without fading, a replica that was once slow would never be asked again. */
  #faded({ now, picks }: Moment): number {
    const { latencyMs = 0 } = this;
    const age = Math.min(
      (now - this.#measured.now) / FADE_MS,
      (picks - this.#measured.picks) / FADE_PICKS,
    );
    return age > 0 ? latencyMs * Math.exp(-age) : latencyMs;
  }
}
