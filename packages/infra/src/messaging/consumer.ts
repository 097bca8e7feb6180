import { setMaxListeners } from "node:events";
import { isUnavailable } from "@switchgear/resilience";
import type { Link } from "../connection/link.js";
import { pause, retryBackoffMs } from "./backoff.js";
import type { Delivery, Receiver } from "./broker.js";
import type { DeadLetter, DeadLetters } from "./dead-letters.js";
import type { Message, MessageHandler } from "./messaging.js";
import { OutageWait } from "./outage-wait.js";

interface ConsumerOptions {
  link: Link;
  /** As the broker knows it, with the prefix. */
  queue: string;
  prefix: string;
  handler: MessageHandler;
  maxAttempts: number;
  retryDelayMs: number;
  /** Whether later messages wait for one whose dependency is unavailable. */
  inOrder: boolean;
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
    const { maxAttempts, retryDelayMs, prefix, inOrder } = this.#options;
    const { body, topic: fullTopic, passing } = delivery;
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

    const signals = [this.#stopped.signal, delivery.signal];
    const outage = new OutageWait(inOrder ? undefined : passing, signals);
    try {
      for (let attempt = 1 + (passing?.earlierAttempts ?? 0), failures = 0; ; attempt++) {
        const failure = await this.#call({ topic, payload, attempt }, delivery, signals);
        if (!failure) return undefined;
        const { error } = failure;
        payload = parse();
        if (isUnavailable(error)) {
          const delayMs = retryBackoffMs(attempt - failures - 1, retryDelayMs, error);
          this.#announce({ name: "retry_unavailable", attempt, delayMs, error }, delivery, signals);
          if ((await outage.wait(delayMs, attempt)) === "requeued") return undefined;
        } else if (++failures < maxAttempts) {
          const delayMs = retryDelayMs;
          this.#announce({ name: "retry_failed", attempt, delayMs, error }, delivery, signals);
          outage.endTurn();
          await pause(delayMs, signals);
        } else {
          return { topic, content: { payload }, error };
        }
      }
    } finally {
      outage.endTurn();
    }
  }

  /** Resolves to what the handler threw, if it did. Rejects if the call may no longer begin. */
  async #call(message: Message, { passing }: Delivery, signals: AbortSignal[]) {
    const { handler } = this.#options;
    const call = async (): Promise<{ error: unknown } | undefined> => {
      for (const signal of signals) signal.throwIfAborted();
      try {
        await handler(message);
        return undefined;
      } catch (error) {
        return { error };
      }
    };
    return passing ? passing.calls.take(call) : call();
  }

  #announce(retry: Retry, { topic }: Delivery, signals: AbortSignal[]): void {
    if (signals.some(({ aborted }) => aborted)) return;
    const { link, queue } = this.#options;
    const message =
      `Attempt ${retry.attempt} at a message of topic "${topic}" in queue "${queue}" failed. ` +
      `The next is in ${retry.delayMs} ms or later.`;
    link.notice(retry.name, message, retry.error);
  }
}

interface Retry {
  name: "retry_unavailable" | "retry_failed";
  attempt: number;
  delayMs: number;
  error: unknown;
}
