import { describe, expect, it, vi } from "vitest";
import { infoOf, journal } from "../../test/journal.js";
import { rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { all, createContainer, tag } from "../index.js";

const suffix = (text) => ({ wrap: (value) => `${value}${text}` });

describe("decorate()", () => {
  it("wraps in the order declared, before or after the registration", () => {
    const container = createContainer()
      .decorate("a", suffix("1"))
      .registerLazy("a", () => "a")
      .decorate("a", suffix("2"));
    expect(container.get("a")).toBe("a12");
  });

  it("gives the constructor and each decorator their own dependencies, then the context", async () => {
    const container = createContainer()
      .registerSingleton("x", "x")
      .registerLazy("y", async () => "y")
      .registerLazy("a", { deps: ["x"], create: (x, context) => [x, context.key] })
      .decorate("a", { deps: ["y", "x"], wrap: async (a, y, x, context) => [a, y, x, context.key] })
      .decorate("a", { deps: ["y"], wrap: (a, y, context) => [a, y, context.attempt] });
    expect(await container.resolve("a")).toEqual([[["x", "a"], "y", "x", "a"], "y", 1]);
    expect(infoOf(container, "a").dependencies).toEqual(["x", "y"]);
  });

  it.each([
    "registerLazy",
    "registerEager",
    "registerTransient",
    "registerScoped",
    "registerPooled",
  ])("wraps each instance of %s once", (method) => {
    const root = createContainer().decorate("a", suffix("!"));
    const scope = root[method]("a", () => "a").createScope();
    expect([scope.get("a"), scope.get("a")]).toEqual(["a!", "a!"]);
  });

  it("retires what was already built, with its dependents", () => {
    const { part, take } = journal();
    const container = createContainer()
      .registerLazy("db", part("db"))
      .registerLazy("repo", part("repo", ["db"]));
    container.get("repo");
    container.decorate("db", { wrap: (db) => `traced ${db.id}` });
    expect(take("dispose")).toEqual(["dispose repo1", "dispose db1"]);
    expect(container.get("repo").deps).toEqual(["traced db2"]);
  });

  it("gives hooks the undecorated value, and does not dispose the wrapper", async () => {
    const { service, note, take } = journal();
    const wrapper = { id: "wrapper", close: vi.fn() };
    const container = createContainer()
      .decorate("db", { wrap: (_, { defer }) => (defer(() => note("cleanup")(wrapper)), wrapper) })
      .registerEager("db", { ...service("db"), health: note("health") });
    await container.start();
    await container.health();
    await container.close();
    expect(take()).toEqual([
      "build db1",
      "start db1",
      "health db1",
      "stop db1",
      "dispose db1",
      "cleanup wrapper",
    ]);
    expect(wrapper.close).not.toHaveBeenCalled();
  });

  it("wraps a singleton, which is still started, stopped and disposed once", async () => {
    const { hooks, note, take } = journal();
    const container = createContainer()
      .registerSingleton("db", { id: "db" }, { ...hooks, dispose: note("dispose") })
      .registerLazy("repo", { deps: ["db"], create: (db) => db });
    container.get("repo");
    container.decorate("db", { wrap: (db) => `traced ${db.id}` });
    await container.start();
    container.decorate("db", suffix("!"));
    expect(await container.resolve("repo")).toBe("traced db!");
    await container.close();
    expect(take()).toEqual(["start db", "stop db", "dispose db"]);
  });

  it("wraps a singleton again when the decorator's dependency is replaced", async () => {
    const container = createContainer()
      .decorate("a", { deps: ["log"], wrap: (a, log) => `${a}${log.id}` })
      .registerSingleton("a", "a:")
      .registerLazy("log", journal().part("log"));
    expect(container.get("a")).toBe("a:log1");
    await container.invalidate("log");
    expect(container.get("a")).toBe("a:log2");
    await container.refresh("log");
    expect(container.get("a")).toBe("a:log3");
  });

  it.each([throwing(), async () => throwing()()])(
    "disposes the instance when a decorator fails",
    async (wrap) => {
      const { part, take } = journal();
      const container = createContainer().registerLazy("db", part("db")).decorate("db", { wrap });
      expect((await rejectionOf(container.resolve("db"))).code).toBe("CONSTRUCTION_FAILED");
      await container.close();
      expect(take()).toEqual(["build db1", "dispose db1"]);
    },
  );

  it("does not wrap an override, but wraps what comes back from under it", () => {
    const container = createContainer().registerSingleton("a", "a");
    const override = container.override("a", "fake");
    expect(container.decorate("a", suffix("!")).get("a")).toBe("fake");
    override.restore();
    expect(container.get("a")).toBe("a!");
  });

  it("in a scope wraps that scope's instances only, after the parent's decorators", () => {
    const root = createContainer()
      .registerScoped("a", () => "a")
      .decorate("a", suffix("1"));
    const [scope, other] = [root.createScope(), root.createScope()];
    expect([scope.get("a"), other.get("a")]).toEqual(["a1", "a1"]);
    scope.decorate("a", suffix("2"));
    expect([scope.get("a"), other.get("a")]).toEqual(["a12", "a1"]);
  });

  it("refuses an alias that comes after its decorator", () => {
    const container = createContainer().registerSingleton("a", "a").decorate("b", suffix("!"));
    expect(thrownBy(() => container.registerAlias("b", "a")).message).toBe(
      '"b" has a decorator, which would never wrap an alias. Decorate its target.',
    );
    expect(container.has("b")).toBe(false);
  });

  it("is named as a suspect when a build throws", () => {
    const wrap = () => JSON.parse("");
    const container = createContainer()
      .registerLazy("a", () => 1)
      .decorate("a", { wrap });
    expect(thrownBy(() => container.get("a")).message).toContain(
      "constructor or a decorator threw",
    );
  });

  it("refuses an alias, and a parent's component, which it could never wrap", () => {
    const root = createContainer()
      .registerLazy("a", () => 1)
      .registerAlias("b", "a");
    const scope = root.createScope();
    expect(thrownBy(() => root.decorate("b", suffix("!"))).message).toBe(
      '"b" is an alias. Decorate its target.',
    );
    for (const change of [() => scope.decorate("a", suffix("!")), () => scope.tag("a", tag("t"))]) {
      expect(thrownBy(change).message).toBe('"a" belongs to a parent container. Change it there.');
    }
  });
});

describe("tags in a scope", () => {
  const [Old, New] = [tag("old"), tag("new")];
  const scopeOf = () =>
    createContainer()
      .registerSingleton("a", "real", { tags: [Old] })
      .createScope();

  it.each([
    ["a", ["fake"]],
    ["unknown", ["real"]],
  ])("add to what an override of %s inherits", (name, old) => {
    const scope = scopeOf();
    scope.override(name, "fake");
    scope.tag(name, New);
    expect([scope.get(all(Old)), scope.get(all(New))]).toEqual([old, ["fake"]]);
  });

  it("cannot be changed on a parent's key", () => {
    expect(thrownBy(() => scopeOf().tag("a", New)).message).toContain(
      '"a" belongs to a parent container. Change it there.',
    );
  });
});

it("a scope's decorator retires no instance of another scope", () => {
  const { part, take } = journal();
  const root = createContainer().registerScoped("user", part("user"));
  const [scope, sibling] = [root.createScope(), root.createScope()];
  for (const each of [scope, sibling]) each.get("user");
  scope.decorate("user", { wrap: (user) => user });
  expect(take("dispose")).toEqual(["dispose user1"]);
});

it.each([
  [{ wrap: 1 }, 'The "wrap" of a decorator'],
  [undefined, 'The "wrap" of a decorator'],
  [{ wrap: String, dep: [] }, "decorate()"],
])("decorate() refuses %j, and names what is wrong", (decorator, words) => {
  expect(thrownBy(() => createContainer().decorate("a", decorator)).message).toContain(words);
});
