import type { Link } from "../../connection/link.js";
import type { Broker } from "../broker.js";
import { DeclinedError } from "../refused.js";
import { AmqpConnection, exchange } from "./connection.js";
import { Publisher } from "./publisher.js";
import { Requeuer } from "./requeuer.js";
import { Routes } from "./routes.js";
import { subscribe } from "./subscription.js";

/** One return may be another message's, so a second resend is allowed before giving up. */
const maxResends = 2;

/**
 * Connects to RabbitMQ with `amqplib`. One connection publishes, and a second, opened when it is
 * first needed, does all else: an alarm blocks the first, and it takes consumers to clear the alarm.
 */
export async function connectAmqp(link: Link): Promise<Broker> {
  const publishing = await AmqpConnection.open(link);
  let opening: Promise<AmqpConnection> | undefined;
  const consuming = () =>
    (opening ??= AmqpConnection.open(link).catch((error: unknown) => {
      link.lose(error);
      throw error;
    }));
  const publisher = new Publisher(publishing, link.server);
  // On channels of its own, so that a refused copy costs no caller's message a resend.
  const copies = new Publisher(publishing, link.server);
  const routes = new Routes(link, consuming);

  return {
    get blocked() {
      return publishing.blocked;
    },

    declare: (route) => routes.declare(route),

    async publish(topic, body) {
      // Any other topic drops what no queue takes, so the broker need not send that back.
      const mandatory = routes.has(topic);
      const options = { persistent: true, contentType: "application/json", mandatory };
      const message = { exchange, topic, body, options };
      for (let resends = 0; (await publisher.send(message)) === "returned"; resends++) {
        if (resends === maxResends) {
          throw new DeclinedError(link.server, `the queues of "${topic}" keep disappearing`);
        }
        await routes.restore(topic);
      }
    },

    async consume(route, prefetch, receive) {
      await routes.declare(route);
      const connection = await consuming();
      const requeuer = new Requeuer(link, connection, copies, route.queue);
      return subscribe({ link, connection, route, prefetch, receive, requeuer });
    },

    async ping() {
      const answered = await publishing.ping();
      if (opening || !answered) await (await consuming()).ping();
    },
  };
}
