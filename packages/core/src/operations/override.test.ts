import { describe, expect, it, vi } from "vitest";
import { infoOf, journal, record } from "../../test/journal.js";
import { idle, thrownBy } from "../../test/outcomes.js";
import { all, createContainer, tag } from "../index.js";

describe("override()", () => {
  it("reaches dependents that were already built, and so does restoring", () => {
    const { part, take } = journal();
    const container = createContainer()
      .registerLazy("db", part("db"))
      .registerLazy("repo", part("repo", ["db"]))
      .registerLazy("api", part("api", ["repo"]));
    container.get("api");
    const override = container.override("db", "fake");
    expect(take("dispose")).toEqual(["dispose api1", "dispose repo1", "dispose db1"]);
    expect(container.get("api").deps[0].deps).toEqual(["fake"]);
    expect(infoOf(container, "db").overridden).toBe(true);
    override.restore();
    expect(container.get("api").deps[0].deps[0].id).toBe("db2");
    expect(infoOf(container, "db").overridden).toBe(false);
  });

  it("takes effect at once even while disposers are slow", () => {
    const container = createContainer()
      .registerSingleton("db", "real")
      .registerLazy("repo", { deps: ["db"], create: (db) => db, dispose: () => idle() });
    container.get("repo");
    container.override("db", "fake");
    expect(container.get("repo")).toBe("fake");
  });

  it("sets a singleton aside undisposed, and brings it back", () => {
    const real = { close: vi.fn() };
    const container = createContainer().registerSingleton("db", real);
    {
      using override = container.override("db", "fake");
      expect(override).toHaveProperty("restore");
      expect(container.get("db")).toBe("fake");
    }
    expect(container.get("db")).toBe(real);
    expect(real.close).not.toHaveBeenCalled();
  });

  it("is never disposed, though the singleton under it is at close", async () => {
    const [real, fake] = [{ close: vi.fn() }, { close: vi.fn() }];
    const container = createContainer()
      .registerSingleton("db", real)
      .registerLazy("same", { deps: ["db"], create: (db) => db });
    container.override("db", fake).restore();
    container.override("db", fake);
    container.get("same");
    await container.close();
    expect(real.close).toHaveBeenCalledOnce();
    expect(fake.close).not.toHaveBeenCalled();
  });

  it("stacks, and can be restored in any order and more than once", () => {
    const container = createContainer().registerSingleton("db", "real");
    const [first, second, third] = [1, 2, 3].map((value) => container.override("db", value));
    const seen = [second, second, third, first, third].map(
      (one) => (one.restore(), container.get("db")),
    );
    expect(seen).toEqual([3, 3, 1, "real", "real"]);
  });

  it("can cover a key that is not registered, which goes when it is restored", () => {
    const container = createContainer();
    const override = container.override("db", undefined);
    expect(container.has("db")).toBe(true);
    override.restore();
    expect(container.has("db")).toBe(false);
  });

  it("stays on top of a later registration, and joins its tags", () => {
    const container = createContainer();
    const override = container.override("db", "fake");
    const create = vi.fn(() => "real");
    container.registerEager("db", { create, tags: [tag("store")] });
    expect(container.get(all(tag("store")))).toEqual(["fake"]);
    expect(create).not.toHaveBeenCalled();
    expect(thrownBy(() => container.registerLazy("db", create)).code).toBe("DUPLICATE");
    override.restore();
    expect(container.get(all(tag("store")))).toEqual(["real"]);
  });

  it("does not bring back a key that was unregistered meanwhile", () => {
    const real = { close: vi.fn() };
    const container = createContainer().registerSingleton("db", real);
    const override = container.override("db", "fake");
    container.unregister("db");
    override.restore();
    expect(container.has("db")).toBe(false);
    expect(real.close).toHaveBeenCalledOnce();
  });

  it("can be restored after the container has closed", async () => {
    const container = createContainer().registerEager("db", () => 1);
    await container.start();
    const override = container.override("db", 2);
    await container.close();
    expect(() => override.restore()).not.toThrow();
  });

  it.each(["registerTransient", "registerScoped", "registerPooled"])(
    "covers a key of %s, in open scopes too",
    (method) => {
      const root = createContainer();
      root[method]("db", () => "real").registerScoped("repo", { deps: ["db"], create: (db) => db });
      const scope = root.createScope();
      scope.get("repo");
      root.override("db", "fake");
      expect([root.get("db"), scope.get("repo")]).toEqual(["fake", "fake"]);
    },
  );

  it("rebuilds eager dependents only in a container that has started", async () => {
    const { service, take } = journal();
    const container = createContainer()
      .registerEager("db", service("db"))
      .registerEager("api", service("api", ["db"]));
    const override = container.override("db", "fake");
    await idle();
    expect(container.peek("api")).toBeUndefined();
    await container.start();
    take();
    override.restore();
    await idle();
    expect(take("st")).toEqual(["stop api2", "start db2", "start api3"]);
  });
});

describe("restoring an override", () => {
  it("announces only the changes to what is on top", () => {
    const container = createContainer().registerLazy("a", () => 0);
    const events = record(container, "register", "unregister");
    const [lower, upper] = [container.override("a", 1), container.override("a", 2)];
    lower.restore();
    upper.restore();
    upper.restore();
    container.override("b", 1).restore();
    expect(events.map(({ type, key, mode }) => `${type} ${key} ${mode}`)).toEqual([
      "register a singleton",
      "register a singleton",
      "register a lazy",
      "register b singleton",
      "unregister b singleton",
    ]);
  });

  it("from under another starts nothing and retires nothing, and builds an eager key once on top", async () => {
    const { part, take } = journal();
    const container = createContainer();
    const [lower, upper] = [container.override("db", 1), container.override("db", 2)];
    container.registerEager("db", part("db")).registerLazy("api", part("api", ["db"]));
    await container.start({ only: "api" });
    lower.restore();
    await idle();
    expect(take()).toEqual(["build api1"]);
    upper.restore();
    await idle();
    expect(take()).toEqual(["dispose api1", "build db1"]);
  });
});

it("an override in a scope keeps the place of the parent's key among its tag", () => {
  const tags = [tag("t")];
  const scope = createContainer()
    .registerSingleton("a", "a", { tags })
    .registerSingleton("b", "b", { tags })
    .createScope();
  scope.override("a", "fake");
  expect(scope.get(all(tags[0]))).toEqual(["fake", "b"]);
});
