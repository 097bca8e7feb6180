import type { Delivery, Receiver } from "../broker.js";
import { Turns } from "../turns.js";

/** Hands a subscription's messages over one at a time, because MQTT wants acknowledgements in order. */
export class Inbox {
  readonly #receive: Receiver;
  readonly #turns = new Turns();
  #interruptedMs = 0;

  constructor(receive: Receiver) {
    this.#receive = receive;
  }

  add(delivery: Delivery): void {
    void this.#turns.take(async () => {
      if (delivery.signal.aborted) return;
      const startedAt = performance.now();
      await this.#receive(delivery);
      if (delivery.signal.aborted) this.#interruptedMs = performance.now() - startedAt;
    });
  }

  /** Waits for the message that a connection's end interrupted, and says how long it took in all. */
  async drain(): Promise<number> {
    await this.#turns.take(() => Promise.resolve());
    const ms = this.#interruptedMs;
    this.#interruptedMs = 0;
    return ms;
  }
}
