import { describe, expect, it, vi } from "vitest";
import { journal } from "../../test/journal.js";
import { gate, idle, rejectionOf, survivors, throwing, thrownBy } from "../../test/outcomes.js";
import { createContainer } from "../index.js";

describe("a transient", () => {
  it("is built on every use, twice for one dependent too", async () => {
    const { part } = journal();
    const container = createContainer()
      .registerTransient("t", part("t"))
      .registerLazy("api", part("api", ["t", "t"]));
    const ids = [
      container.get("t"),
      await container.resolve("t"),
      ...container.get("api").deps,
    ].map(({ id }) => id);
    expect(ids).toEqual(["t1", "t2", "t3", "t4"]);
  });

  it("taken from the root is the caller's, with the transients under it", async () => {
    const { part, take } = journal();
    const container = createContainer()
      .registerLazy("db", part("db"))
      .registerTransient("inner", part("inner", ["db"]))
      .registerTransient("outer", part("outer", ["inner"]));
    const refs = [
      new WeakRef(container.get("outer").deps[0]),
      new WeakRef(await container.resolve("outer")),
    ];
    expect(await survivors(refs)).toBe(0);
    await container.close();
    expect(take("dispose")).toEqual(["dispose db1"]);
  });

  it("lives as long as the component that asked, and is disposed after it", async () => {
    const { part, take } = journal();
    const container = createContainer()
      .registerTransient("t", part("t"))
      .registerLazy("api", part("api", ["t"]));
    container.get("api");
    expect(take("dispose")).toEqual([]);
    await container.invalidate("api");
    expect(take()).toEqual(["dispose api1", "dispose t1"]);
  });

  it("lives as long as the scope that asked", async () => {
    const { part, take } = journal();
    const scope = createContainer().registerTransient("t", part("t")).createScope();
    scope.get("t");
    expect(take("dispose")).toEqual([]);
    await scope.close();
    expect(take()).toEqual(["dispose t1"]);
  });

  it("lives as long as the lease that asked", async () => {
    const { part, note, take } = journal();
    const container = createContainer().registerTransient("t", {
      ...part("t"),
      dispose: (t) => idle().then(() => note("dispose")(t)),
    });
    await container.use("t", note("use"));
    expect(take()).toEqual(["build t1", "use t1", "dispose t1"]);
  });

  it("is disposed when the build that asked for it fails", async () => {
    const { part, take } = journal();
    const container = createContainer()
      .registerTransient("t", part("t"))
      .registerTransient("api", { deps: ["t"], create: throwing() });
    thrownBy(() => container.get("api"));
    expect(take()).toEqual(["build t1", "dispose t1"]);
  });

  it("is disposed when it arrives for a caller who has left", async () => {
    const { part, take } = journal();
    const [slow, controller] = [gate(), new AbortController()];
    const container = createContainer().registerTransient("t", part("t", [], slow.wait));
    thrownBy(() => container.get("t"));
    const waiting = rejectionOf(container.resolve("t", { signal: controller.signal }));
    controller.abort();
    await waiting;
    slow.open();
    await idle();
    expect(take("dispose")).toEqual(["dispose t1", "dispose t2"]);
  });

  it("passes the retirement of its dependency on to its owner", async () => {
    const { part, take } = journal();
    const container = createContainer()
      .registerLazy("db", part("db"))
      .registerTransient("t", part("t", ["db"]))
      .registerEager("api", part("api", ["t"]));
    take();
    await container.invalidate("db");
    expect(take()).toEqual([
      "dispose api1",
      "dispose t1",
      "dispose db1",
      "build db2",
      "build t2",
      "build api2",
    ]);
  });

  it("does not take over the disposal of a shared object that it passes on", async () => {
    const db = { close: vi.fn() };
    const container = createContainer()
      .registerSingleton("db", db)
      .registerTransient("view", { deps: ["db"], create: (value) => value });
    container.get("view");
    await container.use("view", () => 1);
    await container.runInScope((scope) => scope.get("view"));
    expect(db.close).not.toHaveBeenCalled();
    await container.close();
    expect(db.close).toHaveBeenCalledOnce();
  });
});
