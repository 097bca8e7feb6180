const MOST_ROUNDS_SKIPPED = 7;

/**
 * Spaces out a remedy that keeps being needed for the same key: 1, 3, then 7 rounds are skipped
 * before it is applied again.
 */
export class Backoff {
  readonly #keys = new Map<string, { skip: number; left: number }>();

  /** Called once in each round that needs the remedy. `true`: apply it now. */
  due(key: string): boolean {
    const last = this.#keys.get(key);
    if (last && last.left-- > 0) return false;
    const skip = Math.min(2 * (last?.skip ?? 0) + 1, MOST_ROUNDS_SKIPPED);
    this.#keys.set(key, { skip, left: skip });
    return true;
  }

  /** The remedy worked, or the key is gone. */
  forget(key: string): void {
    this.#keys.delete(key);
  }
}
