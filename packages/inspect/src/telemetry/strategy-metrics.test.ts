import { Registry } from "prom-client";
import { afterEach, expect, it, vi } from "vitest";
import { hedgedCall, pacedService, Rates, throttledCall } from "../../test/paced.js";
import { partlyFailingShop } from "../../test/shards.js";
import { pay, shop } from "../../test/shop.js";
import { registerMetrics } from "../index.js";

afterEach(() => void vi.useRealTimers());

/** The series of partitions, hedges and rates, less their common prefix. */
async function seriesOf(container) {
  const registry = new Registry();
  const stop = await registerMetrics(container, registry);
  const text = await registry.metrics();
  stop();
  return text.match(/(?<=^switchgear_call_)(partitions|hedges|rate)_.*/gm) ?? [];
}

it("gives a key that uses no partition, hedge or rate none of their series", async () => {
  await using container = shop();
  await pay(container, 1);
  expect(await seriesOf(container)).toEqual([]);
});

it("counts open partitions, with no name as a label", async () => {
  await using container = await partlyFailingShop("reports", null);
  expect(await seriesOf(container)).toEqual(['partitions_open{key="payments"} 2']);
  container.setCircuit("payments", "closed");
  expect(await seriesOf(container)).toEqual(['partitions_open{key="payments"} 0']);
});

it("counts the hedges that were begun, and those that won", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  await using container = pacedService({ hedge: { afterMs: 10, budget: 1 } }).container;
  const slow = () => new Promise((resolve) => setTimeout(resolve, 15));
  const calls = [hedgedCall(container), container.call("api", slow, { idempotent: true })];
  await vi.advanceTimersByTimeAsync(100);
  await Promise.all(calls);
  vi.useRealTimers();
  expect(await seriesOf(container)).toEqual([
    'hedges_total{key="api"} 2',
    'hedges_won_total{key="api"} 1',
  ]);
});

it("counts the calls that wait for a rate, their waits and the throttled answers", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  const rate = { limit: 1, perMs: 500, maxWaitMs: 5000 };
  await using container = pacedService({ rate }).container;
  const calls = [1, 2].map(() => container.call("api", () => 1)).concat(throttledCall(container));
  await vi.advanceTimersByTimeAsync(0);
  expect(await seriesOf(container)).toContain('rate_waiting{key="api"} 2');
  await vi.advanceTimersByTimeAsync(2000);
  await Promise.all(calls);
  expect(await seriesOf(container)).toEqual([
    'rate_waiting{key="api"} 0',
    'rate_waits_total{key="api"} 2',
    'rate_wait_seconds_total{key="api"} 1.5',
    'rate_throttled_total{key="api"} 1',
  ]);
});

it("says whether the store of a shared rate is away", async () => {
  const paced = pacedService({ rate: { limit: 100, perMs: 1000, store: Rates } });
  await using container = paced.container;
  await container.call("api", () => 1);
  expect(await seriesOf(container)).toContain('rate_store_away{key="api"} 0');
  paced.store.away = true;
  await container.call("api", () => 1).catch(() => undefined);
  expect(await seriesOf(container)).toContain('rate_store_away{key="api"} 1');
});
