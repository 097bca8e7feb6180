import type { Link } from "../../connection/link.js";
import type { Broker } from "../broker.js";
import { experienceOf } from "./experience.js";
import { Publisher } from "./publisher.js";
import { Queues } from "./queues.js";
import { openSession, ping } from "./session.js";

/**
 * Connects to an MQTT 3.1.1 broker with `mqtt`. One connection publishes, a second takes the messages
 * that the broker might refuse, and each subscription has another.
 */
export async function connectMqtt(link: Link, registration: object): Promise<Broker> {
  const session = await openSession(link, { kind: "publisher" });
  const publisher = new Publisher(link, session, experienceOf(registration, link.server));
  const queues = new Queues(link, session);

  return {
    declare: (route) => queues.declare(route),

    publish: (topic, body, options) =>
      publisher.publish({ topic, body }, options?.lastCopy ?? false),

    consume: (route, _prefetch, receive) => queues.consume(route, receive),

    ping: () => Promise.all([ping(session), queues.ping()]),
  };
}
