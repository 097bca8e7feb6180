/** Retries that need no budget, so that a key with little traffic is retried too. */
const FREE_A_SECOND = 10;
/** What a call earns can be spent in its own period and the next. */
const PERIOD_MS = 5_000;

/** Keeps retries to a share of recent calls, so that they cannot multiply the load in an outage. */
export class RetryBudget {
  #earned = 0;
  #earnedBefore = 0;
  #periodEndsAt = -Infinity;
  #free = FREE_A_SECOND;
  #refilledAt = -Infinity;

  constructor(private readonly share: number) {}

  noteCall(now: number): void {
    this.#age(now);
    this.#earned += this.share;
  }

  /** Takes one retry out of the budget, if it has one. */
  spend(now: number): boolean {
    if (this.share === Infinity) return true;
    this.#age(now);
    // The margin is for rounding: five times 0.2 must make a retry.
    if (this.#earnedBefore + this.#earned > 1 - 1e-9) {
      const old = Math.min(this.#earnedBefore, 1);
      this.#earnedBefore -= old;
      this.#earned -= 1 - old;
      return true;
    }
    const refill = ((now - this.#refilledAt) / 1_000) * FREE_A_SECOND;
    this.#free = Math.min(this.#free + refill, FREE_A_SECOND);
    this.#refilledAt = now;
    if (this.#free < 1) return false;
    this.#free--;
    return true;
  }

  #age(now: number): void {
    if (now < this.#periodEndsAt) return;
    this.#earnedBefore = now < this.#periodEndsAt + PERIOD_MS ? this.#earned : 0;
    this.#earned = 0;
    this.#periodEndsAt = now + PERIOD_MS;
  }
}
