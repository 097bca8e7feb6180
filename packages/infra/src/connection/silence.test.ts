import { Socket } from "node:net";
import { createContainer } from "@switchgear/core";
import { startProxy } from "@switchgear/testbed";
import { afterAll, describe, it, vi } from "vitest";
import { drivers } from "../../test/drivers.js";
import { eventually, failureOf } from "../../test/rig.js";
import { certificateFor, startTlsFront } from "../../test/tls-front.js";
import { isUnavailable } from "../index.js";

// These wait for real deadlines, so they run side by side.
vi.setConfig({ maxConcurrency: 32 });
const connect = vi.spyOn(Socket.prototype, "connect");
afterAll(() => connect.mockRestore());
const identity = await certificateFor("127.0.0.1");

for (const driver of drivers) {
  describe.skipIf(driver.missing).concurrent(`${driver.title}, black-holed`, () => {
    async function setUp({ onTestFinished }, timeoutMs, tls = undefined) {
      const server = await driver.open();
      const plain = await startProxy(server.url);
      const front = tls && (await startTlsFront(plain.url, identity));
      const proxy = front ? await startProxy(front.url) : plain;
      const container = createContainer({ modules: [driver.module({ policy: false })] });
      container.registerSingleton("config", { [driver.key]: { url: proxy.url, timeoutMs, tls } });
      onTestFinished(async () => {
        await container.close();
        front?.close();
        await Promise.all([proxy.close(), plain.close()]);
        await server.close();
      });
      const sockets = () =>
        connect.mock.contexts.filter((each) => !each.destroyed && each.remotePort === proxy.port);
      return { proxy, container, sockets };
    }

    it("fails an operation at its deadline, and is rebuilt", async ({ expect, onTestFinished }) => {
      const { proxy, container, sockets } = await setUp({ onTestFinished }, 1_500);
      const client = await eventually(() => container.resolve(driver.key));
      proxy.blackHole();
      expect(await failureOf(driver.use(client))).toSatisfy(isUnavailable);
      await eventually(() => expect(sockets()).toHaveLength(0));
      expect(container.peek(driver.key)).toBeUndefined();
      proxy.restore();
      await eventually(() => container.use(driver.key, driver.use));
    });

    it("fails a connection attempt at its deadline", async ({ expect, onTestFinished }) => {
      const { proxy, container, sockets } = await setUp({ onTestFinished }, 100);
      proxy.blackHole();
      expect(await failureOf(container.resolve(driver.key))).toSatisfy(isUnavailable);
      expect(sockets()).toHaveLength(0);
    });

    it("fails its health check, and closes all the same", async ({ expect, onTestFinished }) => {
      const { proxy, container, sockets } = await setUp({ onTestFinished }, 60_000);
      await container.resolve(driver.key);
      proxy.blackHole();
      const { status } = await container.health({ timeoutMs: 50 });
      expect(status).toBe(driver.key === "redis" ? "degraded" : "down");
      expect(sockets()).toHaveLength(1);
      await container.close();
      expect(sockets()).toHaveLength(0);
    });

    it("fails a call that races with closing, over TLS", async ({ expect, onTestFinished }) => {
      const { proxy, container } = await setUp({ onTestFinished }, 60_000, { ca: identity.cert });
      const client = await container.resolve(driver.key);
      proxy.blackHole();
      const failure = failureOf(driver.use(client));
      await container.close();
      expect(await failure).toSatisfy(isUnavailable);
      await eventually(() => expect(proxy.openSockets).toBe(0));
    });

    if (driver.key === "messaging") {
      it("notices by heartbeat while idle", async ({ expect, onTestFinished }) => {
        const { proxy, container } = await setUp({ onTestFinished }, 1_000);
        await eventually(() => container.resolve(driver.key));
        proxy.blackHole();
        await eventually(() => expect(container.peek(driver.key)).toBeUndefined());
      });
    }
  });
}
