import { createContainer } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { Counter, Registry } from "prom-client";
import { expect, it } from "vitest";
import { endpointOf, refuse, usersService } from "../../test/services.js";
import { registerMetrics } from "../index.js";

it("counts builds, failures and retries from the start, and reads circuits and health", async () => {
  const policy = resilient({ retry: { initialDelayMs: 1 }, breaker: { failureThreshold: 3 } });
  await using container = usersService(refuse, policy).registerEager("earlier", () => 1);
  const get = endpointOf(container);
  await container.tryResolve("users");

  const response = await get("/metrics");
  expect(response.headers.get("content-type")).toContain("version=0.0.4");
  expect((await response.text()).split("\n")).toEqual(
    expect.arrayContaining([
      'switchgear_builds_total{key="earlier"} 1',
      'switchgear_builds_total{key="cache"} 1',
      'switchgear_build_duration_seconds_count{key="cache"} 1',
      'switchgear_build_failures_total{key="database"} 1',
      'switchgear_retries_total{key="database"} 2',
      'switchgear_circuit_state{key="database",state="open"} 1',
      'switchgear_circuit_state{key="database",state="closed"} 0',
      'switchgear_component_up{key="database"} 0',
      'switchgear_component_up{key="cache"} 1',
      'switchgear_health_status{status="degraded"} 1',
      'switchgear_health_status{status="up"} 0',
    ]),
  );
});

it("keeps the series of a lazy key that has died, at 0", async () => {
  await using container = createContainer().registerLazy("database", () => ({}));
  const get = endpointOf(container);
  container.get("database");
  await container.invalidate("database", { reason: new Error("socket closed") });
  expect(await (await get("/metrics")).text()).toContain('component_up{key="database"} 0');
});

it("serves the application's registry with the container's metrics in it", async () => {
  const registry = new Registry();
  new Counter({ name: "orders_total", help: "Orders.", registers: [registry] }).inc();
  const text = await (await endpointOf(usersService(), { registry })("/metrics")).text();
  expect(text).toMatch(/orders_total 1.*switchgear_health_status/s);
  expect(await registry.metrics()).toBe(text);
});

it("joins a registry once, and leaves it when told to", async () => {
  const registry = new Registry();
  const first = registerMetrics(usersService(), registry);
  await expect(registerMetrics(usersService(), registry)).rejects.toThrow("already has");
  expect(registry.getMetricsAsArray()).toHaveLength(25);
  (await first)();
  expect(registry.getMetricsAsArray()).toEqual([]);
});

it("keeps no series for a key that is gone, or that only a scope had", async () => {
  const registry = new Registry();
  const container = createContainer();
  await registerMetrics(container, registry);
  container.registerEager("tenant-1", () => 1);
  container.createScope().registerEager("tenant-2", () => 1);
  expect(await registry.metrics()).toContain("tenant-1");
  container.unregister("tenant-1");
  expect(await registry.metrics()).not.toContain("tenant");
});

it("keeps a key's name inside its label", async () => {
  const container = createContainer().registerEager('a"} 9\nfake{b="\\', () => 1);
  const text = await (await endpointOf(container)("/metrics")).text();
  expect(text).toContain(String.raw`switchgear_builds_total{key="a\"} 9\nfake{b=\"\\"} 1`);
  expect(text).not.toMatch(/^fake/m);
});

it("counts a key's notices by name, for as long as it is registered", async () => {
  const registry = new Registry();
  const container = createContainer();
  await registerMetrics(container, registry);
  container.registerEager("broker", ({ notice }) => {
    for (const name of ["retry", "retry", "dead_letter"]) notice(name, "It happened.");
  });
  const text = await registry.metrics();
  expect(text).toContain('switchgear_notices_total{key="broker",name="retry"} 2');
  expect(text).toContain('switchgear_notices_total{key="broker",name="dead_letter"} 1');
  container.unregister("broker");
  expect(await registry.metrics()).not.toContain("broker");
});
