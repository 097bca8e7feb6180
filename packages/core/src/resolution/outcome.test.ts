import { getEventListeners } from "node:events";
import { describe, expect, it, vi } from "vitest";
import { infoOf, journal, record } from "../../test/journal.js";
import { fakeTime, gate, idle, rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { policyWith, simplePolicy } from "../../test/simple-policy.js";
import { all, createContainer, optional } from "../index.js";

describe("the events of a build", () => {
  it("name the build that asked, through aliases and forms, which have none", () => {
    const container = createContainer()
      .registerLazy("db", () => 1)
      .registerAlias("store", "db")
      .registerLazy("repo", { deps: [optional("store")], create: () => 2 });
    const events = record(container, "build");
    container.get("repo");
    const [repo, db] = events.map(({ buildId }) => buildId);
    expect(db).toBeGreaterThan(repo);
    expect(events).toMatchObject([
      { type: "build:start", key: "repo", parentBuildId: null },
      { type: "build:start", key: "db", parentBuildId: repo },
      { type: "build:success", key: "db", buildId: db },
      { type: "build:success", key: "repo", buildId: repo },
    ]);
  });

  it("time the constructor, and not the wait for dependencies", async () => {
    const advance = fakeTime();
    const after = (ms) => () => new Promise((resolve) => setTimeout(resolve, ms));
    const container = createContainer()
      .registerLazy("db", after(30))
      .registerLazy("repo", { deps: ["db"], create: after(7) });
    const events = record(container, "build:success");
    await Promise.all([container.resolve("repo"), advance(37)]);
    expect(events.map(({ durationMs }) => durationMs)).toEqual([30, 7]);
  });

  it("tell of a failure once, under the id of its start", () => {
    const container = createContainer().registerLazy("db", throwing()).registerAlias("store", "db");
    const events = record(container, "build");
    thrownBy(() => container.get("store"));
    expect(events).toMatchObject([
      { type: "build:start" },
      { type: "build:failure", key: "db", buildId: events[0].buildId },
    ]);
  });

  it("tell of no success to a listener that missed the start", async () => {
    const container = createContainer().registerLazy("db", idle);
    const building = container.resolve("db");
    const events = record(container, "build");
    await building;
    expect(events).toEqual([]);
  });
});

describe("a failed build", () => {
  it.each([
    [false, "its constructor threw: boom"],
    [true, "its constructor or a decorator threw: boom"],
  ])("suspects a decorator only if there is one: %s", (decorated, words) => {
    const container = createContainer().registerLazy("db", throwing());
    if (decorated) container.decorate("db", { wrap: (db) => db });
    expect(thrownBy(() => container.get("db")).message).toContain(words);
  });

  it("marks its key failed until a build succeeds", () => {
    const create = vi.fn().mockImplementationOnce(throwing());
    const container = createContainer().registerTransient("job", () => create());
    thrownBy(() => container.get("job"));
    expect(infoOf(container, "job").state).toBe("failed");
    container.get("job");
    expect(infoOf(container, "job").state).not.toBe("failed");
  });

  it("stays the key's last error while its circuit refuses others", async () => {
    const policy = simplePolicy({ attempts: 1 });
    const container = createContainer().registerLazy("db", { create: throwing(), policy });
    await rejectionOf(container.resolve("db"));
    expect((await rejectionOf(container.resolve("db"))).code).toBe("CIRCUIT_OPEN");
    expect(infoOf(container, "db").lastError.code).toBe("CONSTRUCTION_FAILED");
  });
});

describe("an attempt", () => {
  it("that is given up before it begins calls no constructor", async () => {
    const create = vi.fn();
    const policy = policyWith({ run: (build) => build.attempt(AbortSignal.abort("late")) });
    const container = createContainer().registerLazy("db", { create, policy });
    expect((await rejectionOf(container.resolve("db"))).cause).toBe("late");
    expect(create).not.toHaveBeenCalled();
  });

  it("leaves no listener on the policy's signal", async () => {
    const { signal } = new AbortController();
    const policy = policyWith({ run: (build) => build.attempt(signal) });
    await createContainer().registerLazy("db", { create: idle, policy }).resolve("db");
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  it("that is overtaken is not decorated, and is disposed when it returns", async () => {
    const { part, take } = journal();
    const [slow, wrap] = [gate(), vi.fn((db) => db)];
    const container = createContainer().registerLazy("db", part("db", [], slow.wait));
    container.decorate("db", { wrap });
    thrownBy(() => container.get("db"));
    const closing = container.close();
    slow.open();
    await closing;
    expect([take("dispose"), wrap.mock.calls]).toEqual([["dispose db1"], []]);
  });
});

describe("a key that comes after another", () => {
  it("waits for that one's next build if the first is overtaken", async () => {
    const { part, take } = journal();
    const slow = gate();
    const container = createContainer()
      .registerLazy("schema", part("schema", [], slow.wait))
      .registerLazy("repo", { ...part("repo"), after: ["schema"] });
    const repo = container.resolve("repo");
    const invalidating = container.invalidate("schema");
    slow.open();
    await Promise.all([repo, invalidating]);
    expect(take("build")).toEqual(["build schema1", "build schema2", "build repo1"]);
  });

  it.each([undefined, idle])("does not keep it if it is a transient: %#", async (before) => {
    const { part, take } = journal();
    const container = createContainer()
      .registerTransient("migration", part("migration", [], before))
      .registerLazy("repo", { ...part("repo"), after: ["migration"] });
    await container.resolve("repo");
    expect(take()).toEqual(["build migration1", "dispose migration1", "build repo1"]);
  });
});

it.each([[optional("user")], [all("user")]])("%j does not hide a captive", (form) => {
  const container = createContainer()
    .registerScoped("user", () => 1)
    .registerLazy("mailer", { deps: [form], create: () => 2 });
  expect(thrownBy(() => container.createScope().get("mailer"))).toMatchObject({
    code: "CAPTIVE",
    path: ["mailer", "user"],
  });
});
