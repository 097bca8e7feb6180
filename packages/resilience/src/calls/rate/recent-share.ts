/** How many of the latest rounds a share is the mean of. */
const ROUNDS = 5;

/**
 * The part of a shared rate that this process was lately given. Busy replicas all measure the same
 * span, so their shares add up to the limit. An idle one remembers its last spell of work.
 */
export class RecentShare {
  readonly #begun: number[] = [];
  #activeSince = -Infinity;
  #activeAt = -Infinity;

  constructor(private readonly roundMs: number) {}

  /** The attempts in a round, and at least one. It is `undefined` until the store has answered. */
  get attempts(): number | undefined {
    if (this.#activeAt === -Infinity) return undefined;
    const rounds = Math.floor((this.#activeAt - this.#activeSince) / this.roundMs) + 1;
    return Math.max(1, Math.round(this.#begun.length / Math.min(rounds, ROUNDS)));
  }

  /** Notes that the store has answered a request for a turn, if only to refuse it. */
  answered(now: number): void {
    const oldest = now - ROUNDS * this.roundMs;
    if (this.#activeAt <= oldest) this.#activeSince = now;
    this.#activeAt = now;
    while ((this.#begun[0] ?? Infinity) <= oldest) this.#begun.shift();
  }

  began(now: number): void {
    this.answered(now);
    this.#begun.push(now);
  }
}
