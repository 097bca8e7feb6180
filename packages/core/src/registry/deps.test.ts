import { describe, expect, it } from "vitest";
import { infoOf } from "../../test/journal.js";
import { idle, thrownBy } from "../../test/outcomes.js";
import { all, createContainer, key, optional, ref, tag } from "../index.js";

const wired = () =>
  createContainer()
    .registerSingleton("url", "postgres://db")
    .registerLazy("db", () => idle().then(() => "db"));

describe("named dependencies", () => {
  it.each([
    "registerLazy",
    "registerEager",
    "registerTransient",
    "registerScoped",
    "registerPooled",
  ])("reach the constructor of %s as one object, before the context", async (method) => {
    const container = wired()[method]("users", {
      deps: { db: "db", cache: optional("cache"), routes: all(tag("route")), url: ref("url") },
      create: (...args) => args,
    });
    const [{ url, ...values }, context, ...more] = await container.createScope().resolve("users");
    expect(values).toStrictEqual({ db: "db", cache: undefined, routes: [] });
    expect([url.get(), context.key, more]).toEqual(["postgres://db", "users", []]);
  });

  it("are validated, reported and retired like any others", async () => {
    const container = wired().registerLazy("users", { deps: { db: "db" }, create: (deps) => deps });
    const first = await container.resolve("users");
    await container.invalidate("db");
    expect(await container.resolve("users")).not.toBe(first);
    expect(infoOf(container, "users").dependencies).toEqual(["db"]);
    container.unregister("db");
    expect(thrownBy(() => container.validate()).path).toEqual(["users", "db"]);
  });

  it("work for a decorator, invoke, and a class with fields to fill", async () => {
    class Users {
      static deps = { db: "db" };
      static inject = { url: "url" };
      constructor(...args) {
        this.args = args;
      }
    }
    const wrap = (db, { url }, { key }) => [db, url, key];
    const container = wired()
      .registerLazy(Users)
      .decorate("db", { deps: { url: "url" }, wrap });
    const db = ["db", "postgres://db", "db"];
    expect(await container.invoke({ db: "db" }, (...args) => args)).toEqual([{ db }]);
    for (const users of [await container.resolve(Users), await container.make(Users)]) {
      expect({ ...users }).toEqual({ args: [{ db }], url: "postgres://db" });
    }
  });

  it("may be none, and may have any names", async () => {
    expect(await wired().invoke({}, (...args) => args)).toEqual([{}]);
    const values = await wired().invoke(
      { ["__proto__"]: "db", kind: "url", 1: "db" },
      Object.entries,
    );
    expect(values).toEqual([
      ["1", "db"],
      ["__proto__", "db"],
      ["kind", "postgres://db"],
    ]);
  });

  it("name the one that is undefined", () => {
    const spec = { deps: { db: "db", cache: undefined }, create: String };
    expect(thrownBy(() => wired().registerLazy("users", spec)).message).toContain(
      'deps.cache of "users" is undefined',
    );
  });

  it.each([key("db"), optional("db"), ref("db"), all("db"), tag("t"), new Set(), "db", null])(
    "are not mistaken for %o",
    (deps) => {
      expect(
        thrownBy(() => wired().registerLazy("users", { deps, create: String })).message,
      ).toMatch(/^deps must be an array, or an object of named dependencies/);
    },
  );
});

describe("a subclass's static inject", () => {
  class Base {
    static inject = { url: "url", store: "url" };
  }
  class Middle extends Base {}
  class Users extends Middle {
    static inject = { store: "db" };
  }

  it.each([
    ["a registered class", (container) => container.registerLazy(Users).resolve(Users)],
    ["make", (container) => container.make(Users)],
    ["inject", (container) => container.inject(new Users())],
  ])("adds to its base classes', and wins over them, for %s", async (_, build) => {
    expect({ ...(await build(wired())) }).toEqual({ url: "postgres://db", store: "db" });
  });
});
