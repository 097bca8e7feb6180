import { describe, expect, it } from "vitest";
import { journal } from "../../test/journal.js";
import { gate, idle, isPending, survivors } from "../../test/outcomes.js";
import { createContainer } from "../index.js";

describe("a scoped constructor that takes a transient from the root", () => {
  function wired() {
    const { part, take } = journal();
    const [root, unit] = [createContainer(), part("unit")];
    root
      .registerLazy("db", part("db"))
      .registerTransient("query", part("query", ["db"]))
      .registerScoped("unit", { ...unit, create: (it) => unit.create(root.get("query"), it) });
    const scopes = [root.createScope(), root.createScope()];
    for (const scope of scopes) scope.get("unit");
    return { root, scopes, take };
  }

  it("has it disposed after itself, and leaves a sibling's alone", async () => {
    const { scopes, take } = wired();
    await scopes[0].close();
    expect(take("dispose")).toEqual(["dispose unit1", "dispose query1"]);
  });

  it("is retired with what that was built on", async () => {
    const { root, scopes, take } = wired();
    await scopes[1].close();
    take();
    await root.invalidate("db");
    expect(take()).toEqual(["dispose unit1", "dispose query1", "dispose db1"]);
  });
});

describe.each(["registerScoped", "registerLazy"])("what is built on a scope's %s", (method) => {
  it("in a nested scope goes with it, unless it has gone already", async () => {
    const { part, take } = journal();
    const outer = createContainer().createScope();
    outer[method]("session", part("session"));
    const unit = part("unit");
    outer.registerScoped("unit", {
      ...unit,
      create: (it) => unit.create(outer.get("session"), it),
    });
    const [first, second] = [outer.createScope(), outer.createScope()];
    for (const scope of [first, second, outer]) scope.get("unit");
    await first.close();
    expect(take("dispose")).toEqual(["dispose unit1"]);
    await outer.invalidate("session");
    const disposed = take();
    expect(disposed.pop()).toBe("dispose session1");
    expect(disposed.sort()).toEqual(["dispose unit2", "dispose unit3"]);
  });

  it("is not kept alive by it once the nested scope has closed", async () => {
    const outer = createContainer().createScope();
    outer[method]("session", () => ({}));
    outer.registerScoped("unit", () => ({ session: outer.get("session") }));
    async function request() {
      const scope = outer.createScope();
      const unit = new WeakRef(scope.get("unit"));
      await scope.close();
      return unit;
    }
    expect(await survivors([await request(), await request()])).toBe(0);
    await outer.close();
  });
});

it("retires a root's transient with the scoped key under it, and waits for its lease", async () => {
  const { service, part, take } = journal();
  const root = createContainer()
    .registerScoped("user", part("user"))
    .registerTransient("job", service("job", ["user"]));
  await root.start();
  const leased = gate();
  const request = root.runInScope(async () => leased.open(await root.acquire("job")));
  const lease = await leased.promise;
  expect(await isPending(request)).toBe(true);
  expect(take("stop", "dispose")).toEqual(["stop job1"]);
  await lease.release();
  await request;
  expect(take()).toEqual(["dispose job1", "dispose user1"]);
});

it("retires the users of a root's key in scopes at any depth, and nothing else", async () => {
  const { part, take } = journal();
  const root = createContainer()
    .registerLazy("db", part("db"))
    .registerLazy("repo", part("repo", ["db"]))
    .registerScoped("unit", part("unit", ["db"]))
    .registerScoped("user", part("user"));
  const outer = root.createScope();
  root.get("repo");
  for (const scope of [outer, outer.createScope()]) ["unit", "user"].map((key) => scope.get(key));
  take();
  await root.invalidate("db");
  expect(take().sort().join()).toBe("dispose db1,dispose repo1,dispose unit1,dispose unit2");
});

it("keeps many scoped keys apart, and rebuilds only the one that is invalidated", async () => {
  const { part } = journal();
  const root = createContainer();
  const keys = [..."abcdefghijkl"];
  for (const key of keys) root.registerScoped(key, part(key));
  for (const count of [3, 8, 9, 12]) {
    const scope = root.createScope();
    const values = () => keys.slice(0, count).map((key) => scope.get(key));
    for (const index of [0, 1, count - 1]) {
      const before = values();
      await scope.invalidate(keys[index]);
      expect(values().filter((value) => !before.includes(value))).toEqual([values()[index]]);
    }
  }
});

it("does not let the scope of the request that asks reach a long-lived constructor", async () => {
  const root = createContainer().registerScoped("user", () => ({}));
  root.registerLazy("mailer", () => idle().then(() => root.use("user", () => 1)));
  await expect(root.runInScope(() => root.resolve("mailer"))).rejects.toMatchObject({
    code: "SCOPE_REQUIRED",
    message: expect.stringContaining('"user" is scoped, so it needs createScope() or'),
  });
});
