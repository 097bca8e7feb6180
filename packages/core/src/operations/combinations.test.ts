import { createServer } from "node:http";
import { describe, expect, it, vi } from "vitest";
import { journal } from "../../test/journal.js";
import { fakeTime, gate, idle, rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { policyWith } from "../../test/simple-policy.js";
import { createContainer, optional } from "../index.js";

describe("a refresh of what a pool is built from", () => {
  function wired() {
    const state = { password: "first", closed: [] };
    const container = createContainer()
      .registerLazy("password", () => state.password)
      .registerPooled("conn", {
        deps: ["password"],
        create: (password) =>
          password === "wrong" ? Promise.reject(new Error("denied")) : { password },
        dispose: ({ password }) => state.closed.push(password),
      });
    return { container, state, borrowed: () => container.use("conn", ({ password }) => password) };
  }

  it.each(["password", "conn"])("keeps the members when a new one fails, for %s", async (key) => {
    const { container, state, borrowed } = wired();
    await borrowed();
    state.password = "wrong";
    const error = await rejectionOf(container.refresh([key, "password"]));
    expect([error.key, await borrowed(), state.closed]).toEqual(["conn", "first", []]);
  });

  it("replaces the members when one succeeds, and disposes that trial", async () => {
    const { container, state, borrowed } = wired();
    await borrowed();
    state.password = "second";
    await container.refresh("password");
    expect([state.closed, await borrowed()]).toEqual([["second", "first"], "second"]);
  });
});

describe("a request that began before a refresh", () => {
  it.each([
    ["reports its death", (_, contexts) => contexts[0].invalidate(), 2],
    ["is invalidated", (root) => root.invalidate("db"), 3],
    ["is overridden", (root) => root.override("db", 9), 9],
  ])("lets go of the old instance when it %s", async (_, change, expected) => {
    const contexts = [];
    const root = createContainer()
      .registerLazy("db", (context) => contexts.push(context))
      .registerLazy("repo", { deps: ["db"], create: (db) => db })
      .registerScoped("unit", { deps: ["repo"], create: (db) => db });
    const scope = root.createScope();
    scope.get("unit");
    await root.refresh("db");
    expect(scope.get("unit")).toBe(1);
    await change(root, contexts);
    expect(scope.get("unit")).toBe(expected);
  });
});

it("gives a scope a new member of a full pool when its own has died", async () => {
  const contexts = [];
  const scope = createContainer()
    .registerPooled("conn", { max: 1, create: (context) => contexts.push(context) })
    .createScope();
  await scope.resolve("conn");
  contexts[0].invalidate();
  expect(await scope.resolve("conn")).toBe(2);
});

describe("closing while requests drain", () => {
  it("stops what scoped keys are built from last, with what that holds", async () => {
    const [log, draining] = [[], gate()];
    const hooked = (name, deps = []) => ({ deps, create: () => 1, stop: () => log.push(name) });
    const container = createContainer()
      .registerEager("tunnel", hooked("tunnel"))
      .registerEager("db", hooked("db", ["tunnel"]))
      .registerScoped("unit", { deps: ["db"], create: () => 1 })
      .registerSingleton("server", 1, { stop: draining.wait });
    await container.start();
    const closing = container.close();
    await idle();
    expect(log).toEqual([]);
    draining.open();
    await closing;
    expect(log).toEqual(["db", "tunnel"]);
  });

  it("ends a backoff at once, without waiting for the drain", async () => {
    const draining = gate();
    const run = (build) => build.attempt(build.signal).catch(() => new Promise(() => {}));
    const container = createContainer()
      .registerLazy("db", { create: throwing(), policy: policyWith({ run }) })
      .registerSingleton("server", 1, { stop: draining.wait });
    await container.start();
    const waiting = rejectionOf(container.resolve("db"));
    await idle();
    const closing = container.close();
    expect((await waiting).code).toBe("CLOSED");
    draining.open();
    await closing;
  });

  it("leaves a request's own instances running until the drain is over", async () => {
    const [stop, draining] = [vi.fn(), gate()];
    const container = createContainer()
      .registerScoped("unit", { create: () => 1, stop })
      .registerSingleton("server", 1, { stop: draining.wait });
    await container.start();
    container.createScope().get("unit");
    const closing = container.close();
    await idle();
    expect(stop).not.toHaveBeenCalled();
    draining.open();
    await closing;
    expect(stop).toHaveBeenCalledOnce();
  });

  it("does not start again what it has stopped", async () => {
    const [start, draining] = [vi.fn(), gate()];
    const container = createContainer()
      .registerSingleton("db", 1, { start })
      .registerLazy("repo", { deps: ["db"], create: () => 1 })
      .registerSingleton("server", 1, { stop: draining.wait });
    await container.start();
    const closing = container.close();
    await container.resolve("repo");
    draining.open();
    await closing;
    expect(start).toHaveBeenCalledOnce();
  });
});

it("is down while an eager key of a started container is being rebuilt", async () => {
  const slow = gate();
  let calls = 0;
  const container = createContainer().registerEager("db", () => (calls++ ? slow.wait() : 1));
  await container.start();
  const rebuilt = container.invalidate("db");
  expect((await container.health()).status).toBe("down");
  slow.open();
  await rebuilt;
  expect((await container.health()).status).toBe("up");
});

it("starts although a key that is only optional fails in mid-start", async () => {
  const container = createContainer()
    .registerLazy("cache", () => idle().then(() => Promise.reject(new Error("down"))))
    .registerEager("api", { deps: [optional("cache")], create: (cache) => ({ cache }) });
  await container.start();
  expect(container.get("api")).toEqual({ cache: undefined });
});

it("refuses a refresh from a start hook that a refresh is waiting for", async () => {
  const container = createContainer().registerLazy("other", () => 1);
  container.registerEager("api", { create: () => ({}), start: () => container.refresh("other") });
  await container.start();
  expect((await rejectionOf(container.refresh("api"))).code).toBe("CYCLE");
});

describe("a run hook", () => {
  it("can await the invalidation of its own dependency", async () => {
    const pass = fakeTime();
    const { part } = journal();
    const seen = [];
    const container = createContainer().registerLazy("db", part("db"));
    container.registerEager("worker", {
      deps: ["db"],
      create: (db) => db.id,
      async run(id) {
        await Promise.resolve();
        if (seen.push(id) === 1) await container.invalidate("db");
      },
    });
    const running = container.run();
    await pass(1000);
    expect(seen).toEqual(["db1", "db2"]);
    await running;
  });
});

describe("default disposal", () => {
  it("spares a container that is registered in itself", async () => {
    const root = createContainer();
    const scope = root.registerSingleton("root", root).createScope();
    await scope.registerSingleton("parent", root).close();
    expect(root.state).toBe("idle");
    await root.close({ timeoutMs: 100 });
  });

  it("accepts a server that is not listening", async () => {
    await expect(
      createContainer().registerSingleton("s", createServer()).close(),
    ).resolves.toBeUndefined();
  });
});

describe("arguments in the wrong place", () => {
  it("refuses a reason or signal given instead of options", async () => {
    const container = createContainer().registerLazy("a", () => 1);
    expect((await rejectionOf(container.invalidate("a", new Error("lost")))).message).toContain(
      "{ reason }",
    );
    expect((await rejectionOf(container.resolve("a", AbortSignal.abort()))).message).toContain(
      "{ signal }",
    );
  });

  it("takes options after a constructor or class, and refuses them after a spec", async () => {
    const dispose = vi.fn();
    const container = createContainer()
      .registerEager("a", () => 1, { dispose })
      .registerEager("b", class {}, { dispose });
    const error = thrownBy(() => container.registerLazy("c", { create: () => 1 }, { dispose }));
    await container.close();
    expect([error.code, dispose.mock.calls.length]).toEqual(["INVALID_ARGUMENT", 2]);
  });

  it("names the registration whose dependency is undefined", () => {
    const spec = { deps: ["a", undefined], create: () => 1 };
    expect(thrownBy(() => createContainer().registerLazy("users", spec)).message).toContain(
      'deps[1] of "users"',
    );
  });
});

it("never breaks a lease for an invalidation, even when it gives up on a hook", async () => {
  const pass = fakeTime();
  const dispose = vi.fn();
  const container = createContainer()
    .registerLazy("db", { create: () => ({}), dispose })
    .registerEager("api", { deps: ["db"], create: () => ({}), dispose: gate().wait });
  const lease = await container.acquire("db");
  void container.invalidate("db");
  await pass(60_000);
  expect(dispose).not.toHaveBeenCalled();
  await lease.release();
  expect(dispose).toHaveBeenCalledOnce();
});

it("refuses to start once it is closed", async () => {
  const container = createContainer();
  await container.close();
  expect([(await rejectionOf(container.start())).code, container.state]).toEqual([
    "CLOSED",
    "closed",
  ]);
});

it("retires a non-critical key that was built early and will not start", async () => {
  const dispose = vi.fn();
  const spec = { create: () => ({}), start: throwing(), dispose, critical: false };
  const container = createContainer().registerEager("cache", spec);
  await container.start();
  expect([dispose.mock.calls.length, container.registrations()[0].state]).toEqual([1, "failed"]);
});

it("starts an eager key again when its override is restored", async () => {
  const start = vi.fn();
  const container = createContainer().registerEager("worker", { create: () => ({}), start });
  await container.start();
  container.override("worker", "fake").restore();
  expect(start).toHaveBeenCalledTimes(2);
});

it("refuses a scope's lazy key the scoped instance of a scope under it", () => {
  const tenant = createContainer()
    .registerScoped("user", () => 1)
    .createScope();
  const request = tenant.createScope();
  tenant.registerLazy("cache", () => request.get("user"));
  expect(thrownBy(() => tenant.get("cache")).code).toBe("CAPTIVE");
});

it("does not take an optional key that was replaced in mid-build for a failed one", async () => {
  const slow = gate();
  const container = createContainer().registerLazy("cache", slow.wait);
  const waiting = container.resolve(optional("cache"));
  container.override("cache", "fake");
  slow.open();
  expect(await waiting).toBe("fake");
});
