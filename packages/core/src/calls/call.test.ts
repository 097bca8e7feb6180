import { describe, expect, it, vi } from "vitest";
import { policyWith } from "../../test/simple-policy.js";
import { createContainer, key } from "../index.js";
import type { CallGuard, Context, GuardedCall, Policy } from "../index.js";

const failure = new Error("no");
const fail = () => Promise.reject(failure);
const invalid = (text: string) => ({
  code: "INVALID_ARGUMENT",
  message: expect.stringContaining(text),
});

describe("a key with no guard", () => {
  const Api = key<{ name: string }>("api");
  const plain = (dispose = vi.fn()) =>
    createContainer().registerLazy(Api, { create: () => ({ name: "real" }), dispose });

  it("just runs the work, once, with the caller's signal or one that never aborts", async () => {
    const { signal } = new AbortController();
    const given = await plain().call(Api, (api, context) => [api.name, context], { signal });
    expect(given).toEqual(["real", { attempt: 1, signal, onAbort: expect.any(Function) }]);
    expect(await plain().call(Api, (_, context) => context.signal.aborted)).toBe(false);
    await expect(plain().ref(Api).call(fail)).rejects.toBe(failure);
  });

  it("tells onAbort of the caller's abort while the work runs, and not afterwards", async () => {
    const caller = new AbortController();
    const [ended, running] = [vi.fn(), vi.fn()];
    const options = { signal: caller.signal };
    await plain().call(Api, (_, context) => context.onAbort(ended), options);
    const abort = (_, context) => (context.onAbort(running), caller.abort("enough"));
    await expect(plain().call(Api, abort, options)).rejects.toBe("enough");
    expect([ended.mock.calls, running.mock.calls]).toEqual([[], [["enough"]]]);
  });

  it("holds a lease until the work ends", async () => {
    const dispose = vi.fn();
    const container = plain(dispose);
    for (const disposedBefore of [0, 1]) {
      if (disposedBefore > 0) container.get(Api);
      await container.call(Api, async () => {
        await container.invalidate(Api);
        expect(dispose).toHaveBeenCalledTimes(disposedBefore);
      });
      expect(dispose).toHaveBeenCalledTimes(disposedBefore + 1);
    }
  });

  it.each([{ timeoutMs: 100 }, { idempotent: true }])(
    "refuses %j, in each form",
    async (options) => {
      const container = plain().registerLazy("inside", ({ call }) => call);
      const refusal = invalid("resilient({ calls: true })");
      await expect(container.call(Api, fail, options)).rejects.toMatchObject(refusal);
      await expect(container.ref(Api).call(fail, options)).rejects.toMatchObject(refusal);
      const call = container.get<Context["call"]>("inside");
      await expect(call(fail, options)).rejects.toMatchObject(refusal);
    },
  );

  it("gives a fallback failures and failed builds, but no abort or wiring mistake", async () => {
    const container = plain()
      .registerLazy("broken", fail)
      .registerLazy("miswired", { deps: ["absent"], create: () => ({}) });
    const fallback = (error) => error.code ?? "fell back";
    expect(await container.call(Api, fail, { fallback })).toBe("fell back");
    expect(await container.call("broken", fail, { fallback })).toBe("CONSTRUCTION_FAILED");

    for (const name of ["miswired", "absent"]) {
      const calling = container.call(name, fail, { fallback });
      await expect(calling).rejects.toMatchObject({ code: "NOT_REGISTERED" });
    }
    const controller = new AbortController();
    const aborting = () => (controller.abort(), fail());
    const options = { fallback, signal: controller.signal };
    await expect(container.call(Api, aborting, options)).rejects.toThrow("aborted");
  });

  it("ends when its signal aborts, and keeps the lease until the work does", async () => {
    const [dispose, controller] = [vi.fn(), new AbortController()];
    const container = plain(dispose);
    container.get(Api);
    let end!: (value?: unknown) => void;
    const stubborn = () => new Promise((resolve) => (end = resolve));
    const calling = container.call(Api, stubborn, { signal: controller.signal });
    controller.abort("enough");
    await expect(calling).rejects.toBe("enough");

    await container.invalidate(Api);
    expect(dispose).not.toHaveBeenCalled();
    end();
    await vi.waitFor(() => expect(dispose).toHaveBeenCalledOnce());
  });

  it("takes any options if it is overridden and not registered, since it may have one", async () => {
    const container = createContainer();
    container.override(Api, { name: "fake" });
    expect(await container.call(Api, ({ name }) => name, { idempotent: true })).toBe("fake");
  });

  it("is refused once the container has closed", async () => {
    const container = plain();
    container.get(Api);
    await container.close();
    await expect(container.call(Api, fail)).rejects.toMatchObject({ code: "CLOSED" });
  });

  it.each([
    ["must be a function", [Api, "work"]],
    ["A key", [undefined, fail]],
    ['Did you mean "idempotent"', [Api, fail, { idempotant: true }]],
    ["idempotent must be true or false", [Api, fail, { idempotent: "yes" }]],
    ["fallback must be a function", [Api, fail, { fallback: [] }]],
    ["timeoutMs must be", [Api, fail, { timeoutMs: -1 }]],
  ])("rejects, saying %j", async (text, args) => {
    await expect(plain().call(...(args as [never, never]))).rejects.toMatchObject(invalid(text));
  });
});

describe("a key with a guard", () => {
  function recording() {
    const guards: string[] = [];
    const policy: Policy = {
      ...policyWith(),
      guard({ key }) {
        const name = `${key} ${guards.push(key)}`;
        return { call: async (_: GuardedCall) => name, setCircuit() {}, dispose() {} } as CallGuard;
      },
    };
    return createContainer().registerLazy("api", { create: () => ({}), policy });
  }

  it("is reached through an alias, a ref and a scope", async () => {
    const container = recording().registerAlias("other", "api");
    const calls = [container.call("other", fail), container.createScope().ref("api").call(fail)];
    expect(await Promise.all(calls)).toEqual(["api 1", "api 1"]);
  });

  it("gives the override of an alias the guard of its target", async () => {
    const container = recording().registerAlias("other", "api");
    container.override("other", {});
    expect(await container.call("other", fail, { idempotent: true })).toBe("other 1");
  });

  it("gives an override a guard of its own, also in a scope", async () => {
    const container = recording();
    const scope = container.createScope();
    scope.override("api", {});
    expect(await container.call("api", fail)).toBe("api 1");
    expect(await scope.call("api", fail)).toBe("api 2");
  });
});

it("gives a constructor's call the successor that a refresh is building", async () => {
  let serial = 0;
  const container = createContainer().registerLazy("api", () => ++serial);
  container.registerLazy("user", {
    deps: ["api"],
    create: () => container.call("api", (api) => api),
  });
  await container.resolve("user");
  await container.refresh("api");
  expect(container.get("user")).toBe(2);
});

it.each([
  ["has no circuit", "plain", "open"],
  ["has no circuit", "custom", "open"],
  ['"open" or "closed"', "plain", "half-open"],
])("says %j of setCircuit(%j, %j)", (text, name, state) => {
  const container = createContainer()
    .registerLazy("plain", () => ({}))
    .registerLazy("custom", { create: () => ({}), policy: policyWith() });
  expect(() => container.setCircuit(name, state as never)).toThrow(
    expect.objectContaining(invalid(text)),
  );
});
