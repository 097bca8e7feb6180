import { afterEach, expect, it, vi } from "vitest";
import { createContainer, type Steps } from "../index.js";

afterEach(() => vi.useRealTimers());

function finish<Result>(steps: Steps<Result>): Result {
  const step = steps.next();
  return step.done ? step.value : finish(steps);
}

const three = () =>
  createContainer()
    .registerLazy("a", () => 1)
    .registerLazy("b", { deps: ["a"], create: () => 2 })
    .registerLazy("c", { deps: ["a"], create: () => 3 });

it("describes a key as it is at its step, and leaves out those that came or went", () => {
  const container = three();
  const steps = container.stepwise().registrations();
  steps.next();
  container.unregister("b");
  container.registerLazy("d", () => 4).get("c");
  expect(finish(steps)).toMatchObject([
    { key: "a", state: "idle", dependents: ["c"] },
    { key: "c", state: "ready" },
  ]);
});

it("selects a key that is registered anew between two steps", () => {
  const container = three();
  const steps = container.stepwise().select("c");
  steps.next();
  container.unregister("c");
  container.registerSingleton("c", 3);
  expect(finish(steps)).toMatchObject([{ key: "c", mode: "singleton" }]);
});

function manyChecks(health: () => boolean) {
  const container = createContainer();
  for (let index = 0; index < 450; index++) {
    container.registerEager(`key-${index}`, { create: () => ({}), health });
  }
  return container;
}

it("begins many health checks over several turns, even when timers are faked", async () => {
  vi.useFakeTimers();
  const check = vi.fn(() => true);
  const checking = manyChecks(check).health();
  expect(check).toHaveBeenCalledTimes(100);
  const { components } = await checking;
  expect(components.map(({ key, status }) => `${key} ${status}`)).toEqual(
    Array.from({ length: 450 }, (_, index) => `key-${index} up`),
  );
});

it("begins no health check on an instance that was disposed during the round", async () => {
  const check = vi.fn(() => true);
  const container = manyChecks(check);
  const checking = container.health();
  await container.close();
  expect((await checking).status).toBe("down");
  expect(check).toHaveBeenCalledTimes(100);
});
