import { describe, expect, it, vi } from "vitest";
import { journal, record } from "../../test/journal.js";
import { fakeTime, idle, throwing, thrownBy } from "../../test/outcomes.js";
import { createContainer } from "../index.js";

const summary = (events) =>
  events
    .splice(0)
    .map(({ type, key, state, reason }) => [type, key ?? state, reason].join(" ").trim());

describe("events", () => {
  it("tell a key's whole life, as plain JSON with the time", async () => {
    fakeTime();
    const container = createContainer();
    const events = record(container);
    container.registerLazy("db", journal().service("db"));
    await container.start({ only: "db" });
    await container.close();
    expect(events[0]).toStrictEqual({ type: "register", key: "db", mode: "lazy", at: Date.now() });
    expect(JSON.parse(JSON.stringify(events))).toStrictEqual(events);
    expect(summary(events)).toEqual([
      "register db",
      "state starting",
      "build:start db",
      "start db",
      "build:success db",
      "state started",
      "state closing",
      "stop db",
      "retire db close",
      "dispose db",
      "state closed",
    ]);
  });

  it("pair each build's start with one ending, and name the build that asked", async () => {
    const advance = fakeTime();
    const container = createContainer()
      .registerLazy("db", () => new Promise((done) => setTimeout(done, 30)))
      .registerLazy("api", { deps: ["db"], create: throwing() })
      .registerLazy("slow", () => idle().then(throwing()));
    await advance(5);
    const events = record(container, "build");
    await Promise.all([container.tryResolve("api"), advance(30)]);
    thrownBy(() => container.get("slow"));
    await container.close();
    const [api, db, slow] = events
      .filter(({ type }) => type === "build:start")
      .map(({ buildId }) => buildId);
    expect(new Set([api, db, slow]).size).toBe(3);
    expect(events).toMatchObject([
      { type: "build:start", key: "api", mode: "lazy", parentBuildId: null },
      { type: "build:start", key: "db", parentBuildId: api },
      { type: "build:success", buildId: db, durationMs: 30 },
      { type: "build:failure", buildId: api, error: { code: "CONSTRUCTION_FAILED", key: "api" } },
      { type: "build:start", key: "slow" },
      { type: "build:abort", buildId: slow },
    ]);
  });

  it("tell no ending to a listener that came after the start", async () => {
    const container = createContainer().registerEager("db", () => idle());
    const events = record(container, "build");
    await container.resolve("db");
    expect(events).toEqual([]);
  });

  it.each([
    ["invalidate", (container) => container.invalidate("db")],
    ["refresh", (container) => container.refresh("db")],
    ["replace", (container) => container.override("db", 2)],
  ])("give %s as the reason for a key and its dependents", async (reason, change) => {
    const container = createContainer()
      .registerLazy("db", () => 1)
      .registerEager("api", { deps: ["db"], create: () => 1 });
    const events = record(container, "retire");
    await change(container);
    expect(events[0].error).toBeNull();
    expect(summary(events).sort()).toEqual([`retire api ${reason}`, `retire db ${reason}`]);
  });

  it("tell of overrides coming and going, and of unregistering", () => {
    const container = createContainer().registerLazy("db", () => 1);
    const events = record(container, "register", "unregister");
    container.override("db", 1).restore();
    container.override("extra", 1).restore();
    container.unregister("db");
    expect(events.map(({ type, key, mode }) => `${type} ${key} ${mode}`)).toEqual([
      "register db singleton",
      "register db lazy",
      "register extra singleton",
      "unregister extra singleton",
      "unregister db lazy",
    ]);
  });

  it("reach a parent for a scope's builds and disposals only, and never a sibling", async () => {
    const root = createContainer().registerScoped("unit", () => 1);
    const scope = root.createScope();
    const [heard, own, sibling] = [
      record(root),
      record(scope, "state"),
      record(root.createScope()),
    ];
    scope.registerLazy("own", () => 1).unregister("own");
    scope.get("unit");
    await scope.health();
    await scope.close();
    expect(summary(heard)).toEqual([
      "build:start unit",
      "build:success unit",
      "retire unit close",
      "dispose unit",
    ]);
    expect([summary(own), sibling]).toEqual([["state closing", "state closed"], []]);
  });

  it("tell of a pool's instances, not of each loan", async () => {
    const container = createContainer().registerPooled("conn", () => 1);
    const events = record(container);
    for (let loan = 0; loan < 2; loan++) await container.use("conn", () => 1);
    expect(summary(events)).toEqual(["build:start conn", "build:success conn"]);
  });
});

describe("a listener", () => {
  it.each([throwing(), async () => throwing()()])(
    "that fails breaks nothing, not even the next listener",
    async (listener) => {
      const container = createContainer().registerLazy("db", () => 1);
      container.on(listener);
      const events = record(container);
      expect(container.get("db")).toBe(1);
      expect(events).toHaveLength(2);
      await container.close();
    },
  );

  it("stops one subscription at a time, even while it is being called", () => {
    const [container, listener] = [createContainer(), vi.fn()];
    const stopItself = container.on(() => stopItself());
    const stop = container.on(listener);
    container.on(listener);
    container.registerSingleton("a", 1);
    stop();
    stop();
    container.registerSingleton("b", 1);
    expect(listener.mock.calls.map(([{ key }]) => key)).toEqual(["a", "a", "b"]);
  });

  it("is given the successor when it asks for a key that is being retired", async () => {
    const container = createContainer().registerEager("db", journal().part("db"));
    const seen = [];
    container.on(({ type }) => type === "retire" && seen.push(container.get("db").id));
    await container.invalidate("db");
    expect([...seen, container.get("db").id]).toEqual(["db2", "db2"]);
  });
});

describe("a listener with routine: false", () => {
  it.each([false, true])(
    "hears of shared keys and of failures only, when another listens to all: %s",
    async (withOther) => {
      const root = createContainer()
        .registerLazy("db", () => ({}))
        .registerScoped("unit", { deps: ["db"], create: () => ({ close() {} }) })
        .registerTransient("broken", throwing());
      const events = [];
      root.on((event) => events.push(`${event.type} ${event.key}`), { routine: false });
      if (withOther) record(root);

      const scope = root.createScope();
      scope.get("unit");
      thrownBy(() => scope.get("broken"));
      await root.invalidate("unit");
      scope.get("unit");
      await scope.close();
      expect(events).toEqual([
        "build:start db",
        "build:success db",
        "build:failure broken",
        "retire unit",
      ]);
    },
  );

  it("refuses a misspelt option", () => {
    const error = thrownBy(() => createContainer().on(() => 1, { routin: false }));
    expect(error.message).toContain('Did you mean "routine"?');
  });
});

it("passes on a component's notice, without its secrets", () => {
  const container = createContainer().registerLazy("consumer", ({ notice }) => notice);
  const notice = container.get<(...args: unknown[]) => void>("consumer");
  const events: unknown[] = [];
  container.on((event) => events.push(event), { routine: false });

  notice("dead_letter", "Gave up on amqp://app:hunter2@broker.", new Error("token=abc"));

  expect(events).toEqual([
    {
      type: "notice",
      key: "consumer",
      name: "dead_letter",
      message: "Gave up on amqp://app:***@broker.",
      error: { code: null, message: "token=***", key: null },
      at: expect.any(Number),
    },
  ]);
  expect(() => notice(new Error("no name"))).toThrow("A notice's name");
});
