import { randomBytes } from "node:crypto";
import { connect as connectTcp } from "node:net";
import { connect as connectTls } from "node:tls";
import type { IPublishPacket, MqttClient } from "mqtt";
import { invalid } from "../arguments.js";
import type { Connection } from "../connection/connection.js";
import type { Link } from "../connection/link.js";
import { explainMissing } from "../connection/missing-driver.js";
import { tlsOptions } from "../connection/settings.js";
import { heartbeatSeconds, type Broker, type Receiver } from "./broker.js";
import type { Route } from "./messaging.js";

interface Session {
  client: MqttClient;
  connection: Connection;
}

/** Opens the persistent session of a queue or, with no queue, one that the broker forgets. */
type OpenSession = (queue?: string, receive?: Receiver) => Promise<Session>;

/**
 * Connects to an MQTT 3.1.1 broker with `mqtt`. A queue is the persistent session of the client id
 * that has its name, so each subscription has a connection of its own beside the publisher's.
 */
export async function connectMqtt(link: Link): Promise<Broker> {
  const open = await sessionOpener(link);
  const publisher = await open();
  const consumers = new Map<string, Session>();

  // A second connection with a client id throws out the first, so changes to sessions take turns.
  let lastTurn: Promise<unknown> = Promise.resolve();
  function inTurn<T>(change: () => Promise<T>): Promise<T> {
    const result = lastTurn.then(change);
    lastTurn = result.catch(() => {});
    return result;
  }

  async function join({ topic, queue }: Route, receive?: Receiver): Promise<Session> {
    const session = await open(queue, receive).catch((error: unknown) => {
      link.lose(error);
      throw error;
    });
    try {
      await bind(session, topic);
      return session;
    } catch (error) {
      await session.connection.close();
      throw error;
    }
  }

  return {
    declare: (route) =>
      inTurn(async () => {
        const consumer = consumers.get(route.queue);
        await (consumer ? bind(consumer, route.topic) : (await join(route)).connection.close());
      }),

    async publish(topic, body) {
      const { client, connection } = publisher;
      await connection.run("a publish", () => client.publishAsync(topic, body, { qos: 1 }));
    },

    consume: (route, _prefetch, receive) =>
      inTurn(async () => {
        if (consumers.has(route.queue)) {
          throw invalid(`"${route.queue}" has a subscriber, and an MQTT queue can have only one.`);
        }
        const session = await join(route, receive);
        consumers.set(route.queue, session);
        return () =>
          inTurn(() => {
            consumers.delete(route.queue);
            return session.connection.close();
          });
      }),

    ping: () => Promise.all([publisher, ...consumers.values()].map(ping)),
  };
}

async function bind({ client, connection }: Session, topic: string): Promise<void> {
  await connection.run("a subscription", () => client.subscribeAsync(topic, { qos: 1 }));
}

/** The client has no ping that can be awaited, but a broker answers any unsubscription. */
function ping({ client, connection }: Session): Promise<unknown> {
  return connection.run("a health check", () => client.unsubscribeAsync("switchgear health"));
}

async function sessionOpener(link: Link): Promise<OpenSession> {
  const { url, host, timeoutMs } = link.endpoint;
  const tls = tlsOptions(link.endpoint, "mqtts");
  const mqtt = await import("mqtt").catch(explainMissing("mqtt"));
  const port = Number(url.port || (tls ? 8883 : 1883));

  return (queue, receive) =>
    link.connect(async (connection) => {
      const options = { ...tls, host, port, signal: connection.signal };
      const openSocket = () =>
        (tls ? connectTls(options) : connectTcp(options))
          .setNoDelay(true)
          .on("error", connection.fail)
          .on("close", () => connection.fail());
      const client = new mqtt.MqttClient(openSocket, {
        clientId: queue ?? `switchgear${randomBytes(6).toString("hex")}`,
        clean: queue === undefined,
        username: decodeURIComponent(url.username) || undefined,
        password: decodeURIComponent(url.password) || undefined,
        keepalive: heartbeatSeconds(timeoutMs),
        connectTimeout: timeoutMs,
        reconnectPeriod: 0,
        resubscribe: false,
      });
      client.on("error", connection.fail);
      // A persistent session's backlog follows straight on the broker's greeting.
      client.handleMessage = acknowledgeLater(client, receive);
      await new Promise((resolve) => client.once("connect", resolve));
      connection.goodbye = () => client.endAsync();
      return { client, connection };
    });
}

/**
 * The client acknowledges a message when `handleMessage` calls back, and reads nothing until then,
 * so a slow handler would miss heartbeats. Calling back with an error lets it read on without
 * acknowledging. Messages then wait here, because MQTT wants acknowledgements in order.
 */
function acknowledgeLater(client: MqttClient, receive?: Receiver): MqttClient["handleMessage"] {
  const notYet = new Error("Not acknowledged yet.");
  let previous = Promise.resolve();
  return ({ topic, payload, messageId }: IPublishPacket, readOn) => {
    const acknowledge = () => {
      if (messageId) client.stream.write(Buffer.of(0x40, 2, messageId >> 8, messageId & 0xff));
    };
    const delivery = { topic, body: Buffer.from(payload), acknowledge };
    if (receive) previous = previous.then(() => receive(delivery));
    readOn(notYet);
  };
}
