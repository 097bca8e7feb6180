import { createContainer, defaultContainer } from "@switchgear/core";
import { resetDefaultContainer } from "@switchgear/core/testing";
import { expect, it, vi } from "vitest";
import { advance, sleep } from "../../test/fixtures.js";
import { supervise } from "../index.js";

function checked(container = createContainer()) {
  const health = vi.fn((): unknown => true);
  const create = vi.fn(() => ({}));
  container.registerEager("db", { create, health });
  return { container, create, health };
}

it("by default checks every 5 s, and replaces after two failures", async () => {
  const { container, create, health } = checked();
  health.mockReturnValue(false);
  supervise(container);

  await advance(9_999);
  expect([health.mock.calls.length, create.mock.calls.length]).toEqual([1, 1]);
  await advance(1);
  expect(create).toHaveBeenCalledTimes(2);
});

it.each([
  ["stop()", (supervisor) => supervisor.stop()],
  ["disposal", (supervisor) => supervisor[Symbol.dispose]()],
  ["close()", (_, container) => container.close()],
])("ends with %s, and leaves no timer", async (_how, end) => {
  const { container, health } = checked();
  const supervisor = supervise(container, { intervalMs: 100 });
  await advance(100);

  await end(supervisor, container);

  expect(vi.getTimerCount()).toBe(0);
  expect(health).toHaveBeenCalledTimes(1);
});

it("ends when the default container is reset", async () => {
  supervise(checked(defaultContainer()).container);
  await resetDefaultContainer();
  expect(vi.getTimerCount()).toBe(0);
});

it("does not act on a check that ends after it was stopped", async () => {
  const { container, create, health } = checked();
  health.mockImplementation(() => sleep(50).then(() => false));
  const { stop } = supervise(container, { intervalMs: 100, failureThreshold: 1 });

  await advance(120);
  stop();
  await advance(1_000);

  expect([health.mock.calls.length, create.mock.calls.length]).toEqual([1, 1]);
});

it("keeps the process alive", () => {
  const started = vi.spyOn(globalThis, "setInterval");
  supervise(createContainer());
  expect(started.mock.results[0]?.value.hasRef()).toBe(true);
});

it("refuses a closed container", async () => {
  const container = createContainer();
  await container.close();
  expect(() => supervise(container)).toThrow(expect.objectContaining({ code: "CLOSED" }));
});

it.each([
  ["intervalMs", { intervalMs: 0 }],
  ["intervalMs", { intervalMs: Infinity }],
  ["intervalMs", { interval: 100 }],
  ["failureThreshold", { failureThreshold: 0 }],
  ["healthTimeoutMs", { healthTimeoutMs: -1 }],
])("names %s in refusing %j", (name, options) => {
  expect(() => supervise(createContainer(), options)).toThrow(
    expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining(name) }),
  );
  expect(vi.getTimerCount()).toBe(0);
});

it("goes on through the container's start", async () => {
  const { container, health } = checked();
  supervise(container, { intervalMs: 100 });
  await container.start();
  await advance(100);
  expect(health).toHaveBeenCalledOnce();
});

it("refuses a container that is closing", async () => {
  const container = createContainer();
  const closing = container.close({ delayMs: 100 });
  expect(() => supervise(container)).toThrow("that is closing");
  await advance(100);
  await closing;
});

it("counts failed checks through other events about the key, and a scope's namesake closing", async () => {
  const { container, create, health } = checked();
  health.mockReturnValue(false);
  supervise(container, { intervalMs: 100 });
  await advance(100);
  await container
    .createScope()
    .registerEager("db", () => ({}))
    .close();
  await advance(100);
  expect(create).toHaveBeenCalledTimes(2);
});

it("does not hold a key's past against a new registration of it", async () => {
  const first = checked();
  first.health.mockReturnValue(false);
  supervise(first.container, { intervalMs: 100, failureThreshold: 1 });
  await advance(300);

  first.container.unregister("db");
  const second = checked(first.container);
  second.health.mockReturnValue(false);
  await advance(100);
  expect(second.create).toHaveBeenCalledTimes(2);
});

it("replaces a failing component whose dependency is well", async () => {
  const create = vi.fn(() => ({}));
  const container = createContainer()
    .registerEager("config", () => ({}))
    .registerEager("db", { deps: ["config"], create, health: () => false });
  supervise(container, { intervalMs: 100 });
  await advance(200);
  expect(create).toHaveBeenCalledTimes(2);
});

it("stops with a scope that its parent closes", async () => {
  const root = createContainer();
  supervise(root.createScope());
  await root.close();
  expect(vi.getTimerCount()).toBe(0);
});
