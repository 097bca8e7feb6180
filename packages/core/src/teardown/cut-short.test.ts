import { describe, expect, it } from "vitest";
import { gate, idle, rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { createContainer, cutShortOf } from "../index.js";

const reason = new Error("socket closed");
const lost = { code: "CLOSE_FAILED", cause: { code: "CLOSED" } };

/** `ended` notes how each transaction and outbox ends. A cart and a ledger never look. */
function shop() {
  const ended: string[] = [];
  const create = (...args) => {
    const context = args.at(-1);
    context.defer(() => ended.push(`${context.key}: ${context.failure ? "rollback" : "commit"}`));
    return {};
  };
  const container = createContainer()
    .registerLazy("database", () => ({}))
    .registerLazy("cache", () => ({}))
    .registerScoped("transaction", { deps: ["database"], create })
    .registerTransient("batch", { deps: ["database"], create })
    .registerScoped("outbox", create)
    .registerScoped("cart", { deps: ["cache"], create: () => ({}) })
    .registerScoped("ledger", { deps: ["database"], create: () => ({}), rebuild: false })
    .registerPooled("worker", () => ({}));
  return { container, ended, kill: (key) => container.invalidate(key, { reason }) };
}

describe("a scope whose instance is retired while it is open", () => {
  it("rolls back the instances that it has, and those that it builds later", async () => {
    const { container, ended, kill } = shop();
    const error = await rejectionOf(
      container.runInScope(async (scope) => {
        scope.get("outbox");
        scope.get("transaction");
        await kill("database");
        scope.get("transaction");
      }),
    );
    expect(ended).toEqual(["transaction: rollback", "transaction: rollback", "outbox: rollback"]);
    expect(error).toMatchObject({ ...lost, key: "transaction" });
    expect(error.message).toContain('"database" failed: socket closed');
  });

  it.each([
    ["it is not asked for again", (scope, kill) => (scope.get("transaction"), kill("database"))],
    ["it is under a lease", (scope, kill) => scope.use("transaction", () => kill("database"))],
    ["it is a transient", (scope, kill) => (scope.get("batch"), kill("database"))],
    [
      "another rolls back",
      (scope, kill) => (scope.get("cart"), scope.get("outbox"), kill("cache")),
    ],
    ["what it needs is overridden", (scope) => (scope.get("batch"), scope.override("database", 1))],
  ])("rejects when %s", async (_, work) => {
    const { container, ended, kill } = shop();
    expect(await rejectionOf(container.runInScope((scope) => work(scope, kill)))).toMatchObject(
      lost,
    );
    expect(ended).toEqual([expect.stringContaining("rollback")]);
  });

  it("rolls back an instance whose lease ends only once the scope is closing", async () => {
    const { container, ended, kill } = shop();
    const scope = container.createScope();
    const lease = await scope.acquire("transaction");
    await kill("database");
    const closing = rejectionOf(scope.close());
    await lease.release();
    expect([await closing, ended]).toMatchObject([lost, ["transaction: rollback"]]);
  });

  it("goes on as before if nothing reads context.failure", async () => {
    const { container, kill } = shop();
    const work = async (scope) => {
      const first = scope.get("cart");
      await kill("cache");
      return [scope.get("cart") === first, cutShortOf(scope)];
    };
    expect(await container.runInScope(work)).toMatchObject([false, { rolledBack: false }]);
  });

  it("tells its caller once, and not one who closes it with an error", async () => {
    const { container, kill } = shop();
    const [told, knowing] = [container.createScope(), container.createScope()];
    for (const scope of [told, knowing]) scope.get("transaction");
    await kill("database");
    expect(await rejectionOf(told.close())).toMatchObject(lost);
    await expect(told.close()).resolves.toBeUndefined();
    await expect(knowing.close({ error: reason })).resolves.toBeUndefined();
  });

  it("throws the work's own error, or has it as the cause if it follows a rollback", async () => {
    const { container, kill } = shop();
    const own = new Error("This connection has been released.");
    const failing = (key, dependency) =>
      rejectionOf(
        container.runInScope((scope) => (scope.get(key), kill(dependency).then(throwing(own)))),
      );
    expect(await failing("cart", "cache")).toBe(own);
    expect(await failing("transaction", "database")).toMatchObject({ code: "CLOSED", cause: own });
  });

  it("gives the loss as the cause, ahead of a disposer that failed", async () => {
    const { container, kill } = shop();
    const scope = container.createScope().registerSingleton("file", {}, { dispose: throwing() });
    scope.get("transaction");
    await kill("database");
    const error = await rejectionOf(scope.close());
    expect(error).toMatchObject({ ...lost, errors: [{ key: "transaction" }, { key: "file" }] });
  });

  it("costs neither its parent, a sibling nor a scope under it", async () => {
    const { container, ended, kill } = shop();
    const parent = container.createScope();
    const [struck, sibling] = [parent.createScope(), parent.createScope()];
    const child = struck.createScope();
    struck.get("cart");
    for (const scope of [parent, sibling, child]) scope.get("outbox");
    await kill("cache");
    for (const scope of [child, struck, sibling, parent]) await scope.close();
    expect(ended).toEqual(Array(3).fill("outbox: commit"));
  });

  it("starts afresh after a reset", async () => {
    const { container, ended, kill } = shop();
    const scope = container.createScope();
    scope.get("ledger");
    await kill("database");
    await rejectionOf(scope.reset());
    scope.get("ledger");
    scope.get("outbox");
    await scope.close();
    expect(ended).toEqual(["outbox: commit"]);
  });
});

describe("a scope is not cut short by", () => {
  it.each([
    ["a refresh", (scope, root) => (scope.get("ledger"), root.refresh("database"))],
    ["the death of a key that it has not used", (_, root) => root.invalidate("cache")],
    ["the end of a loan", (scope, root) => (scope.get("worker"), root.invalidate("worker"))],
    [
      "the end of a lease",
      (scope) => scope.registerTransient("file", () => ({})).use("file", String),
    ],
    ["a build that fails", (scope) => scope.registerScoped("x", throwing()).tryResolve("x")],
  ])("%s", async (_, work) => {
    const { container, ended } = shop();
    await container.runInScope((scope) => (scope.get("outbox"), work(scope, container)));
    expect(ended).toEqual(["outbox: commit"]);
  });

  it("a build that is overtaken, whose result nobody has used", async () => {
    const { container, ended, kill } = shop();
    const slow = gate();
    container.registerScoped("slow", { deps: ["database"], create: slow.wait, rebuild: false });
    const work = container.runInScope((scope) => (scope.get("outbox"), scope.resolve("slow")));
    await idle();
    const killed = kill("database");
    slow.open();
    await Promise.all([work, killed]);
    expect(ended).toEqual(["outbox: commit"]);
  });
});

describe("a parent", () => {
  it("that closes an open scope has that scope's caller told, and not its own", async () => {
    const { container, ended } = shop();
    const work = (scope) => (scope.get("transaction"), expect(container.close()).resolves.toBe());
    expect(await rejectionOf(container.runInScope(work))).toMatchObject(lost);
    expect(ended).toEqual(["transaction: rollback"]);
  });

  it("that is closing with an error fails the scopes that it lets finish, and they say so", async () => {
    const { container, ended } = shop();
    const draining = gate();
    await container.registerSingleton("server", {}, { stop: draining.wait }).start();
    const scope = container.createScope();
    scope.get("outbox");
    const closing = container.close({ error: reason });
    expect(cutShortOf(scope)).toMatchObject({ error: { code: "CLOSED" } });
    expect([await rejectionOf(scope.close()), ended]).toMatchObject([lost, ["outbox: rollback"]]);
    draining.open();
    await closing;
  });
});

describe("rebuild: false", () => {
  it("refuses a second build in a scope, which then fails though that is caught", async () => {
    const { container, kill } = shop();
    const work = async (scope) => {
      scope.get("ledger");
      await kill("database");
      expect(thrownBy(() => scope.get("ledger"))).toMatchObject({ code: "CLOSED", key: "ledger" });
      expect((await rejectionOf(container.resolve("ledger"))).message).toContain(
        "never built twice",
      );
    };
    expect(await rejectionOf(container.runInScope(work))).toMatchObject(lost);
    await expect(container.runInScope((scope) => scope.get("ledger"))).resolves.toEqual({});
  });

  it("fails the scope although nothing asks again or reads context.failure", async () => {
    const { container, kill } = shop();
    const work = (scope) => (scope.get("ledger"), kill("database"));
    expect(await rejectionOf(container.runInScope(work))).toMatchObject(lost);
  });

  it.each([
    ["what was built on it", "unit of work", "rollback"],
    ["an instance that has nothing to do with it", "file", "commit"],
  ])("sees whether %s failed to be disposed", async (_, key, outcome) => {
    const seen = [];
    const create = (context) =>
      context.defer(() => seen.push(context.failure ? "rollback" : "commit"));
    const container = createContainer()
      .registerScoped("transaction", { create, rebuild: false })
      .registerTransient("orders", { deps: ["transaction"], create: () => ({}) })
      .registerScoped("unit of work", { deps: ["orders"], create: () => ({}), dispose: throwing() })
      .registerScoped("file", { create: () => ({}), dispose: throwing() });
    const work = container.runInScope((scope) => (scope.get("transaction"), scope.get(key)));
    expect([await rejectionOf(work), seen]).toMatchObject([{ key }, [outcome]]);
  });

  it("is only for a scoped key, and must be a boolean", () => {
    const container = createContainer();
    const spec = (rebuild) => ({ create: () => 1, rebuild });
    expect(() => container.registerLazy("a", spec(false))).toThrow('"rebuild"');
    expect(() => container.registerScoped("a", spec("no"))).toThrow("true or false");
  });
});
