import { describe, expect, it, vi } from "vitest";
import { journal, record } from "../../test/journal.js";
import {
  fakeTime,
  gate,
  hang,
  idle,
  isPending,
  rejectionOf,
  throwing,
} from "../../test/outcomes.js";
import { createContainer, ref } from "../index.js";

describe("close()", () => {
  it("stops everything, then disposes, dependents first", async () => {
    const { service, take } = journal();
    {
      await using container = createContainer()
        .registerLazy("db", service("db"))
        .registerEager("api", service("api", ["db"]));
      await container.start();
      take();
    }
    expect(take()).toEqual(["stop api1", "stop db1", "dispose api1", "dispose db1"]);
  });

  it("does not stop what never started, nor build what was never used", async () => {
    const { service, take } = journal();
    await createContainer()
      .registerEager("a", service("a"))
      .registerLazy("b", service("b"))
      .close();
    expect(take()).toEqual(["build a1", "dispose a1"]);
  });

  it.each(["stop", "dispose"])(
    "waits for a dependent's %s, but not for an unrelated one",
    async (hook) => {
      const { service, take } = journal();
      const slow = gate();
      const container = createContainer()
        .registerEager("other", service("other"))
        .registerLazy("db", service("db"))
        .registerEager("repo", { ...service("repo", ["db"]), [hook]: slow.wait });
      await container.start();
      const closing = container.close();
      await idle();
      expect([container.state, ...take(hook)]).toEqual(["closing", `${hook} other1`]);
      slow.open();
      await closing;
      expect([container.state, ...take(hook)]).toEqual(["closed", `${hook} db1`]);
    },
  );

  it.each(["before", "after"])("lets a disposer use its ref to a key built %s it", async (when) => {
    const { part, note, take } = journal();
    const container = createContainer()
      .registerLazy("db", part("db"))
      .registerLazy("repo", {
        deps: [ref("db")],
        create: (db) => db,
        dispose: (db) => idle().then(() => db.use(note("query"))),
      });
    for (const name of when === "before" ? ["db", "repo"] : ["repo", "db"]) container.get(name);
    await container.close();
    expect(take()).toEqual(["build db1", "query db1", "dispose db1"]);
  });

  it("disposes the holder of a ref first when that came from container.ref()", async () => {
    const { part, note, take } = journal();
    const container = createContainer().registerEager("db", part("db"));
    container.registerEager("repo", {
      create: () => container.ref("db"),
      dispose: (db) => idle().then(() => note("query")(db.get())),
    });
    await container.close();
    expect(take()).toEqual(["build db1", "query db1", "dispose db1"]);
  });

  it("disposes both of two keys that hold refs to each other", async () => {
    const { part, take } = journal();
    const container = createContainer()
      .registerLazy("a", part("a", [ref("b")]))
      .registerEager("b", part("b", [ref("a")]));
    container.get("a");
    await container.close();
    expect(take("dispose").sort()).toEqual(["dispose a1", "dispose b1"]);
  });

  it("lets requests that drain during stop resolve, and disposes what they build", async () => {
    const { service, part, take } = journal();
    const container = createContainer()
      .registerLazy("db", service("db", [], idle))
      .registerScoped("unit", part("unit", ["db"]))
      .registerSingleton("server", 1, {
        stop: () => container.runInScope((scope) => scope.resolve("unit")),
      });
    await container.start();
    await container.close();
    expect(take()).toEqual([
      "build db1",
      "start db1",
      "build unit1",
      "dispose unit1",
      "stop db1",
      "dispose db1",
    ]);
  });

  it("lets a request that is in flight during stop keep its started scoped keys", async () => {
    const { service, take } = journal();
    const drained = gate();
    const root = createContainer()
      .registerScoped("unit", service("unit"))
      .registerSingleton("server", 1, { stop: drained.wait });
    await root.start();
    root.createScope().get("unit");
    const closing = root.close();
    expect([await isPending(closing), ...take("stop")]).toEqual([true]);
    drained.open();
    await closing;
    expect(take()).toEqual(["stop unit1", "dispose unit1"]);
  });

  it("can be called by a listener or a constructor", async () => {
    const { part, take } = journal();
    const heard = createContainer().registerLazy("db", part("db"));
    heard.on(({ type }) => type === "build:start" && heard.close());
    expect((await rejectionOf(heard.resolve("db"))).code).toBe("CLOSED");
    const container = createContainer().registerLazy(
      "api",
      part("api", [], () => void container.close()),
    );
    expect((await rejectionOf(container.resolve("api"))).code).toBe("CLOSED");
    await container.close();
    expect(take()).toEqual(["build api1", "dispose api1"]);
  });

  it("builds nothing new for a disposer", async () => {
    const container = createContainer()
      .registerLazy("late", () => 1)
      .registerSingleton("a", 1, { dispose: () => container.get("late") });
    expect((await rejectionOf(container.close())).cause).toMatchObject({
      code: "CLOSED",
      key: "late",
    });
  });

  it("with delayMs goes on working for that long first", async () => {
    const advance = fakeTime();
    const { service, take } = journal();
    const container = createContainer().registerLazy("db", service("db"));
    await container.start();
    const closing = container.close({ delayMs: 500, timeoutMs: 10 });
    await advance(499);
    expect([container.state, container.get("db").id, ...take("stop")]).toEqual(["closing", "db1"]);
    await advance(1);
    await closing;
    expect(take()).toEqual(["stop db1", "dispose db1"]);
  });

  it("does its work once, and a second call waits for the first", async () => {
    const slow = gate();
    const dispose = vi.fn(slow.wait);
    const container = createContainer().registerSingleton("a", 1, { dispose });
    const [first, second] = [rejectionOf(container.close()), rejectionOf(container.close())];
    expect(await isPending(second)).toBe(true);
    slow.fail(new Error("stuck"));
    expect(await second).toBe(await first);
    await container.close();
    expect(dispose).toHaveBeenCalledOnce();
  });

  it("rejects those who wait for a build, and waits to dispose its result", async () => {
    const { part, take } = journal();
    const slow = gate();
    const container = createContainer()
      .registerLazy("db", part("db"))
      .registerLazy("repo", part("repo", ["db"], slow.wait));
    const waiting = rejectionOf(container.resolve("repo"));
    const closing = container.close();
    expect([(await waiting).code, await isPending(closing)]).toEqual(["CLOSED", true]);
    slow.open();
    await closing;
    expect(take("dispose")).toEqual(["dispose repo1", "dispose db1"]);
  });

  it("waits for a scope that is already closing", async () => {
    const { part, take } = journal();
    const slow = gate();
    const root = createContainer()
      .registerLazy("db", part("db"))
      .registerScoped("unit", { ...part("unit", ["db"]), dispose: slow.wait });
    const scope = root.createScope();
    scope.get("unit");
    const closing = Promise.all([scope.close(), root.close()]);
    expect([await isPending(closing), ...take("dispose")]).toEqual([true]);
    slow.open();
    await closing;
    expect(take()).toEqual(["dispose db1"]);
  });

  it.each(
    Object.entries({
      get: ["a"],
      resolve: ["a"],
      acquire: ["a"],
      use: ["a", String],
      invoke: [["a"], String],
      refresh: ["a"],
      registerLazy: ["b", () => 1],
      override: ["a", 2],
      unregister: ["a"],
      createScope: [],
      runInScope: [String],
      start: [],
    }),
  )("makes %s fail with CLOSED", async (method, args) => {
    const container = createContainer().registerSingleton("a", 1);
    await container.close();
    expect(await rejectionOf((async () => container[method](...args))())).toMatchObject({
      code: "CLOSED",
      message: "The container is closed or closing. Use it before close(), or make a new one.",
    });
    expect(container.peek("a")).toBeUndefined();
  });
});

describe("a close that meets trouble", () => {
  it("skips nothing for a failure, and lists each", async () => {
    const { service, take } = journal();
    const [first, second] = [new Error("no stop"), new Error("no dispose")];
    const container = createContainer()
      .registerLazy("db", service("db"))
      .registerEager("api", {
        ...service("api", ["db"]),
        stop: throwing(first),
        dispose: () => Promise.reject(second),
      });
    await container.start();
    expect(await rejectionOf(container.close())).toMatchObject({
      code: "CLOSE_FAILED",
      message:
        'The container closed, but not cleanly:\n- The stop of "api" failed: no stop\n- The dispose of "api" failed: no dispose',
      errors: [
        { key: "api", cause: first },
        { key: "api", cause: second },
      ],
    });
    expect([container.state, ...take("stop", "dispose")]).toEqual([
      "closed",
      "stop db1",
      "dispose db1",
    ]);
  });

  it.each([
    ["stop", 100, 100],
    ["dispose", 100, 100],
    ["dispose", undefined, 10_000],
  ])("gives up on a %s that hangs, with timeoutMs %s after %i ms", async (hook, timeoutMs, ms) => {
    const advance = fakeTime();
    const { service, take } = journal();
    const container = createContainer()
      .registerLazy("db", service("db"))
      .registerEager("api", { ...service("api", ["db"]), [hook]: hang });
    await container.start();
    const closing = rejectionOf(container.close({ timeoutMs }));
    await advance(ms - 1);
    expect(take("dispose")).toEqual([]);
    await advance(1);
    expect((await closing).errors).toMatchObject([
      {
        code: "TIMEOUT",
        key: "api",
        message: `The ${hook} of "api" did not end within ${ms} ms. End it sooner, or allow more time.`,
      },
    ]);
    expect([take().at(-1), vi.getTimerCount()]).toEqual(["dispose db1", 0]);
  });

  it("aborts the signal of a stop hook that it gives up on", async () => {
    const advance = fakeTime();
    const stop = vi.fn(hang);
    const container = createContainer().registerSingleton("a", 1, { stop });
    await container.start();
    const closing = rejectionOf(container.close({ timeoutMs: 10 }));
    const { signal } = stop.mock.calls[0][1];
    expect(signal.aborted).toBe(false);
    await advance(10);
    await closing;
    expect(signal.reason.code).toBe("TIMEOUT");
  });

  it("gives what was queued behind a hang a second of its own", async () => {
    const advance = fakeTime();
    const container = createContainer()
      .registerSingleton("a", 1, { dispose: () => new Promise((done) => setTimeout(done, 999)) })
      .registerLazy("b", { deps: ["a"], create: () => 1, dispose: hang })
      .registerEager("c", { deps: ["b"], create: () => 1, dispose: hang });
    const closing = rejectionOf(container.close({ timeoutMs: 5000 }));
    await advance(6999);
    expect((await closing).errors.map(({ key }) => key)).toEqual(["c", "b"]);
  });

  it("gives up on a constructor that hangs, and still disposes its result when that comes", async () => {
    const advance = fakeTime();
    const { part, take } = journal();
    const slow = gate();
    const container = createContainer()
      .registerLazy("db", part("db"))
      .registerEager("api", part("api", ["db"], slow.wait));
    const closing = rejectionOf(container.close({ timeoutMs: 10 }));
    await advance(10);
    expect((await closing).errors).toMatchObject([{ code: "TIMEOUT", key: "api" }]);
    slow.open();
    await idle();
    expect(take("dispose")).toEqual(["dispose db1", "dispose api1"]);
  });

  it("lists the failures of its open scopes, but none from before it began", async () => {
    const root = createContainer()
      .registerScoped("unit", { create: () => 1, dispose: throwing() })
      .registerEager("old", { create: () => 1, dispose: throwing() });
    root.unregister("old");
    root.createScope().get("unit");
    expect((await rejectionOf(root.close())).errors.map(({ key }) => key)).toEqual(["unit"]);
  });
});

describe("the timing of close()", () => {
  it("waits for the disposers of an open scope when it has no instances of its own", async () => {
    const disposal = gate();
    const root = createContainer().registerScoped("tx", {
      create: () => ({}),
      dispose: disposal.wait,
    });
    root.createScope().get("tx");
    const closing = root.close();
    expect(await isPending(closing)).toBe(true);
    disposal.open();
    await closing;
  });

  it("ignores delayMs while the container is still starting", async () => {
    fakeTime();
    const slow = gate();
    const container = createContainer().registerEager("db", slow.wait);
    const starting = rejectionOf(container.start());
    const closing = container.close({ delayMs: 5000 });
    slow.open({});
    expect(await isPending(closing)).toBe(false);
    expect((await starting).code).toBe("CLOSED");
  });

  it("tells each scope under it once that it is closed, innermost first", async () => {
    const root = createContainer();
    const outer = root.createScope();
    const heard = [];
    for (const [name, each] of Object.entries({ root, outer, inner: outer.createScope() })) {
      each.on(({ state }) => void (state === "closed" && heard.push(name)));
    }
    await root.close();
    expect(heard).toEqual(["inner", "outer", "root"]);
  });
});

it.each([
  ["no scope", () => undefined],
  ["an open scope", (c) => c.createScope().registerScoped("x", String).get("x")],
])("close() with %s gives its reason for retiring", async (_, prepare) => {
  const container = createContainer().registerEager("db", () => ({}));
  prepare(container);
  const events = record(container, "retire");
  await container.close();
  expect(events.find(({ key }) => key === "db")).toMatchObject({ reason: "close", error: null });
});
