import { setMaxListeners } from "node:events";
import type { Channel, ConsumeMessage } from "amqplib";
import type { Link } from "../../connection/link.js";
import type { Receiver } from "../broker.js";
import type { Route } from "../messaging.js";
import { isRefusal, type AmqpConnection } from "./connection.js";

/** Each message that is set aside stays in memory. At this many, the rest of the queue waits. */
const maxSetAside = 1_000;

interface SubscriptionOptions {
  link: Link;
  connection: AmqpConnection;
  route: Route;
  prefetch: number;
  receive: Receiver;
}

/**
 * Consumes a declared queue, and resolves to the way to leave it. If the broker closes the channel
 * with a refusal, as it does when a message outlasts its `consumer_timeout`, another takes over.
 */
export async function subscribe(options: SubscriptionOptions): Promise<() => Promise<void>> {
  const { link, connection, route } = options;
  let left = false;
  const open = () =>
    connection.run(`a subscription to queue "${route.queue}"`, async () => {
      const channel = await connection.openChannel();
      await new ConsumingChannel(channel, options).start();
      return channel.on("error", reopen);
    });
  const reopen = (error: Error) => {
    if (!isRefusal(error)) return connection.fail(error);
    if (left) return;
    const message = `The broker took back the messages of topic "${route.topic}" in queue "${route.queue}".`;
    link.notice("subscription_interrupted", message, error);
    current = open();
    current.catch(connection.fail);
  };
  let current = open();
  await current;

  return async () => {
    left = true;
    const channel = await current;
    // Closing the channel puts back what it has not acknowledged.
    await connection.run("closing a subscription", () => channel.close());
  };
}

/** The deliveries of one channel. */
class ConsumingChannel {
  readonly #channel: Channel;
  readonly #options: SubscriptionOptions;
  readonly #closed = new AbortController();
  readonly #setAside = new Set<ConsumeMessage>();
  /** The broker's consumer that gets new messages. None while it is being replaced. */
  #consumerTag: string | undefined;

  constructor(channel: Channel, options: SubscriptionOptions) {
    this.#channel = channel;
    this.#options = options;
    // Each message that waits for its next attempt listens.
    setMaxListeners(0, this.#closed.signal);
    channel.on("close", () => this.#closed.abort());
  }

  async start(): Promise<void> {
    await this.#channel.prefetch(this.#options.prefetch);
    this.#consumerTag = await this.#consume();
  }

  async #consume(): Promise<string> {
    const { connection, route, receive } = this.#options;
    const { consumerTag } = await this.#channel.consume(route.queue, (message) => {
      if (!message) return connection.fail(`the queue "${route.queue}" was deleted or lost`);
      void receive({
        topic: message.fields.routingKey,
        body: message.content,
        signal: this.#closed.signal,
        acknowledge: () => {
          this.#channel.ack(message);
          if (this.#setAside.delete(message)) this.#makeRoom();
        },
        setAside: () => {
          this.#setAside.add(message);
          this.#makeRoom();
        },
      });
    });
    return consumerTag;
  }

  /**
   * A consumer's prefetch cannot be raised, and a rejected message would come straight back. So when
   * messages that are set aside fill its prefetch, a new consumer replaces it on the same channel,
   * where they can still be acknowledged.
   */
  #makeRoom(): void {
    const { connection, route, prefetch } = this.#options;
    const full = this.#consumerTag;
    if (full === undefined || this.#setAside.size >= maxSetAside) return;
    const held = [...this.#setAside].filter(({ fields }) => fields.consumerTag === full);
    if (held.length < prefetch) return;

    this.#consumerTag = undefined;
    connection
      .run(`a subscription to queue "${route.queue}"`, async () => {
        const next = await this.#consume();
        await this.#channel.cancel(full);
        this.#consumerTag = next;
        this.#makeRoom();
      })
      // It fails only with its channel or connection, and each of those reports its own end.
      .catch(() => {});
  }
}
