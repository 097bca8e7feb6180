import { describe, expect, it } from "vitest";
import { gate, idle, rejectionOf, throwing } from "../../test/outcomes.js";
import { simplePolicy } from "../../test/simple-policy.js";
import { createContainer, optional } from "../index.js";

const error = new Error("boom");

/** Every key is a transaction, whose cleanup notes the failure that it sees. */
function transactions() {
  const seen: Record<string, unknown> = {};
  const create = (...args) => {
    const context = args.at(-1);
    context.defer(() => (seen[context.key] = context.failure));
  };
  const container = createContainer()
    .registerScoped("scoped", create)
    .registerTransient("transient", create)
    .registerScoped("owner", { deps: ["transient"], create })
    .registerAlias("alias", "transient");
  return { container, seen, create };
}

describe("context.failure", () => {
  const endings = {
    runInScope: (container, work) => container.runInScope(work).catch(String),
    "close({ error })": async (container, work) => {
      const scope = container.createScope();
      await scope.close({
        error: await work(scope).then(
          () => undefined,
          (thrown) => thrown,
        ),
      });
    },
  };

  describe.each(Object.entries(endings))("after %s", (_, inScope) => {
    it.each([
      ["is the error if the work failed", throwing(error), { error }],
      ["is undefined if it succeeded", () => 1, undefined],
    ])("%s, for scoped keys, their transients and the scope's own", async (_, end, expected) => {
      for (const asked of ["scoped", "owner", "transient", "alias"]) {
        const { container, seen } = transactions();
        await inScope(container, (scope) => scope.resolve(asked).then(end));
        const keys = { owner: ["owner", "transient"], alias: ["transient"] }[asked] ?? [asked];
        expect(seen).toStrictEqual(Object.fromEntries(keys.map((name) => [name, expected])));
      }
    });
  });

  it.each(["transient", "alias", optional("transient")])(
    "follows use and call of %j",
    async (asked) => {
      for (const method of typeof asked === "string" ? ["use", "call"] : ["use"]) {
        const { container, seen } = transactions();
        expect(await rejectionOf(container[method](asked, throwing(error)))).toBe(error);
        expect(seen).toEqual({ transient: { error } });
        await container[method](asked, () => 1);
        expect(seen).toStrictEqual({ transient: undefined });
      }
    },
  );

  it("tells a thrown undefined from a success", async () => {
    const { container, seen } = transactions();
    await rejectionOf(container.runInScope((scope) => Promise.reject(scope.get("scoped"))));
    expect(seen).toStrictEqual({ scoped: { error: undefined } });
  });

  it("is not set for a scoped key by a use that fails, since its scope owns it", async () => {
    const { container, seen } = transactions();
    await container.runInScope((scope) => scope.use("scoped", throwing()).catch(String));
    expect(seen).toStrictEqual({ scoped: undefined });
  });

  it("is not set for work under a lease by the failure of its scope", async () => {
    const { container, seen } = transactions();
    const [scope, slow] = [container.createScope(), gate()];
    const work = scope.use("transient", slow.wait);
    await idle();
    const closing = scope.close({ error });
    slow.open();
    await Promise.all([work, closing]);
    expect(seen).toStrictEqual({ transient: undefined });
  });

  it("reaches the scopes that are closed with the one that failed, and no sibling", async () => {
    const { container, seen } = transactions();
    const [outer, sibling] = [container.createScope(), container.createScope()];
    outer.createScope().get("scoped");
    sibling.get("transient");
    await outer.close({ error });
    await sibling.close();
    expect(seen).toStrictEqual({ scoped: { error }, transient: undefined });
  });

  it.each([
    ["its parent closes", (container) => container.close()],
    ["its parent is reset", (container) => container.reset()],
    ["what it is built on is invalidated", (container) => container.invalidate("database")],
  ])("is CLOSED for work that is cut short because %s", async (_, cut) => {
    const { container, seen, create } = transactions();
    container
      .registerLazy("database", () => ({}))
      .registerScoped("order", { deps: ["database", "transient"], create });
    container.createScope().get("order");
    await cut(container);
    const failure = { error: { code: "CLOSED", key: "order" } };
    expect(seen).toMatchObject({ order: failure, transient: failure });
  });

  it("is not set by a refresh, which lets an open scope finish", async () => {
    const { container, seen, create } = transactions();
    container.registerLazy("database", () => ({}));
    container.registerScoped("order", { deps: ["database"], create });
    await container.runInScope((scope) => (scope.get("order"), container.refresh("database")));
    expect(seen).toStrictEqual({ order: undefined });
  });

  it("is never set for a shared key or its transients", async () => {
    const { container, seen, create } = transactions();
    container.registerEager("shared", { deps: ["transient"], create });
    await container.close({ error });
    expect(seen).toStrictEqual({ shared: undefined, transient: undefined });
  });

  it("is set when the build that owned it fails, and when its own attempt does", async () => {
    const { container, seen, create } = transactions();
    container.registerScoped("broken", {
      deps: ["transient"],
      create: (...args) => throwing(error)(create(...args)),
    });
    await rejectionOf(container.createScope().resolve("broken"));
    expect([seen.broken, seen.transient.error.cause]).toEqual([{ error }, error]);
  });

  it("is set for what a failed attempt took, and not for the attempt that succeeds", async () => {
    const { container, seen } = transactions();
    container.registerScoped("retried", {
      policy: simplePolicy(),
      create: async ({ get, attempt }) => (get("transient"), attempt === 1 && throwing(error)()),
    });
    const scope = container.createScope();
    await scope.resolve("retried");
    expect(seen).toEqual({ transient: { error } });
    await scope.close();
    expect(seen).toStrictEqual({ transient: undefined });
  });

  it("is forgotten by a reset", async () => {
    const { container, seen } = transactions();
    await container.close({ error });
    await container.reset({ keepRegistrations: true });
    await container.runInScope((scope) => scope.get("scoped"));
    expect(seen).toStrictEqual({ scoped: undefined });
  });
});
