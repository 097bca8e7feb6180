import { pause } from "./backoff.js";
import type { Passing } from "./broker.js";

/** How long a message keeps its place in the prefetch. It paces an outage's way through a backlog. */
const keepPlaceMs = 250;
/** How long a failed retry keeps its turn. It paces the retries, however many messages wait. */
const keepTurnMs = 1_000;
/** The fault may be this process's alone, so other subscribers get their chance at a message. */
const maxHoldMs = 60_000;

/**
 * The waits of one message whose handler fails as unavailable. The fault may be the message's own,
 * such as a dead webhook, so later messages must pass it. It may also be everyone's, so that neither
 * the calls nor the memory may grow with the backlog.
 */
export class OutageWait {
  readonly #passing: Passing | undefined;
  readonly #signals: readonly AbortSignal[];
  #heldSince = performance.now();
  #aside = false;
  #endTurn: (() => void) | undefined;

  /** Without `passing`, the message keeps its place and later ones wait. */
  constructor(passing: Passing | undefined, signals: readonly AbortSignal[]) {
    this.#passing = passing;
    this.#signals = signals;
  }

  /** Waits at least `delayMs`. A message that has been requeued is done with, here. */
  async wait(delayMs: number, attempts: number): Promise<"retry" | "requeued"> {
    const passing = this.#passing;
    if (!passing) return pause(delayMs, this.#signals).then(() => "retry");

    const wasAside = this.#aside;
    const keepMs = wasAside ? Math.min(delayMs, keepTurnMs) : keepPlaceMs;
    await pause(keepMs, this.#signals);
    this.endTurn();
    this.#aside = passing.setAside();
    if (delayMs > keepMs) await pause(delayMs - keepMs, this.#signals);

    if (!this.#aside || performance.now() - this.#heldSince > maxHoldMs) {
      if (await passing.requeue(attempts)) return "requeued";
      this.#heldSince = performance.now();
    }
    // The first retry needs no turn, so that a passing fault does not wait behind the lasting ones.
    if (wasAside) this.#endTurn = await passing.retries.begin();
    return "retry";
  }

  /** Lets the next message retry at once, which is how a backlog drains when the outage ends. */
  endTurn(): void {
    this.#endTurn?.();
  }
}
