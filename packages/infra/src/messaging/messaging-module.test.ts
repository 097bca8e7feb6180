import { dropQueues, findServer, queueDepth } from "@switchgear/testbed";
import mqtt from "mqtt";
import { afterAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { embedded } from "../../test/drivers.js";
import { startAedes } from "../../test/embedded-servers.js";
import { deadRoute, operatorOf, range, route, setUp } from "../../test/messaging-rig.js";
import { containerOf, eventually, failureOf } from "../../test/rig.js";
import { messagingModule, standardKeys } from "../index.js";

const keys = standardKeys();
const aedes = await startAedes();
afterAll(() => aedes.close());
const rabbitmq = await findServer("rabbitmq");

/** A handler that does not return until it is told to. */
function heldHandler() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  return { handler: vi.fn(() => released), release };
}

async function publishBytes(url, topic, bytes) {
  if (url.startsWith("mqtt")) {
    const client = await mqtt.connectAsync(url);
    await client.publishAsync(topic, bytes, { qos: 1 });
    return client.endAsync();
  }
  await operatorOf({ url }).asOperator(async (channel) => {
    channel.publish("amq.topic", topic, bytes);
    await channel.close();
  });
}

for (const server of [rabbitmq, await findServer("mqtt"), { ...embedded("aedes"), ...aedes }]) {
  describe.skipIf(server.missing)(server.title, () => {
    it("delivers a message to every queue of its topic, and to no other", async () => {
      const { messaging, collect } = await setUp(server);
      const handler = vi.fn();
      await messaging.subscribe(route, handler);
      const audit = await collect({ ...route, queue: "audit" });
      await messaging.publish("user.deleted", 0);
      await messaging.publish(route.topic, { name: "Zoë" });
      await eventually(() => {
        const message = { topic: route.topic, payload: { name: "Zoë" }, attempt: 1 };
        expect(handler.mock.calls).toEqual([[message]]);
        expect(audit).toEqual([{ name: "Zoë" }]);
      });
    });

    it("keeps a declared queue's messages until it has a subscriber", async () => {
      const { messaging, collect } = await setUp(server);
      await messaging.declare(route);
      await Promise.all(range(300).map((index) => messaging.publish(route.topic, index)));
      await messaging.declare(route);
      const payloads = await collect();
      await eventually(() => expect(new Set(payloads)).toEqual(new Set(range(300))));
    });

    it("loses nothing of a burst, while a subscribed queue is declared again", async () => {
      const { messaging, collect } = await setUp(server);
      const payloads = await collect();
      const burst = range(500).map((index) => messaging.publish(route.topic, index));
      await Promise.all([...burst, messaging.declare(route)]);
      await eventually(() => expect(new Set(payloads)).toEqual(new Set(range(500))));
    });

    it("delivers a message again if the connection dies before its handler returns", async () => {
      const { messaging, proxy, container, collect } = await setUp(server);
      const { handler, release } = heldHandler();
      const subscription = await messaging.subscribe(route, handler);
      await messaging.publish(route.topic, "again");
      await eventually(() => expect(handler).toHaveBeenCalled());
      proxy.reset();
      await eventually(() => expect(container.peek(keys.messaging)).toBeUndefined());
      release();
      await subscription.close();
      const payloads = await collect();
      await eventually(() => expect(payloads).toEqual(["again"]));
    });

    it("on close, finishes and acknowledges the running handler and keeps the rest", async () => {
      const { messaging, container, collect } = await setUp(server);
      const { handler, release } = heldHandler();
      const subscription = await messaging.subscribe({ ...route, prefetch: 1 }, handler);
      await messaging.publish(route.topic, "running");
      await messaging.publish(route.topic, "waiting");
      await eventually(() => expect(handler).toHaveBeenCalled());
      const closed = vi.fn();
      const closing = subscription.close().then(closed);
      expect((await container.health()).status).toBe("up");
      expect(closed).not.toHaveBeenCalled();
      release();
      await closing;
      const payloads = await collect();
      await eventually(() => expect(payloads).toEqual(["waiting"]));
      expect(handler).toHaveBeenCalledOnce();
    });

    it("moves a message that keeps failing to the dead-letter queue, and goes on", async () => {
      const { messaging, collect } = await setUp(server);
      const seen = [];
      await messaging.subscribe(
        { ...route, prefetch: 1, maxAttempts: 3, retryDelayMs: 1 },
        ({ payload, attempt }) => {
          seen.push(`${payload} ${attempt}`);
          if (payload === "bad") throw new Error("cannot");
        },
      );
      await messaging.publish(route.topic, "bad");
      await messaging.publish(route.topic, "good");
      await eventually(() => expect(seen).toEqual(["bad 1", "bad 2", "bad 3", "good 1"]));
      const dead = await collect(deadRoute);
      const letter = { topic: route.topic, payload: "bad", error: { message: "cannot" } };
      await eventually(() => expect(dead).toMatchObject([letter]));
    });

    it("does not count an unavailable dependency against a message", async () => {
      const { messaging } = await setUp(server);
      const handled = vi.fn();
      await messaging.subscribe({ ...route, maxAttempts: 1, retryDelayMs: 1 }, ({ attempt }) => {
        if (attempt < 4) throw Object.assign(new Error("down"), { code: "ECONNREFUSED" });
        handled();
      });
      await messaging.publish(route.topic, null);
      await eventually(() => expect(handled).toHaveBeenCalledOnce());
    });

    it("gives notice of each retry and dead letter, without the payload", async () => {
      const { messaging, prefix, notices, noticed } = await setUp(server);
      await messaging.subscribe({ ...route, maxAttempts: 2, retryDelayMs: 1 }, ({ attempt }) => {
        throw Object.assign(new Error("cannot"), attempt === 1 && { code: "ECONNREFUSED" });
      });
      await messaging.publish(route.topic, "confidential");
      await noticed("dead_letter");
      const message = expect.stringContaining(
        `topic "${prefix}user.created" in queue "${prefix}welcome"`,
      );
      expect(notices).toMatchObject(
        ["retry_unavailable", "retry_failed", "dead_letter"].map((name) => ({
          name,
          key: "messaging",
          message,
          error: { message: "cannot" },
        })),
      );
      expect(JSON.stringify(notices)).not.toContain("confidential");
    });

    it("keeps the bytes of a message that is not JSON in the dead-letter queue", async () => {
      const { prefix, collect } = await setUp(server);
      const [payloads, dead] = [await collect(), await collect(deadRoute)];
      const bytes = Buffer.of(0x22, 0xff, 0x22);
      await publishBytes(server.url, prefix + route.topic, bytes);
      await eventually(() => expect(dead).toMatchObject([{ base64: bytes.toString("base64") }]));
      expect(payloads).toEqual([]);
    });

    it("feeds a component that subscribes in start, across a cut and a refresh", async () => {
      const { container, proxy } = await setUp(server);
      const payloads = new Set();
      const starts = vi.fn();
      container.registerEager("notifier", {
        deps: [keys.messaging],
        create: (messaging) => ({ messaging }),
        async start(self) {
          self.subscription = await self.messaging.subscribe(route, (m) => payloads.add(m.payload));
          starts();
        },
        stop: (self) => self.subscription.close(),
      });
      const publish = (n) => container.use(keys.messaging, (each) => each.publish(route.topic, n));
      await container.start();
      proxy.reset();
      await eventually(() => expect(starts).toHaveBeenCalledTimes(2));
      await publish(1);
      await container.refresh(keys.messaging);
      await publish(2);
      await eventually(() => expect(payloads).toEqual(new Set([1, 2])));
      expect(starts).toHaveBeenCalledTimes(3);
    });
  });
}

describe.skipIf(rabbitmq.missing)(`only ${rabbitmq.title}`, () => {
  it("shares a queue between subscribers, each up to its prefetch", async () => {
    const { messaging, prefix } = await setUp(rabbitmq);
    const handlers = [heldHandler().handler, heldHandler().handler];
    for (const handler of handlers) await messaging.subscribe({ ...route, prefetch: 2 }, handler);
    await Promise.all(range(7).map((index) => messaging.publish(route.topic, index)));
    await eventually(() => expect(handlers.map(({ mock }) => mock.calls.length)).toEqual([2, 2]));
    expect(await queueDepth(rabbitmq.url, prefix + route.queue)).toBe(3);
  });

  it("invalidates itself when a queue that it consumes is deleted", async () => {
    const { container, prefix, collect } = await setUp(rabbitmq);
    await collect();
    await dropQueues(rabbitmq.url, [prefix + route.queue]);
    await eventually(() => expect(container.peek(keys.messaging)).toBeUndefined());
  });

  it("reports a declaration that the broker refuses, and stays up", async () => {
    const { messaging, prefix } = await setUp(rabbitmq);
    await operatorOf(rabbitmq).assertQueue(prefix + route.queue, { "x-max-length": 1 });
    await expect(messaging.declare(route)).rejects.toThrow(/PRECONDITION/);
    await messaging.publish(route.topic, null);
  });
});

it("logs in to an MQTT broker with the URL's credentials", async () => {
  const guarded = await startAedes();
  onTestFinished(guarded.close);
  guarded.broker.authenticate = (_client, user, password, done) =>
    done(null, `${user} ${password}` === "app p@ss:wörd");
  const login = (credentials) =>
    containerOf(messagingModule({ policy: false }), {
      messaging: { url: guarded.url.replace("//", `//${credentials}@`) },
    }).resolve(keys.messaging);
  await login("app:p%40ss%3Aw%C3%B6rd");
  await expect(login("app:wrong")).rejects.toThrow(/Not authorized/);
});

describe("bad arguments", () => {
  it.each([
    [(client) => client.publish("users/#", 1), /A topic must be/],
    [(client) => client.publish("users", undefined), /must be a JSON value/],
    [(client) => client.publish("users", 1n), /cannot be written as JSON/],
    [(client) => client.declare({ topic: "users" }), /A queue must be/],
    [(client) => client.subscribe({ ...route, prefech: 1 }, () => {}), /prefetch/],
    [(client) => client.subscribe({ ...route, maxAttempts: 0 }, () => {}), /maxAttempts/],
    [(client) => client.declare({ ...route, queueType: "stream" }), /queueType must be/],
    [(client) => client.subscribe(route), /handler/],
    [(client) => Promise.all([1, 2].map(() => client.subscribe(route, () => {}))), /only one/],
  ])("are refused, and the connection stays up (%#)", async (call, message) => {
    const { messaging } = await setUp(aedes);
    const expected = { code: "INVALID_ARGUMENT", message: expect.stringMatching(message) };
    expect(await failureOf(call(messaging))).toMatchObject(expected);
    await messaging.publish("users", 1);
  });
});
