import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, it, onTestFinished } from "vitest";
import { eventually, failureOf, proxyTo } from "../../../packages/infra/test/rig.js";
import { loadRecipe } from "../../docs/load-recipe.js";

async function setUp() {
  const recipe = await loadRecipe("Serving stale data");
  const pricing = { status: 200, cents: 250 };
  const server = createServer((_, response) =>
    response.writeHead(pricing.status).end(String(pricing.cents)),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const proxy = await proxyTo(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  const container = recipe.createContainer({ modules: [recipe.pricesModule] });
  container.registerSingleton(recipe.PricingUrl, proxy.url.replace(/\/$/, ""));
  onTestFinished(() => container.close());
  const priceOf = (sku: string) => container.use(recipe.Prices, (prices) => prices.of(sku));
  await eventually(() => priceOf("tea"));
  return { recipe, container, pricing, proxy, priceOf };
}

it.for(["refuse", "blackHole", "500"] as const)("serves stale prices during %s", async (fault) => {
  const { recipe, container, pricing, proxy, priceOf } = await setUp();
  if (fault === "500") pricing.status = 500;
  else proxy[fault]();
  pricing.cents = 300;
  const stale = { cents: 250, stale: true };
  const answers = await Promise.all(Array.from({ length: 30 }, () => priceOf("tea")));
  expect(answers).toEqual(Array(30).fill(stale));
  await eventually(async () => {
    expect(await priceOf("tea")).toEqual(stale);
    expect(await failureOf(priceOf("coffee"))).toMatchObject({ code: "CIRCUIT_OPEN" });
  });
  await container.invalidate(recipe.Prices);
  expect(await priceOf("tea")).toEqual(stale);

  pricing.status = 200;
  proxy.restore();
  await eventually(async () => expect(await priceOf("tea")).toEqual({ cents: 300, stale: false }));
});

it("does not bring back a price that has been withdrawn", async () => {
  const { pricing, priceOf } = await setUp();
  pricing.status = 404;
  expect(await failureOf(priceOf("tea"))).toMatchObject({ message: "tea" });
  pricing.status = 500;
  expect(await failureOf(priceOf("tea"))).toMatchObject({ message: "Pricing answered 500." });
});
