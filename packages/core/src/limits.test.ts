import { describe, expect, it } from "vitest";
import { infoOf, journal } from "../test/journal.js";
import { rejectionOf, survivors, thrownBy } from "../test/outcomes.js";
import { all, createContainer, key, optional, tag } from "./index.js";

const MANY = 100_000;
const plain = () => createContainer({ captureSites: false });

/** Registers k1 to k`length`, each on the one before, and k0 on nothing. */
function chain(
  length,
  method = "registerLazy",
  spec = (below) => ({ deps: [below], create: (depth) => depth + 1 }),
) {
  const container = plain().registerSingleton("k0", 0);
  for (let index = 1; index <= length; index++)
    container[method](`k${index}`, spec(`k${index - 1}`));
  return container;
}

describe("a chain", () => {
  it.each([
    ["lazy keys", "registerLazy", undefined],
    ["transients", "registerTransient", undefined],
    ["scoped keys", "registerScoped", undefined],
    ["context.get", "registerLazy", (below) => (context) => context.get(below) + 1],
    [
      "awaits",
      "registerLazy",
      (below) => async (context) => (await Promise.resolve(), (await context.resolve(below)) + 1),
    ],
  ])("of %s builds at 500 deep, and is LIMIT_EXCEEDED at 501", async (_, method, spec) => {
    const scope = chain(501, method, spec).createScope();
    const error = await rejectionOf(scope.resolve("k501"));
    expect(error).toMatchObject({
      code: "LIMIT_EXCEEDED",
      key: "k1",
      message: expect.stringContaining("deeper than 500"),
    });
    expect(await scope.resolve("k500")).toBe(500);
  });

  it("of transients is still limited when its lower part has been built often", () => {
    const container = chain(501, "registerTransient");
    for (let call = 0; call < 100; call++) container.get("k500");
    expect(thrownBy(() => container.get("k501")).code).toBe("LIMIT_EXCEEDED");
  });

  it("of keys that reach each other through aliases and forms builds at 500 deep", () => {
    const container = chain(500, "registerLazy", (below) => ({
      deps: [optional(`${below} alias`)],
      create: (depth) => depth + 1,
    }));
    for (let index = 0; index < 500; index++)
      container.registerAlias(`k${index} alias`, `k${index}`);
    expect(container.get("k500")).toBe(500);
  });

  it("of aliases never overflows the stack", async () => {
    const result = await chain(20_000, "registerAlias", (below) => below).tryResolve("k20000");
    expect([0, "LIMIT_EXCEEDED"]).toContain(result.ok ? result.value : result.error.code);
  });

  it("of diamonds is walked once, not once a path", async () => {
    const container = plain()
      .registerLazy("a0", journal().service("a"))
      .registerLazy("b0", () => 1);
    for (let level = 1; level <= 60; level++) {
      for (const side of "ab")
        container.registerLazy(side + level, {
          deps: [`a${level - 1}`, `b${level - 1}`],
          create: async () => level,
        });
    }
    await container.start({ only: "a60" });
    await container.refresh("a0");
    expect(container.tree().split("\n").length).toBeLessThan(500);
    expect(container.get("a60")).toBe(60);
    await container.close();
  });
});

describe("100,000 registrations", { timeout: 120_000 }, () => {
  it("in a chain are validated, started and closed in order without overflow", async () => {
    let [started, last] = [0, MANY + 1];
    const hooks = { start: () => started++, dispose: (depth) => depth === last - 1 && last-- };
    const container = chain(MANY, "registerEager", (below) => ({
      deps: [below],
      create: (depth) => depth + 1,
      ...hooks,
    }));
    await container.start();
    await container.close();
    expect([started, last]).toEqual([MANY, 1]);
  });

  it("in one collection on one key are resolved, described and invalidated", async () => {
    const spec = { deps: ["db"], create: (db) => db, tags: [tag("member")] };
    const container = plain()
      .registerLazy("db", () => 1)
      .registerLazy("host", { deps: [all(tag("member"))], create: (members) => members.length });
    for (let index = 0; index < MANY; index++) container.registerLazy(`k${index}`, spec);
    expect(container.get("host")).toBe(MANY);
    expect(infoOf(container, "db").dependents).toHaveLength(MANY);
    await container.invalidate("db");
    expect(container.peek("host")).toBeUndefined();
  });
});

describe("what the container retains", () => {
  async function heapUsed() {
    await survivors([]);
    return process.memoryUsage().heapUsed;
  }

  it("does not grow with 1,000,000 scopes", { timeout: 120_000 }, async () => {
    const root = plain()
      .registerLazy("db", () => 1)
      .registerScoped("unit", { deps: ["db"], create: () => ({ close() {} }) });
    const serve = (count) => {
      for (let index = 0; index < count; index++) {
        const scope = root.createScope();
        scope.get("unit");
        void scope.close();
      }
    };
    serve(1000);
    const before = await heapUsed();
    serve(1_000_000);
    // One pointer kept for each scope would be 8 MB.
    expect((await heapUsed()) - before).toBeLessThan(2_000_000);
    expect(infoOf(root, "unit").builds).toBe(1_001_000);
  });

  it("does not grow with keys made for each tenant", async () => {
    const root = plain().registerLazy("config", () => 1);
    const serve = (from, to) => {
      for (let index = from; index < to; index++) {
        const Db = key("db").named(`tenant ${index}`);
        root.has(Db);
        root.registerLazy(Db, {
          deps: ["config"],
          create: () => ({}),
          tags: [tag(`tenant ${index}`)],
        });
        for (let call = 0; call < 3; call++) root.get(Db);
        root.unregister(Db);
      }
    };
    serve(0, 1000);
    const before = await heapUsed();
    serve(1000, 50_000);
    expect((await heapUsed()) - before).toBeLessThan(1_000_000);
    expect(root.registrations()).toHaveLength(1);
  });

  it("is nothing of a closed scope, whatever it used", async () => {
    const root = plain()
      .registerPooled("conn", () => ({}))
      .registerLazy("db", async ({ invalidate }) => ({ invalidate }))
      .registerScoped("request", { supplied: true })
      .registerTransient("t", { deps: ["request", "conn", "db"], create: () => ({ close() {} }) })
      .registerScoped("unit", { deps: ["t"], create: async () => ({}) });
    const refs = await root.runInScope(async (scope) => {
      const [request, listener] = [{}, () => undefined];
      scope.registerSingleton("request", request).on(listener);
      return [request, listener, await scope.resolve("unit"), scope.get("t")].map(
        (value) => new WeakRef(value),
      );
    });
    expect(await survivors(refs)).toBe(0);
    expect(root.peek("db")).toBeDefined();
  });

  it.each([
    ["invalidate", (container) => container.invalidate("db")],
    ["refresh", (container) => container.refresh("db")],
    ["unregister", (container) => container.unregister("db")],
    ["reset", (container) => container.reset({ keepRegistrations: true })],
    ["close", (container) => container.close()],
  ])("is no instance that %s retired, however often it was asked for", async (_, retire) => {
    const [Db, Job] = [key("db"), key("job")];
    const container = plain()
      .registerLazy(Db, () => ({}))
      .registerTransient(Job, { deps: [Db], create: (db) => db });
    const refs = [];
    for (let call = 0; call < 100; call++) {
      for (const each of [Db, Job])
        refs.push(
          new WeakRef(container.get(each)),
          await container.resolve(each).then((db) => new WeakRef(db)),
        );
    }
    await retire(container);
    expect([await survivors(refs), container.has(Job)]).toEqual([0, true]);
  });

  it("is not kept by the keys that were used with it", async () => {
    const Db = key("db");
    const use = (container) => [1, 2, 3].map(() => new WeakRef(container.get(Db)));
    expect([await survivors(use(plain().registerLazy(Db, () => ({})))), Db.name]).toEqual([
      0,
      "db",
    ]);
  });
});
