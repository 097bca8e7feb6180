import type { ConfirmChannel, Options } from "amqplib";
import { reasonOf, UnavailableError } from "../../connection/unavailable.js";
import { DeclinedError } from "../refused.js";
import { isRefusal, type AmqpConnection } from "./connection.js";

export interface Outgoing {
  exchange: string;
  topic: string;
  body: Buffer;
  /** With `mandatory`, the broker returns the message if no queue takes it. */
  options: Options.Publish;
}

interface OpenChannel {
  channel: ConfirmChannel;
  /** How many messages have come back, by topic. */
  returns: Map<string, number>;
  closedBy?: Error;
}

/** A channel with publisher confirms. It opens when needed, and again after a refusal closed it. */
export class PublishChannel {
  readonly #connection: AmqpConnection;
  readonly #server: string;
  #current: Promise<OpenChannel> | undefined;

  constructor(connection: AmqpConnection, server: string) {
    this.#connection = connection;
    this.#server = server;
  }

  /** A `RefusedError` may be about any message that was on the channel at the time. */
  send({ exchange, topic, body, options }: Outgoing): Promise<"confirmed" | "returned"> {
    return this.#connection.run(`a publish of ${body.length} bytes to "${topic}"`, async () => {
      const open = await (this.#current ??= this.#open());
      if (open.closedBy) throw open.closedBy;
      // A return precedes its confirmation, but does not say which message it is, and an id would
      // change what is stored. So it counts for every message of its topic that is in flight.
      const returnsBefore = open.returns.get(topic);
      return new Promise((resolve, reject) => {
        open.channel.publish(exchange, topic, body, options, (failure: unknown) => {
          if (failure) reject(open.closedBy ?? this.#explain(failure, topic));
          else resolve(open.returns.get(topic) === returnsBefore ? "confirmed" : "returned");
        });
      });
    });
  }

  #explain(failure: unknown, topic: string): UnavailableError {
    if (reasonOf(failure) !== "message nacked") return new UnavailableError(this.#server, failure);
    const reason = `a queue of topic "${topic}" did not take the message, and may be full`;
    return new DeclinedError(this.#server, failure, reason);
  }

  async #open(): Promise<OpenChannel> {
    const channel = await this.#connection.client.createConfirmChannel().catch((error: unknown) => {
      this.#current = undefined;
      throw error;
    });
    const open: OpenChannel = { channel, returns: new Map() };
    channel.on("return", ({ fields: { routingKey } }) => {
      open.returns.set(routingKey, (open.returns.get(routingKey) ?? 0) + 1);
    });
    // The driver emits this before it fails the unconfirmed messages with a bare "channel closed".
    channel.on("error", (error: Error) => {
      open.closedBy = error;
      this.#current = undefined;
      if (!isRefusal(error)) this.#connection.fail(error);
    });
    return open;
  }
}
