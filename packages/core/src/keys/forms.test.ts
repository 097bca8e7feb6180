import { describe, expect, it } from "vitest";
import { infoOf, journal } from "../../test/journal.js";
import { gate, hang, idle, rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { all, createContainer, key, optional, ref, tag } from "../index.js";

const holding = (dependency) => ({ deps: [dependency], create: (held) => ({ held }) });

describe("optional()", () => {
  it.each([
    ["is there", () => 1, 1],
    ["arrives later", async () => 1, 1],
    ["throws", throwing(), undefined],
    ["rejects", () => Promise.reject(new Error("down")), undefined],
    ["lacks a dependency", holding("nothing"), undefined],
  ])("gives the value or undefined when the key %s", async (_, spec, held) => {
    const container = createContainer()
      .registerLazy("cache", spec)
      .registerLazy("api", holding(optional("cache")));
    expect(await container.resolve("api")).toEqual({ held });
    expect(await container.resolve(optional("cache"))).toBe(held);
    expect(infoOf(container, "api").missing).toEqual(held ? [] : ["cache"]);
  });

  it("gives undefined for a key that is not registered", () => {
    const container = createContainer().registerLazy("api", holding(optional("cache")));
    expect(container.get("api")).toEqual({ held: undefined });
    expect(container.get(optional("cache"))).toBeUndefined();
  });

  it("does not pass off a key that is still building as missing", () => {
    const container = createContainer().registerLazy("cache", async () => 1);
    expect(thrownBy(() => container.get(optional("cache")))).toMatchObject({
      code: "NOT_READY",
      key: "cache",
    });
  });

  it.each([
    ["declared", holding("a")],
    ["found after an await", ({ resolve }) => idle().then(() => resolve("a"))],
  ])("never hides a cycle that is %s", async (_, b) => {
    const container = createContainer()
      .registerLazy("a", holding(optional("b")))
      .registerLazy("b", b);
    expect(await rejectionOf(container.resolve("a"))).toMatchObject({
      code: "CYCLE",
      path: ["a", "b", "a"],
    });
  });

  it("never hides a captive", () => {
    const container = createContainer()
      .registerScoped("user", () => 1)
      .registerLazy("api", holding(optional("user")));
    expect(thrownBy(() => container.createScope().get("api")).code).toBe("CAPTIVE");
  });

  it("rebuilds its holder when a key that it went without is overridden or replaced", () => {
    const container = createContainer().registerLazy("api", holding(optional("cache")));
    container.get("api");
    const override = container.override("cache", "fake");
    expect(container.get("api").held).toBe("fake");
    override.restore();
    container.registerLazy("cache", throwing());
    expect(container.get("api").held).toBeUndefined();
    container.registerLazy("cache", { create: () => "mended", replace: true });
    expect(container.get("api").held).toBe("mended");
  });
});

describe("all()", () => {
  const Plugin = tag("plugin");

  it("gives a tag's members in the order they were registered, not built", async () => {
    const container = createContainer()
      .registerLazy("slow", { create: () => idle().then(() => "slow"), tags: [Plugin] })
      .registerSingleton("other", "other")
      .registerSingleton("value", "value", { tags: [Plugin, tag("plugin")] })
      .registerTransient("fresh", { create: () => "fresh", tags: [Plugin] });
    expect(thrownBy(() => container.get(all(Plugin))).code).toBe("NOT_READY");
    expect(await container.resolve(all(Plugin))).toEqual(["slow", "value", "fresh"]);
  });

  it("gives a key with all its named forms, and no key that only begins like it", () => {
    const container = createContainer();
    for (const name of ["db#b", "db", "dbx", "db#a#1", "x#db"])
      container.registerSingleton(name, name);
    expect(container.get(all(key("db")))).toEqual(["db#b", "db", "db#a#1"]);
    expect(container.get(all(key("db").named("a")))).toEqual(["db#a#1"]);
    expect(container.get(all("none"))).toEqual([]);
  });

  it("with built: true gives only what is built, and builds nothing", () => {
    const container = createContainer()
      .registerLazy("idle", { create: throwing(), tags: [Plugin] })
      .registerEager("building", { create: hang, tags: [Plugin] })
      .registerEager("ready", { create: () => "ready", tags: [Plugin] });
    expect(container.get(all(Plugin, { built: true }))).toEqual(["ready"]);
  });

  it("fails with the member at fault", async () => {
    const container = createContainer()
      .registerLazy("bad", { create: async () => throwing()(), tags: [Plugin] })
      .registerLazy("host", holding(all(Plugin)));
    expect((await rejectionOf(container.resolve("host"))).path).toEqual(["host", "bad"]);
  });

  it("follows tag(), untag() and unregister(), while a holder keeps what it has", () => {
    const container = createContainer()
      .registerSingleton("a", "a")
      .registerSingleton("b", "b", { tags: [Plugin, tag("other")] })
      .registerLazy("host", holding(all(Plugin)));
    container.get("host");
    expect(container.tag("a", Plugin).tag("a", Plugin).get(all(Plugin))).toEqual(["a", "b"]);
    expect(container.untag("b", Plugin).get(all(Plugin))).toEqual(["a"]);
    expect(container.registrations().map(({ tags }) => tags)).toEqual([["plugin"], ["other"], []]);
    expect(container.get("host").held).toEqual(["b"]);
    container.unregister("a");
    expect(container.get(all(Plugin))).toEqual([]);
  });

  it("keeps an overridden or replaced member in its place, and rebuilds the holder", () => {
    const container = createContainer()
      .registerSingleton("a", "a", { tags: [Plugin] })
      .registerSingleton("b", "b", { tags: [Plugin] })
      .registerLazy("host", holding(all(Plugin)));
    container.get("host");
    const override = container.override("a", "fake");
    expect(container.get("host").held).toEqual(["fake", "b"]);
    override.restore();
    container.registerSingleton("a", "new", { tags: [Plugin], replace: true });
    expect(container.get("host").held).toEqual(["new", "b"]);
  });

  it("adds a scope's members and overrides in that scope only", () => {
    const root = createContainer().registerSingleton("a", "a", { tags: [Plugin] });
    const scope = root.createScope().registerSingleton("b", "b", { tags: [Plugin] });
    scope.override("a", "fake");
    expect([scope.get(all(Plugin)), root.get(all(Plugin))]).toEqual([["fake", "b"], ["a"]]);
  });

  it("gives no member that was retired while it waited for another", async () => {
    const { part } = journal();
    const slow = gate();
    const container = createContainer()
      .registerLazy("a", { ...part("a"), tags: [Plugin] })
      .registerLazy("b", { ...part("b", [], slow.wait), tags: [Plugin] });
    const members = container.resolve(all(Plugin));
    await container.invalidate("a");
    slow.open();
    expect(await members).toMatchObject([{ id: "a2" }, { id: "b1" }]);
  });
});

describe("ref()", () => {
  it("builds nothing until it is used, then reaches the current instance", async () => {
    const { part, take } = journal();
    const container = createContainer()
      .registerLazy("db", part("db"))
      .registerLazy("api", holding(ref("db")));
    const api = container.get("api");
    expect(take()).toEqual([]);
    const { get, resolve, tryResolve, use } = api.held;
    expect(get().id).toBe("db1");
    await container.invalidate("db");
    expect(container.get("api")).toBe(api);
    expect([await resolve(), (await tryResolve()).value, await use((db) => db)]).toEqual(
      Array(3).fill({ id: "db2", deps: [] }),
    );
  });

  it("makes no dependency even when the constructor uses it", async () => {
    const container = createContainer()
      .registerLazy("db", () => ({}))
      .registerLazy("api", {
        deps: [ref("db")],
        create: async (db) => [db.get(), await db.resolve(), await db.tryResolve()],
      });
    const api = await container.resolve("api");
    await container.invalidate("db");
    expect(container.peek("api")).toBe(api);
  });

  it("lets two components refer to each other", async () => {
    const container = createContainer()
      .registerLazy("a", holding(ref("b")))
      .registerLazy("b", holding("a"));
    await container.start();
    expect(container.get("a").held.get().held).toBe(container.get("a"));
    await container.close();
  });

  it.each(["get", "resolve", "use"])(
    "is a cycle when the constructor waits for its %s()",
    async (method) => {
      const container = createContainer()
        .registerLazy("a", {
          deps: [ref("b")],
          create: (b) => (method === "use" ? b.use(String) : b[method]()),
        })
        .registerLazy("b", holding("a"));
      expect(await rejectionOf(container.resolve("a"))).toMatchObject({
        code: "CYCLE",
        path: ["a", "b", "a"],
      });
    },
  );

  it("may be a dependency before its key is registered, but does not validate until then", () => {
    const container = createContainer().registerEager("api", {
      deps: [ref("db")],
      create: (db) => db,
    });
    expect(thrownBy(() => container.validate()).errors).toMatchObject([
      { code: "NOT_REGISTERED", path: ["api", "db"] },
    ]);
    expect(container.registerSingleton("db", 1).get("api").get()).toBe(1);
  });

  it("can be taken from the container before the key is registered", () => {
    const container = createContainer();
    const db = container.ref("db");
    container.registerSingleton("db", 1);
    expect(db.get()).toBe(1);
  });
});
