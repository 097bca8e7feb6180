import { describe, expect, it } from "vitest";
import { journal } from "../../test/journal.js";
import { fakeTime, gate, isPending, rejectionOf, throwing } from "../../test/outcomes.js";
import { all, createContainer, optional, ref } from "../index.js";

const indirectly = [["alias"], [optional("db")], [optional("alias")], [all("db")]];

describe("an alias or a form of a root's key ends with that key, not with the scope that asked", () => {
  function wired(before?: () => unknown) {
    const { part, take } = journal();
    const root = createContainer()
      .registerLazy("db", part("db", [], before))
      .registerAlias("alias", "db");
    return { root, scope: root.createScope(), take };
  }

  it.each(indirectly)("so a wait for %j outlasts the scope", async (asked) => {
    const slow = gate();
    const { scope } = wired(slow.wait);
    const waits = [
      scope.resolve(asked),
      scope.use(asked, (db) => db),
      scope.invoke([asked], (db) => db),
    ];
    await scope.close();
    slow.open();
    expect((await Promise.all(waits)).flat().map(({ id }) => id)).toEqual(["db1", "db1", "db1"]);
  });

  it.each(indirectly)("so a lease on %j does too, and still delays disposal", async (asked) => {
    const { root, scope, take } = wired();
    const lease = await scope.acquire(asked);
    await scope.close();
    await root.invalidate("db");
    expect(take("dispose")).toEqual([]);
    await lease.release();
    expect(take()).toEqual(["dispose db1"]);
  });

  it.each([[optional("absent")], [ref("db")], [all("absent")]])(
    "so a lease on %j delays no close",
    async (asked) => {
      const { root, scope } = wired();
      await Promise.all([scope.acquire(asked), root.acquire(asked)]);
      expect([await isPending(scope.close()), await isPending(root.close())]).toEqual([
        false,
        false,
      ]);
    },
  );
});

it.each(indirectly)(
  "makes a scope's close wait for a lease on %j of its own instance",
  async (asked) => {
    const { part, take } = journal();
    const scope = createContainer()
      .registerScoped("db", part("db"))
      .registerAlias("alias", "db")
      .createScope();
    await scope.acquire(asked);
    expect((await rejectionOf(scope.close({ timeoutMs: 2 }))).errors).toMatchObject([
      { key: "db" },
    ]);
    expect(take("dispose")).toEqual(["dispose db1"]);
  },
);

it("retires nothing outside a scope that decorates a key which others went without", () => {
  const root = createContainer()
    .registerScoped("cache", throwing())
    .registerScoped("users", { deps: [optional("cache")], create: () => ({}) });
  const scope = root.createScope();
  const users = scope.get("users");
  root.createScope().decorate("cache", { wrap: String });
  expect(scope.get("users")).toBe(users);
});

describe("a scope that is already disposing", () => {
  async function disposing() {
    const [slow, disposer] = [gate(), gate()];
    const root = createContainer()
      .registerLazy("db", slow.wait)
      .registerScoped("inner", () => ({ close() {} }))
      .registerScoped("unit", { deps: ["inner"], create: () => ({ close: disposer.wait }) });
    const scope = root.createScope();
    scope.get("unit");
    return { scope, slow, disposer, closing: scope.close({ timeoutMs: 100 }) };
  }

  it("does not wait for a form of a root's key that it is asked for", async () => {
    const { scope, slow, disposer, closing } = await disposing();
    const asked = scope.resolve(optional("db"));
    disposer.open();
    expect(await isPending(closing)).toBe(false);
    slow.open("db");
    expect(await asked).toBe("db");
  });

  it("gives up at its deadline on a lease on a form of its own keys", async () => {
    const advance = fakeTime();
    const { scope, disposer, closing } = await disposing();
    await scope.acquire(all("inner"));
    disposer.open();
    const [error] = await Promise.all([rejectionOf(closing), advance(100)]);
    expect(error.errors).toMatchObject([{ code: "TIMEOUT", key: "inner" }]);
  });
});
