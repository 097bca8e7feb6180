import { setMaxListeners } from "node:events";
import { isUnavailable } from "@switchgear/resilience";
import type { Link } from "../connection/link.js";
import { pause, retryBackoffMs } from "./backoff.js";
import type { Delivery, Receiver } from "./broker.js";
import type { DeadLetter, DeadLetters } from "./dead-letters.js";
import type { MessageHandler } from "./messaging.js";

interface ConsumerOptions {
  link: Link;
  /** As the broker knows it, with the prefix. */
  queue: string;
  prefix: string;
  handler: MessageHandler;
  maxAttempts: number;
  retryDelayMs: number;
  deadLetters: DeadLetters;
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
    options.link.signal.addEventListener("abort", this.#abort);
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
    this.#options.link.signal.removeEventListener("abort", this.#abort);
    await Promise.all(this.#running);
  }

  async #settle(delivery: Delivery): Promise<void> {
    const letter = await this.#handle(delivery);
    if (letter) await this.#options.deadLetters.store(letter, delivery, this.#stopped.signal);
    delivery.acknowledge();
  }

  /** Resolves to a dead letter if the message could not be handled. */
  async #handle(delivery: Delivery): Promise<DeadLetter | undefined> {
    const { handler, maxAttempts, retryDelayMs, prefix } = this.#options;
    const { body, topic: fullTopic } = delivery;
    const topic = fullTopic.startsWith(prefix) ? fullTopic.slice(prefix.length) : fullTopic;
    // Parsed for each use, because a handler may change what it is given.
    const parse = (): unknown => JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(body));
    let payload: unknown;
    try {
      payload = parse();
    } catch {
      const error = new Error("The message is not JSON.");
      return { topic, content: { base64: body.toString("base64") }, error };
    }

    for (let attempt = 1, failures = 0; ; attempt++) {
      try {
        await handler({ topic, payload, attempt });
        return undefined;
      } catch (error) {
        payload = parse();
        if (isUnavailable(error)) {
          const delayMs = retryBackoffMs(attempt - failures - 1, retryDelayMs, error);
          await this.#awaitRetry(delivery, { name: "retry_unavailable", attempt, delayMs, error });
        } else if (++failures < maxAttempts) {
          const delayMs = retryDelayMs;
          await this.#awaitRetry(delivery, { name: "retry_failed", attempt, delayMs, error });
        } else {
          return { topic, content: { payload }, error };
        }
      }
    }
  }

  async #awaitRetry({ topic, signal }: Delivery, retry: Retry): Promise<void> {
    const { link, queue } = this.#options;
    const signals = [this.#stopped.signal, signal];
    if (!signals.some(({ aborted }) => aborted)) {
      const message =
        `Attempt ${retry.attempt} at a message of topic "${topic}" in queue "${queue}" failed. ` +
        `The next is in ${retry.delayMs} ms.`;
      link.notice(retry.name, message, retry.error);
    }
    await pause(retry.delayMs, signals);
  }
}

interface Retry {
  name: "retry_unavailable" | "retry_failed";
  attempt: number;
  delayMs: number;
  error: unknown;
}
