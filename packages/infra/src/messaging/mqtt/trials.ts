import type { Link } from "../../connection/link.js";
import { SilenceError } from "../../connection/unavailable.js";
import type { Publish } from "../refusals.js";
import { DeclinedError, RefusedError } from "../refused.js";
import { Turns } from "../turns.js";
import type { Experience } from "./experience.js";
import { HangUpError, openSession, ping, type Session } from "./session.js";

/** MQTT 5's reason codes. */
const codes = { unspecified: 128, tooLarge: 149, quotaExceeded: 151 };
/** The most that MQTT's length field can describe. */
const maxPacketBytes = 2 ** 28;

/**
 * Publishes the messages that the broker might refuse, one at a time on a connection of their own.
 * Over MQTT 3.1.1 a broker refuses by hanging up, or confirms what it drops. So this connection
 * speaks MQTT 5 if the broker does, and its loss costs nothing else.
 */
export class Trials {
  readonly #link: Link;
  readonly #publisher: Session;
  readonly #experience: Experience;
  readonly #turns = new Turns();
  #session: Session | undefined;

  constructor(link: Link, publisher: Session, experience: Experience) {
    this.#link = link;
    this.#publisher = publisher;
    this.#experience = experience;
  }

  /** Resolves to `false`, with no answer from the broker, if there is no connection to be had. */
  send({ topic, body }: Publish): Promise<boolean> {
    const action = `a publish of ${body.length} bytes to "${topic}"`;
    return this.#turns.take(async () => {
      // One hang-up may be the network's doing.
      for (let hangUps = 0; ; hangUps++) {
        const earlier = this.#session;
        const session = await this.#connect();
        if (!session || session.connection.closing) return false;
        try {
          await session.connection.run(action, () => publish(session, topic, body));
          if (session !== earlier) this.#noteIfThrownOut();
          return true;
        } catch (error) {
          if (!(error instanceof HangUpError)) throw this.#explain(action, error);
          // If the broker itself has gone, this fails.
          await ping(this.#publisher);
          if (hangUps === 0) continue;
          const reason = "it would not confirm the message, which may be too large or forbidden";
          const cause = new Error(`${reason} (${error.reason})`);
          throw new RefusedError(this.#link.server, action, codes.unspecified, cause);
        }
      }
    });
  }

  async #connect(): Promise<Session | undefined> {
    if (this.#link.signal.aborted || this.#experience.singleConnection) return undefined;
    if (this.#session?.connection.signal.aborted === false) return this.#session;
    for (const protocolVersion of [5, 4] as const) {
      try {
        return (this.#session = await openSession(this.#link, { kind: "trial", protocolVersion }));
      } catch (error) {
        if (!(error instanceof SilenceError)) continue;
        this.#link.lose(error);
        throw error;
      }
    }
    return undefined;
  }

  /** For when a new connection has just worked. An outage would have ended both. */
  #noteIfThrownOut(): void {
    const { signal, closing } = this.#publisher.connection;
    if (!signal.aborted || closing || signal.reason instanceof SilenceError) return;
    this.#experience.singleConnection = true;
  }

  #explain(action: string, error: unknown): unknown {
    if (!(error instanceof Error && "code" in error && typeof error.code === "number"))
      return error;
    if (error.code === codes.quotaExceeded) return new DeclinedError(this.#link.server, error);
    return new RefusedError(this.#link.server, action, error.code, error);
  }
}

/** Older drivers send a packet over the limit that the broker has stated, and newer give no code. */
async function publish({ client, greeting }: Session, topic: string, body: Buffer): Promise<void> {
  const limit = greeting.properties?.maximumPacketSize ?? maxPacketBytes;
  // The topic's length, the packet's id and an empty list of properties take 5 bytes.
  const rest = 5 + topic.length + body.length;
  const lengthBytes = Math.ceil(rest.toString(2).length / 7);
  if (1 + lengthBytes + rest > limit) {
    const message = `the packet is larger than the broker's limit of ${limit} bytes`;
    throw Object.assign(new Error(message), { code: codes.tooLarge });
  }
  await client.publishAsync(topic, body, { qos: 1 });
}
