import { describe, expect, it, vi } from "vitest";
import { infoOf, journal } from "../../test/journal.js";
import { simplePolicy } from "../../test/simple-policy.js";
import { all, createContainer, defineModule, tag } from "../index.js";

describe("fork()", () => {
  it("copies the registrations and none of the built instances", async () => {
    const { part, take } = journal();
    const original = createContainer().registerEager("db", part("db"));
    const fork = original.fork();
    expect(infoOf(fork, "db")).toMatchObject({ state: "idle", builds: 0, mode: "eager" });
    await fork.start();
    await fork.close();
    expect(take()).toEqual(["build db1", "build db2", "dispose db2"]);
    expect(original.get("db").id).toBe("db1");
  });

  it("goes its own way afterwards", () => {
    const original = createContainer()
      .registerLazy("a", () => "a")
      .decorate("a", { wrap: (a) => `${a}1` });
    const fork = original
      .fork()
      .decorate("a", { wrap: (a) => `${a}2` })
      .tag("a", tag("t"));
    original.registerSingleton("b", 1);
    expect([original.get("a"), fork.get("a"), fork.has("b")]).toEqual(["a1", "a12", false]);
    expect(original.get(all(tag("t")))).toEqual([]);
  });

  it("borrows singletons: it checks them, but never starts, stops or disposes them", async () => {
    const { hooks, note, take } = journal();
    const value = { id: "db", close: vi.fn() };
    const fork = createContainer()
      .registerSingleton("db", value, { ...hooks, health: note("health") })
      .registerLazy("same", { deps: ["db"], create: (db) => db })
      .fork();
    await fork.start();
    expect(fork.get("same")).toBe(value);
    await fork.health();
    await fork.close();
    expect(take()).toEqual(["health db"]);
    expect(value.close).not.toHaveBeenCalled();
  });

  it("keeps tags, loaded modules, overrides and the default policy", async () => {
    const module = defineModule("m", (registry) =>
      registry.registerLazy("a", () => "real").registerLazy("b", () => 1),
    );
    const original = createContainer({ modules: [module], policy: simplePolicy() }).tag(
      "a",
      tag("t"),
    );
    const override = original.override("a", "fake");
    const fork = original.fork().load(module);
    override.restore();
    expect(fork.get(all(tag("t")))).toEqual(["fake"]);
    expect(infoOf(fork, "b").policy).not.toBeNull();
    await fork.reset({ keepRegistrations: true });
    expect(await fork.resolve("a")).toBe("real");
  });

  it("of a scope is a root with all that the scope saw", async () => {
    const root = createContainer().registerLazy("a", { deps: ["b"], create: (b) => b });
    const fork = root.createScope().registerSingleton("b", 2).fork();
    await root.close();
    expect(fork.get("a")).toBe(2);
  });
});

it("a fork of a scope applies the parent's decorators first", () => {
  const root = createContainer()
    .registerTransient("a", () => "a")
    .decorate("a", { wrap: (a) => `${a}1` });
  const scope = root.createScope().decorate("a", { wrap: (a) => `${a}2` });
  expect(scope.createScope().fork().get("a")).toBe("a12");
});
