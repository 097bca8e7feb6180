import { setMaxListeners } from "node:events";
import type { Channel, ConsumeMessage } from "amqplib";
import type { Link } from "../../connection/link.js";
import type { Receiver } from "../broker.js";
import type { Route } from "../messaging.js";
import { Turns } from "../turns.js";
import type { AmqpConnection } from "./connection.js";
import { earlierAttemptsOf, nearsDeliveryLimit, type Requeuer } from "./requeuer.js";

/** Each message that is set aside stays in memory. */
const maxSetAside = { messages: 1_000, bytes: 64 * 2 ** 20 };

export interface SubscriptionOptions {
  link: Link;
  connection: AmqpConnection;
  route: Route;
  prefetch: number;
  receive: Receiver;
  requeuer: Requeuer;
}

/** The deliveries of one channel. */
export class ConsumingChannel {
  readonly #channel: Channel;
  readonly #options: SubscriptionOptions;
  readonly #closed = new AbortController();
  readonly #calls: Turns;
  readonly #retries: Turns;
  readonly #renewals = new Set<Promise<void>>();
  readonly #setAside = new Set<ConsumeMessage>();
  #setAsideBytes = 0;
  /** The broker's consumer that gets new messages. None while it is being replaced. */
  #consumerTag: string | undefined;
  #replacing: Promise<void> | undefined;

  constructor(channel: Channel, options: SubscriptionOptions) {
    this.#channel = channel;
    this.#options = options;
    this.#calls = new Turns(options.prefetch);
    // Retries that each wait for a time-out must leave the handler some room for new messages.
    this.#retries = new Turns(Math.ceil(options.prefetch / 2));
    // Each message that waits for its next attempt listens.
    setMaxListeners(0, this.#closed.signal);
    channel.on("close", () => this.#closed.abort());
  }

  async start(): Promise<void> {
    await this.#channel.prefetch(this.#options.prefetch);
    this.#consumerTag = await this.#consume();
  }

  /** Puts back what has not been acknowledged, which counts towards a delivery limit. */
  async close(): Promise<void> {
    const run = (step: () => Promise<unknown>) =>
      this.#options.connection.run("closing a subscription", step);
    while (this.#replacing) await this.#replacing;
    const consumerTag = this.#consumerTag;
    // The deliveries that are on their way arrive first, and some of them may need renewing.
    if (consumerTag !== undefined) await run(() => this.#channel.cancel(consumerTag));
    await Promise.all(this.#renewals);
    await run(() => this.#channel.close());
  }

  async #consume(): Promise<string> {
    const { connection, route } = this.#options;
    const { consumerTag } = await this.#channel.consume(route.queue, (message) => {
      if (!message) return connection.fail(`the queue "${route.queue}" was deleted or lost`);
      if (!nearsDeliveryLimit(message)) return this.#deliver(message);
      const renewal = this.#renew(message).finally(() => this.#renewals.delete(renewal));
      this.#renewals.add(renewal);
    });
    return consumerTag;
  }

  /** Swaps a message for a copy that has all its deliveries ahead of it. */
  async #renew(message: ConsumeMessage): Promise<void> {
    const requeued = await this.#options.requeuer.requeue(message, earlierAttemptsOf(message));
    if (!requeued) return this.#deliver(message);
    try {
      this.#channel.ack(message);
    } catch {
      // The channel has closed, so the broker delivers both the message and its copy.
    }
  }

  #deliver(message: ConsumeMessage): void {
    const { receive, requeuer } = this.#options;
    void receive({
      topic: message.fields.routingKey,
      body: message.content,
      signal: this.#closed.signal,
      acknowledge: () => {
        this.#channel.ack(message);
        if (this.#setAside.delete(message)) this.#setAsideBytes -= message.content.length;
      },
      passing: {
        earlierAttempts: earlierAttemptsOf(message),
        calls: this.#calls,
        retries: this.#retries,
        setAside: () => this.#putAside(message),
        requeue: (attempts) => requeuer.requeue(message, attempts),
      },
    });
  }

  #putAside(message: ConsumeMessage): boolean {
    if (this.#setAside.has(message)) return true;
    const { messages, bytes } = maxSetAside;
    if (this.#setAside.size >= messages || this.#setAsideBytes >= bytes) return false;
    this.#setAside.add(message);
    this.#setAsideBytes += message.content.length;
    this.#makeRoom();
    return true;
  }

  /**
   * A consumer's prefetch cannot be raised, and a rejected message would come straight back. So when
   * messages that are set aside fill half of its prefetch, a new consumer replaces it on the same
   * channel, where they can still be acknowledged.
   */
  #makeRoom(): void {
    const { connection, route, prefetch } = this.#options;
    const full = this.#consumerTag;
    if (full === undefined) return;
    const held = [...this.#setAside].filter(({ fields }) => fields.consumerTag === full);
    if (held.length < prefetch / 2) return;

    this.#consumerTag = undefined;
    this.#replacing = connection
      .run(`a subscription to queue "${route.queue}"`, async () => {
        const next = await this.#consume();
        await this.#channel.cancel(full);
        this.#consumerTag = next;
      })
      // It fails only with its channel or connection, and each of those reports its own end.
      .catch(() => {})
      .then(() => {
        this.#replacing = undefined;
        this.#makeRoom();
      });
  }
}
