import { all, createContainer, optional, ref } from "@switchgear/core";
import { expect, it, vi } from "vitest";
import { advance, eventsOf, infoOf, never, refuse, sleep } from "../../test/fixtures.js";
import { supervise } from "../index.js";

const prompt = { intervalMs: 100, failureThreshold: 1 };

/** A component whose instances are well until a test says otherwise. */
function part(...deps: unknown[]) {
  return {
    deps: deps as [],
    create: vi.fn((): unknown => ({ well: true })),
    health: vi.fn((instance): unknown => instance.well),
    dispose: vi.fn(),
  };
}

const builds = (...parts: ReturnType<typeof part>[]) =>
  parts.map(({ create }) => create.mock.calls.length);

function sicken(container, ...keys) {
  for (const key of keys) container.get(key).well = false;
}

it("replaces an instance that fails its check failureThreshold times in a row", async () => {
  const db = part();
  const container = createContainer().registerEager("db", db);
  const retired = eventsOf(container, "retire");
  supervise(container, { intervalMs: 100, failureThreshold: 3 });
  const dead = container.get("db");
  db.health.mockImplementation((instance) => instance !== dead || refuse());

  await advance(299);
  expect(builds(db)).toEqual([1]);
  await advance(1_000);

  expect(builds(db)).toEqual([2]);
  expect(db.dispose.mock.calls[0]?.[0]).toBe(dead);
  expect(retired).toMatchObject([
    { key: "db", error: { message: "The health check failed: connection refused" } },
  ]);
});

it("forgives failures that a passed check interrupts", async () => {
  const db = part();
  db.health.mockImplementation(() => db.health.mock.calls.length % 2 === 0);
  supervise(createContainer().registerEager("db", db), { intervalMs: 100 });

  await advance(2_000);

  expect(db.health).toHaveBeenCalledTimes(20);
  expect(builds(db)).toEqual([1]);
});

it("finds a component whose key is a class", async () => {
  class Database {
    well = true;
  }
  const container = createContainer().registerLazy(Database, {
    create: () => new Database(),
    health: ({ well }) => well,
  });
  sicken(container, Database);
  supervise(container, prompt);

  await advance(100);

  expect(container.peek(Database)).toBeUndefined();
  expect(container.get(Database).well).toBe(true);
});

it("invalidates the deepest failing key, so that its dependents are rebuilt once", async () => {
  const [db, users, api] = [part(), part("db"), part("users")];
  const container = createContainer()
    .registerLazy("db", db)
    .registerLazy("users", users)
    .registerEager("api", api);
  const invalidate = vi.spyOn(container, "invalidate");
  sicken(container, "db", "api");
  supervise(container, prompt);

  await advance(1_000);

  expect(invalidate).toHaveBeenCalledTimes(1);
  expect(builds(db, users, api)).toEqual([2, 2, 2]);
});

it.each([
  ["down", refuse],
  ["being rebuilt", () => sleep(1_000).then(() => ({ well: true }))],
])("spares the holder of a ref while its target is %s", async (_state, rebuild) => {
  const [db, listener] = [part(), part(ref("db"))];
  const container = createContainer().registerEager("db", db).registerEager("listener", listener);
  listener.health.mockImplementation(() => container.peek<{ well: boolean }>("db")?.well === true);
  db.create.mockImplementation(rebuild);
  sicken(container, "db");
  supervise(container, { intervalMs: 100 });

  await advance(2_000);

  expect(db.dispose).toHaveBeenCalledTimes(1);
  expect(builds(listener)).toEqual([1]);
});

it("leaves a singleton and its dependents alone, since it cannot be replaced", async () => {
  const [users, health] = [part("db"), vi.fn(() => false)];
  const container = createContainer()
    .registerSingleton("db", {}, { health })
    .registerEager("users", users);
  sicken(container, "users");
  supervise(container, prompt);

  await advance(1_000);

  expect(health).toHaveBeenCalledTimes(10);
  expect(builds(users)).toEqual([1]);
});

it.each([
  ["optional()", optional("cache")],
  ["all()", all("cache", { built: true })],
])("does not spare a component for what %s let it be built without", async (_form, cache) => {
  const users = part(cache);
  const container = createContainer().registerLazy("cache", refuse).registerEager("users", users);
  await container.tryResolve("cache");
  await container.resolve("users");
  sicken(container, "users");
  supervise(container, prompt);

  await advance(1_000);

  expect(builds(users)).toEqual([2]);
});

it("heals failing keys that refer to each other", async () => {
  const [one, other] = [part(ref("other")), part(ref("one"))];
  const container = createContainer().registerLazy("one", one).registerEager("other", other);
  sicken(container, "one", "other");
  supervise(container, prompt);

  await advance(1_000);

  expect([container.get("one"), container.get("other")]).toEqual([{ well: true }, { well: true }]);
  expect(builds(one, other)).toEqual([2, 2]);
});

it("does not blame a successor for a check that its predecessor failed", async () => {
  const db = part();
  db.health.mockImplementation(({ well }) => sleep(50).then(() => well));
  const container = createContainer().registerEager("db", db);
  sicken(container, "db");
  supervise(container, prompt);

  await advance(120);
  await container.refresh("db");
  await advance(1_000);

  expect(builds(db)).toEqual([2]);
});

it("gives a successor a clean record", async () => {
  const db = part();
  db.health.mockReturnValue(false);
  const container = createContainer().registerEager("db", db);
  supervise(container, { intervalMs: 100 });

  await advance(100);
  await container.refresh("db");
  await advance(100);
  expect(builds(db)).toEqual([2]);
  await advance(100);
  expect(builds(db)).toEqual([3]);
});

it("backs off from a component that is never well, until it has been", async () => {
  const db = part();
  db.health.mockReturnValue(false);
  const container = createContainer().registerEager("db", db);
  const retired = eventsOf(container, "retire");
  const start = Date.now();
  supervise(container, prompt);

  await advance(2_300);
  db.health.mockReturnValueOnce(true);
  await advance(200);

  expect(retired.map(({ at }) => at - start)).toEqual([100, 300, 700, 1_500, 2_300, 2_500]);
});

it("waits for one round of checks before the next, and fails a check that hangs", async () => {
  const db = part();
  db.health.mockImplementationOnce(never);
  const container = createContainer().registerEager("db", db);
  supervise(container, { ...prompt, healthTimeoutMs: 950 });

  await advance(1_049);
  expect(db.health).toHaveBeenCalledTimes(1);
  expect(builds(db)).toEqual([1]);
  await advance(1);
  expect(builds(db)).toEqual([2]);
});

it("goes on checking while a rebuild hangs", async () => {
  const [db, broker] = [part(), part()];
  const container = createContainer().registerEager("db", db).registerEager("broker", broker);
  db.create.mockImplementation(never);
  sicken(container, "db");
  supervise(container, prompt);

  await advance(500);
  sicken(container, "broker");
  await advance(100);

  expect(infoOf(container, "db").state).toBe("building");
  expect(builds(db, broker)).toEqual([2, 2]);
});
