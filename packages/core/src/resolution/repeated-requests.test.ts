import { describe, expect, it, vi } from "vitest";
import { infoOf, journal, record } from "../../test/journal.js";
import { gate, idle, rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { policyWith } from "../../test/simple-policy.js";
import { all, createContainer, key, optional, tag } from "../index.js";

// Later calls may take a faster route than the first. Every rule must hold on each of them.
const ways = [
  ["get", async (container, dependency) => container.get(dependency)],
  ["resolve", (container, dependency) => container.resolve(dependency)],
] as const;
const cases = ways.flatMap(([name, ask]) =>
  [1, 2, 100].map((times) => [name, times, ask] as const),
);

describe.each(cases)("%s, after %i earlier calls", (_, times, ask) => {
  const [Db, Job, Step] = [key("db"), key("job"), key("step")];

  async function warm(container, dependency) {
    for (let call = 0; call < times; call++) await ask(container, dependency);
  }

  /** A transient job on a transient step on a lazy db. The step does what `step.act` says. */
  async function wired(stepOptions = {}) {
    const { part, take } = journal();
    const step = { act: (db, _context) => db };
    const container = createContainer({ captureSites: false })
      .registerLazy(Db, part("db"))
      .registerTransient(Step, {
        deps: [Db],
        create: (db, context) => step.act(db, context),
        ...stepOptions,
      })
      .registerTransient(Job, { deps: [Step], create: (value) => ({ value }) });
    await warm(container, Db);
    await warm(container, Job);
    take();
    return { container, step, take, job: () => ask(container, Job).then(({ value }) => value) };
  }

  describe("of a built key", () => {
    it.each([
      ["invalidate", (c) => c.invalidate(Db), { id: "db2" }],
      ["refresh", (c) => c.refresh(Db), { id: "db2" }],
      ["reset", (c) => c.reset({ keepRegistrations: true }), { id: "db2" }],
      ["override", (c) => c.override(Db, { id: "fake" }), { id: "fake" }],
      ["restore", (c) => c.override(Db, { id: "fake" }).restore(), { id: "db2" }],
      [
        "replace",
        (c) => c.registerSingleton("db", { id: "new" }, { replace: true }),
        { id: "new" },
      ],
      ["decorate", (c) => c.decorate(Db, { wrap: () => ({ id: "wrapped" }) }), { id: "wrapped" }],
      ["unregister", (c) => c.unregister("db"), { code: "NOT_REGISTERED" }],
      ["a full reset", (c) => c.reset(), { code: "NOT_REGISTERED" }],
      ["close", (c) => c.close(), { code: "CLOSED" }],
    ])("sees %s, directly and through transients", async (_, change, expected) => {
      const { container, job } = await wired();
      await change(container);
      for (const next of [job, () => ask(container, Db), job, () => ask(container, "db")]) {
        expect(await next().catch((error) => error)).toMatchObject(expected);
      }
    });

    it("sees a singleton overridden, restored, decorated and closed", async () => {
      const container = createContainer().registerSingleton(Db, 0);
      const seen = async () => (await warm(container, Db), ask(container, Db));
      expect(await seen()).toBe(0);
      const override = container.override(Db, undefined);
      expect(await seen()).toBeUndefined();
      override.restore();
      expect(await seen()).toBe(0);
      container.decorate(Db, { wrap: (value) => Number(value) + 1 });
      expect(await seen()).toBe(1);
      await container.close();
      expect((await rejectionOf(seen())).code).toBe("CLOSED");
    });

    it("sees an alias pointed elsewhere, and a class key replaced", async () => {
      class Clock {}
      const container = createContainer()
        .registerSingleton("a", 1)
        .registerSingleton("b", 2)
        .registerAlias(Db, "a")
        .registerSingleton(Clock, 3);
      await warm(container, Db);
      await warm(container, Clock);
      container
        .registerAlias(Db, "b", { replace: true })
        .registerSingleton(Clock, 4, { replace: true });
      expect([await ask(container, Db), await ask(container, Clock)]).toEqual([2, 4]);
    });

    it("keeps containers apart that share key objects in another order", async () => {
      const first = createContainer().registerSingleton(Db, "db 1").registerSingleton(Job, "job 1");
      const second = createContainer()
        .registerSingleton(Job, "job 2")
        .registerSingleton(Db, "db 2");
      const seen = new Set();
      for (let call = 0; call <= times; call++) {
        seen.add(
          [
            await ask(first, Db),
            await ask(second, Job),
            await ask(first, Job),
            await ask(second, Db),
            await ask(second, key("db")),
          ].join(),
        );
      }
      expect([...seen]).toEqual(["db 1,job 2,job 1,db 2,db 2"]);
      expect((await rejectionOf(ask(createContainer(), Db))).code).toBe("NOT_REGISTERED");
    });

    it("sees a scope's override in that scope only, and nothing from a closed scope", async () => {
      const { container, job } = await wired();
      const scope = container.createScope();
      await warm(scope, Db);
      await warm(scope, Job);
      scope.override(Db, "fake");
      await warm(scope, Db);
      expect([await ask(scope, Db), (await ask(scope, Job)).value]).toEqual(["fake", "fake"]);
      expect([(await ask(container, Db)).id, (await job()).id]).toEqual(["db1", "db1"]);
      await scope.close();
      for (const dependency of [Db, Job])
        expect((await rejectionOf(ask(scope, dependency))).code).toBe("CLOSED");
    });

    it("gives each runInScope its own scoped instance", async () => {
      const root = createContainer()
        .registerScoped(Db, journal().part("unit"))
        .registerTransient(Job, { deps: [Db], create: (db) => db });
      const handle = () =>
        root.runInScope(
          async () => (
            await warm(root, Job),
            await warm(root, Db),
            [await ask(root, Db), await ask(root, Job)]
          ),
        );
      expect((await Promise.all([handle(), handle()])).flat().map(({ id }) => id)).toEqual([
        "unit1",
        "unit1",
        "unit2",
        "unit2",
      ]);
      expect((await rejectionOf(ask(root, Job))).code).toBe("SCOPE_REQUIRED");
    });

    it.each([Db, Job])(
      "is still a dependency of a constructor that asks for %s",
      async (dependency) => {
        const { container } = await wired();
        container
          .registerEager("now", () => ask(container, dependency))
          .registerEager("later", () => idle().then(() => ask(container, dependency)));
        await container.start();
        await container.refresh(Db);
        for (const name of ["now", "later"])
          expect(JSON.stringify(container.peek(name))).toContain("db2");
      },
    );
  });

  describe("of a transient", () => {
    it("builds anew, with a context of its own, and counts the build", async () => {
      const { container, step, job } = await wired();
      step.act = (_, context) => context;
      const [first, second] = [await job(), await job()];
      expect(first.signal).not.toBe(second.signal);
      expect([first.key, first.consumer, first.attempt, first.signal.aborted]).toEqual([
        "step",
        "job",
        1,
        false,
      ]);
      expect((await ask(container, Step)).consumer).toBeUndefined();
      expect([first.consumer, first.get(Db).id]).toEqual(["job", "db1"]);
      expect(infoOf(container, "job").builds).toBe(times + 2);
    });

    it.each([
      ["overridden", (c) => c.override(Step, "other")],
      ["replaced", (c) => c.registerTransient(Step, { create: () => "other", replace: true })],
      ["decorated", (c) => c.decorate(Step, { wrap: () => "other" })],
    ])("sees a transient under it %s", async (_, change) => {
      const { container, job } = await wired();
      change(container);
      expect([await job(), await job()]).toEqual(["other", "other"]);
    });

    it("sees an optional key and a tag's member arrive", async () => {
      const container = createContainer().registerTransient(Job, {
        deps: [optional(Db), all(tag("t"))],
        create: (db, members) => [db, members],
      });
      await warm(container, Job);
      expect(await ask(container.registerSingleton(Db, 1), Job)).toEqual([1, []]);
      await warm(container, Job);
      expect(await ask(container.tag(Db, tag("t")), Job)).toEqual([1, [1]]);
    });

    it("reports a failure with its path and cause, runs its cleanups, and recovers", async () => {
      const { container, step, job } = await wired();
      const cleanup = vi.fn();
      step.act = (_, { defer }) => (defer(cleanup), throwing("text")());
      expect(await rejectionOf(job())).toMatchObject({
        code: "CONSTRUCTION_FAILED",
        message: 'Cannot build "step": its constructor threw: text\n  path: job → step',
        key: "step",
        cause: "text",
      });
      expect([cleanup.mock.calls.length, infoOf(container, "step").state]).toEqual([1, "failed"]);
      step.act = () => "well";
      expect([await job(), infoOf(container, "step").state]).toEqual(["well", "idle"]);
    });

    it("disposes the transients built for a constructor that fails", async () => {
      const { part, take } = journal();
      const create = vi.fn(() => 1);
      const container = createContainer()
        .registerTransient(Step, part("step"))
        .registerTransient(Job, { deps: [Step], create });
      await warm(container, Job);
      create.mockImplementation(throwing());
      await rejectionOf(ask(container, Job));
      expect(take("dispose")).toEqual([`dispose step${times + 1}`]);
    });

    it("disposes a transient that closes itself, when its asker fails", async () => {
      const [close, create] = [vi.fn(), vi.fn(() => 1)];
      const container = createContainer()
        .registerTransient(Step, () => ({ close }))
        .registerTransient(Job, { deps: [Step], create });
      await warm(container, Job);
      create.mockImplementation(throwing());
      await rejectionOf(ask(container, Job));
      expect(close).toHaveBeenCalledOnce();
    });

    it.each(["context", "container"])(
      "reports a cycle that appears through the %s",
      async (through) => {
        const { container, step, job } = await wired();
        step.act = (_, context) => (through === "context" ? context : container).get(Job);
        expect(await rejectionOf(job())).toMatchObject({
          code: "CYCLE",
          path: ["job", "step", "job"],
        });
        step.act = () => "well";
        expect(await job()).toBe("well");
      },
    );

    it("fails when its constructor reports its own death", async () => {
      const { step, job } = await wired();
      step.act = (_, { invalidate }) => invalidate("dead");
      expect((await rejectionOf(job())).cause).toBe("dead");
    });

    it("waits for a constructor that turns asynchronous, calling it once", async () => {
      const { container, step } = await wired();
      step.act = vi.fn(async (_, { resolve }) => (await idle(), resolve(Db)));
      expect((await container.resolve(Job)).value.id).toBe("db1");
      expect(step.act).toHaveBeenCalledOnce();
      step.act = async () => throwing()();
      expect((await rejectionOf(container.resolve(Job))).path).toEqual(["job", "step"]);
    });

    it("is NOT_READY from get when it turns asynchronous, and the late result is disposed", async () => {
      const { container, step } = await wired();
      const late = { close: vi.fn() };
      step.act = async () => late;
      expect(thrownBy(() => container.get(Job)).code).toBe("NOT_READY");
      await idle();
      expect(late.close).toHaveBeenCalledOnce();
    });

    it("has a build that turned asynchronous aborted by close(), before what it uses goes", async () => {
      const { container, step, take } = await wired();
      const slow = gate();
      step.act = vi.fn(slow.wait);
      const waiting = rejectionOf(container.resolve(Job));
      const closing = container.close();
      expect([(await waiting).code, step.act.mock.calls[0][1].signal.aborted, ...take()]).toEqual([
        "CLOSED",
        true,
      ]);
      slow.open();
      await closing;
      expect(take()).toEqual(["dispose db1"]);
    });

    it.each(["scope", "component", "lease"])("is disposed with the %s that asks", async (owner) => {
      const { container, step } = await wired();
      const [close, cleanup] = [vi.fn(), vi.fn()];
      step.act = (_, { defer }) => (defer(cleanup), { close });
      for (let call = 0; call < times; call++) {
        if (owner === "scope") await container.runInScope((scope) => ask(scope, Job));
        else if (owner === "lease") await container.use(Job, () => 1);
        else container.registerEager("api", { deps: [Job], create: () => 1 }).unregister("api");
      }
      expect([close.mock.calls.length, cleanup.mock.calls.length]).toEqual([times, times]);
    });

    it("is started once the container is", async () => {
      const start = vi.fn();
      const { container, job } = await wired({ start });
      await container.start();
      await job();
      expect(start).toHaveBeenCalledOnce();
    });

    it("is heard by a listener that comes later", async () => {
      const { container, job } = await wired();
      const events = record(container);
      await job();
      expect(events.map(({ type, key }) => `${type} ${key}`)).toEqual([
        "build:start job",
        "build:start step",
        "build:success step",
        "build:success job",
      ]);
    });
  });

  it("still checks its options and its signal", async () => {
    const { container } = await wired();
    for (const dependency of [Db, Job]) {
      expect(
        await rejectionOf(container.resolve(dependency, { signal: AbortSignal.abort("no") })),
      ).toBe("no");
      expect((await rejectionOf(container.resolve(dependency, { signl: 1 }))).code).toBe(
        "INVALID_ARGUMENT",
      );
    }
  });
});

describe("repeated builds", () => {
  it.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 12])(
    "get %i dependencies in order, then the context",
    (count) => {
      const deps = Array.from({ length: count }, (_, index) => `k${index}`);
      const container = createContainer().registerTransient("t", {
        deps,
        create: (...args) => [...args.slice(0, -1), args.at(-1).key],
      });
      deps.forEach((name, index) =>
        container[index % 2 ? "registerTransient" : "registerLazy"](name, () => name),
      );
      for (let call = 0; call < 100; call++) expect(container.get("t")).toEqual([...deps, "t"]);
    },
  );

  it("of a transient go through its policy every time", async () => {
    const run = vi.fn((build) => build.attempt(build.signal));
    const container = createContainer().registerTransient("t", {
      create: () => 1,
      policy: policyWith({ run }),
    });
    for (let call = 0; call < 100; call++) await container.resolve("t");
    expect(run).toHaveBeenCalledTimes(100);
  });
});
