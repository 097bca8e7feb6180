import { describe, expect, it } from "vitest";
import { createContainer, key } from "../index.js";

describe("a scope sees its own registration, however often the root's has been looked up", () => {
  const Db = key("db");

  it("when the root registers the key later", () => {
    const root = createContainer();
    const scope = root.createScope().createScope().registerSingleton(Db, "own");
    root.registerSingleton(Db, "root");
    expect([root.get(Db), root.get(Db), scope.get(Db)]).toEqual(["root", "root", "own"]);
  });

  it("when the root's was under an override", async () => {
    const root = createContainer();
    const override = root.override(Db, "fake");
    await root.createScope().registerSingleton(Db, "earlier").close();
    const scope = root.registerSingleton(Db, "root").createScope().registerSingleton(Db, "own");
    override.restore();
    expect([root.get(Db), root.get(Db), scope.get(Db)]).toEqual(["root", "root", "own"]);
  });

  it("when the scope was closed meanwhile, and is reset", async () => {
    const root = createContainer();
    const scope = root.createScope().registerLazy(Db, () => "own");
    await scope.close();
    root.registerSingleton(Db, "root").get(Db);
    await scope.reset({ keepRegistrations: true });
    expect([root.get(Db), root.get(Db), scope.get(Db)]).toEqual(["root", "root", "own"]);
  });
});

it("keeps a scope's many keys and instances apart", () => {
  const names = Array.from({ length: 20 }, (_, index) => `k${index}`);
  const scope = createContainer().createScope();
  for (const name of names) scope.registerScoped(name, () => ({ name }));
  const built = names.map((name) => scope.get(name));
  for (const name of ["k0", "k19"]) scope.unregister(name);
  expect(scope.registrations().map(({ key }) => key)).toEqual(names.slice(1, -1));
  expect(names.filter((name, at) => scope.peek(name) !== built[at])).toEqual(["k0", "k19"]);
});

it("takes a frozen key", () => {
  const Db = Object.freeze(key("db"));
  const container = createContainer().registerSingleton(Db, 1);
  expect([container.get(Db), container.get(Db)]).toEqual([1, 1]);
});
