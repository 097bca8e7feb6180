import { findServer, queueDepth } from "@switchgear/testbed";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { outage, range, route, setUp } from "../../test/messaging-rig.js";
import { eventually } from "../../test/rig.js";

const rabbitmq = await findServer("rabbitmq");

/** Subscribes a handler that fails as unavailable for numbers, until it is healed. */
async function setUpWebhooks(options = {}) {
  const rig = await setUp(rabbitmq);
  const state = { healed: false, running: 0, mostRunning: 0, calls: [], handled: [] };
  const subscription = await rig.messaging.subscribe({ ...route, ...options }, async (message) => {
    state.calls.push(message);
    state.mostRunning = Math.max(state.mostRunning, ++state.running);
    await new Promise(setImmediate);
    state.running--;
    if (typeof message.payload === "number" && !state.healed) throw outage();
    state.handled.push(message.payload);
  });
  const publish = (payloads) =>
    Promise.all(payloads.map((payload) => rig.messaging.publish(route.topic, payload)));

  async function expectAllHandledOnce(payloads) {
    state.healed = true;
    await eventually(() => expect(state.handled).toHaveLength(payloads.length));
    expect(new Set(state.handled)).toEqual(new Set(payloads));
    await subscription.close();
    expect(await queueDepth(rabbitmq.url, rig.prefix + route.queue)).toBe(0);
    expect(new Set(rig.notices.map(({ name }) => name))).toEqual(new Set(["retry_unavailable"]));
  }
  return { ...rig, state, publish, expectAllHandledOnce };
}

describe.skipIf(rabbitmq.missing)(`messages that fail as unavailable on ${rabbitmq.title}`, () => {
  it.each([undefined, "quorum"])("let later ones pass, and are kept (%s)", async (queueType) => {
    const { state, publish, expectAllHandledOnce } = await setUpWebhooks({ queueType });
    const payloads = [...range(35), "later"];
    await publish(payloads);
    await eventually(() => expect(state.handled).toEqual(["later"]));
    await expectAllHandledOnce(payloads);
    expect(state.mostRunning).toBeLessThanOrEqual(10);
  });

  it("let later ones pass when there are more than are kept in memory", async () => {
    const { state, publish, expectAllHandledOnce } = await setUpWebhooks({ prefetch: 500 });
    const payloads = [...range(1_600), "later"];
    await publish(payloads);
    await eventually(() => expect(state.handled).toEqual(["later"]));
    await expectAllHandledOnce(payloads);
  });

  it("take turns at retrying, and leave half of the prefetch to later ones", async () => {
    const { messaging } = await setUp(rabbitmq);
    let release;
    const timedOut = new Promise((resolve) => (release = resolve));
    onTestFinished(() => release());
    const seen = { firstRetries: 0, hanging: 0, later: 0 };
    const options = { ...route, prefetch: 4, retryDelayMs: 1 };
    await messaging.subscribe(options, ({ payload, attempt }) => {
      if (payload === "later") return seen.later++;
      if (attempt === 2) seen.firstRetries++;
      if (attempt <= 2) throw outage();
      seen.hanging++;
      return timedOut;
    });
    for (const payload of range(12)) await messaging.publish(route.topic, payload);
    await eventually(() => expect(seen.firstRetries).toBe(12));
    await messaging.publish(route.topic, "later");
    await eventually(() => expect(seen).toEqual({ firstRetries: 12, hanging: 2, later: 1 }));
  });

  it("go to another subscriber after a minute, with their count of attempts", async () => {
    vi.useFakeTimers({ toFake: ["performance"] });
    onTestFinished(() => void vi.useRealTimers());
    const { messaging, state, publish } = await setUpWebhooks({ retryDelayMs: 1 });
    await publish([0]);
    await eventually(() => expect(state.calls.length).toBeGreaterThan(1));
    const healthy = vi.fn();
    await messaging.subscribe(route, healthy);
    await eventually(() => {
      vi.advanceTimersByTime(61_000);
      expect(healthy).toHaveBeenCalled();
    });
    const attempt = state.calls.length + 1;
    expect(healthy.mock.calls).toEqual([[{ topic: route.topic, payload: 0, attempt }]]);
  });

  it("keep their order with a prefetch of 1", async () => {
    const { state, publish, expectAllHandledOnce } = await setUpWebhooks({
      prefetch: 1,
      retryDelayMs: 100,
    });
    await publish([0, "later"]);
    await eventually(() => expect(state.calls.length).toBeGreaterThan(3));
    await expectAllHandledOnce([0, "later"]);
    expect(state.handled).toEqual([0, "later"]);
  });
});
