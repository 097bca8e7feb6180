import type { ContainerEvent } from "@switchgear/core";
import { dropQueues, uniqueName } from "@switchgear/testbed";
import amqp, { type Channel } from "amqplib";
import { expect, onTestFinished } from "vitest";
import {
  messagingModule,
  standardKeys,
  type MessagingSettings,
  type SubscribeOptions,
} from "../src/index.js";
import { containerOf, eventually, proxyTo } from "./rig.js";

const keys = standardKeys();

export const route = { topic: "user.created", queue: "welcome" };
export const deadRoute = { topic: "welcome.dead", queue: "welcome.dead" };
export const range = (length: number) => Array.from({ length }, (_, index) => index);

/**
 * A connected `messaging` behind a proxy, with queues of its own that go when the test ends. To
 * share the queues of an earlier one, give its `prefix`.
 */
export async function setUp(
  server: { url: string },
  settings: Partial<MessagingSettings> = {},
  options: Parameters<typeof messagingModule>[0] = { policy: false },
) {
  const prefix = settings.prefix ?? `${uniqueName()}.`;
  if (!settings.prefix) {
    onTestFinished(() => dropQueues(server.url, [`${prefix}welcome`, `${prefix}audit`]));
  }
  const proxy = await proxyTo(server.url);
  const container = containerOf(messagingModule(options), {
    messaging: { url: proxy.url, prefix, ...settings },
  });
  const notices: Extract<ContainerEvent, { type: "notice" }>[] = [];
  container.on((event) => event.type === "notice" && notices.push(event));

  /** Waits for `count` notices of that name, and returns all there are. */
  const noticed = (name: string, count = 1) =>
    eventually(() => {
      const named = notices.filter((notice) => notice.name === name);
      expect(named.length, `notices named ${name}`).toBeGreaterThanOrEqual(count);
      return named;
    });
  const current = () => eventually(() => container.resolve(keys.messaging));
  const collect = async (from: SubscribeOptions = route) => {
    const payloads: unknown[] = [];
    await (await current()).subscribe(from, ({ payload }) => payloads.push(payload));
    return payloads;
  };
  const messaging = await current();
  const expectSameInstance = () => expect(container.peek(keys.messaging)).toBe(messaging);
  return { prefix, proxy, container, messaging, notices, noticed, collect, expectSameInstance };
}

/** What a handler throws while its dependency is down. */
export const outage = (fields = {}) =>
  Object.assign(new Error("down"), { code: "ECONNREFUSED" }, fields);

/** Reaches RabbitMQ without Switchgear. */
export function operatorOf(server: { url: string }) {
  async function asOperator<T>(work: (channel: Channel) => Promise<T>): Promise<T> {
    // The frames of the oldest driver are too small for RabbitMQ 4.
    const url = new URL(server.url);
    url.searchParams.set("frameMax", "131072");
    const client = await amqp.connect(url.href, { noDelay: true });
    try {
      return await work((await client.createChannel()).on("error", () => {}));
    } finally {
      await client.close();
    }
  }
  /** Makes a queue, or rejects if it exists with other arguments. */
  const assertQueue = (name: string, args: object) =>
    asOperator((channel) => channel.assertQueue(name, { durable: true, arguments: args }));
  return { asOperator, assertQueue };
}
