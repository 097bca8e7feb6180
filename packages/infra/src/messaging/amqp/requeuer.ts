import type { ConsumeMessage, Options } from "amqplib";
import type { Link } from "../../connection/link.js";
import type { AmqpConnection } from "./connection.js";
import type { Publisher } from "./publisher.js";

/**
 * It routes by a header, so a copy reaches only its own queue and keeps its topic as its routing key.
 * Like `amq.topic`, it is present in every virtual host.
 */
const exchange = "amq.headers";
const queueHeader = "switchgear-queue";
const attemptsHeader = "switchgear-attempts";
/** How often a quorum queue has had the message back. */
const returnsHeader = "x-delivery-count";
/** Half of RabbitMQ 4's default limit, which leaves room for tries that a crash cuts short. */
const maxReturns = 10;

/** Whether the broker may soon delete the message for having delivered it too often. */
export function nearsDeliveryLimit(message: ConsumeMessage): boolean {
  return message.fields.redelivered && countIn(message, returnsHeader) >= maxReturns;
}

/** How often a handler was called for the message before it was requeued. */
export function earlierAttemptsOf(message: ConsumeMessage): number {
  return countIn(message, attemptsHeader);
}

function countIn({ properties }: ConsumeMessage, header: string): number {
  const count: unknown = properties.headers?.[header];
  return typeof count === "number" && Number.isSafeInteger(count) && count > 0 ? count : 0;
}

/**
 * Moves messages to the back of their queue by publishing copies. A rejected message would come
 * straight back, one delivery nearer to a quorum queue's limit. A copy's deliveries count from 0.
 */
export class Requeuer {
  readonly #link: Link;
  readonly #connection: AmqpConnection;
  readonly #publisher: Publisher;
  readonly #queue: string;
  #bound: Promise<void> | undefined;

  constructor(link: Link, connection: AmqpConnection, publisher: Publisher, queue: string) {
    this.#link = link;
    this.#connection = connection;
    this.#publisher = publisher;
    this.#queue = queue;
  }

  /** Resolves to whether the queue has the copy, so that the original may be acknowledged. */
  async requeue(message: ConsumeMessage, attempts: number): Promise<boolean> {
    const { routingKey: topic } = message.fields;
    try {
      await (this.#bound ??= this.#bind());
      const options = this.#optionsOfCopy(message, attempts);
      const answer = await this.#publisher.send({
        exchange,
        topic,
        body: message.content,
        options,
      });
      if (answer === "confirmed") return true;
      throw new Error(`The queue's binding to "${exchange}" has been removed.`);
    } catch (error) {
      this.#bound = undefined;
      const text =
        `A message of topic "${topic}" could not be moved to the back of queue "${this.#queue}", ` +
        `and keeps its place. Later messages may wait for it, and a delivery limit may delete it. ` +
        `The move needs the rights to read and write the exchange "${exchange}".`;
      if (!this.#link.signal.aborted) this.#link.notice("requeue_failed", text, error);
      return false;
    }
  }

  #bind(): Promise<void> {
    const queue = this.#queue;
    return this.#connection.run(`a binding of queue "${queue}" to "${exchange}"`, async () => {
      const channel = await this.#connection.openChannel();
      await channel.bindQueue(queue, exchange, "", { "x-match": "all", [queueHeader]: queue });
      await channel.close();
    });
  }

  #optionsOfCopy({ properties }: ConsumeMessage, attempts: number): Options.Publish {
    const headers = {
      ...properties.headers,
      [queueHeader]: this.#queue,
      [attemptsHeader]: attempts,
    };
    Reflect.deleteProperty(headers, returnsHeader);
    // The broker refuses a `userId` that is not the connection's own.
    return { ...properties, userId: undefined, headers, mandatory: true };
  }
}
