/** The moment at which an open circuit lets trials through. */
export class Reset {
  readonly #dueAt: number;
  /** The monotonic clock stands still while a machine is suspended. */
  readonly #dueAtDate: number;

  constructor(ms: number) {
    this.#dueAt = performance.now() + ms;
    this.#dueAtDate = Date.now() + ms;
  }

  remainingMs(): number {
    return Math.min(this.#dueAt - performance.now(), this.#dueAtDate - Date.now());
  }
}

/** Never 0, which would read as "now" for a time that has yet to come. */
export function wholeMs(ms: number): number {
  return Math.max(1, Math.round(ms));
}
