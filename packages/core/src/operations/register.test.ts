import { describe, expect, it, vi } from "vitest";
import { infoOf, journal } from "../../test/journal.js";
import { gate, hang, idle, rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { all, createContainer, defineModule, key, optional, tag } from "../index.js";

describe("registration", () => {
  it("returns the container, and builds only what is eager", () => {
    const { part, take } = journal();
    const container = createContainer();
    const result = container
      .registerSingleton("a", 1)
      .register("b", part("b"))
      .registerLazy("c", part("c"))
      .registerEager("d", part("d"))
      .registerTransient("e", part("e"))
      .registerScoped("f", part("f"))
      .registerPooled("g", part("g"))
      .registerAlias("h", "b");
    expect(result).toBe(container);
    expect(take()).toEqual(["build d1"]);
    expect(
      container
        .registrations()
        .map(({ mode }) => mode)
        .join(),
    ).toBe("singleton,lazy,lazy,eager,transient,scoped,pooled,alias");
  });

  it("takes a function or a class given as a singleton for the value", () => {
    const container = createContainer().registerSingleton("f", hang).registerSingleton("c", Map);
    expect([container.get("f"), container.get("c")]).toEqual([hang, Map]);
  });

  it("is not changed by later edits to its spec", () => {
    const spec = { deps: ["a"], create: (a) => a, meta: { owner: { team: "x" } } };
    const container = createContainer().registerSingleton("a", 1).registerLazy("b", spec);
    spec.deps[0] = "gone";
    spec.create = throwing();
    spec.meta.owner.team = "y";
    expect(container.get("b")).toBe(1);
    expect(infoOf(container, "b").meta).toEqual({ owner: { team: "x" } });
  });

  it("refuses a second registration of a key, and keeps the first", () => {
    const container = createContainer({ captureSites: false }).registerSingleton("db", 1);
    expect(
      thrownBy(() => container.registerLazy(key("db"), { create: () => 2, replace: false })),
    ).toMatchObject({
      code: "DUPLICATE",
      key: "db",
      message: '"db" is already registered. Pass replace: true to replace it.',
    });
    expect(container.get("db")).toBe(1);
  });
});

describe("an eager key", () => {
  it("throws a synchronous failure from registerEager, and is not registered", () => {
    const [container, cause] = [createContainer(), new Error("no")];
    expect(thrownBy(() => container.registerEager("db", throwing(cause)))).toMatchObject({
      code: "CONSTRUCTION_FAILED",
      cause,
    });
    expect(container.has("db")).toBe(false);
  });

  it("has its asynchronous build joined by resolve and start", async () => {
    const create = vi.fn(() => idle().then(() => "db"));
    const container = createContainer().registerEager("db", create);
    expect(await Promise.all([container.resolve("db"), container.start()])).toEqual([
      "db",
      undefined,
    ]);
    expect(create).toHaveBeenCalledOnce();
  });

  it("records an asynchronous failure that nobody waits for, and tries again on use", async () => {
    const { part } = journal();
    const container = createContainer().registerEager(
      "db",
      part("db", [], (n) => n === 1 && Promise.reject(new Error("down"))),
    );
    await idle();
    expect(infoOf(container, "db").state).toBe("failed");
    expect((await container.resolve("db")).id).toBe("db2");
  });
});

describe("replacing and unregistering", () => {
  function wired() {
    const { part, take } = journal();
    const container = createContainer()
      .registerLazy("config", part("config"))
      .registerLazy("db", part("db", ["config"]))
      .registerLazy("repo", part("repo", ["db"]));
    container.get("repo");
    take();
    return { container, part, take };
  }

  it("replace: true retires the old instance after its dependents, and nothing else", () => {
    const { container, part, take } = wired();
    container.registerLazy("db", { ...part("new"), replace: true });
    expect(take()).toEqual(["dispose repo1", "dispose db1"]);
    expect(container.get("repo").deps[0].id).toBe("new1");
  });

  it("replace: true disposes an old singleton, unless the new one is the same object", async () => {
    const [first, second] = [{ close: vi.fn() }, { close: vi.fn() }];
    const container = createContainer();
    for (const value of [first, second, second])
      container.registerSingleton("db", value, { replace: true });
    await idle();
    expect(first.close).toHaveBeenCalledOnce();
    expect(second.close).not.toHaveBeenCalled();
  });

  it("unregister retires the instance and its dependents, and says whether there was one", () => {
    const { container, take } = wired();
    expect([container.unregister("db"), container.unregister("db")]).toEqual([true, false]);
    expect(take()).toEqual(["dispose repo1", "dispose db1"]);
    expect(thrownBy(() => container.get("repo")).code).toBe("NOT_REGISTERED");
  });

  it("disposes the late result of a replaced build, and gives its callers the new one", async () => {
    const { part, take } = journal();
    const slow = gate();
    const container = createContainer()
      .registerLazy("db", part("old", [], slow.wait))
      .registerLazy("repo", part("repo", ["db"]));
    const waiting = Promise.all([container.resolve("db"), container.resolve("repo")]);
    container.registerLazy("db", { ...part("new"), replace: true });
    expect(await waiting).toMatchObject([{ id: "new1" }, { deps: [{ id: "new1" }] }]);
    slow.open();
    await idle();
    expect(take("dispose")).toEqual(["dispose old1"]);
    expect(container.get("db").id).toBe("new1");
  });

  it("tells those who wait for a key that it was unregistered", async () => {
    const container = createContainer().registerLazy("db", () => idle());
    const waiting = rejectionOf(container.resolve("db"));
    container.unregister("db");
    expect((await waiting).code).toBe("NOT_REGISTERED");
  });
});

describe("an alias", () => {
  it("gives its target's instance, which is disposed once", async () => {
    const { part, take } = journal();
    const container = createContainer()
      .registerAlias("store", "sql")
      .registerAlias("sql", "pg")
      .registerLazy("pg", part("pg"));
    expect(container.peek("store")).toBeUndefined();
    expect(container.get("store")).toBe(container.get("pg"));
    expect(container.peek("store")).toBe(container.get("pg"));
    await container.close();
    expect(take()).toEqual(["build pg1", "dispose pg1"]);
  });

  it("has the lifetime of its target", () => {
    const root = createContainer()
      .registerTransient("t", () => ({}))
      .registerScoped("s", () => ({}))
      .registerAlias("toT", "t")
      .registerAlias("toS", "s");
    const scope = root.createScope();
    expect(root.get("toT")).not.toBe(root.get("toT"));
    expect(scope.get("toS")).toBe(scope.get("s"));
    expect(thrownBy(() => root.get("toS")).code).toBe("SCOPE_REQUIRED");
  });

  it("rebuilds its dependents when it is pointed elsewhere, and spares the old target", () => {
    const { part, take } = journal();
    const container = createContainer()
      .registerLazy("pg", part("pg"))
      .registerLazy("mysql", part("mysql"))
      .registerAlias("store", "pg")
      .registerLazy("repo", part("repo", ["store"]));
    container.get("repo");
    container.registerAlias("store", "mysql", { replace: true });
    expect(container.get("repo").deps[0].id).toBe("mysql1");
    expect(take("dispose")).toEqual(["dispose repo1"]);
  });

  it("passes invalidate and refresh on to its target", async () => {
    const container = createContainer()
      .registerEager("pg", journal().part("pg"))
      .registerAlias("store", "pg");
    await container.invalidate("store");
    await container.refresh("store");
    expect(container.peek("pg").id).toBe("pg3");
  });

  it("names a missing target", () => {
    const container = createContainer().registerAlias("store", "pg");
    expect(thrownBy(() => container.get("store"))).toMatchObject({
      code: "NOT_REGISTERED",
      path: ["store", "pg"],
    });
  });

  it("begins the path when it is the key that was asked for", () => {
    const container = createContainer().registerAlias("store", "pg").registerLazy("pg", throwing());
    expect(thrownBy(() => container.get("store"))).toMatchObject({
      key: "pg",
      path: ["store", "pg"],
    });
  });

  it("reports a ring of aliases as a cycle, and works once it is broken", () => {
    const container = createContainer().registerAlias("a", "b").registerAlias("b", "a");
    expect(thrownBy(() => container.get("a"))).toMatchObject({
      code: "CYCLE",
      path: ["a", "b", "a"],
    });
    expect(container.peek("a")).toBeUndefined();
    expect(container.registerSingleton("b", 1, { replace: true }).get("a")).toBe(1);
  });
});

describe("a scope that hides its parent's key", () => {
  it.each([
    ["registration", (scope) => scope.registerSingleton("url", "own")],
    ["override", (scope) => scope.override("url", "own")],
  ])("by %s retires what it built on that key, and nothing else", (_, hide) => {
    const { part, take } = journal();
    const root = createContainer()
      .registerSingleton("url", "root")
      .registerSingleton("other", 1)
      .registerLazy("shared", part("shared", ["url"]))
      .registerScoped("user", part("user", ["other", "url"]))
      .registerScoped("bystander", part("bystander", ["other", optional("absent")]));
    const [scope, sibling] = [root.createScope(), root.createScope()];
    for (const name of ["shared", "user", "bystander"]) scope.get(name);
    sibling.get("user");
    hide(scope);
    expect(take("dispose")).toEqual(["dispose user1"]);
    expect(scope.get("user").deps).toEqual([1, "own"]);
  });

  it("retires the instances of that key in the scopes under it, but not one of their own", () => {
    const { part, take } = journal();
    const scope = createContainer().registerScoped("user", part("user")).createScope();
    scope.createScope().get("user");
    scope.createScope().registerLazy("user", part("own")).get("user");
    scope.registerSingleton("user", 1);
    expect(take("dispose")).toEqual(["dispose user1"]);
  });
});

it("a scope that registers a key retires what it built for lack of it", () => {
  const { part } = journal();
  const scope = createContainer()
    .registerScoped("user", part("user", [optional("late")]))
    .createScope();
  expect(scope.get("user").deps).toEqual([undefined]);
  expect(scope.registerSingleton("late", 1).get("user").deps).toEqual([1]);
});

describe("the error for a duplicate", () => {
  it.each([
    ["", (c) => c.registerSingleton("a", 1)],
    [' by the module "m"', (c) => c.load(defineModule("m", (r) => r.registerSingleton("a", 1)))],
  ])("says that it is registered%s", (by, first) => {
    const container = first(createContainer({ captureSites: false }));
    expect(thrownBy(() => container.registerSingleton("a", 2))).toMatchObject({
      key: "a",
      message: `"a" is already registered${by}. Pass replace: true to replace it.`,
    });
  });

  it("says where the first one was made", () => {
    const container = createContainer({ captureSites: true }).registerSingleton("a", 1);
    expect(thrownBy(() => container.registerSingleton("a", 2)).message).toMatch(
      /registered at .*register\.test\.ts/,
    );
  });
});

describe("a new registration", () => {
  it.each([
    ["replace", (c) => c.registerSingleton("a", 2, { replace: true })],
    ["unregister", (c) => c.unregister("a") && c.registerSingleton("a", 2)],
  ])("after %s has none of the tags that were added to the old", (_, renew) => {
    const [Old, New] = [tag("old"), tag("new")];
    const container = createContainer().registerSingleton("a", 1).tag("a", Old);
    renew(container).tag("a", New);
    expect([container.get(all(Old)), container.get(all(New))]).toEqual([[], [2]]);
  });

  it("outlives the failure of the eager constructor that made it in its own place", () => {
    const container = createContainer();
    const create = () => throwing()(container.registerSingleton("a", 2, { replace: true }));
    thrownBy(() => container.registerEager("a", create));
    expect(container.get("a")).toBe(2);
  });

  it("does not build a lazy key that a caller had failed to get without it", async () => {
    const { part, take } = journal();
    const container = createContainer().registerLazy("api", part("api", ["db"]));
    await rejectionOf(container.resolve("api"));
    container.registerSingleton("db", 1);
    await idle();
    expect(take()).toEqual([]);
  });

  it("brings back the started keys that failed for lack of it", async () => {
    const { service, take } = journal();
    const container = createContainer()
      .registerSingleton("db", 1)
      .registerEager("api", service("api", ["db"]));
    await container.start();
    container.unregister("db");
    await idle();
    container.registerSingleton("db", 2);
    await idle();
    expect(take("start")).toEqual(["start api1", "start api2"]);
  });
});
