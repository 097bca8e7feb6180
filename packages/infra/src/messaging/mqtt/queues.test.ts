import { supervise } from "@switchgear/resilience";
import { findServer } from "@switchgear/testbed";
import { afterAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { embedded } from "../../../test/drivers.js";
import { startAedes } from "../../../test/embedded-servers.js";
import { deadRoute, range, route, setUp } from "../../../test/messaging-rig.js";
import { eventually, failureOf } from "../../../test/rig.js";
import { isUnavailable } from "../../index.js";

const aedes = await startAedes();
afterAll(() => aedes.close());

/** A process of a service that declares the queue, subscribes to it and is supervised. */
async function startReplica(server, handler, prefix = undefined) {
  const replica = await setUp(server, prefix && { prefix }, {});
  replica.container.registerEager("notifier", {
    deps: ["messaging"],
    create: (messaging) => ({ messaging }),
    async start(self) {
      await self.messaging.declare(route);
      self.subscription = await self.messaging.subscribe(route, handler);
    },
    stop: (self) => self.subscription.close(),
  });
  await replica.container.start();
  supervise(replica.container, { intervalMs: 50 });
  return replica;
}

for (const server of [await findServer("mqtt"), { ...embedded("aedes"), ...aedes }]) {
  describe.skipIf(server.missing)(`two replicas on ${server.title}`, () => {
    it("fail no publish and lose no message, and the one that stays consumes", async () => {
      const handled = new Set();
      const handler = ({ payload }) => void handled.add(payload);
      const failures = [];
      let sent = 0;
      /** Publishes from each replica, keeping the backlog within Mosquitto's limit. */
      async function publishUntil(done, replicas) {
        await eventually(async () => {
          for (const { container } of sent - handled.size < 500 ? replicas : []) {
            await container
              .use("messaging", (messaging) => messaging.publish(route.topic, sent++))
              .catch((error) => failures.push(error));
          }
          expect(failures.length > 0 || done()).toBe(true);
        });
      }

      const old = await startReplica(server, handler);
      const starting = startReplica(server, handler, old.prefix);
      await publishUntil(() => sent > 20, [old]);
      const next = await starting;
      const takeovers = () => old.notices.length + next.notices.length;
      await publishUntil(() => takeovers() >= 7, [old, next]);
      expect(failures).toEqual([]);
      for (const replica of [old, next]) replica.expectSameInstance();

      // The one that leaves has just taken the queue, so the other has its longest wait ahead.
      const interrupted = next.notices.length;
      await publishUntil(() => next.notices.length > interrupted, [old, next]);
      await old.container.close();
      const sentBefore = sent;
      await publishUntil(() => sent > sentBefore + 20, [next]);
      await eventually(() => expect(handled).toEqual(new Set(range(sent))));
      expect(failures).toEqual([]);
    });

    it("both succeed when they declare a queue at the same moment", async () => {
      const first = await setUp(server);
      const second = await setUp(server, { prefix: first.prefix });
      const declare = async ({ messaging }) => {
        for (let round = 0; round < 20; round++) await messaging.declare(route);
      };
      await Promise.all([first, second].map(declare));
      for (const replica of [first, second]) replica.expectSameInstance();
    });
  });
}

describe("a subscriber whose session is taken", () => {
  /** Throws the subscriber out as another client would, and returns its wait on a fake clock. */
  async function waitAfterTakeover({ prefix, notices }, whileAway = () => Promise.resolve()) {
    const id = prefix + route.queue;
    const before = notices.length;
    // Lets sockets work, and runs the driver's timers of 0 ms.
    const turn = () => vi.advanceTimersByTimeAsync(0);
    aedes.broker.clients[id].close();
    while (notices.length === before) await turn();
    await whileAway();
    await turn();
    const from = performance.now();
    await vi.advanceTimersToNextTimerAsync();
    const waitMs = performance.now() - from;
    while (!aedes.broker.clients[id]?.connected || vi.getTimerCount() > 0) await turn();
    return waitMs;
  }

  function fakeTheClock() {
    // With no heartbeat timers of the broker's, the only one that is pending is the subscriber's.
    aedes.broker.preConnect = (_client, packet, done) => done(null, !(packet.keepalive = 0));
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    onTestFinished(() => void vi.useRealTimers());
  }

  it("waits longer each time before it takes the session back, up to 2 s", async () => {
    const replica = await setUp(aedes);
    await replica.collect();
    fakeTheClock();
    for (const least of [100, 200, 400, 800, 1_000, 1_000]) {
      const waitMs = await waitAfterTakeover(replica);
      expect(waitMs).toBeGreaterThanOrEqual(least);
      expect(waitMs).toBeLessThanOrEqual(2 * least);
    }
  });

  it("leaves the other process as long as the interrupted message took", async () => {
    const replica = await setUp(aedes);
    let finish;
    const slow = new Promise((resolve) => (finish = resolve));
    const handler = vi.fn(() => slow);
    await replica.messaging.subscribe(route, handler);
    fakeTheClock();
    await replica.messaging.publish(route.topic, null);
    while (handler.mock.calls.length === 0) await vi.advanceTimersByTimeAsync(0);
    const waitMs = await waitAfterTakeover(replica, async () => {
      await vi.advanceTimersByTimeAsync(8_000);
      finish();
    });
    expect(waitMs).toBeGreaterThan(8_000);
  });
});

describe("a broker that refuses a subscription", () => {
  async function refusing(suffix) {
    const guarded = await startAedes();
    onTestFinished(guarded.close);
    const allow = guarded.broker.authorizeSubscribe;
    guarded.broker.authorizeSubscribe = (_client, wanted, done) =>
      done(null, wanted.topic.endsWith(suffix) ? null : wanted);
    return { ...(await setUp(guarded)), allow: () => (guarded.broker.authorizeSubscribe = allow) };
  }

  it("is the caller's error, which names the queue", async () => {
    const { messaging, expectSameInstance } = await refusing(route.topic);
    const error = await failureOf(messaging.declare(route));
    expect(error.message).toMatch(/refused a subscription of queue ".*welcome"/);
    expect(isUnavailable(error)).toBe(false);
    expectSameInstance();
  });

  it("is seen when it keeps a dead letter waiting, and loses nothing", async () => {
    const { messaging, noticed, collect, allow } = await refusing(".dead");
    await messaging.subscribe({ ...route, maxAttempts: 1 }, () => Promise.reject(new Error("no")));
    await messaging.publish(route.topic, "bad");
    await noticed("dead_letter_failed");
    allow();
    await noticed("dead_letter");
    const dead = await collect(deadRoute);
    await eventually(() => expect(dead).toMatchObject([{ payload: "bad" }]));
  });
});
