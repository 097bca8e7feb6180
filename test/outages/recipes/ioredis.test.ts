import { describe, expect, it, onTestFinished } from "vitest";
import { eventually, failureOf, ownedByTest, proxyTo } from "../../../packages/infra/test/rig.js";
import { findBinaries, startRedis } from "../../../packages/testbed/src/index.js";
import { loadRecipe } from "../../docs/load-recipe.js";

const { missing, title } = findBinaries("redis");

describe.skipIf(missing)(title, () => {
  it.for(["refuse", "blackHole"] as const)("goes on counting after %s", async (fault) => {
    const { createContainer, isUnavailable, RateLimit, rateLimitModule } =
      await loadRecipe("Raw ioredis");
    const server = await ownedByTest(startRedis());
    const proxy = await proxyTo(server.url);
    const container = createContainer({ modules: [rateLimitModule] });
    container.registerSingleton("config", { redis: { url: proxy.url, timeoutMs: 1000 } });
    onTestFinished(() => container.close());
    const allows = (user: string) => container.use(RateLimit, (limit) => limit.allows(user));

    for (let count = 1; count < 100; count++) expect(await allows("ada")).toBe(true);
    const { client } = container.get("redis");

    proxy[fault]();
    expect(await failureOf(allows("ada"))).toSatisfy(isUnavailable);
    proxy.restore();
    expect(await eventually(() => allows("ada"))).toBe(true);
    expect(await allows("ada")).toBe(false);
    expect(await allows("grace")).toBe(true);
    expect(container.get("redis").client).not.toBe(client);
    expect(Number(await server.command("ttl", "requests:ada"))).toBeGreaterThan(0);
  });
});
