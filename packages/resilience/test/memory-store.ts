import type { RateStore, TurnRequest } from "../src/index.js";
import { never, sleep } from "./fixtures.js";

/** A store for one rate, which a test can slow down, silence or take away. */
export class MemoryStore implements RateStore {
  state: "up" | "down" | "silent" = "up";
  latencyMs = 0;
  questions = 0;
  readonly #turns: number[] = [];
  #pausedUntil = -Infinity;

  book(_name: string, { limit, perMs, maxWaitMs }: TurnRequest) {
    return this.#answer((now) => {
      const freeAt = (this.#turns.at(-limit) ?? -Infinity) + perMs;
      const turn = Math.max(now, freeAt, this.#turns.at(-1) ?? now, this.#pausedUntil);
      const booked = turn - now <= maxWaitMs;
      if (booked) this.#turns.push(turn);
      return { booked, waitMs: turn - now };
    });
  }

  pause(_name: string, ms: number) {
    return this.#answer((now) => void (this.#pausedUntil = Math.max(this.#pausedUntil, now + ms)));
  }

  pausedForMs() {
    return this.#answer((now) => Math.max(0, this.#pausedUntil - now));
  }

  async #answer<T>(step: (now: number) => T): Promise<T> {
    this.questions++;
    if (this.state === "silent") return never();
    if (this.state === "down") throw new Error("connection refused");
    if (this.latencyMs > 0) await sleep(this.latencyMs);
    return step(performance.now());
  }
}
