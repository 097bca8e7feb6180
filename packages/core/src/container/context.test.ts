import { describe, expect, it, vi } from "vitest";
import { infoOf } from "../../test/journal.js";
import { gate, idle, rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { createContainer } from "../index.js";

describe("the context", () => {
  it("opens scopes of the container that the instance lives in, whichever scope asked", () => {
    const container = createContainer()
      .registerLazy("server", ({ createScope }) => createScope)
      .registerSingleton("region", "north");
    const fork = container.fork();
    fork.override("region", "south");
    const asker = container.createScope().registerSingleton("region", "west");
    expect(asker.get("server")().get("region")).toBe("north");
    expect(fork.get("server")().get("region")).toBe("south");
  });

  it("has the key, the attempt and, for a transient only, the consumer", () => {
    const who = ({ key, consumer, attempt }) => [key, consumer, attempt];
    const container = createContainer()
      .registerTransient("log", who)
      .registerLazy("db", who)
      .registerLazy("api", {
        deps: ["log", "db"],
        create: (log, db, { get }) => [log, db, get("log")],
      });
    expect(container.get("api")).toEqual([
      ["log", "api", 1],
      ["db", undefined, 1],
      ["log", "api", 1],
    ]);
    expect(container.get("log")).toEqual(["log", undefined, 1]);
  });

  it.each(["get", "resolve"])(
    "makes a dependency of what %s gives during the build, and not after",
    async (method) => {
      const container = createContainer()
        .registerLazy("early", () => 1)
        .registerLazy("late", () => 2)
        .registerLazy("api", async (context) => {
          await idle();
          await context[method]("early");
          return { later: context[method] };
        });
      const api = await container.resolve("api");
      expect(await api.later("late")).toBe(2);
      expect(infoOf(container, "api").dependencies).toEqual(["early"]);
      await container.invalidate("late");
      expect(container.peek("api")).toBe(api);
      await container.invalidate("early");
      expect(container.peek("api")).toBeUndefined();
    },
  );

  it("lets a constructor go on without a dependency that failed", async () => {
    const container = createContainer()
      .registerLazy("cache", async () => throwing()())
      .registerLazy("api", ({ resolve }) => resolve("cache").catch(() => "fallback"));
    expect([await container.resolve("api"), container.peek("api")]).toEqual([
      "fallback",
      "fallback",
    ]);
  });
});

describe("context.signal", () => {
  it("never aborts once the build has finished", async () => {
    const container = createContainer().registerLazy("a", async ({ signal }) => signal);
    const first = await container.resolve("a");
    await container.invalidate("a");
    const second = await container.resolve("a");
    await container.close();
    expect([first.aborted, second.aborted]).toEqual([false, false]);
  });

  it.each([
    ["close", (container) => container.close()],
    ["reset", (container) => container.reset()],
    ["invalidate", (container) => container.invalidate("db")],
    ["override", (container) => container.override("db", 1)],
    ["unregister", (container) => container.unregister("db")],
  ])("aborts on %s, and the late result is disposed, never stored", async (_, overtake) => {
    const [slow, late] = [gate(), { close: vi.fn() }];
    let context;
    const container = createContainer()
      .registerSingleton("other", 1)
      .registerLazy("db", (given) => ((context = given), slow.promise));
    thrownBy(() => container.get("db"));
    const overtaking = overtake(container);
    expect(context.signal.aborted).toBe(true);
    expect(thrownBy(() => context.get("other"))).toBe(context.signal.reason);
    slow.open(late);
    await overtaking;
    await idle();
    expect(late.close).toHaveBeenCalledOnce();
    expect(container.peek("db")).not.toBe(late);
  });
});

describe("context.defer()", () => {
  it("runs cleanups after the disposer, last first, one at a time", async () => {
    const log = [];
    const container = createContainer().registerEager("a", {
      create: ({ defer }) => {
        defer(() => log.push("first"));
        defer(() => idle().then(() => log.push("second")));
      },
      dispose: () => idle().then(() => log.push("dispose")),
    });
    await container.close();
    expect(log).toEqual(["dispose", "second", "first"]);
  });

  it.each([throwing("cause"), () => Promise.reject("cause")])(
    "runs them once when the build fails, even if one throws",
    async (fail) => {
      const [cleanup, dispose] = [vi.fn(), vi.fn()];
      const container = createContainer().registerLazy("a", {
        create: ({ defer }) => (defer(cleanup), defer(throwing()), fail()),
        dispose,
      });
      expect((await rejectionOf(container.resolve("a"))).cause).toBe("cause");
      expect(cleanup).toHaveBeenCalledOnce();
      await container.close();
      expect(cleanup).toHaveBeenCalledOnce();
      expect(dispose).not.toHaveBeenCalled();
    },
  );

  it("keeps a cleanup added while the instance lives, and runs one added later at once", async () => {
    const [during, after] = [vi.fn(), vi.fn()];
    const container = createContainer().registerLazy("a", ({ defer }) => ({ defer }));
    const { defer } = container.get("a");
    defer(during);
    expect(during).not.toHaveBeenCalled();
    await container.close();
    defer(after);
    expect([during.mock.calls.length, after.mock.calls.length]).toEqual([1, 1]);
  });
});
