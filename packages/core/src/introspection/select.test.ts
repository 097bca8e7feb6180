import { describe, expect, it } from "vitest";
import { hang, throwing, thrownBy } from "../../test/outcomes.js";
import { createContainer, key, optional, ref, tag } from "../index.js";

class Worker {}
const container = createContainer()
  .registerLazy("api", { deps: ["repo", ref("mail")], create: throwing(), tags: [tag("up")] })
  .registerLazy("repo", { deps: ["db", optional("none")], after: ["schema"], create: throwing() })
  .registerLazy("db", { create: throwing(), tags: [tag("up")] })
  .registerLazy("schema", throwing())
  .registerLazy("mail", throwing())
  .registerTransient(Worker);
const chosen = (...args) => container.select(...args).map(({ key }) => key);

describe("select()", () => {
  it("takes a key, a class, a tag, a predicate or several, and puts dependencies first", () => {
    expect(chosen("api")).toEqual(["api"]);
    expect(chosen(Worker)).toEqual(["Worker"]);
    expect(chosen(tag("up"))).toEqual(["db", "api"]);
    expect(chosen(({ mode }) => mode === "transient")).toEqual(["Worker"]);
    expect(chosen([key("api"), "repo", "api"])).toEqual(["repo", "api"]);
  });

  it("withDependencies adds what must be built first, which a ref's target is not", () => {
    expect(chosen("api", { withDependencies: true })).toEqual(["db", "schema", "repo", "api"]);
  });

  it("refuses an unknown key, and ends on a cycle", () => {
    expect(thrownBy(() => chosen("none")).code).toBe("NOT_REGISTERED");
    expect(
      createContainer()
        .registerLazy("a", { deps: ["a"], create: throwing() })
        .select("a"),
    ).toHaveLength(1);
  });
});

describe("instancesOf()", () => {
  it("gives the built values that match a class or a guard, each once, and builds nothing", () => {
    const worker = new Worker();
    const root = createContainer()
      .registerSingleton("a", worker)
      .registerSingleton("b", worker)
      .registerSingleton("port", 80)
      .registerEager("building", hang)
      .registerLazy(Worker);
    expect(root.instancesOf(Worker)).toEqual([worker]);
    expect(root.instancesOf((value) => !(value instanceof Worker))).toEqual([80]);
  });

  it("sees a scope's instances from that scope only, and no retired one", async () => {
    const root = createContainer().registerScoped(Worker);
    const scope = root.createScope();
    const lease = await scope.acquire(Worker);
    expect([scope, root, root.createScope()].map((each) => each.instancesOf(Worker))).toEqual([
      [lease.value],
      [],
      [],
    ]);
    await scope.invalidate(Worker);
    expect(scope.instancesOf(Worker)).toEqual([]);
  });
});
