import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { describeError } from "@switchgear/core";
import { isUnavailable } from "@switchgear/resilience";
import type { Delivery, Receiver } from "./broker.js";
import type { MessageHandler } from "./messaging.js";

interface ConsumerOptions {
  handler: MessageHandler;
  maxAttempts: number;
  retryDelayMs: number;
  /** Aborts when the connection has gone, and nothing more can be acknowledged. */
  signal: AbortSignal;
  /** Stores a message that cannot be handled. */
  bury(deadLetter: object): Promise<void>;
}

/** Takes each delivery through its handler's attempts, to an acknowledgement or a dead letter. */
export class Consumer {
  readonly #options: ConsumerOptions;
  readonly #stopped = new AbortController();
  readonly #running = new Set<Promise<void>>();
  readonly #abort = () => this.#stopped.abort();

  constructor(options: ConsumerOptions) {
    this.#options = options;
    // Each message that waits for its next attempt listens.
    setMaxListeners(0, this.#stopped.signal);
    options.signal.addEventListener("abort", this.#abort);
  }

  readonly receive: Receiver = async (delivery) => {
    if (this.#stopped.signal.aborted) return;
    // It rejects only once stopped or disconnected, and then the broker still has the message.
    const work = this.#settle(delivery).catch(() => {});
    this.#running.add(work);
    await work;
    this.#running.delete(work);
  };

  /** Starts no more attempts, and waits for those that are running. */
  async stop(): Promise<void> {
    this.#abort();
    this.#options.signal.removeEventListener("abort", this.#abort);
    await Promise.all(this.#running);
  }

  async #settle(delivery: Delivery): Promise<void> {
    const deadLetter = await this.#handle(delivery);
    while (deadLetter) {
      try {
        await this.#options.bury(deadLetter);
        break;
      } catch {
        await this.#pause();
      }
    }
    delivery.acknowledge();
  }

  /** Resolves to a dead letter if the message could not be handled. */
  async #handle({ topic, body }: Delivery): Promise<object | undefined> {
    const { handler, maxAttempts } = this.#options;
    // Parsed for each use, because a handler may change what it is given.
    const parse = (): unknown => JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(body));
    let payload: unknown;
    try {
      payload = parse();
    } catch {
      const error = describeError(new Error("The message is not JSON."));
      return { topic, base64: body.toString("base64"), error };
    }

    for (let attempt = 1, failures = 0; ; attempt++) {
      try {
        await handler({ topic, payload, attempt });
        return undefined;
      } catch (error) {
        payload = parse();
        if (!isUnavailable(error)) failures++;
        if (failures === maxAttempts) return { topic, payload, error: describeError(error) };
      }
      await this.#pause();
    }
  }

  #pause(): Promise<void> {
    return sleep(this.#options.retryDelayMs, undefined, { signal: this.#stopped.signal });
  }
}
