import { dropQueues, findServer, queueDepth } from "@switchgear/testbed";
import { describe, expect, it } from "vitest";
import { deadRoute, operatorOf, range, route, setUp } from "../../../test/messaging-rig.js";
import { eventually, failureOf } from "../../../test/rig.js";

const rabbitmq = await findServer("rabbitmq");
const quorum = { "x-queue-type": "quorum" };

const { asOperator, assertQueue } = operatorOf(rabbitmq);

function failAlways() {
  throw new Error("cannot");
}

describe.skipIf(rabbitmq.missing)(rabbitmq.title, () => {
  it("declares a deleted queue again, and loses none of the messages for it", async () => {
    const { messaging, prefix, collect, noticed, expectSameInstance } = await setUp(rabbitmq);
    await messaging.declare(route);
    await dropQueues(rabbitmq.url, [prefix + route.queue]);
    await Promise.all(range(200).map((index) => messaging.publish(route.topic, index)));
    const payloads = await collect();
    await eventually(() => expect(new Set(payloads)).toEqual(new Set(range(200))));
    expect((await noticed("route_restored"))[0].message).toContain(prefix + route.queue);
    expectSameInstance();
  });

  it("binds a subscribed queue again when its binding was removed", async () => {
    const { messaging, prefix, collect } = await setUp(rabbitmq);
    const payloads = await collect();
    await asOperator((channel) =>
      channel.unbindQueue(prefix + route.queue, "amq.topic", prefix + route.topic),
    );
    await messaging.publish(route.topic, "kept");
    await eventually(() => expect(payloads).toEqual(["kept"]));
  });

  it("uses a quorum queue that exists, without being asked for one", async () => {
    const { messaging, prefix, collect } = await setUp(rabbitmq);
    await assertQueue(prefix + route.queue, quorum);
    const payloads = await collect();
    await messaging.publish(route.topic, 1);
    await eventually(() => expect(payloads).toEqual([1]));
  });

  it.each([
    [undefined, {}],
    ["quorum", {}],
    ["quorum", { "x-max-length-bytes": 20_000_000_000 }],
    ["quorum", { "x-max-age": "7D" }],
  ])("refuses a stream, which would not deliver its backlog (%s, %j)", async (queueType, args) => {
    const { messaging, prefix } = await setUp(rabbitmq);
    await assertQueue(prefix + route.queue, { "x-queue-type": "stream", ...args });
    await expect(messaging.declare({ ...route, queueType })).rejects.toMatchObject({ code: 406 });
  });

  it("fails only the topic whose queue is full, and keeps the circuit closed", async () => {
    const { messaging, container, prefix, collect } = await setUp(rabbitmq, {}, {});
    const full = { topic: "audited", queue: "audit", queueType: "quorum" };
    await assertQueue(prefix + full.queue, { "x-max-length": 0, "x-overflow": "reject-publish" });
    await messaging.declare(full);
    for (const index of range(30)) {
      const error = await failureOf(messaging.publish(full.topic, index));
      expect(error).toMatchObject({ code: "UNAVAILABLE" });
      expect(error.message).toMatch(/audited.* may be full/);
    }
    const payloads = await collect();
    await messaging.publish(route.topic, "small");
    await eventually(() => expect(payloads).toEqual(["small"]));
    expect((await container.health()).status).toBe("up");
  });

  it("makes a queue and its dead-letter queue quorum queues when asked", async () => {
    const { messaging, prefix, noticed, collect } = await setUp(rabbitmq);
    await messaging.subscribe({ ...route, queueType: "quorum", maxAttempts: 1 }, failAlways);
    await messaging.publish(route.topic, "bad");
    await noticed("dead_letter");
    const unlimited = { ...quorum, "x-delivery-limit": 2 ** 31 - 1 };
    for (const { queue } of [route, deadRoute]) await assertQueue(prefix + queue, unlimited);
    const dead = await collect(deadRoute);
    await eventually(() => expect(dead).toMatchObject([{ payload: "bad" }]));
  });

  it.each([
    ["classic queues", {}],
    ["quorum queues with other arguments", { ...quorum, "x-max-length": 9 }],
    ["quorum queues with a limit on their size", { ...quorum, "x-max-length-bytes": 99_999 }],
    ["quorum queues of an earlier release", quorum],
  ])("keeps %s that exist when asked for quorum queues, and says so", async (_, args) => {
    const { messaging, prefix, noticed } = await setUp(rabbitmq);
    for (const { queue } of [route, deadRoute]) await assertQueue(prefix + queue, args);
    await messaging.subscribe({ ...route, queueType: "quorum", maxAttempts: 1 }, failAlways);
    for (const count of [1, 2]) {
      await messaging.publish(route.topic, "bad");
      await noticed("dead_letter", count);
    }
    await eventually(async () =>
      expect(await queueDepth(rabbitmq.url, prefix + deadRoute.queue)).toBe(2),
    );
    expect(await noticed("queue_differs")).toHaveLength(2);
  });

  it("stores a message with no argument on its queue and no property of the client's", async () => {
    const { messaging, prefix } = await setUp(rabbitmq);
    await messaging.declare(route);
    await messaging.publish(route.topic, 1);
    await assertQueue(prefix + route.queue, {});
    const { properties } = await asOperator((channel) => channel.get(prefix + route.queue));
    expect(JSON.parse(JSON.stringify(properties))).toEqual({
      contentType: "application/json",
      deliveryMode: 2,
      headers: {},
    });
  });

  it.each([
    ["classic", {}],
    ["quorum", quorum],
  ])("goes on past refused dead letters in a %s queue, and stores them later", async (_, args) => {
    const { messaging, prefix, noticed, collect, expectSameInstance } = await setUp(rabbitmq);
    await assertQueue(prefix + route.queue, args);
    await assertQueue(prefix + deadRoute.queue, { "x-max-length": 1 });
    const handled = [];
    const subscription = await messaging.subscribe(
      { ...route, prefetch: 2, maxAttempts: 1 },
      ({ payload }) => (payload === "good" ? handled.push(payload) : failAlways()),
    );
    for (const payload of [...range(7), "good"]) await messaging.publish(route.topic, payload);
    await eventually(() => expect(handled).toEqual(["good"]));
    const [{ error }] = await noticed("dead_letter_failed", 7);
    expect(error.message).toMatch(/refused a declaration of queue ".*welcome.dead".*406/);

    await asOperator((channel) => channel.deleteQueue(prefix + deadRoute.queue));
    await noticed("dead_letter", 7);
    const dead = await collect(deadRoute);
    await eventually(() => expect(dead.map(({ payload }) => payload).sort()).toEqual(range(7)));
    await subscription.close();
    expect(await queueDepth(rabbitmq.url, prefix + route.queue)).toBe(0);
    expectSameInstance();
  });

  it("leaves a message in its queue if it closes before the dead letter is stored", async () => {
    const { messaging, prefix, noticed, collect } = await setUp(rabbitmq);
    await assertQueue(prefix + deadRoute.queue, { "x-max-length": 1 });
    const options = { ...route, prefetch: 1, maxAttempts: 1 };
    const subscription = await messaging.subscribe(options, failAlways);
    for (const index of range(3)) await messaging.publish(route.topic, index);
    await noticed("dead_letter_failed", 3);
    await subscription.close();
    const payloads = await collect();
    await eventually(() => expect(payloads.sort()).toEqual(range(3)));
  });
});
