import { createContainer, optional, ref, type Container } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { expect, it, onTestFinished, vi } from "vitest";
import { refuse } from "../../test/services.js";
import { pay, shop } from "../../test/shop.js";
import { diagnose } from "./diagnosis.js";

const create = () => ({});

async function examine(container: Container) {
  const registrations = container.registrations();
  const { incidents, conditionOf } = diagnose(registrations, await container.health());
  return {
    incidents: incidents.map(({ info, affected, degraded }) => [info.key, affected, degraded]),
    conditions: Object.fromEntries(registrations.map((info) => [info.key, conditionOf(info)])),
  };
}

it("blames the deepest failure, and follows it as far as it is needed", async () => {
  const container = createContainer()
    .registerLazy("api", { deps: ["users"], create })
    .registerLazy("users", { deps: ["database"], create })
    .registerLazy("database", refuse)
    .registerLazy("search", { deps: [optional("database")], create })
    .registerLazy("http", { deps: [ref("api"), "search"], create })
    .registerLazy("admin", { deps: ["http"], create });
  await container.tryResolve("api");

  expect(await examine(container)).toEqual({
    incidents: [["database", ["users", "api"], ["search", "http"]]],
    conditions: {
      database: "down",
      users: "affected",
      api: "affected",
      search: "degraded",
      http: "degraded",
      admin: "idle",
    },
  });
});

it("counts a failing check as a cause, and puts the widest incident first", async () => {
  const container = createContainer()
    .registerSingleton("mailer", {}, { health: refuse })
    .registerSingleton("database", {}, { health: refuse })
    .registerEager("users", { deps: ["database"], create, health: refuse });

  expect((await examine(container)).incidents).toEqual([
    ["database", ["users"], []],
    ["mailer", [], []],
  ]);
});

it("reports a cycle once", async () => {
  const container = createContainer()
    .registerLazy("a", { deps: ["b"], create })
    .registerLazy("b", { deps: ["a"], create });
  await container.tryResolve("a");

  expect((await examine(container)).incidents).toEqual([["a", ["b"], []]]);
});

it("blames a key that died, and not what waits for it, while its first reconnection hangs", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const connect = vi.fn(() => new Promise(() => undefined)).mockResolvedValueOnce({});
  const container = createContainer()
    .registerLazy("database", connect)
    .registerEager("orders", { deps: ["database"], create });
  await container.start();

  vi.setSystemTime(Date.now() + 60_000);
  void container.invalidate("database", { reason: new Error("no answer") });
  expect((await examine(container)).incidents).toEqual([["database", ["orders"], []]]);
});

it("keeps an open call circuit a cause of its own, below a key that is down", async () => {
  const policy = resilient({ calls: { breaker: { minimumCalls: 1 } } });
  await using container = createContainer()
    .registerLazy("network", { create: () => ({}), health: () => false })
    .registerLazy("payments", { deps: ["network"], create: () => ({}), policy });
  await pay(container, 1);
  const { incidents } = diagnose(container.registrations(), await container.health());
  expect(incidents).toMatchObject([
    { info: { key: "network" }, affected: ["payments"] },
    { info: { key: "payments" }, error: { message: expect.stringMatching(/^cannot reach/) } },
  ]);
});

it("ends an incident when its call circuit closes, though the health report is older", async () => {
  await using container = shop();
  await pay(container, 2);
  const health = await container.health();
  container.setCircuit("payments", "closed");
  expect(diagnose(container.registrations(), health).incidents).toEqual([]);
});
