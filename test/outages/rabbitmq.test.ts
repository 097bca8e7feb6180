import { isUnavailable, supervise } from "@switchgear/resilience";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import {
  deadRoute,
  operatorOf,
  outage,
  range,
  route,
  setUp,
} from "../../packages/infra/test/messaging-rig.js";
import { eventually, failureOf } from "../../packages/infra/test/rig.js";
import {
  findBinaries,
  queueDepth,
  startRabbitmq,
  type OwnRabbitmq,
} from "../../packages/testbed/src/index.js";

const { missing, title } = findBinaries("rabbitmq");
const maxMessageSize = 4_096;
const password = "pä§/wörd€";

describe.skipIf(missing)(title, () => {
  let server: OwnRabbitmq;

  /** As a user who may not declare a dead-letter queue, requeue, or publish to `forbidden`. */
  function restricted() {
    const url = new URL(server.url);
    url.username = "app";
    url.password = encodeURIComponent(password);
    return { url: url.href };
  }

  /** With the module's own policy and a supervisor, which replace whatever they take for dead. */
  async function supervised(settings: Parameters<typeof setUp>[1] = {}) {
    const rig = await setUp(server, { timeoutMs: 1_000, ...settings }, {});
    supervise(rig.container, { intervalMs: 50, healthTimeoutMs: 1_000 });
    return rig;
  }

  async function raiseAlarm() {
    await server.raiseMemoryAlarm();
    onTestFinished(() => server.clearMemoryAlarm());
  }

  async function expectBlocked(publish: Promise<void>) {
    const error = await failureOf(publish);
    expect(error).toSatisfy(isUnavailable);
    expect(error).toHaveProperty("message", expect.stringContaining("low on memory"));
  }

  beforeAll(async () => {
    server = await startRabbitmq({ config: [`max_message_size = ${maxMessageSize}`] });
    // One call, since each boots an Erlang VM.
    const user = `<<"app">>, <<"/">>`;
    await server.ctl(
      "eval",
      `rabbit_auth_backend_internal:add_user(<<"app">>, <<${Buffer.from(password).join()}>>, <<>>),
       rabbit_auth_backend_internal:set_permissions(${user}, <<"(?<!dead)$">>, <<"(?<!headers)$">>, <<".*">>, <<>>),
       rabbit_auth_backend_internal:set_topic_permissions(${user}, <<"amq.topic">>, <<"(?<!forbidden)$">>, <<".*">>, <<>>).`,
    );
  });
  afterAll(() => server.close());

  describe("in a memory alarm", () => {
    it("consumes a backlog while publishes fail with the reason, then resumes", async () => {
      const { messaging, container, proxy, noticed, expectSameInstance } = await supervised();
      await messaging.declare(route);
      await Promise.all(range(1_000).map((index) => messaging.publish(route.topic, index)));
      await raiseAlarm();
      for (const index of range(200)) await expectBlocked(messaging.publish("other", index));
      await noticed("publish_blocked");

      // More dead letters than the prefetch, none of which can be published yet.
      const handled = new Set<unknown>();
      await messaging.subscribe({ ...route, maxAttempts: 1 }, ({ payload }) => {
        if (Number(payload) < 25) throw new Error("cannot");
        handled.add(payload);
      });
      await eventually(() => expect(handled.size).toBe(975));

      // The heartbeats and deadlines of the first have had their chance once a second has missed its.
      const silenced = await setUp(server, { timeoutMs: 1_000 });
      silenced.proxy.blackHole();
      await eventually(() => expect(silenced.container.peek("messaging")).toBeUndefined());
      expect((await container.health()).status).toBe("degraded");

      await server.clearMemoryAlarm();
      await noticed("publish_unblocked");
      await eventually(() => messaging.publish(route.topic, 1_000));
      await eventually(() => expect(handled).toContain(1_000));
      await noticed("dead_letter", 25);
      expectSameInstance();
      expect(proxy.attempts).toBe(2);
    });

    it("starts, consumes and closes, and buffers none of what it refuses", async () => {
      const earlier = await setUp(server);
      await earlier.messaging.declare(route);
      await earlier.messaging.publish(route.topic, "waiting");
      await raiseAlarm();

      const { messaging, container, proxy, collect } = await setUp(server, {
        prefix: earlier.prefix,
      });
      await messaging.declare({ topic: "audited", queue: "audit" });
      for (const index of range(100)) await expectBlocked(messaging.publish("audited", index));
      const payloads = await collect();
      await eventually(() => expect(payloads).toEqual(["waiting"]));
      expect((await container.health()).status).toBe("up");
      await container.close();
      await eventually(() => expect(proxy.openSockets).toBe(0));

      await server.clearMemoryAlarm();
      // Only the publish that met the alarm was ever sent.
      expect(await queueDepth(server.url, `${earlier.prefix}audit`)).toBeLessThanOrEqual(1);
    });

    it("finds a frozen broker by its health check alone", async () => {
      const { messaging, container } = await supervised({ url: `${server.url}?heartbeat=0` });
      await raiseAlarm();
      await expectBlocked(messaging.publish(route.topic, null));
      await server.freeze();
      onTestFinished(() => server.thaw());
      await eventually(() => expect(container.peek("messaging")).toBeUndefined());
    });
  });

  describe("for a user with few rights and a non-ASCII password", () => {
    const setUpRestricted = async () => {
      const { prefix } = await setUp(server);
      return setUp(restricted(), { prefix }, {});
    };

    it.each([
      ["too large", route.topic, "x".repeat(maxMessageSize), 406, /larger than/],
      ["forbidden", "forbidden", null, 403, /access to topic/],
    ])("fails only the publishes that are %s", async (_, topic, payload, code, reason) => {
      const { messaging, container, collect, expectSameInstance } = await setUpRestricted();
      const payloads = await collect();
      const refusals: Promise<unknown>[] = [];
      const accepted = range(500).map((index) => {
        if (index % 10 === 5) refusals.push(failureOf(messaging.publish(topic, payload)));
        return messaging.publish(route.topic, index);
      });
      await Promise.all(accepted);
      for (const error of await Promise.all(refusals)) {
        expect(error).toMatchObject({ code, message: expect.stringMatching(reason) as unknown });
        expect(isUnavailable(error)).toBe(false);
      }
      await eventually(() => expect(new Set(payloads)).toEqual(new Set(range(500))));
      expect((await container.health()).status).toBe("up");
      expectSameInstance();
    });

    it("keeps a message that it may not requeue, and warns of the delivery limit", async () => {
      const { messaging, noticed, collect } = await setUpRestricted();
      await messaging.declare({ ...route, queueType: "quorum" });
      await messaging.publish(route.topic, "kept");
      for (let restarts = 0; restarts < 12; restarts++) {
        const handler = vi.fn(() => Promise.reject(outage()));
        const subscription = await messaging.subscribe(route, handler);
        await eventually(() => expect(handler).toHaveBeenCalled());
        await subscription.close();
      }
      const [notice] = await noticed("requeue_failed");
      expect(notice?.message).toMatch(/delivery limit.*amq\.headers/);
      const payloads = await collect();
      await eventually(() => expect(payloads).toEqual(["kept"]));
    });

    it("shows a dead letter that it may not store, goes on, and keeps the message", async () => {
      const { messaging, prefix, noticed, expectSameInstance } = await setUpRestricted();
      await expect(messaging.declare(deadRoute)).rejects.toMatchObject({ code: 403 });
      const handled: unknown[] = [];
      const subscription = await messaging.subscribe(
        { ...route, prefetch: 1, maxAttempts: 1 },
        ({ payload }) => (payload ? handled.push(payload) : Promise.reject(new Error("cannot"))),
      );
      for (const payload of [null, "good"]) await messaging.publish(route.topic, payload);
      await eventually(() => expect(handled).toEqual(["good"]));
      const [notice] = await noticed("dead_letter_failed", 2);
      expect(notice?.error?.message).toContain("ACCESS_REFUSED");
      await subscription.close();
      expect(await queueDepth(server.url, prefix + route.queue)).toBe(1);
      expectSameInstance();
    });
  });

  it("sends no other message twice once it has met one that is too large", async () => {
    const { messaging, collect } = await setUp(server);
    const payloads = await collect();
    const tooLarge = () => failureOf(messaging.publish(route.topic, "x".repeat(maxMessageSize)));
    await tooLarge();
    await Promise.all(
      range(500).flatMap((index) => [
        messaging.publish(route.topic, index),
        ...(index % 10 === 5 ? [tooLarge()] : []),
      ]),
    );
    await messaging.publish(route.topic, 500);
    await eventually(() => expect(payloads).toEqual(range(501)));
  });

  it("stores a message as it came when its dead letter is too large", async () => {
    const { messaging, collect } = await setUp(server);
    await messaging.subscribe({ ...route, maxAttempts: 1 }, () => Promise.reject(new Error("no")));
    const bad = "x".repeat(maxMessageSize - 2);
    await messaging.publish(route.topic, bad);
    const dead = await collect(deadRoute);
    await eventually(() => expect(dead).toEqual([bad]));
  });

  it("opens its quorum queue without `queueType` where quorum is the default type", async () => {
    await server.ctl(
      "eval",
      `rabbit_vhost:add(<<"replicated">>, #{default_queue_type => <<"quorum">>}, <<>>),
       rabbit_auth_backend_internal:set_permissions(
         <<"guest">>, <<"replicated">>, <<".*">>, <<".*">>, <<".*">>, <<>>).`,
    );
    const host = { url: `${server.url}/replicated` };
    const { messaging, prefix, collect } = await setUp(host);
    await messaging.declare({ ...route, queueType: "quorum" });
    await messaging.publish(route.topic, "kept");
    const payloads = await collect();
    await eventually(() => expect(payloads).toEqual(["kept"]));

    // An earlier release declares this one with no arguments, and must still be able to.
    await messaging.declare({ ...route, queue: "audit" });
    await operatorOf(host).assertQueue(`${prefix}audit`, { "x-queue-type": "quorum" });
  });

  it("loses only a channel when a message outlasts the broker's consumer timeout", async () => {
    const setTimeouts = (timeoutMs: number, tickMs: number) =>
      server.ctl(
        "eval",
        `application:set_env(rabbit, consumer_timeout, ${timeoutMs}),
         application:set_env(rabbit, channel_tick_interval, ${tickMs}).`,
      );
    await setTimeouts(200, 100);
    onTestFinished(async () => void (await setTimeouts(1_800_000, 60_000)));
    const { messaging, notices, noticed, expectSameInstance } = await setUp(server);
    const handled: number[] = [];
    await messaging.subscribe({ ...route, retryDelayMs: 60_000 }, ({ attempt }) => {
      if (notices.length === 0) throw Object.assign(new Error("down"), { code: "ECONNREFUSED" });
      handled.push(attempt);
    });
    await messaging.publish(route.topic, null);
    await noticed("subscription_interrupted");
    await eventually(() => expect(handled).toEqual([1]));
    expectSameInstance();
  });
});
