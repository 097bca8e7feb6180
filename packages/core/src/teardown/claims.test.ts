import { describe, expect, it, vi } from "vitest";
import { throwing } from "../../test/outcomes.js";
import { createContainer } from "../index.js";

const METHODS = { asyncDispose: Symbol.asyncDispose, dispose: Symbol.dispose, close: "close" };

function disposable(...names) {
  const value = { calls: [] };
  for (const name of names) {
    value[METHODS[name]] = function () {
      this.calls.push(name);
    };
  }
  return value;
}

const passing = (dependency, options = {}) => ({
  deps: [dependency],
  create: (value) => value,
  ...options,
});

describe("disposal", () => {
  it.each([["asyncDispose", "dispose", "close"], ["dispose", "close"], ["close"]])(
    "calls %s before any other method",
    async (...names) => {
      const [given, built] = [disposable(...names), Object.assign(() => 1, disposable(...names))];
      await createContainer()
        .registerSingleton("a", given)
        .registerEager("b", () => built)
        .close();
      expect([given.calls, built.calls]).toEqual([[names[0]], [names[0]]]);
    },
  );

  it.each([vi.fn(), false])(
    "leaves the object's own methods alone when the spec has a say",
    async (dispose) => {
      const value = disposable("asyncDispose", "close");
      await createContainer().registerSingleton("a", value, { dispose }).close();
      expect(value.calls).toEqual([]);
    },
  );

  it("passes over a close that is not a method", async () => {
    await expect(
      createContainer().registerSingleton("quote", { close: 101.5 }).close(),
    ).resolves.toBeUndefined();
  });

  it("calls the disposer of each key whose value is the same primitive", async () => {
    const dispose = vi.fn();
    await createContainer()
      .registerSingleton("a", undefined, { dispose })
      .registerSingleton("b", undefined, { dispose })
      .close();
    expect(dispose).toHaveBeenCalledTimes(2);
  });

  it("of an object under several keys happens once, when the last lets go", async () => {
    const value = disposable("close");
    const container = createContainer()
      .registerSingleton("a", value)
      .registerSingleton("b", value)
      .registerEager("c", passing("a"));
    container.unregister("a");
    expect(value.calls).toEqual([]);
    await container.close();
    expect(value.calls).toEqual(["close"]);
  });

  it("of a shared object is done the way the first key said, or by the first function", async () => {
    const [kept, custom, first, second] = [
      disposable("close"),
      disposable("close"),
      vi.fn(),
      vi.fn(),
    ];
    await createContainer()
      .registerSingleton("kept", kept, { dispose: false })
      .registerEager("a", passing("kept"))
      .registerSingleton("custom", custom)
      .registerEager("b", passing("custom", { dispose: first }))
      .registerEager("c", passing("custom", { dispose: second }))
      .close();
    expect([kept.calls, custom.calls, first.mock.calls, second.mock.calls]).toEqual([
      [],
      [],
      [[custom]],
      [],
    ]);
  });

  it("survives a value that throws when an unknown property is read", async () => {
    const strict = new Proxy(
      { port: 80 },
      { get: (target, name) => target[name] ?? throwing(new ReferenceError("unknown setting"))() },
    );
    const container = createContainer().registerSingleton("env", strict);
    expect(container.get("env").port).toBe(80);
    await container.close();
  });
});

describe("a value's own disposer", () => {
  it.each([
    ["ERR_SERVER_NOT_RUNNING", undefined],
    ["EIO", 'The dispose of "db" failed: no'],
  ])("that rejects with %s is reported as %s", async (code, message) => {
    const close = () => Promise.reject(Object.assign(new Error("no"), { code }));
    const container = createContainer().registerEager("db", () => ({ close }));
    expect(await container.close().catch((error) => error.errors[0].message)).toBe(message);
  });

  it("is called once for a function under two keys", async () => {
    const value = Object.assign(() => 1, { close: vi.fn() });
    await createContainer()
      .registerEager("a", () => value)
      .registerEager("b", () => value)
      .close();
    expect(value.close).toHaveBeenCalledOnce();
  });

  it("is called again when the value is built again", async () => {
    const value = { close: vi.fn() };
    const container = createContainer().registerLazy("a", () => value);
    for (const times of [1, 2]) {
      container.get("a");
      await container.invalidate("a");
      expect(value.close).toHaveBeenCalledTimes(times);
    }
  });

  it("is not called for the container that holds it, or a parent", async () => {
    const root = createContainer();
    await root
      .createScope()
      .registerEager("root", () => root)
      .close();
    expect(root.state).toBe("idle");
  });

  it("is not put off by a transient that gave the same value away", async () => {
    const value = { close: vi.fn() };
    const root = createContainer()
      .registerLazy("a", () => value)
      .registerTransient("t", () => value);
    for (const name of ["a", "t"]) root.get(name);
    await root.invalidate("a");
    expect(value.close).toHaveBeenCalledOnce();
  });
});
