import { describe, expect, it, vi } from "vitest";
import { journal } from "../../test/journal.js";
import { gate, idle, rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { all, createContainer, ref } from "../index.js";

const passing = (dependency) => ({ deps: [dependency], create: (value) => value });

describe("a scope", () => {
  it("builds a scoped key once, apart from its siblings and children", async () => {
    const root = createContainer().registerScoped("unit", journal().part("unit", [], idle));
    const [a, b] = [root.createScope(), root.createScope()];
    const units = await Promise.all(
      [a, a, b, a.createScope()].map((scope) => scope.resolve("unit")),
    );
    expect(units.map(({ id }) => id)).toEqual(["unit1", "unit1", "unit2", "unit3"]);
    expect([a.peek("unit"), root.peek("unit")]).toEqual([units[0], undefined]);
  });

  it("is required for a scoped key, also through a transient", () => {
    const root = createContainer()
      .registerScoped("unit", () => 1)
      .registerTransient("t", passing("unit"));
    expect(thrownBy(() => root.get("unit"))).toMatchObject({
      code: "SCOPE_REQUIRED",
      key: "unit",
      message:
        '"unit" is scoped, so it needs createScope() or runInScope(). The constructor of a longer-lived key sees neither.',
    });
    expect(thrownBy(() => root.get("t"))).toMatchObject({
      code: "SCOPE_REQUIRED",
      path: ["t", "unit"],
    });
  });

  it("disposes what is its own, and leaves what it built for its parent", async () => {
    const { part, take } = journal();
    const root = createContainer()
      .registerLazy("db", part("db"))
      .registerScoped("unit", part("unit", ["db"]));
    const scope = root.createScope().registerLazy("own", part("own", ["unit"]));
    scope.get("own");
    expect([root.has("own"), scope.has("db"), scope.unregister("db")]).toEqual([
      false,
      true,
      false,
    ]);
    await scope.close();
    expect(take("dispose")).toEqual(["dispose own1", "dispose unit1"]);
    expect(thrownBy(() => scope.get("db")).code).toBe("CLOSED");
    expect(root.get("db").id).toBe("db1");
  });

  it("is closed with its parent, its instances first", async () => {
    const { part, take } = journal();
    const root = createContainer()
      .registerLazy("db", part("db"))
      .registerScoped("unit", part("unit", ["db"]));
    const inner = root.createScope().createScope();
    inner.get("unit");
    await root.close();
    expect(inner.state).toBe("closed");
    await inner.close();
    expect(take("dispose")).toEqual(["dispose unit1", "dispose db1"]);
  });

  it("shows its overrides to scoped and transient keys, never to a parent's lazy key", () => {
    const root = createContainer()
      .registerSingleton("user", "root")
      .registerTransient("t", passing("user"))
      .registerScoped("s", passing("user"))
      .registerLazy("declared", passing("t"))
      .registerLazy("asked", ({ get }) => get("user"));
    const scope = root.createScope();
    scope.get("s");
    scope.override("user", "scope");
    expect(["s", "t", "declared", "asked"].map((name) => scope.get(name))).toEqual([
      "scope",
      "scope",
      "root",
      "root",
    ]);
    expect(root.get("t")).toBe("root");
  });

  it("rebuilds on its own registration, and again on the parent's once that is gone", () => {
    const root = createContainer()
      .registerSingleton("user", "root")
      .registerScoped("s", passing("user"));
    const [scope, other] = [root.createScope(), root.createScope()];
    const seen = [scope.get("s"), scope.registerSingleton("user", "own").get("s"), other.get("s")];
    scope.unregister("user");
    expect([...seen, scope.get("s")]).toEqual(["root", "own", "root", "root"]);
  });

  it("supplies a declared value, which is disposed only if it says how", async () => {
    const [request, dispose] = [{ close: vi.fn() }, vi.fn()];
    const root = createContainer()
      .registerScoped("request", { supplied: true })
      .registerScoped("s", passing("request"));
    root.validate();
    expect(root.createScope().registerSingleton("request", request).createScope().get("s")).toBe(
      request,
    );
    root.createScope().registerSingleton("request", "other", { dispose });
    expect(thrownBy(() => root.createScope().get("s"))).toMatchObject({
      code: "NOT_REGISTERED",
      path: ["s", "request"],
      message: expect.stringContaining('"request" is supplied by each scope, and not by the one'),
    });
    await root.close();
    expect(request.close).not.toHaveBeenCalled();
    expect(dispose).toHaveBeenCalledOnce();
  });
});

describe.each(["registerScoped", "registerPooled"])("a key of %s", (method) => {
  it.each([
    ["deps", () => passing("short"), ["long", "short"]],
    ["a transient", () => passing("t"), ["long", "t", "short"]],
    [
      "its context",
      () =>
        ({ get }) =>
          get("short"),
      ["long", "short"],
    ],
    [
      "the scope, after an await",
      (scope) => () => idle().then(() => scope.resolve("short")),
      ["long", "short"],
    ],
  ])("is CAPTIVE in a lazy key through %s", async (_, spec, path) => {
    const root = createContainer();
    root[method]("short", () => 1).registerTransient("t", passing("short"));
    await root.runInScope(async (scope) => {
      scope.get("short");
      root.registerLazy("long", spec(scope));
      expect(await rejectionOf(scope.resolve("long"))).toMatchObject({
        code: "CAPTIVE",
        key: "short",
        path,
      });
    });
  });
});

describe("a captive", () => {
  it("is explained with both keys and the ways out", () => {
    const root = createContainer({ captureSites: false })
      .registerScoped("user", () => 1)
      .registerLazy("api", passing("user"));
    expect(thrownBy(() => root.get("api")).message).toBe(
      'Cannot build "api": "api" is lazy and would outlive the scoped "user". Make "api" scoped, or have it use a ref() to "user" under runInScope().\n  path: api → user',
    );
  });

  it("is also a scope's singleton that a root constructor reaches for", () => {
    const root = createContainer().registerLazy("api", () => scope.get("user"));
    const scope = root.createScope().registerSingleton("user", "ann");
    expect(thrownBy(() => scope.get("api")).code).toBe("CAPTIVE");
  });

  it("is not what a constructor uses in a scope or lease of its own", async () => {
    const { part, take } = journal();
    const root = createContainer()
      .registerScoped("unit", part("unit"))
      .registerPooled("conn", part("conn"))
      .registerLazy("migrated", async () => {
        await using scope = root.createScope();
        return [
          scope.get("unit").id,
          await root.runInScope(() => root.get("unit").id),
          await root.use("conn", ({ id }) => id),
        ];
      });
    expect(await root.resolve("migrated")).toEqual(["unit1", "unit2", "conn1"]);
    expect(take("dispose")).toEqual(["dispose unit2", "dispose unit1"]);
    expect(root.peek("migrated")).toBeDefined();
  });
});

describe("runInScope()", () => {
  it("resolves scoped keys in its own scope across awaits, then closes it", async () => {
    const { part, take } = journal();
    const root = createContainer()
      .registerScoped("unit", part("unit"))
      .registerTransient("t", passing("unit"));
    const handle = () =>
      root.runInScope(async (scope) => {
        const first = scope.get("unit");
        await idle();
        return [first, root.get("unit"), await root.resolve("t")].map(({ id }) => id).join();
      });
    expect(await Promise.all([handle(), handle()])).toEqual([
      "unit1,unit1,unit1",
      "unit2,unit2,unit2",
    ]);
    expect(take("dispose")).toEqual(["dispose unit1", "dispose unit2"]);
  });

  it("lets a singleton reach each request's data through a ref", async () => {
    const root = createContainer()
      .registerScoped("request", { supplied: true })
      .registerLazy("api", passing(ref("request")));
    const handle = (request) =>
      root.runInScope(async (scope) => {
        scope.registerSingleton("request", request);
        await idle();
        return root.get("api").get();
      });
    expect(await Promise.all([handle("a"), handle("b")])).toEqual(["a", "b"]);
  });

  it("lets a scoped constructor take a scoped key from the root", async () => {
    const root = createContainer()
      .registerScoped("unit", () => ({}))
      .registerScoped("handler", () => root.get("unit"));
    await root.runInScope((scope) => expect(root.get("handler")).toBe(scope.get("unit")));
  });

  it("uses the innermost scope, and the outer one again afterwards", async () => {
    const root = createContainer().registerScoped("unit", journal().part("unit"));
    const id = () => root.get("unit").id;
    expect(await root.runInScope(async () => [id(), await root.runInScope(id), id()])).toEqual([
      "unit1",
      "unit2",
      "unit1",
    ]);
  });

  it("still resolves in its scope inside another container's runInScope", async () => {
    const [first, second] = [
      createContainer().registerScoped("unit", () => 1),
      createContainer().registerScoped("unit", () => 2),
    ];
    expect(
      await first.runInScope(() =>
        second.runInScope(() => [first.get("unit"), second.get("unit")]),
      ),
    ).toEqual([1, 2]);
  });

  it("is no scope for an unrelated container, or for work that outlives it", async () => {
    const later = gate();
    const root = createContainer().registerScoped("unit", () => 1);
    const { task } = await root.runInScope(() => {
      expect(thrownBy(() => root.fork().get("unit")).code).toBe("SCOPE_REQUIRED");
      return { task: later.promise.then(() => root.get("unit")) };
    });
    await root.runInScope(async () => {
      later.open();
      expect((await rejectionOf(task)).code).toBe("SCOPE_REQUIRED");
    });
  });

  it("disposes a transient that is built on its scoped keys, before them", async () => {
    const { part, take } = journal();
    const root = createContainer()
      .registerScoped("unit", part("unit"))
      .registerTransient("t", part("t", ["unit"]));
    await root.runInScope((scope) => scope.get("t"));
    expect(take("dispose")).toEqual(["dispose t1", "dispose unit1"]);
  });

  it("throws the work's failure in preference to a disposer's", async () => {
    const dispose = vi.fn(throwing());
    const root = createContainer().registerScoped("unit", { create: () => 1, dispose });
    expect(await rejectionOf(root.runInScope(() => (root.get("unit"), throwing("mine")())))).toBe(
      "mine",
    );
    expect((await rejectionOf(root.runInScope(() => root.get("unit")))).code).toBe("CLOSE_FAILED");
    expect(dispose).toHaveBeenCalledTimes(2);
  });
});

it("shows what runInScope has built or been given to peek and to all(…, { built })", async () => {
  const root = createContainer()
    .registerScoped("unit", () => "unit")
    .registerScoped("user", { supplied: true });
  const seen = () => [root.peek("unit"), root.peek("user"), root.get(all("unit", { built: true }))];
  await root.runInScope(async (scope) => {
    expect(seen()).toEqual([undefined, undefined, []]);
    await scope.registerSingleton("user", "ann").resolve("unit");
    expect(seen()).toEqual(["unit", "ann", ["unit"]]);
  });
  expect(seen()).toEqual([undefined, undefined, []]);
});
