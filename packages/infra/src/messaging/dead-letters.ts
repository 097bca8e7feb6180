import { describeError } from "@switchgear/core";
import type { Link } from "../connection/link.js";
import { pause, retryBackoffMs } from "./backoff.js";
import type { Broker, Delivery } from "./broker.js";
import type { Route } from "./messaging.js";
import { isForbidden, RefusedError } from "./refused.js";
import { Turns } from "./turns.js";

/** Not the subscription's `retryDelayMs`, which is about its handler and may be 0. */
const minRetryDelayMs = 250;

/** A message that cannot be handled, and why. */
export interface DeadLetter {
  topic: string;
  content: { payload: unknown } | { base64: string };
  error: unknown;
}

/** Moves the messages of one subscription that cannot be handled to `<queue>.dead`. */
export class DeadLetters {
  readonly #broker: Broker;
  readonly #notice: Link["notice"];
  readonly #source: Route;
  /** Shared by all waiting letters, so that the pace of retries does not grow with their number. */
  readonly #retries = new Turns();
  #failedRetries = 0;
  #lastError: unknown;

  constructor(broker: Broker, notice: Link["notice"], source: Route) {
    this.#broker = broker;
    this.#notice = notice;
    this.#source = source;
  }

  /** Resolves once the broker has the letter. Only an abort, here or of the delivery, rejects it. */
  async store(letter: DeadLetter, delivery: Delivery, stopped: AbortSignal): Promise<void> {
    let stored = await this.#attempt(letter, delivery);
    while (!stored) {
      delivery.passing?.setAside();
      stored = await this.#retries.take(() =>
        this.#retry(letter, delivery, [stopped, delivery.signal]),
      );
    }
  }

  async #retry(letter: DeadLetter, delivery: Delivery, signals: AbortSignal[]): Promise<boolean> {
    const delayMs = this.#lastError
      ? retryBackoffMs(this.#failedRetries++, minRetryDelayMs, this.#lastError)
      : 0;
    await pause(delayMs, signals);
    return this.#attempt(letter, delivery);
  }

  async #attempt({ topic, content, error }: DeadLetter, delivery: Delivery): Promise<boolean> {
    const { queue, queueType } = this.#source;
    const dead = `${queue}.dead`;
    const subject = `A message of topic "${delivery.topic}" in queue "${queue}"`;
    let form: string;
    try {
      const body = Buffer.from(JSON.stringify({ topic, ...content, error: describeError(error) }));
      await this.#broker.declare({ topic: dead, queue: dead, queueType });
      form = await this.#publish(dead, body, delivery.body);
    } catch (failure) {
      this.#lastError = failure;
      const message = `${subject} could not be moved to "${dead}", and stays in its queue.`;
      this.#notice("dead_letter_failed", message, failure);
      return false;
    }
    this.#failedRetries = 0;
    this.#lastError = undefined;
    this.#notice("dead_letter", `${subject} was moved to "${dead}"${form}.`, error);
    return true;
  }

  /**
   * A message that just fits the broker's size limit no longer does inside a letter, and no retry
   * would change that. It then goes as it came. Resolves to the words that say so.
   */
  async #publish(topic: string, letter: Buffer, original: Buffer): Promise<string> {
    try {
      await this.#broker.publish(topic, letter, { lastCopy: true });
      return "";
    } catch (error) {
      if (!(error instanceof RefusedError) || isForbidden(error)) throw error;
      await this.#broker.publish(topic, original, { lastCopy: true });
      return " as it came, since it is too large to be stored with its topic and error";
    }
  }
}
