import { key } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { drivers } from "../../test/drivers.js";
import { containerOf, eventually, failureOf, proxyTo, watchSockets } from "../../test/rig.js";
import { isUnavailable } from "../index.js";

for (const driver of drivers) {
  describe.skipIf(driver.missing)(driver.title, () => {
    let server;
    beforeAll(async () => void (server = await driver.open()));
    afterAll(() => server.close());

    async function setUp({ policy = false, ...settings } = {}) {
      const proxy = await proxyTo(server.url);
      const config = { [driver.key]: { url: proxy.url, ...settings } };
      const container = containerOf(driver.module({ policy }), config);
      const use = () => container.use(driver.key, driver.use);
      return { proxy, container, use, sockets: watchSockets(proxy.port) };
    }

    it("connects on first use, is healthy, and leaves no socket", async () => {
      const { proxy, container, use, sockets } = await setUp();
      await container.start();
      expect(proxy.attempts).toBe(0);
      await container.resolve(driver.key);
      expect(sockets()).toBe(1);
      await use();
      expect((await container.health()).status).toBe("up");
      await container.close();
      expect(sockets()).toBe(0);
      await eventually(() => expect(proxy.openSockets).toBe(0));
    });

    it("invalidates itself when its server goes away, and never redials", async () => {
      const { proxy, container, use } = await setUp();
      const dead = await container.resolve(driver.key);
      proxy.refuse();
      await eventually(() => expect(container.peek(driver.key)).toBeUndefined());
      proxy.restore();
      expect(await failureOf(driver.use(dead))).toSatisfy(isUnavailable);
      await use();
      // A pool tries one login, to tell the server's end from a session's.
      expect(proxy.attempts).toBe(driver.key === "database" ? 3 : 2);
    });

    it("fails what is in flight when its connection is cut", async () => {
      const { proxy, container } = await setUp();
      const client = await container.resolve(driver.key);
      proxy.blackHole();
      const failure = failureOf(driver.use(client));
      proxy.reset();
      expect(await failure).toSatisfy(isUnavailable);
      expect((await failure).message).not.toContain("no answer");
    });

    it("dials a dead server as often as its policy says, whatever the load", async () => {
      const { proxy, use } = await setUp({
        policy: resilient({
          retry: { maxAttempts: 2, initialDelayMs: 1 },
          breaker: { failureThreshold: 3, resetTimeoutMs: 60_000 },
        }),
      });
      await use();
      proxy.refuse();
      const failures = [];
      for (let wave = 0; wave < 10; wave++) {
        failures.push(...(await Promise.all(Array.from({ length: 50 }, () => failureOf(use())))));
      }
      expect(failures.filter((error) => !isUnavailable(error))).toEqual([]);
      expect(failures.at(-1).code).toBe("CIRCUIT_OPEN");
      // The first connection, a pool's one try at growing, and the policy's three.
      expect(proxy.attempts).toBeLessThanOrEqual(5);
    });

    it("gives up a connection attempt when its signal aborts", async () => {
      const { proxy, container, use, sockets } = await setUp({ timeoutMs: 60_000 });
      proxy.blackHole();
      const failure = failureOf(use());
      await eventually(() => expect(sockets()).toBe(1));
      await container.close();
      expect(await failure).toSatisfy(isUnavailable);
      expect(sockets()).toBe(0);
    });

    it("moves to a new URL when its settings key is refreshed", async () => {
      const [first, second] = [await proxyTo(server.url), await proxyTo(server.url)];
      const settings = key("settings");
      let { url } = first;
      const container = containerOf(driver.module({ settings, policy: false }), {});
      container.registerLazy(settings, () => ({ url }));
      const lease = await container.acquire(driver.key);
      url = second.url;
      await container.refresh(settings);
      await container.use(driver.key, driver.use);
      await driver.use(lease.value);
      await lease.release();
      await eventually(() => expect([first.openSockets, second.openSockets]).toEqual([0, 1]));
    });
  });
}
