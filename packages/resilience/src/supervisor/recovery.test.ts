import { type Context, createContainer, optional } from "@switchgear/core";
import { describe, expect, it, vi } from "vitest";
import { advance, eventsOf, infoOf, never, refuse, sleep } from "../../test/fixtures.js";
import { resilient, supervise } from "../index.js";

const options = { intervalMs: 100 };
const refusing = () => vi.fn((): unknown => refuse());

describe("a key that failed to build", () => {
  it("is tried once a round until it is built, with nobody asking", async () => {
    const connect = refusing();
    const container = createContainer().registerLazy("db", connect);
    await container.tryResolve("db");
    supervise(container, options);

    await advance(300);
    connect.mockResolvedValue("connection");
    await advance(1_000);

    expect(connect).toHaveBeenCalledTimes(5);
    expect(container.peek("db")).toBe("connection");
  });

  it("is the only kind that is built unasked, and never if it is transient", async () => {
    const [unused, transient] = [refusing(), refusing()];
    const container = createContainer()
      .registerLazy("unused", unused)
      .registerTransient("transient", transient);
    await container.tryResolve("transient");
    supervise(container, options);

    await advance(1_000);

    expect([unused.mock.calls.length, transient.mock.calls.length]).toEqual([0, 1]);
  });

  it("is left alone while its circuit is open", async () => {
    const policy = resilient({ breaker: { failureThreshold: 1, resetTimeoutMs: 950 } });
    const container = createContainer({ policy }).registerLazy("db", refuse);
    await container.tryResolve("db");
    const failures = eventsOf(container, "build:failure");
    supervise(container, options);

    await advance(1_500);

    expect(failures).toMatchObject([{ error: { code: "CONSTRUCTION_FAILED" } }]);
  });

  it.each([0, 130, 700, 1_101, 1_650, 2_202, 5_000])(
    "is back, with what runs on it, one reset time and one round after an outage of %i ms",
    async (outageMs) => {
      let up = true;
      let connection: Context | undefined;
      const start = vi.fn();
      const container = createContainer()
        .registerLazy("db", {
          create: (context) => (up ? ((connection = context), {}) : refuse()),
          policy: resilient({
            retry: { initialDelayMs: 20, jitter: false },
            breaker: { resetTimeoutMs: 1_000 },
          }),
        })
        .registerEager("worker", { deps: ["db"], create: () => ({}), start });
      await container.start();
      supervise(container, options);
      await advance(2_000);

      up = false;
      connection?.invalidate(new Error("reset by peer"));
      await advance(outageMs);
      up = true;
      await advance(1_100);

      expect(start).toHaveBeenCalledTimes(2);
      expect(infoOf(container, "db").policy?.circuit).toBe("closed");
    },
  );

  it("waits neither for another's build nor for a health check", async () => {
    const [hanging, connect] = [refusing(), refusing()];
    const container = createContainer()
      .registerEager("slow", { create: () => ({}), health: never })
      .registerLazy("broker", hanging)
      .registerLazy("db", connect);
    await Promise.all([container.tryResolve("broker"), container.tryResolve("db")]);
    hanging.mockImplementation(never);
    supervise(container, options);

    await advance(300);
    connect.mockResolvedValue("connection");
    await advance(100);

    expect(container.peek("db")).toBe("connection");
    expect(hanging).toHaveBeenCalledTimes(2);
  });
});

it("shows a lazy key whose check fails as down until it has built it again, unasked", async () => {
  let alive = true;
  const create = vi.fn(() => (alive ? {} : refuse()));
  const container = createContainer().registerLazy("db", { create, health: () => alive });
  await container.resolve("db");
  supervise(container, options);

  alive = false;
  const statuses = new Set();
  for (let step = 0; step < 20; step++) {
    await advance(50);
    statuses.add((await container.health()).components[0].status);
  }
  expect([...statuses]).toEqual(["down"]);

  alive = true;
  await advance(100);
  expect((await container.health()).components).toMatchObject([{ status: "up" }]);
});

it("rebuilds a component that dies after every build with backoff", async () => {
  const create = vi.fn(({ invalidate }) => (setTimeout(() => invalidate(), 1), {}));
  const container = createContainer().registerEager("db", create);
  supervise(container, { intervalMs: 10 });

  await advance(10_000);

  expect(create.mock.calls.length).toBeGreaterThan(5);
  expect(create.mock.calls.length).toBeLessThan(25);
});

describe("a component built without an optional dependency", () => {
  async function degraded(dependency = "cache") {
    const connect = refusing();
    const create = vi.fn((cache): unknown => ({ cache }));
    const container = createContainer()
      .registerLazy("cache", connect)
      .registerAlias("store", "cache")
      .registerLazy("users", { deps: [optional(dependency)], create });
    await container.resolve("users");
    const supervisor = supervise(container, options);
    return { connect, container, create, supervisor };
  }

  it.each(["cache", "store"])("is refreshed in the round that brings %s back", async (name) => {
    const { connect, container, create } = await degraded(name);
    await advance(500);
    expect(create).toHaveBeenCalledTimes(1);

    connect.mockResolvedValue("redis");
    await advance(100);
    expect(container.peek("users")).toEqual({ cache: "redis" });
    await advance(1_000);
    expect(create).toHaveBeenCalledTimes(2);
  });

  it.each([
    ["a transient of its own went without", "client", optional("cache")],
    ["it went without a transient that needs", optional("client"), "cache"],
  ])("is refreshed once if %s what is back", async (_, client, cache) => {
    const connect = refusing();
    const passing = (dependency) => ({ deps: [dependency], create: (value) => value ?? "none" });
    const container = createContainer()
      .registerLazy("cache", connect)
      .registerTransient("client", passing(cache))
      .registerLazy("api", passing(client));
    await container.resolve("api");
    supervise(container, options);

    await advance(500);
    expect(infoOf(container, "api").builds).toBe(1);
    connect.mockResolvedValue("cache");
    await advance(1_000);

    expect([container.get("api"), infoOf(container, "api").builds]).toEqual(["cache", 2]);
  });

  it("is left as it is if that is a transient whose own constructor fails", async () => {
    const container = createContainer()
      .registerTransient("client", refuse)
      .registerLazy("api", { deps: [optional("client")], create: () => ({}) });
    await container.resolve("api");
    supervise(container, options);

    await advance(1_000);

    expect(infoOf(container, "api").builds).toBe(1);
  });

  it("is refreshed when someone else has brought it back", async () => {
    const { connect, container } = await degraded();
    connect.mockResolvedValue("redis");
    await container.resolve("cache");

    await advance(100);

    expect(container.peek("users")).toEqual({ cache: "redis" });
  });

  it("is refreshed when it has been registered at last", async () => {
    const { container } = await degraded("late");
    await advance(300);
    container.registerLazy("late", () => "memcached");

    await advance(100);

    expect(container.peek("users")).toEqual({ cache: "memcached" });
  });

  it("is rebuilt once, also if it depends on another such component", async () => {
    const { connect, container } = await degraded();
    const create = vi.fn((_users, cache) => ({ cache }));
    container.registerLazy("api", { deps: ["users", optional("cache")], create });
    await container.resolve("api");

    connect.mockResolvedValue("redis");
    await advance(1_000);

    expect(container.peek("api")).toEqual({ cache: "redis" });
    expect(create).toHaveBeenCalledTimes(2);
  });

  it("goes on serving while its refresh fails, which is tried with backoff", async () => {
    const { connect, container, create } = await degraded();
    connect.mockResolvedValue("redis");
    create.mockClear().mockImplementation(refuse);

    await advance(1_500);
    expect(create).toHaveBeenCalledTimes(4);
    expect(container.peek("users")).toEqual({ cache: undefined });

    create.mockReset();
    await advance(800);
    expect(container.peek("users")).toEqual({ cache: "redis" });
  });

  it("is refreshed once, however many rounds that takes", async () => {
    const { connect, container, create } = await degraded();
    connect.mockResolvedValue("redis");
    create.mockImplementation((cache) => sleep(1_000).then(() => ({ cache })));

    await advance(5_000);

    expect(container.peek("users")).toEqual({ cache: "redis" });
    expect(create).toHaveBeenCalledTimes(2);
  });

  it("is left as it is once the supervisor has stopped", async () => {
    const { connect, container, supervisor } = await degraded();
    connect.mockImplementation(() => (supervisor.stop(), "redis"));

    await advance(1_000);

    expect(container.peek("cache")).toBe("redis");
    expect(container.peek("users")).toEqual({ cache: undefined });
  });
});
