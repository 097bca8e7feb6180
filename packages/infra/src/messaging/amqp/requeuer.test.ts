import { findServer, queueDepth } from "@switchgear/testbed";
import { describe, expect, it } from "vitest";
import { operatorOf, outage, range, route, setUp } from "../../../test/messaging-rig.js";
import { eventually } from "../../../test/rig.js";

const rabbitmq = await findServer("rabbitmq");
const { asOperator, assertQueue } = operatorOf(rabbitmq);
const quorumRoute = { ...route, queueType: "quorum" };
/** More than RabbitMQ 4's default limit on deliveries. */
const restarts = 25;

/** Takes a queue's next message and hands it back, as a consumer of any make would. */
const takeAndReturn = (queue) =>
  asOperator((channel) =>
    eventually(async () => {
      const message = await channel.get(queue);
      expect(message).toBeTruthy();
      return message;
    }),
  );

describe.skipIf(rabbitmq.missing)(`a quorum queue on ${rabbitmq.title}`, () => {
  it("that Switchgear made keeps a message however often another client returns it", async () => {
    const { messaging, prefix, collect } = await setUp(rabbitmq);
    await messaging.declare(quorumRoute);
    await messaging.publish(route.topic, "kept");
    for (let count = 0; count < restarts; count++) await takeAndReturn(prefix + route.queue);
    const payloads = await collect();
    await eventually(() => expect(payloads).toEqual(["kept"]));
  });

  describe.each([
    ["of an earlier release", {}],
    // RabbitMQ 3 has a limit only if it is given one.
    ["with a limit of 20 deliveries", { "x-delivery-limit": 20 }],
  ])("%s", (_, args) => {
    async function setUpBacklog() {
      const rig = await setUp(rabbitmq);
      await assertQueue(rig.prefix + route.queue, { "x-queue-type": "quorum", ...args });
      await rig.messaging.declare(quorumRoute);
      const audited = await rig.collect({ ...route, queue: "audit" });
      for (const index of range(5)) await rig.messaging.publish(route.topic, index);

      async function expectBacklogWhole() {
        const messages = [];
        await rig.messaging.subscribe(route, (message) => messages.push(message));
        await eventually(() => expect(messages.map((m) => m.payload).sort()).toEqual(range(5)));
        expect(new Set(messages.map(({ topic }) => topic))).toEqual(new Set([route.topic]));
        expect(audited.sort()).toEqual(range(5));
        expect(rig.notices.filter(({ name }) => name.startsWith("dead_letter"))).toEqual([]);
      }
      return { ...rig, expectBacklogWhole };
    }

    it("keeps its messages however often a consumer restarts in an outage", async () => {
      const { messaging, expectBacklogWhole } = await setUpBacklog();
      for (let count = 0; count < restarts; count++) {
        const seen = new Set();
        const subscription = await messaging.subscribe(route, ({ payload }) => {
          seen.add(payload);
          throw outage();
        });
        await eventually(() => expect(seen.size).toBe(5));
        await subscription.close();
      }
      await expectBacklogWhole();
    });

    it("keeps its messages when each consumer closes as soon as it has subscribed", async () => {
      const { messaging, expectBacklogWhole } = await setUpBacklog();
      for (let count = 0; count < restarts; count++) {
        await (await messaging.subscribe(route, () => Promise.reject(outage()))).close();
      }
      await expectBacklogWhole();
    });

    it("is warned of", async () => {
      const { noticed } = await setUpBacklog();
      expect((await noticed("queue_differs"))[0].message).toContain("delivery limit");
    });
  });

  it("has a message requeued with the topic and properties that any client expects", async () => {
    const { messaging, prefix } = await setUp(rabbitmq);
    const [queue, topic] = [prefix + route.queue, prefix + route.topic];
    await messaging.declare(quorumRoute);
    const sent = { deliveryMode: 2, messageId: "m1", headers: { trace: "t1" } };
    await asOperator(async (channel) => {
      channel.publish("amq.topic", topic, Buffer.from("1"), sent);
      await channel.close();
    });
    for (let count = 0; count < 10; count++) await takeAndReturn(queue);
    await (await messaging.subscribe(route, () => Promise.reject(outage()))).close();

    await eventually(async () => expect(await queueDepth(rabbitmq.url, queue)).toBe(1));
    const { fields, properties, content } = await takeAndReturn(queue);
    expect([fields.routingKey, String(content)]).toEqual([topic, "1"]);
    expect(properties).toMatchObject(sent);
    expect(properties.headers["x-delivery-count"] ?? 0).toBeLessThan(10);
  });
});
