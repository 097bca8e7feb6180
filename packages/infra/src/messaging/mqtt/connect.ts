import type { Link } from "../../connection/link.js";
import type { Broker } from "../broker.js";
import { Queues } from "./queues.js";
import { openSession, ping } from "./session.js";

/**
 * Connects to an MQTT 3.1.1 broker with `mqtt`. One connection publishes, and each subscription has
 * another.
 */
export async function connectMqtt(link: Link): Promise<Broker> {
  const publisher = await openSession(link);
  const queues = new Queues(link, publisher);

  return {
    declare: (route) => queues.declare(route),

    async publish(topic, body) {
      const { client, connection } = publisher;
      await connection.run("a publish", () => client.publishAsync(topic, body, { qos: 1 }));
    },

    consume: (route, _prefetch, receive) => queues.consume(route, receive),

    ping: () => Promise.all([ping(publisher), queues.ping()]),
  };
}
