import type { ConnectionSettings } from "../connection/settings.js";

/** Settings of `messagingModule`. The URL is `amqp://`, `amqps://`, `mqtt://` or `mqtts://`. */
export interface MessagingSettings extends ConnectionSettings {
  /** Put before every topic and queue, so that environments can share a broker. Default: none. */
  prefix?: string | undefined;
}

/** Publishes and consumes JSON messages, each delivered at least once to every queue of its topic. */
export interface Messaging {
  /**
   * Makes the broker keep a topic's messages in a queue from now on. A message for which no queue
   * exists is dropped, so a publisher that may start before its consumers declares their queues.
   * Call it each time the publisher is built. On RabbitMQ, this instance declares a topic's queues
   * again, and resends the message, when no queue takes one. On MQTT, declaring throws out another
   * process's subscriber, which then takes the queue back.
   */
  declare(route: Route): Promise<void>;
  /**
   * Resolves once the broker has confirmed the message. If it rejects, it may still be delivered.
   *
   * @remarks
   * - In a RabbitMQ alarm it fails at once, with the broker's reason, and the instance is kept. If
   *   that opens the default call circuit, publishing resumes within 5 s of the alarm's end.
   * - A message that is too large or forbidden rejects with the broker's `code`, and is not
   *   unavailable. One that a full queue rejects is. Neither counts against the circuit.
   * - At RabbitMQ's first refusal of a topic or a size, the other publishes in flight are sent again,
   *   so they may arrive twice or out of order.
   * - MQTT confirms a message even if its queue's session has been deleted.
   */
  publish(topic: string, payload: unknown): Promise<void>;
  /**
   * Declares a queue and consumes it. A message is acknowledged once its handler has returned. The
   * subscription ends with this instance: make it from a component that depends on `messaging`.
   *
   * @remarks
   * - On RabbitMQ, a message that outlasts `consumer_timeout` is delivered again, and deleting the
   *   queue replaces this instance.
   * - On MQTT, a subscriber that another process throws out takes the queue back after 0.1 to 2 s,
   *   plus the time that an interrupted message took (at most 30 s). Two processes can then be
   *   handling the same message.
   * - While the broker does not take a dead letter, later messages pass it on RabbitMQ, until about
   *   1,000 messages or 64 MB are set aside. On MQTT the queue waits, as it does for a handler
   *   that is being retried.
   * - On RabbitMQ a message may be requeued, as a copy at the back of its queue: after a minute of
   *   failing as unavailable, when no more can be set aside, or before a quorum queue's delivery
   *   limit would delete it. That needs the rights to read and write the exchange `amq.headers`.
   * - A notice never holds the payload, though a handler's own error may.
   */
  subscribe(options: SubscribeOptions, handler: MessageHandler): Promise<Subscription>;
}

/** A durable queue and a topic that feeds it. Names are letters, digits and `. _ - : /`. */
export interface Route {
  topic: string;
  /** On RabbitMQ a queue's subscribers share its messages. On MQTT they take turns. */
  queue: string;
  /**
   * Makes a new RabbitMQ queue, and its `<queue>.dead`, replicated quorum queues with no delivery
   * limit to speak of. A queue that exists is used as it is. MQTT ignores this. Default: the
   * broker's default type. Without this option, an existing quorum queue will do only if it has no
   * other arguments than a delivery limit.
   */
  queueType?: "quorum" | undefined;
}

/** What to consume, and how to treat a handler that fails. */
export interface SubscribeOptions extends Route {
  /**
   * The most messages handled at once on RabbitMQ. Default 10. MQTT handles one at a time. A message
   * whose handler fails as unavailable gives up its place after 250 ms, unless this is 1.
   */
  prefetch?: number | undefined;
  /**
   * How many failures move a message to the topic and queue `<queue>.dead`. Default 5. An error
   * for which `isUnavailable` holds is not the message's fault: it is retried and not counted.
   */
  maxAttempts?: number | undefined;
  /**
   * The wait after a handler fails. Default 500. While it fails as unavailable, this is the least
   * wait, and the wait doubles up to 4 s. An error's `retryAfterMs` lengthens it, up to 30 s. It is
   * longer still while many messages take turns at retrying.
   */
  retryDelayMs?: number | undefined;
}

/** One delivery of a message. */
export interface Message {
  readonly topic: string;
  /** The parsed JSON. Whoever can reach the broker can publish, so validate it. */
  readonly payload: unknown;
  /** Which call of the handler this is for this delivery, from 1. A requeued message counts on. */
  readonly attempt: number;
}

/** Handles a message, and throws to have it retried. It may see a message more than once. */
export type MessageHandler = (message: Message) => unknown;

/** A running consumer. */
export interface Subscription {
  /** Takes no more messages and waits for running handlers. The queue keeps the rest. */
  close(): Promise<void>;
}
