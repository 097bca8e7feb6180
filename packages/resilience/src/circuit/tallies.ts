import type { Tally } from "./circuit.js";

/** Trips after a number of failures in a row. */
export class FailuresInARow implements Tally {
  count = 0;

  constructor(private readonly threshold: number) {}

  add(failed: boolean): boolean {
    this.count = failed ? this.count + 1 : 0;
    return this.count >= this.threshold;
  }

  clear(): void {
    this.count = 0;
  }
}

interface RateSettings {
  readonly failureRate: number;
  readonly windowCalls: number;
  readonly minimumCalls: number;
}

/** Trips when a share of the latest attempts have failed, however long they took. */
export class FailureRate implements Tally {
  /** A ring, once it is full: 1 for each attempt that failed, else 0. */
  #window: number[] = [];
  #next = 0;
  #failures = 0;

  constructor(private readonly settings: RateSettings) {}

  add(failed: boolean): boolean {
    const { failureRate, windowCalls, minimumCalls } = this.settings;
    this.#failures += Number(failed) - (this.#window[this.#next] ?? 0);
    this.#window[this.#next] = Number(failed);
    this.#next = (this.#next + 1) % windowCalls;
    const { length } = this.#window;
    return length >= minimumCalls && this.#failures / length >= failureRate;
  }

  clear(): void {
    this.#window = [];
    this.#next = this.#failures = 0;
  }
}
