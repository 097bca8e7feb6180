import { getEventListeners } from "node:events";
import { describe, expect, it, vi } from "vitest";
import { infoOf, journal } from "../../test/journal.js";
import { gate, idle, rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { all, createContainer, optional } from "../index.js";

describe("resolve()", () => {
  it("shares one build between concurrent callers", async () => {
    const { part, take } = journal();
    const container = createContainer()
      .registerLazy("db", part("db", [], idle))
      .registerLazy("repo", part("repo", ["db"]));
    const [first, second, repo] = await Promise.all(
      ["db", "db", "repo"].map((name) => container.resolve(name)),
    );
    expect(second).toBe(first);
    expect(repo.deps[0]).toBe(first);
    expect(take()).toEqual(["build db1", "build repo1"]);
  });

  it("shares a failure between concurrent callers, and never caches it", async () => {
    const create = vi.fn().mockRejectedValueOnce(new Error("down")).mockResolvedValue("up");
    const container = createContainer()
      .registerLazy("db", () => create())
      .registerLazy("repo", { deps: ["db"], create: (db) => db });
    const errors = await Promise.all(
      ["db", "repo"].map((name) => rejectionOf(container.resolve(name))),
    );
    expect(errors.map(({ path }) => path)).toEqual([["db"], ["repo", "db"]]);
    expect(await container.resolve("repo")).toBe("up");
    expect(create).toHaveBeenCalledTimes(2);
  });

  it("builds independent dependencies concurrently, and passes them in order", async () => {
    const [first, second] = [gate(), gate()];
    const container = createContainer()
      .registerLazy("a", () => second.promise.then(() => "a"))
      .registerLazy("b", () => (second.open(), first.promise.then(() => "b")))
      .registerLazy("both", { deps: ["b", "a"], create: (b, a) => `${b}${a}` });
    const both = container.resolve("both");
    await idle();
    expect(container.peek("a")).toBe("a");
    first.open();
    expect(await both).toBe("ba");
  });

  it("fails as soon as one dependency does, and lets the others finish", async () => {
    const [slow, doomed] = [gate(), gate()];
    const container = createContainer()
      .registerLazy("slow", slow.wait)
      .registerLazy("doomed", doomed.wait)
      .registerLazy("bad", throwing())
      .registerLazy("api", { deps: ["slow", "doomed", "bad"], create: () => 1 });
    expect((await rejectionOf(container.resolve("api"))).key).toBe("bad");
    slow.open("kept");
    doomed.fail(new Error("nobody waits for this"));
    await idle();
    expect(container.peek("slow")).toBe("kept");
  });

  it.each([undefined, null, 0, false, "", NaN])(
    "takes %s for a value, built once",
    async (value) => {
      const create = vi.fn(() => value);
      const container = createContainer()
        .registerLazy("lazy", () => create())
        .registerSingleton("given", value)
        .registerLazy("pair", { deps: ["lazy", "given"], create: (lazy, given) => [lazy, given] });
      expect([
        container.get("lazy"),
        await container.resolve("lazy"),
        ...container.get("pair"),
      ]).toEqual(Array(4).fill(value));
      expect(await container.tryResolve("given")).toStrictEqual({ ok: true, value });
      expect(create).toHaveBeenCalledOnce();
    },
  );

  it.each(["registerSingleton", "override"])(
    "never calls the then method of a value from %s",
    async (method) => {
      const query = { then: vi.fn() };
      const container = createContainer()
        .registerLazy("slow", () => idle())
        .registerLazy("user", {
          deps: ["query", "slow", optional("query")],
          create: (first, _, second) => [first, second],
        });
      container[method]("query", query);
      const seen = [
        container.get("query"),
        container.get("query"),
        ...(await container.resolve("user")),
        ...(await container.resolve(all("query"))),
        ...(await container.invoke(["query"], (value) => [value])),
        ...(await container.use("query", (value) => [value])),
        (await container.tryResolve("query")).value,
      ];
      expect(seen).toEqual(Array(8).fill(query));
      expect(query.then).not.toHaveBeenCalled();
    },
  );

  it("waits for a thenable that a constructor returns", async () => {
    const container = createContainer().registerLazy("a", () => ({ then: (done) => done(1) }));
    expect(await container.resolve("a")).toBe(1);
  });

  it("gives up on a key that is retired under it every time", async () => {
    const container = createContainer().registerLazy("a", async () => {
      await Promise.resolve();
      void container.invalidate("a");
    });
    expect(await rejectionOf(container.resolve("a"))).toMatchObject({
      code: "NOT_READY",
      message: '"a" was retired before it could be used. Ask for it again.',
    });
  });
});

describe("a caller's signal", () => {
  it.each(["resolve", "tryResolve", "acquire"])(
    "ends the wait of %s, not the shared build",
    async (method) => {
      const [slow, controller] = [gate(), new AbortController()];
      const container = createContainer().registerLazy("db", ({ signal }) =>
        slow.promise.then(() => signal.aborted),
      );
      const impatient = rejectionOf(container[method]("db", { signal: controller.signal }));
      controller.abort("enough");
      expect(await impatient).toBe("enough");
      slow.open();
      await idle();
      expect(container.peek("db")).toBe(false);
      await container.close();
    },
  );

  it("builds nothing when it has already aborted", async () => {
    const container = createContainer().registerLazy("db", () => 1);
    expect(await rejectionOf(container.resolve("db", { signal: AbortSignal.abort("no") }))).toBe(
      "no",
    );
    expect(container.peek("db")).toBeUndefined();
  });

  it("keeps no listener once the wait is over", async () => {
    const { signal } = new AbortController();
    const container = createContainer().registerLazy("db", async () => 1);
    await container.resolve("db", { signal });
    await container.start({ signal });
    await container.refresh("db", { signal });
    await idle();
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});

describe("get()", () => {
  it("is NOT_READY for an asynchronous build, which goes on", async () => {
    const { part, take } = journal();
    const container = createContainer()
      .registerLazy("db", part("db", [], idle))
      .registerLazy("repo", part("repo", ["db"]));
    expect(thrownBy(() => container.get("repo"))).toMatchObject({
      code: "NOT_READY",
      key: "repo",
      message: '"repo" is built asynchronously and is not ready. Use resolve(), and await it.',
    });
    await idle();
    expect(take()).toEqual(["build db1", "build repo1"]);
    expect(container.get("repo").id).toBe("repo1");
  });

  it("leaves a later failure to the key's state, not to the process", async () => {
    const container = createContainer().registerLazy("db", async () => throwing()());
    thrownBy(() => container.get("db"));
    await idle();
    expect(infoOf(container, "db").state).toBe("failed");
  });
});

describe("tryResolve(), peek() and has()", () => {
  it("tryResolve gives a failure as a result", async () => {
    const container = createContainer().registerLazy("bad", throwing("text"));
    expect(await container.tryResolve("bad")).toMatchObject({
      ok: false,
      error: { code: "CONSTRUCTION_FAILED", cause: "text" },
    });
    expect(await container.tryResolve("none")).toMatchObject({
      ok: false,
      error: { code: "NOT_REGISTERED" },
    });
  });

  it("peek and has never build", async () => {
    const { part, take } = journal();
    const container = createContainer()
      .registerLazy("db", part("db", [], idle))
      .registerTransient("t", part("t"));
    expect([container.has("db"), container.has("none")]).toEqual([true, false]);
    expect(["db", "t", "none"].map((name) => container.peek(name))).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    await idle();
    expect(take()).toEqual([]);
    const db = container.resolve("db");
    expect(container.peek("db")).toBeUndefined();
    expect(await db).toBe(container.peek("db"));
  });
});
