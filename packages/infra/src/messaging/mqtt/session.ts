import { randomBytes } from "node:crypto";
import { connect as connectTcp } from "node:net";
import { connect as connectTls } from "node:tls";
import type { ErrorWithSubackPacket, IConnackPacket, IPublishPacket, MqttClient } from "mqtt";
import type { Connection } from "../../connection/connection.js";
import type { Link } from "../../connection/link.js";
import { explainMissing } from "../../connection/missing-driver.js";
import { tlsOptions } from "../../connection/settings.js";
import { UnavailableError } from "../../connection/unavailable.js";
import { heartbeatSeconds } from "../broker.js";
import type { Route } from "../messaging.js";
import { RefusedError } from "../refused.js";
import type { Inbox } from "./inbox.js";

/** MQTT 3.1.1's one return code for a subscription that is not granted. */
const subscriptionRefused = 0x80;

export interface Session {
  client: MqttClient;
  connection: Connection;
  greeting: IConnackPacket;
}

/** What a session is for. The broker keeps a queue's, and forgets the others. */
type Purpose =
  | { kind: "publisher" }
  | { kind: "trial"; protocolVersion: 4 | 5 }
  | { kind: "queue"; queue: string; inbox: Inbox | undefined };

/**
 * The broker hung up on a queue's session or on a trial. It does so, with no word of why, when
 * another client connects to that session, or when it refuses a message. So this ends only the
 * connection, and the link goes on.
 */
export class HangUpError extends UnavailableError {}

export async function openSession(link: Link, purpose: Purpose): Promise<Session> {
  const { queue, inbox } = purpose.kind === "queue" ? purpose : {};
  const { url, host, timeoutMs } = link.endpoint;
  const tls = tlsOptions(link.endpoint, "mqtts");
  const mqtt = await import("mqtt").catch(explainMissing("mqtt"));
  const port = Number(url.port || (tls ? 8883 : 1883));

  return link.connect(async (connection) => {
    const hungUp = (cause: unknown = "the connection was closed") => {
      if (purpose.kind === "publisher") return connection.fail(cause);
      // A link outlives a connection that was closing when it failed.
      void connection.close();
      connection.fail(new HangUpError(link.server, cause));
    };
    const options = { ...tls, host, port, signal: connection.signal };
    const openSocket = () =>
      (tls ? connectTls(options) : connectTcp(options))
        .setNoDelay(true)
        .on("error", (error: NodeJS.ErrnoException) =>
          error.code === "ECONNRESET" || error.code === "EPIPE"
            ? hungUp(error)
            : connection.fail(error),
        )
        .on("end", () => hungUp())
        .on("close", () => hungUp());
    const client = new mqtt.MqttClient(openSocket, {
      clientId: queue ?? `switchgear${randomBytes(6).toString("hex")}`,
      clean: queue === undefined,
      protocolVersion: purpose.kind === "trial" ? purpose.protocolVersion : 4,
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password) || undefined,
      keepalive: heartbeatSeconds(timeoutMs),
      connectTimeout: timeoutMs,
      reconnectPeriod: 0,
      resubscribe: false,
    });
    // Mosquitto refuses a payload over `message_size_limit` with a code that the driver cannot parse.
    client.on("error", purpose.kind === "trial" ? hungUp : connection.fail);
    // A persistent session's backlog follows straight on the broker's greeting.
    client.handleMessage = acknowledgeLater(client, connection.signal, inbox);
    const greeting = await new Promise<IConnackPacket>((resolve) =>
      client.once("connect", resolve),
    );
    connection.goodbye = () => client.endAsync();
    return { client, connection, greeting };
  });
}

/**
 * The client acknowledges a message when `handleMessage` calls back, and reads nothing until then,
 * so a slow handler would miss heartbeats. Calling back with an error lets it read on without
 * acknowledging.
 */
function acknowledgeLater(
  client: MqttClient,
  signal: AbortSignal,
  inbox?: Inbox,
): MqttClient["handleMessage"] {
  const notYet = new Error("Not acknowledged yet.");
  return ({ topic, payload, messageId }: IPublishPacket, readOn) => {
    const acknowledge = () => {
      if (messageId) client.stream.write(Buffer.of(0x40, 2, messageId >> 8, messageId & 0xff));
    };
    inbox?.add({ topic, body: Buffer.from(payload), signal, acknowledge });
    readOn(notYet);
  };
}

export async function bind(link: Link, session: Session, { topic, queue }: Route): Promise<void> {
  const action = `a subscription of queue "${queue}" to topic "${topic}"`;
  try {
    await session.connection.run(action, () => session.client.subscribeAsync(topic, { qos: 1 }));
  } catch (error) {
    // mqtt 5.10 gives the code, and later releases the packet.
    const { packet, code } = error as Partial<ErrorWithSubackPacket> & { code?: unknown };
    if ((packet?.granted[0] ?? code) !== subscriptionRefused) throw error;
    throw new RefusedError(link.server, action, subscriptionRefused, error as Error);
  }
}

/** The client has no ping that can be awaited, but a broker answers any unsubscription. */
export async function ping({ client, connection }: Session): Promise<void> {
  await connection.run("a health check", () => client.unsubscribeAsync("switchgear health"));
}
