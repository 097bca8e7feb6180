import { randomBytes } from "node:crypto";
import type { Channel } from "amqplib";

/** A name that no other test run uses, fit for a database, a user, a queue or a key prefix. */
export function uniqueName(): string {
  return `switchgear_${randomBytes(6).toString("hex")}`;
}

/** Deletes RabbitMQ queues or ends MQTT sessions, each with its `.dead` companion. */
export async function dropQueues(brokerUrl: string, queues: readonly string[]): Promise<void> {
  const names = queues.flatMap((queue) => [queue, `${queue}.dead`]);
  if (brokerUrl.startsWith("amqp")) {
    await withChannel(brokerUrl, async (channel) => {
      for (const name of names) await channel.deleteQueue(name);
    });
    return;
  }
  const { connectAsync } = await import("mqtt");
  for (const clientId of names) {
    const client = await connectAsync(brokerUrl, { clientId, clean: true, reconnectPeriod: 0 });
    await client.endAsync();
  }
}

/** How many messages wait in a RabbitMQ queue, which must exist. */
export function queueDepth(brokerUrl: string, queue: string): Promise<number> {
  return withChannel(brokerUrl, async (channel) => (await channel.checkQueue(queue)).messageCount);
}

async function withChannel<T>(url: string, use: (channel: Channel) => Promise<T>): Promise<T> {
  const { connect } = await import("amqplib");
  const connection = await connect(url, { noDelay: true });
  try {
    const channel = await connection.createChannel();
    // The call that caused the error rejects with it too.
    channel.on("error", () => {});
    return await use(channel);
  } finally {
    await connection.close();
  }
}
