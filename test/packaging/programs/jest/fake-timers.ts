import { createContainer, defaultContainer, registerLazy, resolve } from "switchgear";
import { createInspectHandler } from "switchgear/inspect";
import { resilient } from "switchgear/resilience";
import { resetDefaultContainer } from "switchgear/testing";

beforeEach(() => void jest.useFakeTimers());
afterEach(async () => {
  await resetDefaultContainer();
  jest.useRealTimers();
});

test("retries when the backoff has passed", async () => {
  const create = jest.fn().mockRejectedValueOnce(new Error("refused")).mockResolvedValue("up");
  const policy = resilient({
    retry: { initialDelayMs: 60_000, maxDelayMs: 60_000, jitter: false },
  });
  registerLazy("database", { create: () => create(), policy });
  const database = resolve("database");
  await jest.advanceTimersByTimeAsync(59_999);
  expect(create).toHaveBeenCalledTimes(1);
  await jest.advanceTimersByTimeAsync(1);
  expect(await database).toBe("up");
});

test("ends a call at its deadline", async () => {
  const policy = resilient({ calls: { timeoutMs: 60_000 } });
  registerLazy("billing", { create: () => ({}), policy });
  const failed = jest.fn();
  defaultContainer()
    .call("billing", () => new Promise(() => {}))
    .catch(failed);
  await jest.advanceTimersByTimeAsync(59_999);
  expect(failed).not.toHaveBeenCalled();
  await jest.advanceTimersByTimeAsync(2);
  expect(failed).toHaveBeenCalledWith(expect.objectContaining({ code: "TIMEOUT" }));
});

test("tries again when the circuit's time has passed", async () => {
  const create = jest.fn().mockRejectedValueOnce(new Error("refused")).mockResolvedValue("up");
  const breaker = { failureThreshold: 1, resetTimeoutMs: 60_000 };
  registerLazy("broker", { create: () => create(), policy: resilient({ retry: false, breaker }) });
  await expect(resolve("broker")).rejects.toThrow("refused");
  await expect(resolve("broker")).rejects.toMatchObject({ code: "CIRCUIT_OPEN" });
  await jest.advanceTimersByTimeAsync(60_000);
  expect(await resolve("broker")).toBe("up");
});

test("serves current metrics while time stands still", async () => {
  const container = createContainer().registerLazy("users", () => ({}));
  const handler = createInspectHandler(container, { auth: "none" });
  const scrape = async () => (await handler(new Request("http://localhost/metrics"))).text();
  await scrape();
  container.get("users");
  expect(await scrape()).toContain('switchgear_builds_total{key="users"} 1');
});
