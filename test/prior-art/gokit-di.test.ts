/** What people who know the Go library gokit di look for. */
import { createContainer, key } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { expect, it, onTestFinished, vi } from "vitest";

const Settings = key<{ url: string }>("settings");
const Database = key<{ serial: number }>("database");

function connector() {
  let serial = 0;
  return vi.fn(() => ({ serial: ++serial }));
}

it("builds an eager key at once, a lazy key on first use, and a singleton never", () => {
  const settings = { url: "memory:" };
  const [eager, lazy] = [connector(), connector()];
  const container = createContainer()
    .registerSingleton(Settings, settings)
    .registerEager("metrics", eager)
    .registerLazy(Database, lazy);
  expect(eager).toHaveBeenCalledOnce();
  expect(lazy).not.toHaveBeenCalled();

  expect(container.get(Database)).toBe(container.get(Database));
  expect(lazy).toHaveBeenCalledOnce();
  expect(container.get(Settings)).toBe(settings);
});

it("retries a constructor with the backoff that its options give", async () => {
  const delays: number[] = [];
  await using container = createContainer().registerLazy(Database, {
    create({ attempt }) {
      if (attempt < 4) throw new Error("refused");
      return { serial: attempt };
    },
    policy: resilient({
      retry: { maxAttempts: 4, initialDelayMs: 1, multiplier: 3, maxDelayMs: 5, jitter: false },
    }),
  });
  container.on((event) => event.type === "retry" && delays.push(event.delayMs));

  expect(await container.resolve(Database)).toEqual({ serial: 4 });
  expect(delays).toEqual([1, 3, 5]);
});

it("opens the circuit at the threshold, and tries again after the reset timeout", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const create = vi.fn<() => Promise<{ serial: number }>>().mockRejectedValue(new Error("refused"));
  await using container = createContainer().registerLazy(Database, {
    create,
    policy: resilient({ retry: false, breaker: { failureThreshold: 2, resetTimeoutMs: 5000 } }),
  });
  await container.tryResolve(Database);
  await container.tryResolve(Database);
  await expect(container.resolve(Database)).rejects.toMatchObject({ code: "CIRCUIT_OPEN" });
  expect(create).toHaveBeenCalledTimes(2);

  create.mockResolvedValue({ serial: 1 });
  await vi.advanceTimersByTimeAsync(5000);
  expect(await container.resolve(Database)).toEqual({ serial: 1 });
});

it("lists the registrations with their mode, and whether each is built", () => {
  const container = createContainer()
    .registerSingleton(Settings, { url: "memory:" })
    .registerEager("metrics", connector())
    .registerLazy(Database, connector());
  expect(container.registrations()).toMatchObject([
    { key: "settings", mode: "singleton", initialized: true },
    { key: "metrics", mode: "eager", initialized: true },
    { key: "database", mode: "lazy", initialized: false },
  ]);
});

it("invalidates a key, so that its next use builds it again", async () => {
  const container = createContainer().registerLazy(Database, connector());
  container.get(Database);
  await container.invalidate(Database);
  expect(container.peek(Database)).toBeUndefined();
  expect(container.get(Database)).toEqual({ serial: 2 });
});

it("refreshes a key, building its successor now", async () => {
  const container = createContainer().registerLazy(Database, connector());
  container.get(Database);
  await container.refresh(Database);
  expect(container.peek(Database)).toEqual({ serial: 2 });
});

it("hands out a resolver for one key, which builds nothing until it is called", async () => {
  const container = createContainer().registerLazy(Database, connector());
  const { resolve } = container.ref(Database);
  expect(container.peek(Database)).toBeUndefined();
  expect(await resolve()).toEqual({ serial: 1 });
});

it("closes what was built or given, and builds nothing in order to close it", async () => {
  const closed: string[] = [];
  const closable = (name: string) => ({ close: () => closed.push(name) });
  const container = createContainer()
    .registerSingleton("given", closable("given"))
    .registerEager("built", { deps: ["given"], create: () => closable("built") })
    .registerLazy("unused", () => closable("unused"));
  await container.close();
  expect(closed).toEqual(["built", "given"]);
});
