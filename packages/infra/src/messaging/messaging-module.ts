import { checkDuration, checkOptions, type Module } from "@switchgear/core";
import { checkCount, invalid, toJson } from "../arguments.js";
import {
  connectionModule,
  type Connected,
  type ConnectionModuleOptions,
} from "../connection/connection-module.js";
import type { Link } from "../connection/link.js";
import { connectAmqp } from "./amqp.js";
import type { Broker } from "./broker.js";
import { Consumer } from "./consumer.js";
import type { Messaging, MessagingSettings, Route } from "./messaging.js";
import { connectMqtt } from "./mqtt.js";

/**
 * Registers `messaging`, lazily: RabbitMQ through `amqplib` or an MQTT broker through `mqtt`, as
 * the URL says. It connects when it is built, and invalidates itself when a connection dies.
 */
export function messagingModule(
  options: ConnectionModuleOptions<Messaging, MessagingSettings> = {},
): Module {
  const schemes = ["amqp", "amqps", "mqtt", "mqtts"];
  return connectionModule(
    { section: "messaging", schemes, settings: ["prefix"], critical: true, connect },
    options,
  );
}

async function connect(
  link: Link,
  { prefix = "" }: MessagingSettings,
): Promise<Connected<Messaging>> {
  if (prefix !== "") checkName("messaging.prefix", prefix, 50);
  const broker = await (link.endpoint.scheme.startsWith("amqp") ? connectAmqp : connectMqtt)(link);
  return { client: messagingOver(broker, prefix, link), ping: () => broker.ping() };
}

function messagingOver(broker: Broker, prefix: string, link: Link): Messaging {
  const { signal } = link;
  const nameOf = (what: string, name: string) => prefix + checkName(what, name, 200);
  const routeOf = ({ topic, queue }: Route) => ({
    topic: nameOf("A topic", topic),
    queue: nameOf("A queue", queue),
  });
  const send = (topic: string, payload: unknown) =>
    broker.publish(topic, Buffer.from(toJson("A message's payload", payload)));

  return {
    async declare(route) {
      checkOptions("Messaging.declare()", route, ["topic", "queue"]);
      await broker.declare(routeOf(route));
    },

    async publish(topic, payload) {
      const name = nameOf("A topic", topic);
      await link.call(async () => send(name, payload));
    },

    async subscribe(options, handler) {
      const known = ["topic", "queue", "prefetch", "maxAttempts", "retryDelayMs"];
      checkOptions("Messaging.subscribe()", options, known);
      const { prefetch = 10, maxAttempts = 5, retryDelayMs = 500 } = options;
      checkCount("prefetch", prefetch, 65_535);
      checkCount("maxAttempts", maxAttempts);
      checkDuration("retryDelayMs", retryDelayMs);
      if (typeof handler !== "function") throw invalid("subscribe needs a handler function.");
      const route = routeOf(options);
      const dead = `${route.queue}.dead`;
      signal.throwIfAborted();

      const bury = async (deadLetter: object) => {
        await broker.declare({ topic: dead, queue: dead });
        await send(dead, deadLetter);
      };
      const consumer = new Consumer({ handler, maxAttempts, retryDelayMs, signal, bury });
      const leave = await broker
        .consume(route, prefetch, ({ topic, ...delivery }) => {
          const unprefixed = topic.startsWith(prefix) ? topic.slice(prefix.length) : topic;
          return consumer.receive({ ...delivery, topic: unprefixed });
        })
        .catch(async (error: unknown) => {
          await consumer.stop();
          throw error;
        });

      let closed: Promise<void> | undefined;
      const close = async () => {
        await consumer.stop();
        // Leaving fails only if the connection has gone, which has the same effect.
        await leave().catch(() => {});
      };
      return { close: () => (closed ??= close()) };
    },
  };
}

/** Keeps out both brokers' wildcards, and what would not fit AMQP's 255 bytes. */
function checkName(what: string, name: unknown, maxLength: number): string {
  if (typeof name === "string" && name.length <= maxLength && /^[\w.:/-]+$/.test(name)) return name;
  throw invalid(
    `${what} must be 1 to ${maxLength} letters, digits or . _ - : / characters, not ` +
      `${typeof name === "string" ? JSON.stringify(name.slice(0, 80)) : typeof name}.`,
  );
}
