import { describe, expect, it } from "vitest";
import { fakeTime, gate, idle, isPending, rejectionOf } from "../../test/outcomes.js";
import { createContainer } from "../index.js";

describe("a cycle that first forms in a later build, through the container after an await", () => {
  /** Keys in a ring. Each has been built once, before any of them asks for the next. */
  async function ring(method: string, names: string[], ask = (from, next) => from.resolve(next)) {
    const root = createContainer({ captureSites: false });
    const state = { from: undefined };
    names.forEach((name, at) =>
      root[method](name, async () => {
        await Promise.resolve();
        return state.from && (await ask(state.from, names[(at + 1) % names.length]));
      }),
    );
    await root.createScope().invoke(names, () => 1);
    return { root, state };
  }

  it.each([[["a"]], [["a", "b"]], [["a", "b", "c"]]])(
    "of transients %j is an error",
    async (names) => {
      const { root, state } = await ring("registerTransient", names);
      state.from = root;
      expect(await rejectionOf(root.resolve("a"))).toMatchObject({
        code: "CYCLE",
        path: [...names, "a"],
      });
      state.from = undefined;
      expect(await root.resolve("a")).toBeUndefined();
    },
  );

  it("of transients that branch is an error", async () => {
    const twice = (from, next) => Promise.all([from.resolve(next), from.resolve(next)]);
    const { root, state } = await ring("registerTransient", ["a"], twice);
    state.from = root;
    expect((await rejectionOf(root.resolve("a"))).code).toBe("CYCLE");
  });

  it("of a scoped key that asks a new scope each time is an error", async () => {
    const anew = (from, next) => from.createScope().resolve(next);
    const { root, state } = await ring("registerScoped", ["a"], anew);
    state.from = root;
    expect((await rejectionOf(root.createScope().resolve("a"))).code).toBe("LIMIT_EXCEEDED");
  });

  it.each([[["a"]], [["a", "b"]], [["a", "b", "c"]]])(
    "of scoped keys %j is an error",
    async (names) => {
      const { root, state } = await ring("registerScoped", names);
      const scope = (state.from = root.createScope());
      expect(await rejectionOf(scope.resolve("a"))).toMatchObject({
        code: "CYCLE",
        path: [...names, "a"],
      });
      await scope.close();
    },
  );

  it("is an error when part of it is declared", async () => {
    let scope = undefined;
    const root = createContainer()
      .registerScoped("a", () => idle().then(() => scope?.use("b", String)))
      .registerScoped("b", { deps: ["a"], create: () => 1 });
    await root.createScope().resolve("b");
    scope = root.createScope();
    expect((await rejectionOf(scope.resolve("a"))).path).toEqual(["a", "b", "a"]);
  });
});

describe("no cycle is seen", () => {
  it("in callers and constructors that wait for one slow scoped build", async () => {
    const advance = fakeTime();
    let slow = { wait: async () => "tx" };
    let scope;
    const root = createContainer()
      .registerScoped("tx", () => slow.wait())
      .registerScoped("repo", async () => (await Promise.resolve(), scope.resolve("tx")));
    await (scope = root.createScope()).resolve("repo");

    const opened = (slow = gate());
    scope = root.createScope();
    const all = Promise.all(["tx", "repo", "tx", "repo"].map((name) => scope.resolve(name)));
    await advance(1000);
    expect(await isPending(all)).toBe(true);
    opened.open("tx");
    expect(await all).toEqual(["tx", "tx", "tx", "tx"]);
  });

  it("in a constructor that asks for its own key and does not wait for it", async () => {
    const advance = fakeTime();
    let [scope, asked, slow] = [];
    const root = createContainer().registerScoped("a", async () => {
      await Promise.resolve();
      asked = scope?.resolve("a");
      return slow?.promise;
    });
    await root.createScope().resolve("a");
    [scope, slow] = [root.createScope(), gate()];
    const built = scope.resolve("a");
    await advance(1000);
    slow.open("a");
    expect(await Promise.all([built, asked] as unknown[])).toEqual(["a", "a"]);
  });

  it("in thousands of builds of one transient at once", async () => {
    const root = createContainer().registerTransient("t", () => idle().then(() => 1));
    await root.resolve("t");
    const built = await Promise.all(Array.from({ length: 3000 }, () => root.resolve("t")));
    expect(new Set(built)).toEqual(new Set([1]));
  });
});

it.each(["first", "second"])(
  "sees no cycle through a wait that the %s to ask has given up",
  async (who) => {
    const [slow, later, controller] = [gate(), gate(), new AbortController()];
    const container = createContainer()
      .registerLazy("cache", ({ resolve }) => slow.promise.then(() => resolve("users")))
      .registerLazy("users", ({ resolve }) =>
        resolve("cache", { signal: controller.signal }).catch(later.wait),
      );
    const asked = who === "first" ? ["users", "cache"] : ["cache", "users"];
    const built = Promise.all(asked.map((name) => container.resolve(name)));
    controller.abort();
    await idle().then(slow.open).then(idle);
    later.open("users");
    expect(await built).toEqual(["users", "users"]);
  },
);
