import { executionAsyncId } from "node:async_hooks";
import { describe, expect, it } from "vitest";
import { infoOf, journal } from "../../test/journal.js";
import { fakeTime, gate, idle, rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { createContainer } from "../index.js";

describe("what a constructor resolves from the container itself", () => {
  it.each(["get", "resolve", "tryResolve"])(
    "is a dependency when %s follows an await",
    async (method) => {
      const { part, note, take } = journal();
      const container = createContainer()
        .registerLazy("db", part("db"))
        .registerLazy("repo", {
          create: async () => (await idle(), await container[method]("db"), { id: "repo" }),
          dispose: note("dispose"),
        });
      await container.resolve("repo");
      expect(infoOf(container, "repo").dependencies).toEqual(["db"]);
      await container.invalidate("db");
      expect(take("dispose")).toEqual(["dispose repo", "dispose db1"]);
    },
  );

  it("is kept apart from what concurrent builds and outside callers resolve", async () => {
    const slow = gate();
    const container = createContainer()
      .registerSingleton("x", 1)
      .registerSingleton("y", 1)
      .registerSingleton("z", 1);
    for (const [name, needed] of ["ax", "by"])
      container.registerEager(name, () => slow.promise.then(() => container.get(needed)));
    container.get("z");
    slow.open();
    await container.start();
    expect([..."ab"].map((name) => infoOf(container, name).dependencies)).toEqual([["x"], ["y"]]);
  });

  it("is no dependency, and no cycle, for a callback that outlives the constructor", async () => {
    const [later, other] = [gate(), gate()];
    const container = createContainer()
      .registerEager("other", other.wait)
      .registerLazy("a", () => ({ task: later.promise.then(() => container.resolve("b")) }))
      .registerLazy("b", { deps: ["a"], create: () => "b" });
    const { task } = container.get("a");
    later.open();
    expect(await task).toBe("b");
    expect(infoOf(container, "a").dependencies).toEqual([]);
    other.open();
  });

  it("is no dependency when a listener resolves it", () => {
    const container = createContainer()
      .registerSingleton("log", 1)
      .registerLazy("db", () => 1)
      .registerLazy("api", () => container.get("db"));
    container.on(() => container.get("log"));
    container.get("api");
    expect(infoOf(container, "api").dependencies).toEqual(["db"]);
  });

  it("is no dependency when it comes from an unrelated container", async () => {
    const other = createContainer().registerLazy("db", () => 1);
    const container = createContainer().registerLazy("api", () => other.get("db"));
    container.get("api");
    await other.close();
    expect(container.peek("api")).toBe(1);
  });

  it("is forgotten when the next build does not resolve it", async () => {
    let wanted = "a";
    const container = createContainer()
      .registerSingleton("a", 1)
      .registerSingleton("b", 1)
      .registerEager("api", ({ get }) => get(wanted));
    wanted = "b";
    await container.invalidate("api");
    expect(infoOf(container, "api").dependencies).toEqual(["b"]);
  });
});

/** Promises get async ids only while some hook, such as an enabled storage, tracks them. */
async function promisesAreTracked() {
  await idle();
  const first = executionAsyncId();
  await Promise.resolve();
  return executionAsyncId() !== first;
}

// From Node 24 the storage does not use promise hooks, and there is nothing to switch off.
if (parseInt(process.versions.node) < 24) {
  describe("the AsyncLocalStorage", () => {
    it.each([
      ["succeeds", (slow) => slow.open()],
      ["fails", (slow) => slow.fail(new Error("down"))],
      ["is overtaken and never ends", (_, container) => container.override("db", 1)],
    ])("is on during a build, and off once that %s", async (_, end) => {
      fakeTime();
      const slow = gate();
      const container = createContainer().registerEager("db", slow.wait);
      expect(await promisesAreTracked()).toBe(true);
      end(slow, container);
      expect(await promisesAreTracked()).toBe(false);
    });

    it("is off after synchronous builds, start hooks and runInScope, failed or not", async () => {
      const container = createContainer()
        .registerEager("a", { create: () => 1, start: () => idle() })
        .registerLazy("bad", throwing());
      thrownBy(() => container.get("bad"));
      await container.start();
      await container.runInScope(() => idle());
      await rejectionOf(container.runInScope(throwing()));
      expect(await promisesAreTracked()).toBe(false);
    });

    it("is not switched on for a scoped or transient key that has been built before", async () => {
      let slow = gate();
      const root = createContainer()
        .registerScoped("s", () => slow.wait())
        .registerTransient("t", () => slow.wait());
      const buildBoth = () => root.createScope().invoke(["s", "t"], () => 1);
      slow.open();
      await buildBoth();
      slow = gate();
      const builds = buildBoth();
      expect(await promisesAreTracked()).toBe(false);
      slow.open();
      await builds;
    });
  });
}

it.each(["registerScoped", "registerTransient", "registerPooled"])(
  "shows a cycle that a constructor of %s closes after an await",
  async (method) => {
    const root = createContainer();
    const scope = root.createScope();
    root[method]("a", () => idle().then(() => scope.resolve("a")));
    const { code } = (await scope.tryResolve("a")).error;
    expect(code).toBe(method === "registerPooled" ? "CAPTIVE" : "CYCLE");
  },
);
