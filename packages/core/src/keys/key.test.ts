import { describe, expect, it } from "vitest";
import { infoOf } from "../../test/journal.js";
import { thrownBy } from "../../test/outcomes.js";
import { all, createContainer, key, tag } from "../index.js";

describe("a key", () => {
  it("is identified by its name, as an object or a string", () => {
    const container = createContainer().registerSingleton(key("port"), 80);
    expect([container.get(key("port")), container.get("port")]).toEqual([80, 80]);
    expect(container.has("Port")).toBe(false);
  });

  it.each(["__proto__", "constructor", "toString", " ", "a#b", "データ"])(
    "can be called %j",
    (name) => {
      const container = createContainer();
      expect(container.has(name)).toBe(false);
      container
        .registerLazy(name, () => 1)
        .registerLazy("user", { deps: [name], create: (one) => one });
      expect(container.get("user")).toBe(1);
      expect(infoOf(container, name).dependents).toEqual(["user"]);
    },
  );

  it("shows its qualifiers in its name", () => {
    expect(key("database").named("replica").name).toBe("database#replica");
    expect(key("database").named("eu").named("2").name).toBe("database#eu#2");
  });

  it("is apart from its named forms and from a tag of its name", () => {
    const Db = key("db");
    const container = createContainer()
      .registerSingleton(Db, "primary")
      .registerSingleton(Db.named("replica"), "replica");
    expect([container.get(Db), container.get("db#replica")]).toEqual(["primary", "replica"]);
    expect(container.get(all(tag("db")))).toEqual([]);
  });

  it("works when frozen", async () => {
    const Db = Object.freeze(key("db"));
    const container = createContainer().registerLazy(Db, () => 1);
    expect([container.get(Db), container.get(Db), await container.resolve(Db)]).toEqual([1, 1, 1]);
  });
});

describe("a class as a key", () => {
  const sameName = () => class Service {};

  it("is identified by the class, so a minifier changes nothing", () => {
    const [First, Second] = [sameName(), sameName()];
    const container = createContainer().registerLazy(First).registerLazy(Second);
    Object.defineProperty(First, "name", { value: "a" });
    expect(container.get(First)).toBeInstanceOf(First);
    expect(container.get(Second)).toBeInstanceOf(Second);
    expect(container.has("Service")).toBe(false);
  });

  it.each(["before", "after"])("gets a name of its own when a string takes it %s", (when) => {
    const [First, Second] = [sameName(), sameName()];
    const keys = when === "before" ? ["Service", First, Second] : [First, Second, "Service"];
    const container = createContainer();
    for (const each of keys) container.registerSingleton(each, 1);
    expect(container.registrations().map((info) => container.keyNamed(info.key))).toEqual(keys);
    expect(container.keyNamed("Service")).toBe("Service");
  });

  it("keeps its name when it is overridden, tagged or replaced", () => {
    class Mailer {}
    const container = createContainer().registerLazy(Mailer);
    container.override(Mailer, {}).restore();
    container.tag(Mailer, tag("t")).registerLazy(Mailer, { replace: true });
    expect(container.registrations().map((info) => info.key)).toEqual(["Mailer"]);
    container.unregister(Mailer);
    expect(container.keyNamed("Mailer")).toBeUndefined();
  });

  it("is not found by its name, and the error says why", () => {
    const error = thrownBy(() => createContainer().registerLazy(sameName()).get("Service"));
    expect(error.message).toContain("a class is not its name");
  });

  it("is named in errors even if it has no name", () => {
    expect(thrownBy(() => createContainer().get(class {})).key).toBe("(anonymous class)");
  });
});
