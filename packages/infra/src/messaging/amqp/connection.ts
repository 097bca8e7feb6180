import type { Channel, ChannelModel } from "amqplib";
import type { Connection } from "../../connection/connection.js";
import type { Link } from "../../connection/link.js";
import { explainMissing } from "../../connection/missing-driver.js";
import { tlsOptions } from "../../connection/settings.js";
import { UnavailableError } from "../../connection/unavailable.js";
import { heartbeatSeconds } from "../broker.js";
import { RefusedError } from "../refused.js";

/** Durable, and present in every virtual host. */
export const exchange = "amq.topic";

/** RabbitMQ's own default. A broker that is set to less gets its way. */
const frameMaxBytes = 131_072;

/** Whether the broker closed a channel with ACCESS_REFUSED or PRECONDITION_FAILED. */
export function isRefusal(error: unknown): error is Error & { code: number } {
  return error instanceof Error && "code" in error && (error.code === 403 || error.code === 406);
}

class BlockedError extends UnavailableError {}

/**
 * One connection to RabbitMQ. In a memory or disk alarm the broker stops reading a connection that
 * publishes, and says so. Its operations then fail at once, before their deadlines can take it for
 * dead. The broker's heartbeats go on.
 */
export class AmqpConnection {
  static async open(link: Link): Promise<AmqpConnection> {
    const tls = tlsOptions(link.endpoint, "amqps");
    const amqp = await import("amqplib").catch(explainMissing("amqplib"));
    const url = new URL(link.endpoint.url);
    if (!url.searchParams.has("heartbeat")) {
      url.searchParams.set("heartbeat", String(heartbeatSeconds(link.endpoint.timeoutMs)));
    }
    // amqplib before 0.10.7 asks for frames of 4 kB, which RabbitMQ refuses from 4.1 on.
    if (!url.searchParams.has("frameMax")) url.searchParams.set("frameMax", String(frameMaxBytes));
    // The driver would decode the URL's own as Latin-1.
    const credentials =
      url.username || url.password
        ? amqp.credentials.plain(decodeURIComponent(url.username), decodeURIComponent(url.password))
        : undefined;

    return link.connect(async (connection) => {
      const socketOptions = { ...tls, credentials, noDelay: true, signal: connection.signal };
      const client = await amqp.connect(url.href, socketOptions);
      client.on("error", connection.fail).on("close", connection.fail);
      const pings = await client.createChannel();
      pings.on("error", connection.fail);
      connection.goodbye = () => client.close();
      return new AmqpConnection(link, connection, client, pings);
    });
  }

  readonly client: ChannelModel;
  readonly fail: Connection["fail"];

  readonly #link: Link;
  readonly #connection: Connection;
  /** Used for nothing else, so that no refusal closes it. */
  readonly #pings: Channel;
  readonly #waiting = new Set<(error: Error) => void>();
  #blocked: BlockedError | undefined;

  private constructor(link: Link, connection: Connection, client: ChannelModel, pings: Channel) {
    this.client = client;
    this.fail = connection.fail;
    this.#link = link;
    this.#connection = connection;
    this.#pings = pings;
    client.on("blocked", (reason: string) => {
      const error = new BlockedError(link.server, `it blocks publishers (${reason})`);
      this.#blocked = error;
      for (const reject of this.#waiting) reject(error);
      link.notice("publish_blocked", `${link.server} takes no publishes for now.`, error);
    });
    client.on("unblocked", () => {
      this.#blocked = undefined;
      link.notice("publish_unblocked", `${link.server} takes publishes again.`);
    });
  }

  get blocked(): UnavailableError | undefined {
    return this.#blocked;
  }

  /** Runs one exchange with the broker. A refusal comes out as a `RefusedError` naming `action`. */
  run<T>(action: string, operation: () => Promise<T>): Promise<T> {
    return this.#connection.run(action, async () => {
      if (this.#blocked) throw this.#blocked;
      let interrupt!: (error: Error) => void;
      try {
        return await new Promise<T>((resolve, reject) => {
          this.#waiting.add((interrupt = reject));
          operation().then(resolve, reject);
        });
      } catch (error) {
        throw isRefusal(error)
          ? new RefusedError(this.#link.server, action, error.code, error)
          : error;
      } finally {
        this.#waiting.delete(interrupt);
      }
    });
  }

  /** A channel whose refusals are left to the calls that caused them, which reject with them. */
  async openChannel(): Promise<Channel> {
    return (await this.client.createChannel()).on("error", () => {});
  }

  /** Resolves to whether the broker answered, which it cannot while it blocks this connection. */
  async ping(): Promise<boolean> {
    try {
      await this.run("a health check", () => this.#pings.checkExchange(exchange));
      return true;
    } catch (error) {
      if (error instanceof BlockedError) return false;
      throw error;
    }
  }
}
