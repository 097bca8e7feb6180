import type { Route } from "../messaging.js";
import { isRefusal, type AmqpConnection } from "./connection.js";

/**
 * RabbitMQ 4 deletes a message from a quorum queue after 20 deliveries, unless the queue has another
 * limit. It takes -1 for no limit, but RabbitMQ 3 would then delete a message on its first return.
 */
const quorumArguments = { "x-queue-type": "quorum", "x-delivery-limit": 2 ** 31 - 1 };

/** The first argument in which an existing queue differs from a declaration. */
interface Difference {
  argument: string;
  /** Its value on the queue, if it has one. */
  current: string | undefined;
  refusal: Error;
}

/**
 * Makes a queue, or resolves to how the existing one differs if that will do. A queue's type and
 * arguments cannot be changed, and its messages must not be stranded.
 */
export async function declareQueue(
  connection: AmqpConnection,
  { queue, queueType }: Route,
): Promise<Difference | undefined> {
  // Without a type, the arguments are those that existing queues were made with: none.
  const args = queueType && quorumArguments;
  const difference = await compare(connection, queue, args);
  if (!difference) return undefined;
  // Where quorum is the virtual host's default type, one of our queues differs only in its limit.
  if (!queueType && !(difference.argument in quorumArguments)) throw difference.refusal;

  // A stream gives a new consumer none of the messages that it holds. The broker compares the usual
  // limit on a stream's size before the type, so the type shows only once that limit agrees.
  const { argument, current } = difference;
  const next =
    argument === "x-max-length-bytes" && current !== undefined
      ? await compare(connection, queue, { ...args, [argument]: Number(current) })
      : difference;
  if (next?.argument === "x-queue-type" && next.current === "stream") throw next.refusal;
  return difference;
}

/** The broker closes a channel whose declaration it refuses, so each gets a channel of its own. */
async function compare(
  connection: AmqpConnection,
  queue: string,
  args: object | undefined,
): Promise<Difference | undefined> {
  const channel = await connection.openChannel();
  try {
    await channel.assertQueue(queue, { durable: true, arguments: args });
  } catch (refusal) {
    if (!isRefusal(refusal)) throw refusal;
    const argument = /inequivalent arg '(x-[\w-]+)'/.exec(refusal.message)?.[1];
    if (argument === undefined) throw refusal;
    // The broker says "the value" only if the declaration has no such argument.
    const current = /current is (?:the value )?'([^']*)'/.exec(refusal.message)?.[1];
    return { argument, current, refusal };
  }
  await channel.close();
  return undefined;
}
