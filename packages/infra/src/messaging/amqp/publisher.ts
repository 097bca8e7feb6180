import { RefusedError } from "../refused.js";
import { Turns } from "../turns.js";
import type { AmqpConnection } from "./connection.js";
import { PublishChannel, type Outgoing } from "./publish-channel.js";

/** How many messages are resent side by side after a refusal, each on a channel of its own. */
const resendChannels = 8;

/**
 * Publishes on one shared channel. The broker refuses a message by closing that channel, without
 * saying which it was. So each unconfirmed message is sent again alone, and gets its own answer.
 */
export class Publisher {
  readonly #shared: PublishChannel;
  readonly #spares: { channel: PublishChannel; turns: Turns }[];
  #resent = 0;

  constructor(connection: AmqpConnection, server: string) {
    this.#shared = new PublishChannel(connection, server);
    this.#spares = Array.from({ length: resendChannels }, () => ({
      channel: new PublishChannel(connection, server),
      turns: new Turns(),
    }));
  }

  async send(message: Outgoing): Promise<"confirmed" | "returned"> {
    try {
      return await this.#shared.send(message);
    } catch (error) {
      if (!(error instanceof RefusedError)) throw error;
      const { channel, turns } = this.#spares[this.#resent++ % resendChannels]!;
      return turns.take(() => channel.send(message));
    }
  }
}
