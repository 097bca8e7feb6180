import { describe, expect, it, vi } from "vitest";
import { journal } from "../../test/journal.js";
import { idle, throwing, thrownBy } from "../../test/outcomes.js";
import { createContainer, defineModule, optional } from "../index.js";

describe("a module", () => {
  it("is applied once however often it is named, by scopes and by itself too", () => {
    const register = vi.fn((registry) => registry.load(base).registerSingleton("a", 1));
    const base = defineModule("base", register);
    const outer = defineModule("outer", (registry) => registry.load(base));
    createContainer({ modules: [base, outer, base] })
      .load(base)
      .createScope()
      .load(base);
    expect(register).toHaveBeenCalledOnce();
  });

  it("shares no instances between containers", () => {
    const modules = [defineModule("m", (registry) => registry.registerLazy("a", () => ({})))];
    expect(createContainer({ modules }).get("a")).not.toBe(createContainer({ modules }).get("a"));
  });

  it("is named in its own registrations only", () => {
    const inner = defineModule("inner", (registry) => registry.registerSingleton("a", 1));
    const outer = defineModule("outer", (registry) =>
      registry.load(inner).registerSingleton("b", 1),
    );
    const container = createContainer({ captureSites: false })
      .load(outer)
      .registerSingleton("c", 1);
    expect(container.registrations().map(({ module }) => module)).toEqual(["inner", "outer", null]);
    expect(thrownBy(() => container.registerSingleton("a", 2)).message).toContain(
      'already registered by the module "inner".',
    );
  });

  it("leaves its eager keys to start(), so that a test can override first", async () => {
    const { part, take } = journal();
    const app = defineModule("app", (registry) =>
      registry.registerEager("api", part("api", ["db"])).registerEager("db", part("db")),
    );
    const container = createContainer({ modules: [app] });
    container.override("db", "fake");
    await container.start();
    expect(take()).toEqual(["build api1"]);
  });

  it("is started at once in a container that has started, whatever its order", async () => {
    const { service, hooks, take } = journal();
    const container = createContainer();
    await container.start();
    container.load(
      defineModule("late", (registry) =>
        registry
          .registerEager("api", service("api", ["db"]))
          .registerLazy("db", service("db"))
          .registerLazy("unused", service("unused"))
          .registerSingleton("value", { id: "value" }, hooks),
      ),
    );
    await idle();
    expect(take("start").sort()).toEqual(["start api1", "start db1", "start value"]);
  });

  it("does not count as loaded when it throws", () => {
    const error = new Error("bad module");
    const broken = defineModule("broken", throwing(error));
    const container = createContainer();
    expect([
      thrownBy(() => container.load(broken)),
      thrownBy(() => container.load(broken)),
    ]).toEqual([error, error]);
    expect(container.registerEager("a", () => 1).peek("a")).toBe(1);
  });

  it("must be synchronous", () => {
    const slow = defineModule("slow", () => Promise.reject(new Error("late")));
    expect(thrownBy(() => createContainer().load(slow))).toMatchObject({
      code: "INVALID_ARGUMENT",
      message: 'The module "slow" is asynchronous. Await in a constructor instead.',
    });
  });
});

describe("the errors about modules", () => {
  it.each([
    ["A module's name", () => defineModule("", String)],
    ['The function of the module "m"', () => defineModule("m", 1)],
    ["made by defineModule()", () => createContainer().load({})],
    [
      'The module "m" is asynchronous',
      () => createContainer().load(defineModule("m", () => Promise.reject(new Error("late")))),
    ],
    ["A module's name", () => createContainer().unload("")],
    ["The argument of unload()", () => createContainer().unload(1)],
    ["a module or its name", () => createContainer().unload(1)],
  ])("say: %s", (words, misuse) => {
    expect(thrownBy(misuse).message).toContain(words);
  });
});

it("loading into a started container starts only what is new, once the outermost module is in", async () => {
  const { part, take } = journal();
  const inner = defineModule("inner", (r) => r.registerEager("api", part("api", [optional("db")])));
  const outer = defineModule("outer", (r) => r.load(inner).registerLazy("db", part("db")));
  const container = createContainer({
    modules: [defineModule("m", (r) => r.registerEager("left", part("left")))],
  });
  await container.start({ only: [] });
  container.load(outer);
  await idle();
  expect(take()).toEqual(["build db1", "build api1"]);
});
