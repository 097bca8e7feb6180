import { mkdtemp, chmod, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isUnavailable } from "@switchgear/resilience";
import { describe, expect, it, onTestFinished } from "vitest";
import { deadRoute, range, route, setUp } from "../../packages/infra/test/messaging-rig.js";
import { containerOf, eventually, failureOf, ownedByTest } from "../../packages/infra/test/rig.js";
import { messagingModule, standardKeys } from "../../packages/infra/src/index.js";
import { findBinaries, startMosquitto } from "../../packages/testbed/src/index.js";
import { freePort } from "../../packages/testbed/src/own-servers/free-port.js";

const { missing, title } = findBinaries("mosquitto");
const limit = 1_000;

/** With the module's own policy, and so its circuits. */
const setUpWith = async (...config: string[]) =>
  setUp(await ownedByTest(startMosquitto({ config })), {}, {});

describe.skipIf(missing)(title, () => {
  // Over MQTT 3.1.1, the first makes Mosquitto hang up, and the second confirm what it drops.
  describe.each(["max_packet_size", "message_size_limit"])("with a %s", (setting) => {
    it("fails only the publishes that are too large", async () => {
      const rig = await setUpWith(`${setting} ${limit}`);
      const { messaging, container, collect, notices, expectSameInstance } = rig;
      const payloads = await collect();
      const refusals: Promise<unknown>[] = [];
      const sent = range(300).map((index) => "x".repeat(index));
      const accepted = sent.map((payload, index) => {
        const tooLarge = "x".repeat(limit * (1 + (index % 7)));
        if (index % 10 === 5) refusals.push(failureOf(messaging.publish(route.topic, tooLarge)));
        return messaging.publish(route.topic, payload);
      });
      const [errors] = await Promise.all([Promise.all(refusals), ...accepted]);
      for (const error of errors) {
        expect(error).toHaveProperty("message", expect.stringMatching(/refused a publish.*large/));
        expect(isUnavailable(error)).toBe(false);
      }
      await eventually(() => expect(payloads).toEqual(sent));
      expect((await container.health()).status).toBe("up");
      expect(notices).toEqual([]);
      expectSameInstance();
    });

    it("stores a message as it came when its dead letter is too large, and goes on", async () => {
      const { messaging, collect, noticed } = await setUpWith(`${setting} ${limit}`);
      const handled: unknown[] = [];
      await messaging.subscribe({ ...route, maxAttempts: 1 }, ({ payload }) =>
        payload === "good" ? handled.push(payload) : Promise.reject(new Error("cannot")),
      );
      const bad = "x".repeat(limit - 60);
      for (const payload of [bad, "good"]) await messaging.publish(route.topic, payload);
      await eventually(() => expect(handled).toEqual(["good"]));
      const dead = await collect(deadRoute);
      await eventually(() => expect(dead).toEqual([bad]));
      expect((await noticed("dead_letter"))[0]?.message).toContain("as it came");
    });
  });

  it("keeps a message whose dead letter the access rules would drop", async () => {
    const folder = await mkdtemp(join(tmpdir(), "switchgear-acl-"));
    onTestFinished(() => rm(folder, { recursive: true }));
    // Mosquitto may run as another user.
    await chmod(folder, 0o755);
    await writeFile(join(folder, "acl"), "topic read #\ntopic write app.user.created\n");
    const server = await ownedByTest(startMosquitto({ config: [`acl_file ${folder}/acl`] }));
    const { messaging, noticed, collect } = await setUp(server, { prefix: "app." });
    const subscription = await messaging.subscribe({ ...route, maxAttempts: 1 }, () =>
      Promise.reject(new Error("cannot")),
    );
    await messaging.publish(route.topic, "bad");
    expect((await noticed("dead_letter_failed"))[0]?.error?.message).toContain("Not authorized");
    await subscription.close();
    const payloads = await collect();
    await eventually(() => expect(payloads).toEqual(["bad"]));
  });

  it("publishes where a user's second connection throws out the first", async () => {
    // On a listener of its own, since the testbed's probe has no user name.
    const port = await freePort();
    const config = [`listener ${port} 127.0.0.1`, "use_username_as_clientid true"];
    await ownedByTest(startMosquitto({ config }));
    const url = `mqtt://app@127.0.0.1:${port}`;
    const container = containerOf(messagingModule(), { messaging: { url } });
    const { messaging } = standardKeys();
    for (const size of range(10)) {
      const payload = "x".repeat(limit + size);
      await container.use(messaging, (client) => client.publish(route.topic, payload));
    }
    expect((await container.health()).status).toBe("up");
  });
});
