import type { Channel } from "amqplib";
import type { Link } from "../connection/link.js";
import { explainMissing } from "../connection/missing-driver.js";
import { tlsOptions } from "../connection/settings.js";
import { UnavailableError } from "../connection/unavailable.js";
import { heartbeatSeconds, type Broker } from "./broker.js";
import type { Route } from "./messaging.js";

/** Durable, and present in every virtual host. */
const exchange = "amq.topic";

/** Connects to RabbitMQ with `amqplib`: one channel to publish, and one for each subscription. */
export async function connectAmqp(link: Link): Promise<Broker> {
  const tls = tlsOptions(link.endpoint, "amqps");
  const amqp = await import("amqplib").catch(explainMissing("amqplib"));
  const url = new URL(link.endpoint.url);
  if (!url.searchParams.has("heartbeat")) {
    url.searchParams.set("heartbeat", String(heartbeatSeconds(link.endpoint.timeoutMs)));
  }

  const { client, publisher, connection } = await link.connect(async (connection) => {
    const socketOptions = { ...tls, noDelay: true, signal: connection.signal };
    const client = await amqp.connect(url.href, socketOptions);
    client.on("error", connection.fail).on("close", connection.fail);
    const publisher = await client.createConfirmChannel();
    publisher.on("error", connection.fail);
    connection.goodbye = () => client.close();
    return { client, publisher, connection };
  });

  /** The broker closes a channel whose declaration it refuses, so each gets a channel of its own. */
  async function openDeclared({ topic, queue }: Route): Promise<Channel> {
    const channel = await client.createChannel();
    // The refused call rejects with the same error.
    channel.on("error", () => {});
    await channel.assertQueue(queue, { durable: true });
    await channel.bindQueue(queue, exchange, topic);
    return channel;
  }

  return {
    declare: (route) =>
      connection.run("a declaration", async () => (await openDeclared(route)).close()),

    publish: (topic, body) =>
      connection.run(
        "a publish",
        () =>
          new Promise((resolve, reject) => {
            const properties = { persistent: true, contentType: "application/json" };
            publisher.publish(exchange, topic, body, properties, (refusal: unknown) =>
              refusal ? reject(new UnavailableError(link.server, refusal)) : resolve(),
            );
          }),
      ),

    consume: (route, prefetch, receive) =>
      connection.run("a subscription", async () => {
        const channel = await openDeclared(route);
        await channel.prefetch(prefetch);
        await channel.consume(route.queue, (message) => {
          if (!message) return connection.fail(`the queue "${route.queue}" was deleted or lost`);
          const acknowledge = () => channel.ack(message);
          void receive({ topic: message.fields.routingKey, body: message.content, acknowledge });
        });
        channel.on("error", connection.fail);
        // Closing the channel puts back what it has not acknowledged.
        return () => connection.run("closing a subscription", () => channel.close());
      }),

    ping: () => connection.run("a health check", () => publisher.checkExchange(exchange)),
  };
}
