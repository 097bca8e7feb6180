import { isRefusal } from "./connection.js";
import { ConsumingChannel, type SubscriptionOptions } from "./consuming-channel.js";

/**
 * Consumes a declared queue, and resolves to the way to leave it. If the broker closes the channel
 * with a refusal, as it does when a message outlasts its `consumer_timeout`, another takes over.
 */
export async function subscribe(options: SubscriptionOptions): Promise<() => Promise<void>> {
  const { link, connection, route } = options;
  let left = false;
  const open = () =>
    connection.run(`a subscription to queue "${route.queue}"`, async () => {
      const channel = await connection.openChannel();
      const consuming = new ConsumingChannel(channel, options);
      await consuming.start();
      channel.on("error", reopen);
      return consuming;
    });
  const reopen = (error: Error) => {
    if (!isRefusal(error)) return connection.fail(error);
    if (left) return;
    const message = `The broker took back the messages of topic "${route.topic}" in queue "${route.queue}".`;
    link.notice("subscription_interrupted", message, error);
    current = open();
    current.catch(connection.fail);
  };
  let current = open();
  await current;

  return async () => {
    left = true;
    await (await current).close();
  };
}
