import { describe, expect, it } from "vitest";
import { journal } from "../../test/journal.js";
import { throwing, thrownBy } from "../../test/outcomes.js";
import { all, createContainer, optional, ref, tag } from "../index.js";

const needing = (...deps) => ({ deps, create: throwing() });
const problemsOf = (container) =>
  thrownBy(() => container.validate()).errors.map(({ code, path }) => `${code} ${path.join(">")}`);

describe("validate()", () => {
  it("lists every missing dependency, cycle and captive in one error", () => {
    const container = createContainer()
      .registerLazy("api", needing("none", "nothing"))
      .registerLazy("a", needing("b"))
      .registerLazy("b", needing("a"))
      .registerScoped("user", needing())
      .registerTransient("t", needing("alias"))
      .registerAlias("alias", "user")
      .registerLazy("cache", needing("t"));
    expect(problemsOf(container).sort()).toEqual([
      "CAPTIVE cache>t>alias>user",
      "CYCLE a>b>a",
      "NOT_REGISTERED api>none",
      "NOT_REGISTERED api>nothing",
    ]);
    expect(thrownBy(() => container.validate()).message).toMatch(/^The wiring has 4 problems:\n- /);
  });

  it("accepts sound wiring, and builds nothing", () => {
    const { part, take } = journal();
    createContainer()
      .registerLazy("db", part("db", [optional("none"), all(tag("empty")), ref("api")]))
      .registerPooled("conn", part("conn", ["db"]))
      .registerScoped("unit", part("unit", ["conn"]))
      .registerTransient("t", part("t", ["unit"]))
      .registerScoped("handler", part("handler", ["t", "unit"]))
      .registerLazy("api", part("api", ["db", ref("unit"), all("api", { built: true })]))
      .validate();
    expect(take()).toEqual([]);
  });

  it.each([
    ["a ref", (c) => c.registerLazy("a", needing(ref("x")))],
    ["after", (c) => c.registerLazy("a", { ...needing(), after: ["x"] })],
    ["an alias", (c) => c.registerAlias("a", "x")],
    [
      "a decorator",
      (c) => c.registerSingleton("a", 1).decorate("a", { deps: ["x"], wrap: String }),
    ],
  ])("finds a key that is missing for %s", (_, wire) => {
    expect(problemsOf(wire(createContainer()))).toEqual(["NOT_REGISTERED a>x"]);
  });

  it.each([
    ["optional", needing(optional("a"))],
    ["all", needing(all("a"))],
    ["after", { ...needing(), after: ["a"] }],
  ])("finds a cycle through %s", (_, spec) => {
    expect(problemsOf(createContainer().registerLazy("a", spec))).toEqual(["CYCLE a>a"]);
  });

  it.each([
    ["registerLazy", "registerPooled", "b"],
    ["registerLazy", "registerScoped", optional("b")],
    ["registerPooled", "registerScoped", "b"],
  ])("finds that %s would hold %s captive", (outer, inner, dependency) => {
    const container = createContainer()[outer]("a", needing(dependency))[inner]("b", needing());
    expect(problemsOf(container)).toEqual(["CAPTIVE a>b"]);
  });

  it("in a scope lets its own keys hold scoped ones, but lends nothing to the parent's", () => {
    const root = createContainer()
      .registerScoped("user", needing())
      .registerLazy("api", needing("local"));
    const scope = root.createScope().registerLazy("local", needing("user"));
    expect(problemsOf(scope)).toEqual(["NOT_REGISTERED api>local"]);
  });

  it("prints twenty problems and counts the rest", () => {
    const missing = Array.from({ length: 23 }, (_, index) => `k${index}`);
    const error = thrownBy(() =>
      createContainer()
        .registerLazy("a", needing(...missing))
        .validate(),
    );
    expect(error.errors).toHaveLength(23);
    expect(error.message).toMatch(/"k19"[^"]*"a" was registered at \S+\n- and 3 more$/);
  });
});

describe("warnings", () => {
  it("name each decorator whose key is not registered, and fail nothing", async () => {
    const container = createContainer()
      .registerLazy("database", () => 1)
      .decorate("databse", { wrap: String })
      .decorate("database", { wrap: String });
    await container.start();
    expect(container.warnings()).toEqual([
      {
        key: "databse",
        message: expect.stringMatching(
          /^A decorator at .*validate.test.ts:\d+ wraps nothing: "databse" is not registered. Did you mean "database"\?$/,
        ),
      },
    ]);
    expect(container.registerSingleton("databse", 1).warnings()).toEqual([]);
  });
});
