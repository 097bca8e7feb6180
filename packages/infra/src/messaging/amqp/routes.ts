import type { Link } from "../../connection/link.js";
import type { Route } from "../messaging.js";
import { exchange, type AmqpConnection } from "./connection.js";
import { declareQueue } from "./declare-queue.js";

/** Declares routes, and remembers them so that a deleted queue or binding can be made again. */
export class Routes {
  readonly #link: Link;
  readonly #connect: () => Promise<AmqpConnection>;
  /** By topic, then by queue. */
  readonly #declared = new Map<string, Map<string, Route>>();
  readonly #restoring = new Map<string, Promise<void>>();

  constructor(link: Link, connect: () => Promise<AmqpConnection>) {
    this.#link = link;
    this.#connect = connect;
  }

  has(topic: string): boolean {
    return this.#declared.has(topic);
  }

  async declare(route: Route): Promise<void> {
    const { topic, queue } = route;
    const connection = await this.#connect();
    await connection.run(`a declaration of queue "${queue}" for topic "${topic}"`, async () => {
      await this.#ensureQueue(connection, route);
      const channel = await connection.openChannel();
      await channel.bindQueue(queue, exchange, topic);
      await channel.close();
    });
    const queues = this.#declared.get(topic) ?? new Map<string, Route>();
    this.#declared.set(topic, queues.set(queue, route));
  }

  /** Declares a topic's routes again, once for all the messages that come back meanwhile. */
  restore(topic: string): Promise<void> {
    let restoring = this.#restoring.get(topic);
    if (!restoring) {
      restoring = this.#declareAgain(topic).finally(() => this.#restoring.delete(topic));
      this.#restoring.set(topic, restoring);
    }
    return restoring;
  }

  async #declareAgain(topic: string): Promise<void> {
    for (const route of [...(this.#declared.get(topic)?.values() ?? [])]) {
      await this.declare(route);
      const message = `No queue took a message of topic "${topic}", so "${route.queue}" was declared again.`;
      this.#link.notice("route_restored", message);
    }
  }

  async #ensureQueue(connection: AmqpConnection, route: Route): Promise<void> {
    const { topic, queue, queueType } = route;
    const difference = await declareQueue(connection, route);
    if (!difference || !queueType || this.#declared.get(topic)?.has(queue)) return;
    const how =
      difference.argument === "x-delivery-limit"
        ? `may have a delivery limit, past which the broker deletes a message. It is used as it ` +
          `is, and subscribers requeue a message before it reaches RabbitMQ 4's default of 20.`
        : `exists with another type or other arguments than a plain ${queueType} queue, and is ` +
          `used as it is.`;
    const message = `Queue "${queue}" of topic "${topic}" ${how}`;
    this.#link.notice("queue_differs", message, difference.refusal);
  }
}
