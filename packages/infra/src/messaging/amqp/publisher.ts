import { Refusals } from "../refusals.js";
import { RefusedError } from "../refused.js";
import { Turns } from "../turns.js";
import type { AmqpConnection } from "./connection.js";
import { PublishChannel, type Outgoing } from "./publish-channel.js";

/** How many messages can be sent alone at once, each on a channel of its own. */
const spareChannels = 8;

/**
 * Publishes on one shared channel. The broker refuses a message by closing that channel, without
 * saying which it was. So each unconfirmed message is sent again alone, and gets its own answer.
 * A message like one that was refused goes alone from the start, and disturbs no other.
 */
export class Publisher {
  readonly #shared: PublishChannel;
  readonly #spares: { channel: PublishChannel; turns: Turns }[];
  readonly #refusals = new Refusals();
  #sentAlone = 0;

  constructor(connection: AmqpConnection, server: string) {
    this.#shared = new PublishChannel(connection, server);
    this.#spares = Array.from({ length: spareChannels }, () => ({
      channel: new PublishChannel(connection, server),
      turns: new Turns(),
    }));
  }

  async send(message: Outgoing): Promise<"confirmed" | "returned"> {
    if (this.#refusals.expects(message)) return this.#sendAlone(message);
    try {
      return await this.#shared.send(message);
    } catch (error) {
      if (!(error instanceof RefusedError)) throw error;
      return this.#sendAlone(message);
    }
  }

  #sendAlone(message: Outgoing): Promise<"confirmed" | "returned"> {
    const { channel, turns } = this.#spares[this.#sentAlone++ % spareChannels]!;
    return turns.take(() => this.#refusals.learn(message, channel.send(message)));
  }
}
