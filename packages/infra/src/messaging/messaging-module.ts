import { checkDuration, checkOptions, type Module } from "@switchgear/core";
import { isUnavailable } from "@switchgear/resilience";
import { checkCount, invalid, toJson } from "../arguments.js";
import {
  connectionModule,
  type Connected,
  type ConnectionModuleOptions,
} from "../connection/connection-module.js";
import type { Link } from "../connection/link.js";
import { connectAmqp } from "./amqp/connect.js";
import type { Broker } from "./broker.js";
import { Consumer } from "./consumer.js";
import { DeadLetters } from "./dead-letters.js";
import type { Messaging, MessagingSettings, Route } from "./messaging.js";
import { connectMqtt } from "./mqtt/connect.js";
import { DeclinedError } from "./refused.js";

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
  registration: object,
): Promise<Connected<Messaging>> {
  if (prefix !== "") checkName("messaging.prefix", prefix, 50);
  const broker = link.endpoint.scheme.startsWith("amqp")
    ? await connectAmqp(link)
    : await connectMqtt(link, registration);
  return { client: messagingOver(broker, prefix, link), ping: () => broker.ping() };
}

function messagingOver(broker: Broker, prefix: string, link: Link): Messaging {
  const nameOf = (what: string, name: string) => prefix + checkName(what, name, 200);
  const routeOf = ({ topic, queue, queueType }: Route): Route => ({
    topic: nameOf("A topic", topic),
    queue: nameOf("A queue", queue),
    queueType: checkQueueType(queueType),
  });

  return {
    async declare(route) {
      checkOptions("Messaging.declare()", route, ["topic", "queue", "queueType"]);
      await broker.declare(routeOf(route));
    },

    async publish(topic, payload) {
      const name = nameOf("A topic", topic);
      const body = Buffer.from(toJson("A message's payload", payload));
      try {
        // Returned and not thrown, so that the circuit does not hold one topic against the others.
        const declined = await link.call(() =>
          broker.publish(name, body).catch((error: unknown) => {
            if (error instanceof DeclinedError) return error;
            throw error;
          }),
        );
        if (declined) throw declined;
      } catch (error) {
        // The broker's reason says more than the circuit that it has opened.
        throw isUnavailable(error) ? (broker.blocked ?? error) : error;
      }
    },

    async subscribe(options, handler) {
      const known = ["topic", "queue", "queueType", "prefetch", "maxAttempts", "retryDelayMs"];
      checkOptions("Messaging.subscribe()", options, known);
      const { prefetch = 10, maxAttempts = 5, retryDelayMs = 500 } = options;
      checkCount("prefetch", prefetch, 65_535);
      checkCount("maxAttempts", maxAttempts);
      checkDuration("retryDelayMs", retryDelayMs);
      if (typeof handler !== "function") throw invalid("subscribe needs a handler function.");
      const route = routeOf(options);
      link.signal.throwIfAborted();

      const consumer = new Consumer({
        link,
        queue: route.queue,
        prefix,
        handler,
        maxAttempts,
        retryDelayMs,
        inOrder: prefetch === 1,
        deadLetters: new DeadLetters(broker, link.notice, route),
      });
      const leave = await broker
        .consume(route, prefetch, consumer.receive)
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

function checkQueueType(type: unknown): Route["queueType"] {
  if (type === undefined || type === "quorum") return type;
  throw invalid('queueType must be "quorum", or be left out for the broker\'s default.');
}
