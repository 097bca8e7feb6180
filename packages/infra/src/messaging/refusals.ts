import { isForbidden, RefusedError } from "./refused.js";

/** Topics may be made from data, so only the latest are remembered. */
const maxTopics = 1_000;

export interface Publish {
  topic: string;
  body: Buffer;
}

/**
 * Remembers which messages the broker has refused, so that a publisher can keep the next one like
 * them out of the others' way. The broker is still asked each time, since its rules can change.
 */
export class Refusals {
  /** The size of the smallest body that is in doubt, by topic. */
  readonly #fromBytes = new Map<string, number>();

  expects({ topic, body }: Publish): boolean {
    return body.length >= (this.#fromBytes.get(topic) ?? Infinity);
  }

  add(topic: string, fromBytes: number): void {
    this.#fromBytes.set(topic, Math.min(fromBytes, this.#fromBytes.get(topic) ?? Infinity));
    if (this.#fromBytes.size <= maxTopics) return;
    const [oldest] = this.#fromBytes.keys();
    this.#fromBytes.delete(oldest!);
  }

  /** Passes on the broker's `answer` to a message that was sent alone, and learns from it. */
  async learn<T>(message: Publish, answer: Promise<T>): Promise<T> {
    const { topic, body } = message;
    try {
      const result = await answer;
      if (this.expects(message)) this.#fromBytes.delete(topic);
      return result;
    } catch (error) {
      if (error instanceof RefusedError) this.add(topic, isForbidden(error) ? 0 : body.length);
      throw error;
    }
  }
}
