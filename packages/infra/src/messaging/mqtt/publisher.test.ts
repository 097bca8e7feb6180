import { describe, expect, it } from "vitest";
import { startAedes } from "../../../test/embedded-servers.js";
import { range, route, setUp } from "../../../test/messaging-rig.js";
import { eventually, failureOf, ownedByTest } from "../../../test/rig.js";
import { isUnavailable } from "../../index.js";

const large = "x".repeat(2_000);

/** Aedes speaks only MQTT 3.1.1, and refuses a message by hanging up. */
async function refusing(isRefused) {
  const aedes = await ownedByTest(startAedes());
  aedes.broker.authorizePublish = (_client, packet, done) =>
    done(isRefused(packet) ? new Error("refused") : null);
  return aedes;
}

describe("publishing to an MQTT 3.1.1 broker", () => {
  it("fails only the messages that are too large", async () => {
    const aedes = await refusing(({ payload }) => payload.length > 1_000);
    const { messaging, collect, expectSameInstance } = await setUp(aedes, {}, {});
    const payloads = await collect();
    const refusals = [];
    const accepted = range(60).map((index) => {
      if (index % 10 === 5) refusals.push(failureOf(messaging.publish(route.topic, large)));
      return messaging.publish(route.topic, index);
    });
    await Promise.all(accepted);
    for (const error of await Promise.all(refusals)) {
      expect(error).toMatchObject({ code: 128, message: expect.stringContaining("2002 bytes") });
      expect(isUnavailable(error)).toBe(false);
    }
    await eventually(() => expect(payloads).toEqual(range(60)));
    expectSameInstance();
  });

  it("loses one connection to a forbidden topic, and then fails only its messages", async () => {
    const aedes = await refusing(({ topic }) => topic.endsWith("forbidden"));
    const { container } = await setUp(aedes, {}, {});
    const publish = (topic) => container.use("messaging", (client) => client.publish(topic, 1));
    await failureOf(publish("forbidden"));
    const successor = await container.resolve("messaging");
    for (let count = 0; count < 6; count++) {
      await expect(publish("forbidden")).rejects.toMatchObject({ code: 128 });
      await publish(route.topic);
    }
    expect(container.peek("messaging")).toBe(successor);
  });

  it("keeps the order of messages of all sizes", async () => {
    const { messaging, collect } = await setUp(await refusing(() => false));
    const payloads = await collect();
    const sent = range(100).map((index) => "x".repeat(index % 3 === 0 ? index * 20 : index % 7));
    await Promise.all(sent.map((payload) => messaging.publish(route.topic, payload)));
    await eventually(() => expect(payloads).toEqual(sent));
  });

  it("takes a cut for an outage, and not for a refusal", async () => {
    let cut = () => {};
    const aedes = await refusing(({ payload }) => payload.length > 1_000 && (cut(), true));
    const { messaging, proxy } = await setUp(aedes);
    cut = () => proxy.reset();
    expect(await failureOf(messaging.publish(route.topic, large))).toSatisfy(isUnavailable);
  });

  it("sends what was published just before disposal", async () => {
    const aedes = await refusing(() => false);
    const { prefix, collect } = await setUp(aedes);
    const payloads = await collect();
    const { messaging, container } = await setUp(aedes, { prefix });
    const sent = [large, 1, large + large];
    const publishes = sent.map((payload) => messaging.publish(route.topic, payload));
    await Promise.all([...publishes, container.close()]);
    await eventually(() => expect(payloads).toEqual(sent));
  });

  it("does without a second connection if the broker allows none", async () => {
    const aedes = await refusing(() => false);
    const { messaging, prefix, proxy, collect } = await setUp(aedes);
    const payloads = await collect();
    aedes.broker.authenticate = ({ id }, _user, _password, done) =>
      done(null, id.startsWith(prefix));
    await messaging.publish(route.topic, large);
    const { attempts } = proxy;
    await messaging.publish(route.topic, large);
    await eventually(() => expect(payloads).toEqual([large, large]));
    expect(proxy.attempts).toBe(attempts);
  });
});
