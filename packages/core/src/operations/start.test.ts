import { describe, expect, it, vi } from "vitest";
import { journal, record } from "../../test/journal.js";
import {
  fakeTime,
  gate,
  hang,
  idle,
  isPending,
  rejectionOf,
  throwing,
  thrownBy,
} from "../../test/outcomes.js";
import { simplePolicy } from "../../test/simple-policy.js";
import { createContainer, defineModule, key, tag } from "../index.js";

/** In a module, so that nothing is built before start(). */
const wired = (register) =>
  createContainer({ modules: [defineModule("app", register)], captureSites: false });

describe("start()", () => {
  it("builds and starts eager keys and what they need, dependencies first, once", async () => {
    const { service, take } = journal();
    const container = wired((registry) =>
      registry
        .registerEager("api", service("api", ["db"]))
        .registerLazy("db", service("db"))
        .registerLazy("unused", service("unused")),
    );
    const states = record(container, "state");
    await Promise.all([container.start(), container.start()]);
    await container.start();
    expect(take()).toEqual(["build db1", "start db1", "build api1", "start api1"]);
    expect(states.map(({ state }) => state)).toEqual(["starting", "started"]);
  });

  it("starts singletons and whatever was built before it, in order", async () => {
    const { service, hooks, note, take } = journal();
    const container = createContainer()
      .registerLazy("api", service("api", ["plain"]))
      .registerLazy("plain", { deps: ["db"], create: () => 1 })
      .registerSingleton(
        "db",
        { id: "db" },
        { ...hooks, start: (db) => idle().then(() => note("start")(db)) },
      );
    container.get("api");
    expect(take()).toEqual(["build api1"]);
    await container.start();
    expect(take()).toEqual(["start db", "start api1"]);
  });

  it("starts each key as soon as its own dependencies are up", async () => {
    const { service, take } = journal();
    const slow = gate();
    const container = wired((registry) =>
      registry
        .registerEager("slow", { ...service("slow"), start: slow.wait })
        .registerEager("behind", service("behind", ["slow"]))
        .registerEager("db", service("db"))
        .registerEager("api", service("api", ["db"])),
    );
    const starting = container.start();
    expect(await isPending(starting)).toBe(true);
    expect([container.state, ...take("start")]).toEqual(["starting", "start db1", "start api1"]);
    slow.open();
    await starting;
    expect(take("start")).toEqual(["start behind1"]);
  });

  it("validates before it builds anything", async () => {
    const { part, take } = journal();
    const container = wired((registry) =>
      registry.registerEager("db", part("db")).registerLazy("api", part("api", ["none"])),
    );
    expect(await rejectionOf(container.start())).toMatchObject({
      code: "VALIDATION_FAILED",
      message: expect.stringMatching(/^The wiring has a problem:\n/),
    });
    expect([container.state, ...take()]).toEqual(["idle"]);
  });

  it.each([
    ["a key", "worker"],
    ["an alias", "job"],
    ["a tag", tag("jobs")],
    ["a predicate", ({ meta }) => meta.role === "worker"],
    ["a list", [key("worker"), "db"]],
  ])("with only %s starts that and what it needs", async (_, only) => {
    const { service, take } = journal();
    await wired((registry) =>
      registry
        .registerEager("api", service("api"))
        .registerLazy("db", service("db"))
        .registerLazy("worker", {
          ...service("worker", ["db"]),
          tags: [tag("jobs")],
          meta: { role: "worker" },
        })
        .registerScoped("unit", { ...service("unit"), tags: [tag("jobs")] })
        .registerAlias("job", "worker"),
    ).start({ only });
    expect(take("start")).toEqual(["start db1", "start worker1"]);
  });

  it("orders a key after another without passing it or retiring with it", async () => {
    const { service, take } = journal();
    const container = wired((registry) =>
      registry
        .registerEager("api", { ...service("api"), after: ["schema"] })
        .registerLazy("schema", service("schema", [], idle)),
    );
    await container.start();
    expect(take()).toEqual(["build schema1", "start schema1", "build api1", "start api1"]);
    await container.invalidate("schema");
    expect(container.get("api")).toEqual({ id: "api1", deps: [] });
    take();
    await container.close();
    expect(take()).toEqual(["stop api1", "stop schema2", "dispose api1", "dispose schema2"]);
  });

  it("fails a key whose predecessor fails, and waits for one that is replaced", async () => {
    const { part } = journal();
    const container = createContainer()
      .registerLazy(
        "schema",
        part("schema", [], (n) => (n === 1 ? Promise.reject(new Error("locked")) : idle())),
      )
      .registerLazy("api", { create: () => container.peek("schema").id, after: ["schema"] });
    expect((await rejectionOf(container.resolve("api"))).path).toEqual(["api", "schema"]);
    const api = container.resolve("api");
    await container.invalidate("schema");
    expect(await api).toBe("schema3");
  });

  it("of a scope starts its own keys and what they need, and no other of its parent's", async () => {
    const { service, take } = journal();
    const root = createContainer()
      .registerEager("other", service("other"))
      .registerLazy("db", service("db"));
    await root
      .createScope()
      .registerEager("job", service("job", ["db"]))
      .start();
    expect([root.state, ...take("start")]).toEqual(["idle", "start db1", "start job1"]);
  });

  it("uses an instance's own methods only with lifecycle: true, and the spec's first", async () => {
    const log = [];
    class Server {
      constructor(name) {
        this.name = name;
      }
      start({ signal }) {
        log.push(`start ${this.name} ${signal.aborted}`);
      }
      stop() {
        log.push(`stop ${this.name}`);
      }
    }
    const container = createContainer()
      .registerSingleton("plain", new Server("plain"))
      .registerSingleton("nothing", null, { lifecycle: true })
      .registerSingleton("data", { start: 5 }, { lifecycle: true })
      .registerSingleton("own", new Server("own"), {
        lifecycle: true,
        stop: () => log.push("spec"),
      });
    await container.start();
    await container.close();
    expect(log).toEqual(["start own false", "spec"]);
  });

  it("carries on with the successor of a key that is replaced while it starts", async () => {
    const { service, take } = journal();
    const slow = gate();
    const container = wired((registry) =>
      registry.registerEager(
        "db",
        service("db", [], (n) => n === 1 && slow.promise),
      ),
    );
    const starting = container.start();
    await idle();
    void container.invalidate("db");
    slow.open();
    await starting;
    expect(take("st")).toEqual(["start db2"]);
  });

  it("reports a start hook that waits for its own dependent as a cycle", async () => {
    const container = wired((registry) =>
      registry
        .registerEager("db", {
          create: () => 1,
          start: () => idle().then(() => container.resolve("api")),
        })
        .registerLazy("api", { deps: ["db"], create: () => 1 }),
    );
    expect((await rejectionOf(container.start())).errors[0].code).toBe("CYCLE");
  });
});

describe("after start()", () => {
  it("a lazy key is started before it is handed out", async () => {
    const starting = gate();
    const container = createContainer().registerLazy("db", {
      create: () => "db",
      start: starting.wait,
    });
    await container.start();
    const db = container.resolve("db");
    expect(await isPending(db)).toBe(true);
    expect([thrownBy(() => container.get("db")).code, container.peek("db")]).toEqual([
      "NOT_READY",
      undefined,
    ]);
    starting.open();
    expect(await db).toBe("db");
  });

  it("a lazy key whose start hook fails is disposed, not stopped, and tried again", async () => {
    const { service, take } = journal();
    const start = vi.fn().mockRejectedValueOnce(new Error("port taken"));
    const container = wired((registry) => registry.registerLazy("db", { ...service("db"), start }));
    await container.start();
    expect(await rejectionOf(container.resolve("db"))).toMatchObject({
      code: "CONSTRUCTION_FAILED",
      message: 'Cannot build "db": its start hook threw: port taken',
      cause: { message: "port taken" },
    });
    await container.resolve("db");
    expect(take()).toEqual(["build db1", "dispose db1", "build db2"]);
  });

  it("new singletons, eager keys and scoped instances are started too", async () => {
    const { service, hooks, take } = journal();
    const container = createContainer().registerScoped("unit", service("unit"));
    await container.start();
    container.registerSingleton("value", { id: "value" }, hooks).registerEager("db", service("db"));
    await container.runInScope((scope) => scope.resolve("unit"));
    expect(take("st")).toEqual(["start value", "start db1", "start unit1", "stop unit1"]);
  });
});

describe("a start that fails", () => {
  it("undoes what it did, keeps what was there, and can be tried again", async () => {
    const { service, take } = journal();
    const cause = new Error("port taken");
    const start = vi.fn().mockRejectedValueOnce(cause);
    const container = wired((registry) =>
      registry
        .registerLazy("db", service("db", ["config"]))
        .registerEager("api", { ...service("api", ["db"]), start }),
    ).registerEager("config", service("config"));
    take();
    expect(await rejectionOf(container.start())).toMatchObject({
      code: "START_FAILED",
      key: "api",
      cause,
      message:
        'The container did not start, and what had started was stopped:\n- Cannot build "api": its start hook threw: port taken',
    });
    const log = take("stop", "dispose");
    expect(log.filter((line) => line.startsWith("stop"))).toEqual(["stop db1", "stop config1"]);
    expect(log.filter((line) => line.startsWith("dispose"))).toEqual([
      "dispose api1",
      "dispose db1",
    ]);
    expect(container.state).toBe("idle");
    container.get("db");
    expect(take()).toEqual(["build db2"]);
    await container.start();
    expect(take("start")).toEqual(["start config1", "start db2"]);
  });

  it("does not dispose a lazy key that a caller built meanwhile and holds a lease on", async () => {
    const { part, take } = journal();
    const slow = gate();
    const container = createContainer()
      .registerLazy("db", part("db"))
      .registerEager("api", slow.wait);
    const starting = rejectionOf(container.start());
    await container.acquire("db");
    slow.fail(new Error("down"));
    await starting;
    expect(take("dispose")).toEqual([]);
  });

  it("leaves running what an earlier start had started", async () => {
    const { service, take } = journal();
    const container = createContainer()
      .registerEager("db", service("db"))
      .registerLazy("bad", { deps: ["db"], create: throwing() });
    await container.start();
    take();
    await rejectionOf(container.start({ only: "bad" }));
    expect([container.state, ...take()]).toEqual(["started"]);
  });

  it("by timing out names the pending keys, and stops the rest under a fresh deadline", async () => {
    const advance = fakeTime();
    const { service, note, take } = journal();
    const stop = (db) => new Promise((done) => setTimeout(done, 99)).then(() => note("stop")(db));
    const container = wired((registry) =>
      registry
        .registerEager("db", { ...service("db"), stop })
        .registerEager("api", service("api", ["broker"]))
        .registerLazy("broker", hang),
    );
    const starting = rejectionOf(container.start({ timeoutMs: 100 }));
    await advance(200);
    expect((await starting).errors).toMatchObject([
      {
        code: "TIMEOUT",
        key: "broker",
        message:
          'After 100 ms these were still pending: "broker", "api". Check them, or allow more time.',
      },
    ]);
    expect(take()).toEqual(["build db1", "start db1", "stop db1", "dispose db1"]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it("by timing out during retries says what the attempts ran into", async () => {
    const advance = fakeTime();
    const create = vi.fn(hang).mockRejectedValueOnce(new Error("access denied"));
    const container = wired((registry) =>
      registry.registerEager("db", { create, policy: simplePolicy() }),
    );
    const starting = rejectionOf(container.start({ timeoutMs: 5000 }));
    await advance(20_000);
    expect((await starting).message).toContain('The last error of "db": access denied');
  });

  it("stops a component whose start hook succeeds after it was given up", async () => {
    const advance = fakeTime();
    const { service, take } = journal();
    const late = gate();
    const start = vi.fn(late.wait);
    const starting = rejectionOf(
      wired((registry) => registry.registerEager("api", { ...service("api"), start })).start({
        timeoutMs: 10,
      }),
    );
    await advance(20);
    await starting;
    expect(start.mock.calls[0][1].signal.aborted).toBe(true);
    late.open();
    await idle();
    expect(take("stop")).toEqual(["stop api1"]);
  });

  it.each(["signal", "close"])(
    "by %s disposes nothing that a constructor is still using",
    async (how) => {
      const { service, take } = journal();
      const [slow, controller] = [gate(), new AbortController()];
      const container = wired((registry) =>
        registry
          .registerLazy("db", service("db"))
          .registerEager("api", service("api", ["db"], slow.wait)),
      );
      const starting = rejectionOf(container.start({ signal: controller.signal }));
      await idle();
      const closing = how === "close" ? container.close() : controller.abort("SIGTERM");
      await idle();
      expect(take("dispose")).toEqual([]);
      slow.open();
      expect(await starting).toMatchObject(
        how === "close" ? { code: "CLOSED" } : { code: "START_FAILED", cause: "SIGTERM" },
      );
      await closing;
      expect(take("start", "dispose")).toEqual(["dispose api1", "dispose db1"]);
    },
  );

  it("builds nothing when its signal has already aborted", async () => {
    const { service, take } = journal();
    const container = wired((registry) => registry.registerEager("db", service("db")));
    expect((await rejectionOf(container.start({ signal: AbortSignal.abort() }))).code).toBe(
      "START_FAILED",
    );
    expect(take()).toEqual([]);
  });

  it.each([
    [
      "constructor",
      (c) =>
        c.load(
          defineModule("m", (r) => r.registerEager("x", { create: throwing(), critical: false })),
        ),
    ],
    [
      "start hook",
      (c) => c.registerEager("x", { create: () => 1, start: throwing(), critical: false }),
    ],
    [
      "singleton's start hook",
      (c) => c.registerSingleton("x", 1, { start: throwing(), critical: false }),
    ],
  ])("only degrades the container when it is a non-critical %s", async (_, wire) => {
    const container = wire(createContainer());
    await container.start();
    expect([container.state, (await container.health()).status]).toEqual(["started", "degraded"]);
  });

  it("fails when a critical key needs a non-critical one that failed", async () => {
    const container = wired((registry) =>
      registry
        .registerEager("cache", { create: throwing(), critical: false })
        .registerEager("api", { deps: ["cache"], create: () => 1 }),
    );
    expect((await rejectionOf(container.start())).path).toEqual(["api", "cache"]);
  });
});

describe("the state of a start", () => {
  it("is announced once, and a later start that fails leaves the container started", async () => {
    const container = createContainer().registerLazy("bad", throwing());
    const events = record(container, "state");
    await container.start();
    await container.start();
    const { message } = await rejectionOf(container.start({ only: "bad" }));
    expect(message).toContain("The container did not start, and what had started was stopped:");
    expect(events.map(({ state }) => state)).toEqual(["starting", "started"]);
  });

  it("is undone by a failure, so that a key built afterwards is not started", async () => {
    const { service, take } = journal();
    const container = createContainer().registerLazy("db", service("db"));
    const { message } = await rejectionOf(container.start({ signal: AbortSignal.abort() }));
    await container.resolve("db");
    expect(message).toContain("The signal aborted it.");
    expect(take()).toEqual(["build db1"]);
  });

  it("at a timeout lists just the keys that are pending", async () => {
    const advance = fakeTime();
    const slow = gate();
    const container = createContainer()
      .registerEager("done", () => 1)
      .registerEager("a", slow.wait)
      .registerEager("b", { deps: ["a"], create: String });
    const failure = rejectionOf(container.start({ timeoutMs: 10 }));
    await advance(20);
    expect((await failure).message).toMatch(
      /After 10 ms these were still pending: "a", "b"\. Check them, or allow more time\.$/,
    );
  });
});
