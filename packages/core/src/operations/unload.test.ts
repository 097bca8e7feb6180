import { describe, expect, it } from "vitest";
import { infoOf, journal, record } from "../../test/journal.js";
import { idle, survivors, throwing, thrownBy } from "../../test/outcomes.js";
import { all, createContainer, defineModule, tag } from "../index.js";

const Route = tag("route");
const keysOf = (container) => container.registrations().map(({ key }) => key);

describe("unload", () => {
  it.each(["module", "name"])("by %s takes back its keys, and retires their dependents", (by) => {
    const { part, take } = journal();
    const module = defineModule("data", (registry) =>
      registry.registerLazy("db", part("db")).registerAlias("store", "db"),
    );
    const container = createContainer({ modules: [module] }).registerLazy(
      "api",
      part("api", ["store"]),
    );
    container.get("api");
    const events = record(container, "unregister");
    container.unload(by === "module" ? module : "data");
    expect(take("dispose")).toEqual(["dispose api1", "dispose db1"]);
    expect([keysOf(container), events.map(({ key }) => key)]).toEqual([["api"], ["db", "store"]]);
    expect(container.load(module).get("api").id).toBe("api2");
  });

  it("takes back its decorators and leaves the others", () => {
    const wrapIn = (mark) => ({ wrap: (text) => `${mark}${text}` });
    const container = createContainer()
      .registerSingleton("text", "x")
      .load(defineModule("star", (registry) => registry.decorate("text", wrapIn("*"))))
      .decorate("text", wrapIn("-"))
      .registerLazy("page", { deps: ["text"], create: (text) => text });
    expect(container.get("page")).toBe("-*x");
    expect(container.unload("star").get("page")).toBe("-x");
  });

  it("gives back a singleton's own value when its last decorator goes", () => {
    const module = defineModule("m", (registry) => registry.decorate("text", { wrap: () => "y" }));
    const container = createContainer().registerSingleton("text", "x").load(module);
    expect([container.get("text"), container.unload(module).get("text")]).toEqual(["y", "x"]);
  });

  it("takes back its tags and untags, and retires what collected its members", () => {
    const container = createContainer()
      .registerSingleton("a", "a")
      .registerSingleton("b", "b", { tags: [Route] })
      .load(defineModule("m", (registry) => registry.tag("a", Route).untag("b", Route)))
      .registerLazy("router", { deps: [all(Route)], create: (routes) => routes })
      .registerLazy("other", { deps: [all(tag("other")), all("a")], create: () => ({}) });
    const other = container.get("other");
    expect(container.get("router")).toEqual(["a"]);
    expect(container.unload("m").get("router")).toEqual(["b"]);
    expect(container.get("other")).toBe(other);
  });

  it("leaves a tag that another module, or the key itself, also gave", () => {
    const tagging = (name) => defineModule(name, (r) => r.tag("a", Route).tag("b", Route));
    const container = createContainer()
      .registerSingleton("a", "a")
      .registerSingleton("b", "b", { tags: [Route] })
      .load(tagging("first"), tagging("second"));
    expect(container.unload("first").get(all(Route))).toEqual(["a", "b"]);
    expect(container.fork().unload("second").get(all(Route))).toEqual(["b"]);
    expect(container.unload("second").get(all(Route))).toEqual(["b"]);
  });

  it("leaves the modules that it loaded, what replaced its keys, and overrides", () => {
    const inner = defineModule("inner", (registry) => registry.registerSingleton("db", 1));
    const outer = defineModule("outer", (registry) =>
      registry.load(inner).registerSingleton("replaced", 1).registerSingleton("overridden", 1),
    );
    const container = createContainer({ modules: [outer] });
    container.registerSingleton("replaced", 2, { replace: true });
    const override = container.override("overridden", 2);
    expect(keysOf(container.unload(outer))).toEqual(["db", "replaced", "overridden"]);
    override.restore();
    expect(keysOf(container)).toEqual(["db", "replaced"]);
  });

  it("does nothing for a module that is not loaded here", () => {
    const module = defineModule("m", (registry) => registry.registerSingleton("db", 1));
    const container = createContainer({ modules: [module] }).registerSingleton("own", 1);
    container.unload("other").unload(defineModule("m", String));
    container.createScope().unload(module);
    expect(keysOf(container.load(module))).toEqual(["db", "own"]);
  });

  it("clears what a module left by throwing halfway", () => {
    const broken = defineModule("m", (registry) => throwing()(registry.registerSingleton("db", 1)));
    const container = createContainer();
    thrownBy(() => container.load(broken));
    expect(keysOf(container.unload("m"))).toEqual([]);
  });

  it.each([undefined, "", 1, {}])("refuses %j", (which) => {
    expect(thrownBy(() => createContainer().unload(which)).code).toBe("INVALID_ARGUMENT");
  });
});

describe("hot reload", () => {
  async function started() {
    const { service, take } = journal();
    const version = (name) =>
      defineModule("feature", (r) => r.registerEager("feature", service(name)));
    const container = createContainer({ modules: [version("old")] })
      .registerEager("api", service("api", ["feature"]))
      .registerLazy("job", service("job", ["feature"]));
    await container.start({ only: ["api", "job"] });
    take();
    return { container, version, take, failures: record(container, "build:failure") };
  }

  it("stops the old, and starts the new with its dependents, with no failure between", async () => {
    const { container, version, take, failures } = await started();
    container.unload("feature").load(version("new"));
    await idle();
    const log = take("start", "stop");
    expect(log.slice(2, 4)).toEqual(["stop old1", "start new1"]);
    expect([log.slice(4).toSorted(), failures]).toEqual([["start api2", "start job2"], []]);
  });

  it("brings the dependents back when the new module comes later", async () => {
    const { container, version, take } = await started();
    container.unload("feature");
    await idle();
    expect(infoOf(container, "api").state).toBe("failed");
    container.load(version("new"));
    await idle();
    expect(take("start").toSorted()).toEqual(["start api2", "start job2", "start new1"]);
  });

  it("starts the new only once the old has stopped, since they may want one port", async () => {
    const { service, note, take } = journal();
    const stop = (value) => idle().then(() => note("stop")(value));
    const version = (name) =>
      defineModule("m", (registry) => registry.registerEager("server", { ...service(name), stop }));
    const container = createContainer({ modules: [version("old")] });
    await container.start();
    await container.unload("m").load(version("new")).resolve("server");
    expect(take("start", "stop")).toEqual(["start old1", "stop old1", "start new1"]);
  });

  it("keeps nothing of the modules that it has unloaded", async () => {
    const container = createContainer().registerSingleton("base", 1);
    const reload = () => {
      const module = defineModule("m", (registry) =>
        registry
          .registerLazy("db", () => ({}))
          .decorate("base", { wrap: String })
          .tag("base", Route),
      );
      const db = container.load(module).get("db");
      container.unload("m");
      return [new WeakRef(module), new WeakRef(db)];
    };
    expect(await survivors([...reload(), ...reload()])).toBe(0);
    expect(keysOf(container)).toEqual(["base"]);
  });
});

describe("what unload spares", () => {
  it("is each collection but those that lose a member", () => {
    const { part, take } = journal();
    const [Kept, Late] = [tag("kept"), tag("late")];
    const container = createContainer()
      .registerSingleton("a", "a", { tags: [Kept] })
      .registerSingleton("b", "b", { tags: [Route, Late] })
      .registerLazy("early", part("early", [all(Late)]))
      .registerLazy("kept", part("kept", [all(Kept)]))
      .registerLazy("router", part("router", [all(Route)]));
    container.get("early");
    container.load(defineModule("m", (r) => r.tag("a", Route).tag("a", Late).tag("a", Kept)));
    for (const name of ["kept", "router"]) container.get(name);
    container.unload("m");
    expect(take("dispose")).toEqual(["dispose router1"]);
  });

  it("includes a key that others decorated, and a module that is still loaded", () => {
    const { part, take } = journal();
    const other = defineModule("other", (r) =>
      r.registerLazy("db", part("db")).decorate("db", { wrap: (db) => db }),
    );
    const container = createContainer({ modules: [other, defineModule("m", String)] });
    container.get("db");
    container.unload("m").load(other);
    expect(take()).toEqual(["build db1"]);
  });
});

it("a key that a module gave a decorator can be an alias once that is unloaded", () => {
  const module = defineModule("m", (registry) => registry.decorate("a", { wrap: String }));
  const container = createContainer({ modules: [module] }).registerSingleton("b", 1);
  expect(container.unload(module).registerAlias("a", "b").get("a")).toBe(1);
});
