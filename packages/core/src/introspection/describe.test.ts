import { describe, expect, it } from "vitest";
import { infoOf, journal } from "../../test/journal.js";
import { fakeTime, gate, throwing, thrownBy } from "../../test/outcomes.js";
import { all, createContainer, optional, ref, tag } from "../index.js";

describe("a describe hook", () => {
  it("gives the details of the current instance, undecorated, and builds nothing", () => {
    const container = createContainer()
      .registerSingleton("seen", new Set([1]), { describe: ({ size }) => ({ size }) })
      .registerLazy("queue", { create: () => ["a"], describe: (jobs) => ({ jobs }) })
      .decorate("queue", { wrap: () => "wrapped" });
    expect(infoOf(container, "queue")).not.toHaveProperty("details");
    container.get("queue");
    expect(infoOf(container, "queue").details).toEqual({ jobs: ["a"] });
    container.get("seen").add(2);
    expect(infoOf(container, "seen").details).toEqual({ size: 2 });
    expect(infoOf(container.fork(), "seen").details).toEqual({ size: 2 });
  });

  it("shows its own failure, redacted, in place of the details", () => {
    const container = createContainer()
      .registerSingleton("a", 1, { describe: throwing(new Error("bad token=hunter2")) })
      .registerSingleton("b", 1, { describe: () => ({ size: 1n }) });
    expect(container.registrations().map(({ details }) => details?.error)).toEqual([
      "bad token=***",
      expect.stringContaining("must be an object of JSON data"),
    ]);
  });

  it("is refused for a key with many instances", () => {
    const spec = { create: () => 1, describe: () => ({}) };
    expect(() => createContainer().registerScoped("a", spec)).toThrow('has no option "describe"');
  });
});

describe("registrations()", () => {
  it("is plain JSON data with no values, and builds nothing", () => {
    const container = createContainer({ captureSites: false })
      .registerSingleton("config", "hunter2")
      .registerLazy("api", {
        deps: ["config", optional("config"), optional("cache"), ref("db"), all(tag("route"))],
        after: ["db"],
        create: throwing(),
        tags: [tag("http")],
        meta: { team: "core" },
        critical: false,
      })
      .registerLazy("db", { create: throwing(), tags: [tag("route")] });
    const reports = container.registrations();
    expect(reports[1]).toStrictEqual({
      key: "api",
      mode: "lazy",
      initialized: false,
      state: "idle",
      critical: false,
      overridden: false,
      dependencies: ["config", "cache", "db"],
      dependents: [],
      optional: ["cache"],
      missing: [],
      refs: ["db"],
      after: ["db"],
      tags: ["http"],
      meta: { team: "core" },
      module: null,
      site: null,
      builds: 0,
      buildStartedAt: null,
      buildMs: null,
      lastError: null,
      policy: null,
    });
    expect(reports[0]).toMatchObject({
      initialized: true,
      state: "ready",
      critical: true,
      dependents: ["api"],
    });
    expect(JSON.parse(JSON.stringify(reports))).toStrictEqual(reports);
    expect(JSON.stringify(reports)).not.toContain("hunter2");
  });

  it("follows a key through building, failed and ready, keeping its last error", async () => {
    const advance = fakeTime();
    const failure = gate();
    const container = createContainer()
      .registerEager(
        "db",
        journal().part("db", [], (n) => n === 1 && failure.promise),
      )
      .registerAlias("store", "db");
    const states = () =>
      container.registrations().map(({ state, initialized }) => `${state} ${initialized}`);
    expect(states()).toEqual(Array(2).fill("building false"));
    failure.fail(new Error("down"));
    await advance(0);
    expect(states()).toEqual(Array(2).fill("failed false"));
    container.get("db");
    expect(states()).toEqual(Array(2).fill("ready true"));
    expect(infoOf(container, "db")).toMatchObject({
      builds: 1,
      lastError: { code: "CONSTRUCTION_FAILED", key: "db", at: Date.now() },
    });
  });

  it("times a build from when it had its dependencies until it has started", async () => {
    const advance = fakeTime();
    const after = (ms) => () => new Promise((done) => setTimeout(done, ms));
    const container = createContainer()
      .registerLazy("db", after(100))
      .registerLazy("api", { deps: ["db"], create: after(20), start: after(5) });
    const starting = container.start({ only: "api" });
    await advance(125);
    await starting;
    const [db, api] = container.registrations();
    expect([db.buildMs, api.buildMs]).toEqual([100, 25]);
    expect(api.buildStartedAt - db.buildStartedAt).toBeCloseTo(100);
  });

  it("shows a scoped key as each scope sees it, and counts a pool's builds, not its loans", async () => {
    const root = createContainer()
      .registerScoped("unit", () => 1)
      .registerPooled("conn", () => 1);
    const scope = root.createScope().registerSingleton("own", 1);
    scope.get("unit");
    for (let loan = 0; loan < 2; loan++) await root.use("conn", () => 1);
    const summary = (container) =>
      container.registrations().map(({ key, state, builds }) => `${key} ${state} ${builds}`);
    expect(summary(root)).toEqual(["unit idle 1", "conn ready 1"]);
    expect(summary(scope)).toEqual(["unit ready 1", "conn ready 1", "own ready 0"]);
  });

  it("can be edited without changing the container", () => {
    const container = createContainer().registerLazy("a", {
      create: throwing(),
      tags: [tag("t")],
      meta: { list: [] },
    });
    thrownBy(() => container.get("a"));
    const before = structuredClone(infoOf(container, "a"));
    const { tags, meta, lastError } = infoOf(container, "a");
    tags.pop();
    meta.list.push(1);
    lastError.message = "";
    expect(infoOf(container, "a")).toEqual(before);
  });
});
