import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { eventually, proxyTo } from "../../../packages/infra/test/rig.js";
import { dropQueues, findServer, uniqueName } from "../../../packages/testbed/src/index.js";
import { loadRecipe } from "../../docs/load-recipe.js";
import { parsePage, root } from "../../docs/pages.js";

async function firstExampleOf(page: string) {
  return parsePage(page, await readFile(join(root, page), "utf8")).examples[0]!;
}

/** A service that has the example's module, and a probe that decides whether it gets traffic. */
async function setUp(server: { url: string }) {
  const example = await firstExampleOf("docs/messaging.md");
  const code = `${example.code}\nexport { serveInspect } from "switchgear/inspect";`;
  const recipe = await loadRecipe({ ...example, code });
  const prefix = `${uniqueName()}.`;
  onTestFinished(() => dropQueues(server.url, [`${prefix}audit`]));
  const proxy = await proxyTo(server.url);
  const audited: unknown[] = [];
  const container = recipe
    .createContainer({ modules: [recipe.audit] })
    .registerSingleton("config", { messaging: { url: proxy.url, prefix, timeoutMs: 2_000 } })
    .registerSingleton("logger", { info: ({ payload }) => audited.push(payload) });
  onTestFinished(() => container.close());
  const { url } = await recipe.serveInspect(container, {
    auth: { token: "a-token-for-this-test-alone" },
    healthTimeoutMs: 200,
  });
  const readiness = async () => (await fetch(new URL("/readyz", url))).status;

  return {
    proxy,
    async start() {
      await container.start();
      recipe.supervise(container, { intervalMs: 100, healthTimeoutMs: 1_000 });
    },
    /** From the outage's first moment until the consumer has been given up. */
    async expectReadyThroughout() {
      do expect(await readiness()).toBe(200);
      while (container.peek("auditor"));
      expect(await readiness()).toBe(200);
      expect((await container.health()).status).toBe("degraded");
    },
    async expectToRecover() {
      proxy.restore();
      await expect
        .poll(async () => (await container.health()).status, { timeout: 60_000 })
        .toBe("up");
      await container.use("messaging", (messaging) => messaging.publish("user.created", "after"));
      await eventually(() => expect(audited).toEqual(["after"]));
    },
  };
}

for (const server of [await findServer("rabbitmq"), await findServer("mqtt")]) {
  describe.skipIf(server.missing)(`the first example of messaging, on ${server.title}`, () => {
    it.for(["refuse", "blackHole"] as const)("stays in traffic through %s", async (fault) => {
      const service = await setUp(server);
      await service.start();
      service.proxy[fault]();
      await service.expectReadyThroughout();
      await service.expectToRecover();
    });

    it("starts while the broker is down", async () => {
      const service = await setUp(server);
      service.proxy.refuse();
      await service.start();
      await service.expectReadyThroughout();
      await service.expectToRecover();
    });
  });

  describe.skipIf(server.missing)(`the first example of lifecycle, on ${server.title}`, () => {
    it("outlives a heartbeat that fails, and stays in traffic", async () => {
      const { container, messagingModule } = await loadRecipe(
        await firstExampleOf("docs/lifecycle.md"),
      );
      const proxy = await proxyTo(server.url);
      const config = { messaging: { url: proxy.url, prefix: uniqueName() } };
      container.load(messagingModule({ critical: false })).registerSingleton("config", config);
      onTestFinished(() => container.close());
      const warn = vi.spyOn(console, "warn").mockReturnValue();
      onTestFinished(() => warn.mockRestore());
      await container.start();
      const announce = container.get("heartbeat");
      proxy.refuse();
      await announce("alive");
      expect(warn).toHaveBeenCalled();
      expect((await container.health()).status).toBe("degraded");
    });
  });
}
