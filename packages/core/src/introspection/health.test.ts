import { describe, expect, it, vi } from "vitest";
import { journal, record } from "../../test/journal.js";
import { fakeTime, hang, throwing } from "../../test/outcomes.js";
import { createContainer } from "../index.js";

describe("a lazy key that has died", () => {
  const reason = new Error("socket closed");
  function shop() {
    const contexts = [];
    const container = createContainer()
      .registerLazy("db", async (context) => contexts.push(context))
      .registerLazy("users", { deps: ["db"], create: () => ({}) });
    const seen = async () => {
      const { status, components } = await container.health();
      return [status, ...components.map((one) => one.status), container.registrations()[0].state];
    };
    return { container, contexts, seen };
  }

  it.each([
    ["by its own word", ({ contexts }) => contexts[0].invalidate(reason)],
    ["by another's", ({ container }) => container.invalidate("db", { reason })],
  ])("%s is down, with the reason, until it is built again", async (_, kill) => {
    const { container, contexts, seen } = shop();
    await container.resolve("users");
    await kill({ container, contexts });
    expect(await seen()).toEqual(["degraded", "down", "idle", "failed"]);
    expect((await container.health()).components[0].error).toMatchObject({
      message: "socket closed",
    });

    const rebuilt = container.resolve("db");
    expect((await container.health({ only: "db" })).status).toBe("degraded");
    await rebuilt;
    expect(await seen()).toEqual(["up", "up", "idle", "ready"]);
  });

  it("is not one that was never built, or was invalidated while it was well", async () => {
    const { container, contexts, seen } = shop();
    await container.invalidate("db", { reason });
    expect(await seen()).toEqual(["up", "idle", "idle", "idle"]);
    await container.resolve("db");
    contexts[0].invalidate(reason);
    await container.resolve("db");
    await container.invalidate("db");
    expect(await seen()).toEqual(["up", "idle", "idle", "idle"]);
    await container.resolve("db");
    await container.invalidate("db", { reason, died: false });
    expect(await seen()).toEqual(["up", "idle", "idle", "idle"]);
  });
});

describe("health()", () => {
  it("checks what is built, calls the rest idle, and builds nothing", async () => {
    const advance = fakeTime();
    const health = vi.fn(() => new Promise((done) => setTimeout(done, 30)));
    const container = createContainer()
      .registerSingleton("db", "value", { health })
      .registerSingleton("plain", 1)
      .registerLazy("unused", { create: throwing(), health, critical: false })
      .registerTransient("unlisted", () => 1);
    const [events, report] = [record(container), container.health()];
    await advance(30);
    expect(await report).toStrictEqual({
      status: "up",
      components: [
        { key: "db", status: "up", critical: true, checkMs: 30, error: null },
        { key: "plain", status: "up", critical: true, checkMs: null, error: null },
        { key: "unused", status: "idle", critical: false, checkMs: null, error: null },
      ],
    });
    expect(health).toHaveBeenCalledExactlyOnceWith("value", { signal: expect.any(AbortSignal) });
    expect(events).toMatchObject([{ type: "health", report: await report }]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it.each([
    ["throws", throwing(), "boom"],
    ["rejects", () => Promise.reject(new Error("redis://u:hunter2@host")), "redis://u:***@host"],
    ["returns false", async () => false, "The health check returned false."],
  ])("is down when a check %s", async (_, health, message) => {
    const container = createContainer().registerLazy("db", { create: () => 1, health });
    container.get("db");
    expect(await container.health()).toMatchObject({
      status: "down",
      components: [{ status: "down", error: { key: "db", message } }],
    });
  });

  it.each([undefined, null, 0, ""])("passes a check that returns %j", async (result) => {
    expect(
      (
        await createContainer()
          .registerSingleton("a", 1, { health: () => result })
          .health()
      ).status,
    ).toBe("up");
  });

  it.each([
    [100, 100],
    [undefined, 5000],
  ])("with timeoutMs %s gives the checks %i ms, side by side", async (timeoutMs, ms) => {
    const advance = fakeTime();
    const health = vi.fn(hang);
    const report = createContainer()
      .registerSingleton("a", 1, { health })
      .registerSingleton("b", 1, { health })
      .health({ timeoutMs });
    await advance(ms);
    const late = {
      checkMs: ms,
      error: { code: "TIMEOUT", message: `The health check did not answer within ${ms} ms.` },
    };
    expect((await report).components).toMatchObject([late, late]);
    expect(health.mock.calls[0][1].signal.aborted).toBe(true);
  });

  it.each([
    [[false], "degraded"],
    [[false, true], "down"],
    [[true, false], "down"],
  ])("with failing keys whose critical is %j is %s", async (criticals, status) => {
    const container = createContainer();
    criticals.forEach((critical, index) =>
      container.registerSingleton(`k${index}`, 1, { critical, health: () => false }),
    );
    expect((await container.health()).status).toBe(status);
  });

  it.each([
    ["registerLazy", "degraded"],
    ["registerEager", "down"],
  ])("after a failed build of %s is %s until one succeeds", async (method, status) => {
    const container = createContainer()[method](
      "db",
      journal().part("db", [], (n) => n === 1 && Promise.reject(new Error("refused"))),
    );
    await container.tryResolve("db");
    expect(await container.health()).toMatchObject({
      status,
      components: [{ status: "down", error: { code: "CONSTRUCTION_FAILED", key: "db" } }],
    });
    container.get("db");
    expect((await container.health()).status).toBe("up");
  });

  it("checks each instance of a pool, and an instance's own method with lifecycle: true", async () => {
    const { part, note, take } = journal();
    const container = createContainer()
      .registerPooled("conn", { ...part("conn"), health: note("check") })
      .registerScoped("own", { create: () => ({ health: () => false }), lifecycle: true });
    await container.use("conn", () => container.use("conn", () => 1));
    const scope = container.createScope();
    scope.get("own");
    expect((await scope.health()).components.map(({ status }) => status)).toEqual(["up", "down"]);
    expect(take("check").sort()).toEqual(["check conn1", "check conn2"]);
  });

  it("leaves the instances of a scope to that scope's own report", async () => {
    const root = createContainer().registerScoped("unit", { create: () => 1, health: () => false });
    const scope = root.createScope();
    scope.get("unit");
    expect(await root.health()).toMatchObject({ status: "up", components: [{ status: "idle" }] });
    expect((await scope.health()).status).toBe("down");
  });

  it("with only checks each chosen key once, and is no event", async () => {
    const container = createContainer()
      .registerSingleton("a", 1)
      .registerSingleton("b", 1, { health: () => false });
    const events = record(container);
    expect(await container.health({ only: ["a", "a"] })).toMatchObject({
      status: "up",
      components: [{ key: "a" }],
    });
    expect(events).toEqual([]);
  });

  it.each([
    [
      "registerEager",
      true,
      {
        status: "down",
        error: { code: "NOT_READY", key: "db", message: "It was retired, and is not yet rebuilt." },
      },
    ],
    ["registerEager", false, { status: "idle", error: null }],
    ["registerLazy", true, { status: "idle", error: null }],
  ])("reports a retired key of %s, started %s, as %j", async (method, started, expected) => {
    const container = createContainer()[method](
      "db",
      journal().part("db", [], (n) => n > 1 && hang()),
    );
    if (started) await container.start();
    container.get("db");
    expect((await container.health()).status).toBe("up");
    void container.invalidate("db");
    expect((await container.health()).components).toMatchObject([expected]);
  });

  it("is not made down by one failed build of a key that is not shared", async () => {
    const container = createContainer().registerTransient("job", {
      create: throwing(),
      health: () => true,
    });
    await container.tryResolve("job");
    expect(await container.health()).toMatchObject({
      status: "up",
      components: [{ status: "idle" }],
    });
  });

  it("is ended by close(), and is down afterwards", async () => {
    fakeTime();
    const container = createContainer().registerSingleton("a", 1, { health: hang });
    const report = container.health();
    await container.close();
    expect((await report).components[0].error.code).toBe("CLOSED");
    expect([(await container.health()).status, vi.getTimerCount()]).toEqual(["down", 0]);
  });
});
