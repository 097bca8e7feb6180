import { createContainer } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { Registry } from "prom-client";
import { afterEach, expect, it, vi } from "vitest";
import { gate, refuse } from "../../test/services.js";
import { pay, shop } from "../../test/shop.js";
import { registerMetrics, serveInspect } from "../index.js";

afterEach(() => void vi.useRealTimers());

async function scraperOf(container) {
  const registry = new Registry();
  await registerMetrics(container, registry);
  return async () => (await registry.metrics()).split("\n");
}

it("counts calls by outcome, and times all but the refusals", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  await using container = shop({ retry: { initialDelayMs: 0 }, breaker: { minimumCalls: 4 } });
  const scrape = await scraperOf(container);
  await pay(container, 2, () => void vi.advanceTimersByTime(250));
  await container.call("payments", refuse, { idempotent: true, fallback: () => 0 });
  await pay(container, 5);

  const lines = await scrape();
  expect(lines).toEqual(
    expect.arrayContaining([
      'switchgear_calls_total{key="payments",outcome="succeeded"} 2',
      'switchgear_calls_total{key="payments",outcome="failed"} 1',
      'switchgear_calls_total{key="payments",outcome="timedOut"} 0',
      'switchgear_calls_total{key="payments",outcome="refused"} 5',
      'switchgear_call_retries_total{key="payments"} 1',
      'switchgear_call_fallbacks_total{key="payments"} 1',
      "# TYPE switchgear_call_duration_seconds histogram",
      'switchgear_call_duration_seconds_bucket{le="0.1",key="payments"} 1',
      'switchgear_call_duration_seconds_bucket{le="0.25",key="payments"} 3',
      'switchgear_call_duration_seconds_bucket{le="+Inf",key="payments"} 3',
      'switchgear_call_duration_seconds_sum{key="payments"} 0.5',
      'switchgear_call_duration_seconds_count{key="payments"} 3',
      'switchgear_call_circuit_state{key="payments",state="open"} 1',
      'switchgear_call_circuit_state{key="payments",state="closed"} 0',
      'switchgear_circuit_state{key="payments",state="closed"} 1',
      'switchgear_circuit_held{key="payments"} 0',
    ]),
  );
  expect(lines.join("\n")).not.toMatch(/hunter2|^switchgear_call.*mailer/m);

  container.setCircuit("mailer", "open");
  expect(await scrape()).toContain('switchgear_circuit_held{key="mailer"} 1');
  container.unregister("payments");
  expect((await scrape()).join()).not.toContain("payments");
});

it("reads the calls in flight, those that wait, and the limit if there is one", async () => {
  await using container = shop({ concurrency: { max: 2, maxWaitMs: 60_000 } });
  const policy = resilient({ calls: { concurrency: false } });
  const scrape = await scraperOf(container.registerLazy("free", { create: () => 1, policy }));
  const answer = gate();
  const calls = [1, 2, 3].map(() => pay(container, 1, () => answer.opened));
  const lines = await scrape();
  answer.open();
  await Promise.all(calls);
  expect(lines.filter((line) => /^switchgear_calls?_(in_|waiting|limit)/.test(line))).toEqual([
    'switchgear_calls_in_flight{key="payments"} 2',
    'switchgear_calls_in_flight{key="free"} 0',
    'switchgear_calls_waiting{key="payments"} 1',
    'switchgear_calls_waiting{key="free"} 0',
    'switchgear_call_limit{key="payments"} 2',
  ]);
});

it.each([
  ["registerMetrics", (container) => registerMetrics(container, new Registry())],
  ["the endpoint", async (container) => (await serveInspect(container, { auth: "none" })).close],
])("leaves no observer of calls once %s is stopped", async (_, start) => {
  const real = resilient({ calls: true });
  let host;
  const policy = { attach: (it) => real.attach(it), guard: (it) => real.guard((host = it)) };
  await using container = createContainer().registerLazy("payments", { create: () => 1, policy });
  const stop = await start(container);
  await pay(container, 1);
  expect(host.observer).toBeDefined();
  await Promise.resolve(stop());
  expect(host.observer).toBeUndefined();
});
