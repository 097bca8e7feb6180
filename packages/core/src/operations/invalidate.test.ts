import { describe, expect, it, vi } from "vitest";
import { infoOf, journal, record } from "../../test/journal.js";
import {
  fakeTime,
  gate,
  hang,
  idle,
  isPending,
  rejectionOf,
  throwing,
} from "../../test/outcomes.js";
import { policyWith } from "../../test/simple-policy.js";
import { createContainer } from "../index.js";

describe("invalidate()", () => {
  it("retires the key and its dependents now, rebuilds the eager ones, and leaves the rest", async () => {
    const { part, take } = journal();
    const container = createContainer()
      .registerLazy("config", part("config"))
      .registerLazy("db", part("db", ["config"]))
      .registerLazy("report", part("report", ["db"]))
      .registerEager("api", part("api", ["db"]));
    container.get("report");
    take();
    const invalidating = container.invalidate("db");
    expect(container.peek("report")).toBeUndefined();
    await invalidating;
    const log = take();
    expect(log.splice(0, 2).sort()).toEqual(["dispose api1", "dispose report1"]);
    expect(log).toEqual(["dispose db1", "build db2", "build api2"]);
  });

  it("rebuilds a lazy key that was started, once the old instance has let go", async () => {
    const { service, note, take } = journal();
    const slowly = (verb) => (db) => idle().then(() => note(verb)(db));
    const container = createContainer().registerLazy("db", {
      ...service("db"),
      stop: slowly("stop"),
      dispose: slowly("dispose"),
    });
    await container.start({ only: "db" });
    take();
    await container.invalidate("db");
    expect(take()).toEqual(["stop db1", "dispose db1", "build db2", "start db2"]);
  });

  it("starts no successor that a caller asks for until the old one has stopped", async () => {
    const { service, take } = journal();
    const stopping = gate();
    const container = createContainer().registerEager("db", {
      ...service("db"),
      stop: stopping.wait,
    });
    await container.start();
    take();
    void container.invalidate("db");
    const db = container.resolve("db");
    expect([await isPending(db), ...take("start")]).toEqual([true]);
    stopping.open();
    expect((await db).id).toBe("db2");
  });

  it("rebuilds after a second when the old disposer hangs, and gives that up after ten", async () => {
    const advance = fakeTime();
    const container = createContainer().registerEager("db", {
      ...journal().part("db"),
      dispose: hang,
    });
    const failures = record(container, "hook:failure");
    const invalidating = container.invalidate("db");
    await advance(999);
    expect(container.peek("db")).toBeUndefined();
    await advance(1);
    expect(container.peek("db").id).toBe("db2");
    await advance(9000);
    await invalidating;
    expect(failures).toMatchObject([{ hook: "dispose", error: { code: "TIMEOUT" } }]);
  });

  it("keeps a singleton's value, and retires only its dependents", async () => {
    const { part, note, take } = journal();
    const container = createContainer()
      .registerSingleton("config", { id: "config" }, { dispose: note("dispose") })
      .registerEager("db", part("db", ["config"]));
    await container.invalidate("config");
    expect(take()).toEqual(["build db1", "dispose db1", "build db2"]);
  });

  it("resolves even if the rebuild fails, which leaves the key failed", async () => {
    const container = createContainer().registerEager(
      "db",
      journal().part("db", [], (n) => n === 2 && throwing()()),
    );
    await container.invalidate("db");
    expect([infoOf(container, "db").state, container.get("db").id]).toEqual(["failed", "db3"]);
  });

  it("builds nothing for a lazy key that was not built, and refuses an unknown one", async () => {
    const container = createContainer().registerLazy("db", () => 1);
    await container.invalidate("db");
    expect(infoOf(container, "db")).toMatchObject({ state: "idle", lastError: null });
    expect((await rejectionOf(container.invalidate("none"))).code).toBe("NOT_REGISTERED");
  });

  it("records its reason", async () => {
    const container = createContainer().registerEager("db", () => 1);
    const retired = record(container, "retire");
    await container.invalidate("db", { reason: new Error("lost") });
    expect(retired).toMatchObject([
      { key: "db", reason: "invalidate", error: { message: "lost" } },
    ]);
    expect(infoOf(container, "db")).toMatchObject({
      state: "ready",
      lastError: { key: "db", message: "lost" },
    });
  });

  it("builds a dependent again if its dependency went while it was being built", async () => {
    const { part, take } = journal();
    const slow = gate();
    const container = createContainer()
      .registerLazy("db", part("db"))
      .registerLazy("repo", part("repo", ["db"], slow.wait));
    const repo = container.resolve("repo");
    const invalidating = container.invalidate("db");
    slow.open();
    expect(await repo).toMatchObject({ id: "repo2", deps: [{ id: "db2" }] });
    await invalidating;
    expect(take("dispose")).toEqual(["dispose repo1", "dispose db1"]);
  });

  it("of a scoped key reaches one scope from that scope, and all from the root", async () => {
    const root = createContainer().registerScoped("unit", journal().part("unit"));
    const scopes = [root.createScope(), root.createScope()];
    const ids = () => scopes.map((scope) => scope.get("unit").id);
    ids();
    await scopes[0].invalidate("unit");
    expect(ids()).toEqual(["unit3", "unit2"]);
    await root.invalidate("unit");
    expect(ids()).toEqual(["unit4", "unit5"]);
  });

  it("rebuilds nothing once the container closes", async () => {
    const { part, take } = journal();
    const container = createContainer().registerEager("db", {
      ...part("db"),
      dispose: () => idle(),
    });
    await Promise.all([container.invalidate("db"), container.close()]);
    expect(take()).toEqual(["build db1"]);
  });
});

describe("context.invalidate()", () => {
  const mortal = ({ invalidate }) => ({ die: invalidate });

  it("retires its own instance with its dependents, and does nothing once that is replaced", async () => {
    const container = createContainer()
      .registerLazy("db", mortal)
      .registerLazy("repo", { deps: ["db"], create: (db) => db });
    const first = container.get("repo");
    first.die();
    expect([container.peek("db"), container.peek("repo")]).toEqual([undefined, undefined]);
    const second = container.get("repo");
    first.die(new Error("again"));
    expect(container.peek("repo")).toBe(second);
    expect(infoOf(container, "db").lastError.message).toBe("it reported that it had died");
  });

  it.each([(value) => value, async (value) => value])(
    "fails the build when it comes before the constructor ends",
    async (finish) => {
      const value = { close: vi.fn() };
      const container = createContainer().registerLazy(
        "db",
        ({ invalidate }) => (invalidate("first"), invalidate("second"), finish(value)),
      );
      expect(await rejectionOf(container.resolve("db"))).toMatchObject({
        code: "CONSTRUCTION_FAILED",
        cause: "first",
      });
      expect(value.close).toHaveBeenCalledOnce();
    },
  );

  it("fails the build when it comes during the start hook", async () => {
    const stop = vi.fn();
    const container = createContainer().registerLazy("db", {
      create: mortal,
      start: async (db) => db.die("lost"),
      stop,
    });
    await container.start();
    expect((await rejectionOf(container.resolve("db"))).cause).toBe("lost");
    expect(stop).toHaveBeenCalledOnce();
  });

  it("backs off from rebuilding a key that keeps dying young, until one has lived a second", async () => {
    const advance = fakeTime();
    const container = createContainer().registerEager("db", mortal);
    const downtime = async () => {
      const died = Date.now();
      container.get("db").die();
      await advance(0);
      if (container.peek("db") === undefined) await vi.advanceTimersToNextTimerAsync();
      return Date.now() - died;
    };
    const downtimes = [];
    while (downtimes.length < 8) downtimes.push(await downtime());
    expect(downtimes).toEqual([0, 50, 100, 200, 400, 800, 1000, 1000]);
    await advance(1000);
    expect([await downtime(), await downtime()]).toEqual([0, 0]);
    container.get("db").die();
    await container.close();
    expect(vi.getTimerCount()).toBe(0);
  });
});

it("an invalidation without a reason records no error", async () => {
  const container = createContainer().registerEager("db", () => ({}));
  const events = record(container, "retire");
  await container.invalidate("db");
  expect(events).toMatchObject([{ reason: "invalidate", error: null }]);
  expect(infoOf(container, "db").lastError).toBeNull();
});

it("a policy hears of each early death with its count and reason, and of no later one", async () => {
  const advance = fakeTime();
  const diedEarly = vi.fn();
  const container = createContainer().registerLazy("db", {
    create: ({ invalidate }) => ({ invalidate }),
    policy: policyWith({ diedEarly }),
  });
  for (const lifetime of [0, 999, 1000, 1]) {
    const db = await container.resolve("db");
    await advance(lifetime);
    db.invalidate(`after ${lifetime}`);
  }
  expect(diedEarly.mock.calls).toEqual([
    [1, "after 0"],
    [2, "after 999"],
    [1, "after 1"],
  ]);
});
