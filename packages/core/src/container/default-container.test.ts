import { afterEach, describe, expect, it, vi } from "vitest";
import { rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import * as core from "../index.js";
import { resetDefaultContainer } from "../testing.js";

afterEach(resetDefaultContainer);
afterEach(() => vi.unstubAllEnvs());

describe("the default container", () => {
  it("is what the top-level functions act on", async () => {
    const container = core.defaultContainer();
    expect(core.registerSingleton("a", 1)).toBe(container);
    core.registerLazy("b", { deps: ["a"], create: (a) => Number(a) + 1 });
    core.registerEager("c", () => 3);
    core.registerTransient("d", () => 4);
    expect(container.registrations().map(({ mode }) => mode)).toEqual([
      "singleton",
      "lazy",
      "eager",
      "transient",
    ]);
    expect([core.get("b"), core.has("d"), core.has("e")]).toEqual([2, true, false]);
    await expect(core.resolve("c")).resolves.toBe(3);
    expect(await core.tryResolve("d")).toEqual({ ok: true, value: 4 });
  });

  it("records the caller of a top-level function as the site", () => {
    expect(core.registerSingleton("a", 1).registrations()[0].site).toMatch(
      /default-container\.test\.ts:\d+$/,
    );
  });
});

describe("resetDefaultContainer()", () => {
  it("disposes and forgets, and keeps the container's identity", async () => {
    const value = { close: vi.fn() };
    const container = core.registerSingleton("a", value);
    core.get("a");
    await resetDefaultContainer();
    expect(core.defaultContainer()).toBe(container);
    expect([core.has("a"), value.close.mock.calls.length]).toEqual([false, 1]);
  });

  it("with keepRegistrations leaves no cached value", async () => {
    const before = core.registerLazy("a", () => ({})).get("a");
    await resetDefaultContainer({ keepRegistrations: true });
    expect(core.get("a")).not.toBe(before);
  });

  it("refuses in production, and changes nothing", async () => {
    core.registerSingleton("a", 1);
    vi.stubEnv("NODE_ENV", "production");
    expect((await rejectionOf(resetDefaultContainer())).message).toBe(
      'resetDefaultContainer() is for tests, and NODE_ENV is "production".',
    );
    expect(core.get("a")).toBe(1);
  });
});

describe("a second copy of the package", async () => {
  vi.resetModules();
  const copy = await import("../index.js");

  it("shares the default container, keys, tags, forms and modules", () => {
    expect(copy.createContainer).not.toBe(core.createContainer);
    expect(copy.defaultContainer()).toBe(core.defaultContainer());
    const module = copy.defineModule("m", (registry) =>
      registry.registerSingleton(copy.key("a"), 1, { tags: [copy.tag("t")] }),
    );
    const container = core.createContainer({ modules: [module] });
    const dependencies = [
      core.key("a"),
      copy.key("a"),
      copy.optional("a"),
      copy.all(core.tag("t")),
    ];
    expect(dependencies.map((dependency) => container.get(dependency))).toEqual([1, 1, 1, [1]]);
  });

  it("has its errors recognised", () => {
    const error = new copy.SwitchgearError("INVALID_ARGUMENT", "bad URL");
    expect(error).toBeInstanceOf(core.SwitchgearError);
    const container = core.createContainer().registerLazy("db", throwing(error));
    expect(thrownBy(() => container.get("db"))).toMatchObject({
      code: "INVALID_ARGUMENT",
      key: "db",
    });
  });
});
