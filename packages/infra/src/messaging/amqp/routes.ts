import type { Link } from "../../connection/link.js";
import type { Route } from "../messaging.js";
import { exchange, isRefusal, type AmqpConnection } from "./connection.js";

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

  /** The broker closes a channel whose declaration it refuses, so each gets a channel of its own. */
  async declare(route: Route): Promise<void> {
    const { topic, queue, queueType } = route;
    const connection = await this.#connect();
    await connection.run(`a declaration of queue "${queue}" for topic "${topic}"`, async () => {
      let channel = await connection.openChannel();
      try {
        // Without a type, the arguments are those that existing queues were made with: none.
        const args = queueType && { "x-queue-type": queueType };
        await channel.assertQueue(queue, { durable: true, arguments: args });
      } catch (error) {
        this.#acceptExisting(route, error);
        channel = await connection.openChannel();
      }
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

  /**
   * Throws `refusal` unless it says that the queue exists in a form that will do. A queue's type
   * cannot be changed, and its messages must not be stranded. The broker names only the first
   * argument that differs, which for a quorum queue with other arguments is not its type.
   */
  #acceptExisting({ topic, queue, queueType }: Route, refusal: unknown): void {
    const reason = isRefusal(refusal) ? refusal.message : "";
    const argument = /inequivalent arg '(x-[\w-]+)'/.exec(reason)?.[1];
    const accepted = queueType ? argument !== undefined : argument === "x-queue-type";
    // A stream gives a new consumer none of the messages that it holds.
    if (!accepted || reason.includes("value 'stream'")) throw refusal;
    if (queueType && !this.#declared.get(topic)?.has(queue)) {
      const message =
        `Queue "${queue}" of topic "${topic}" exists with another type or other arguments than ` +
        `a plain ${queueType} queue, and is used as it is.`;
      this.#link.notice("queue_differs", message, refusal);
    }
  }
}
