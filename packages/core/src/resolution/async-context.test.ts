import { AsyncLocalStorage } from "node:async_hooks";
import { describe, expect, it } from "vitest";
import { gate, idle, survivors } from "../../test/outcomes.js";
import { simplePolicy } from "../../test/simple-policy.js";
import { createContainer, defineModule, optional, ref } from "../index.js";

/** A container made under the store "app", and what its constructors and hooks saw. */
function tenants() {
  const storage = new AsyncLocalStorage();
  const seen: Record<string, unknown> = {};
  const note = (name: string) => () => void (seen[name] = storage.getStore());
  const container = storage.run("app", () => createContainer());
  return { storage, seen, note, container };
}

describe("what outlives a request runs in the context in which the container was made", () => {
  it("so a callback of a lazy key does not see the tenant that first asked for it", async () => {
    const { storage, container } = tenants();
    const later = gate();
    container.registerLazy("db", () => ({ tenant: later.promise.then(() => storage.getStore()) }));
    const db = storage.run("first", () => container.get("db"));
    storage.run("second", later.open);
    expect(await db.tenant).toBe("app");
  });

  it("and no request's store is kept alive by it", async () => {
    const { storage, container } = tenants();
    const timers = [];
    container.registerLazy("db", () => timers.push(setTimeout(String, 60_000)));
    const ask = (store) => (storage.run(store, () => container.get("db")), new WeakRef(store));
    expect(await survivors([ask({})])).toBe(0);
    timers.forEach(clearTimeout);
  });

  it.each([
    ["directly", "db"],
    ["through an alias", "alias"],
    ["through a form", optional("db")],
    ["through a scoped key", "unit"],
  ])("with its dependencies, transients, retries and hooks, asked %s", async (_, asked) => {
    const { storage, seen, note, container } = tenants();
    container
      .registerLazy("config", async () => (await idle(), note("dependency")()))
      .registerTransient("log", note("transient"))
      .registerLazy("db", {
        deps: ["config", "log"],
        policy: simplePolicy({ delayMs: 1 }),
        create(_, __, { attempt, defer }) {
          defer(note("cleanup"));
          if (attempt === 1) throw new Error("refused");
          note("retry")();
        },
        start: note("start"),
        stop: note("stop"),
        dispose: note("dispose"),
      })
      .registerAlias("alias", "db")
      .registerScoped("unit", { deps: ["db"], create: () => 1 });
    await container.start();
    await storage.run("first", () => container.runInScope((scope) => scope.resolve(asked)));
    await storage.run("second", () => container.invalidate("db").then(() => container.close()));
    const steps = ["dependency", "transient", "retry", "start", "stop", "dispose", "cleanup"];
    expect(seen).toEqual(Object.fromEntries(steps.map((step) => [step, "app"])));
  });

  it.each([
    ["invalidate", (container) => container.invalidate("db")],
    ["refresh", (container) => container.refresh("db")],
    ["a replaced dependency", (c) => c.registerSingleton("url", 2, { replace: true })],
  ])("when it is rebuilt after %s", async (_, rebuild) => {
    const { storage, seen, note, container } = tenants();
    container
      .registerSingleton("url", 1)
      .registerEager("db", { deps: ["url"], create: note("create"), start: note("start") });
    await container.start();
    await storage.run("first", () => rebuild(container));
    await idle();
    expect(seen).toEqual({ create: "app", start: "app" });
  });

  it("when it is the member of a pool, or its reset", async () => {
    const { storage, seen, note, container } = tenants();
    container.registerPooled("conn", { create: note("create"), reset: note("reset") });
    await storage.run("first", () => container.use("conn", note("work")));
    expect(seen).toEqual({ create: "app", work: "first", reset: "app" });
  });

  it("when a request is the first to need it started", async () => {
    const { storage, seen, note, container } = tenants();
    container
      .registerEager("db", { create: () => 1, start: note("start") })
      .registerLazy("other", () => 1)
      .registerTransient("query", { deps: ["db"], create: note("query") });
    await container.start({ only: "other" });
    await storage.run("first", () => container.resolve("query"));
    expect(seen).toEqual({ start: "app", query: "first" });
  });

  it("when a request sets off its health check", async () => {
    const { storage, seen, note, container } = tenants();
    container.registerSingleton("db", 1, { health: note("check") });
    await storage.run("first", () => container.health());
    expect(seen).toEqual({ check: "app" });
  });

  it("also after another constructor has called enterWith", () => {
    const { storage, seen, note, container } = tenants();
    container.registerLazy("a", () => storage.enterWith("leaked")).registerLazy("b", note("b"));
    storage.run("first", () => [container.get("a"), container.get("b")]);
    expect(seen).toEqual({ b: "app" });
  });

  it("and a scope's own lazy key in the context in which the scope got it", () => {
    const { storage, seen, note, container } = tenants();
    container.registerLazy("db", note("db"));
    const spec = { deps: ["db"], create: note("cache") };
    const tenant = storage.run("tenant", () => container.createScope().registerLazy("cache", spec));
    storage.run("request", () => tenant.createScope().get("cache"));
    expect(seen).toEqual({ db: "app", cache: "tenant" });
  });
});

describe("the caller's context is kept", () => {
  it("by scoped and transient keys, even after waiting for a shared one", async () => {
    const { storage, seen, note, container } = tenants();
    container
      .registerLazy("db", idle)
      .registerTransient("log", { deps: ["db"], create: note("transient") })
      .registerScoped("unit", { deps: ["log"], create: note("scoped"), dispose: note("dispose") });
    await storage.run("first", () => container.runInScope((scope) => scope.resolve("unit")));
    expect(seen).toEqual({ transient: "first", scoped: "first", dispose: "first" });
  });

  it("by start() and by eager registration, with what they need", async () => {
    const { storage, seen, note, container } = tenants();
    const eager = (name) => (registry) =>
      registry
        .registerLazy(`${name} lazy`, note(`${name} lazy`))
        .registerEager(name, { deps: [`${name} lazy`], create: note(name) });
    storage.run("wiring", eager("registered"), container);
    container.load(defineModule("early", eager("started")));
    container.registerSingleton("hooked", 1, { start: note("hook") });
    await storage.run("starter", () => container.start());
    storage.run("loader", () => container.load(defineModule("late", eager("loaded"))));
    expect(seen).toEqual({
      ...{ registered: "wiring", "registered lazy": "wiring" },
      ...{ started: "starter", "started lazy": "starter", hook: "starter" },
      ...{ loaded: "loader", "loaded lazy": "loader" },
    });
  });

  it("by the listener that hears a build start, and by work under a ref's lease", async () => {
    const { storage, seen, note, container } = tenants();
    container.registerLazy("db", idle).on(({ type }) => type === "build:start" && note(type)());
    await storage.run("first", () => container.get(ref("db")).use(note("work")));
    expect(seen).toEqual({ "build:start": "first", work: "first" });
  });
});
