import { describe, expect, it } from "vitest";
import { infoOf, journal, record } from "../../test/journal.js";
import { fakeTime, hang, idle, rejectionOf, throwing } from "../../test/outcomes.js";
import { simplePolicy } from "../../test/simple-policy.js";
import { createContainer, defineModule } from "../index.js";

async function used() {
  const { service, hooks, note, take } = journal();
  const container = createContainer()
    .registerSingleton("config", { id: "config" }, { ...hooks, dispose: note("dispose") })
    .registerEager("db", service("db", ["config"]));
  await container.start();
  take();
  return { container, take };
}

describe("reset()", () => {
  it("closes, forgets everything, and opens again", async () => {
    const { container, take } = await used();
    const module = defineModule("m", (registry) => registry.registerLazy("a", () => 1));
    const scope = container
      .load(module)
      .decorate("a", { wrap: () => 2 })
      .createScope();
    const events = record(container, "state", "register");
    await container.reset();
    expect(take()).toEqual(["stop db1", "stop config", "dispose db1", "dispose config"]);
    expect([container.registrations(), scope.state]).toEqual([[], "closed"]);
    expect(container.load(module).get("a")).toBe(1);
    expect(events.map(({ state }) => state)).toEqual(["closing", "closed", "idle"]);
  });

  it("with keepRegistrations keeps singletons undisposed, and can start again", async () => {
    const { container, take } = await used();
    const events = record(container, "start");
    await container.reset({ keepRegistrations: true });
    expect(take()).toEqual(["stop db1", "stop config", "dispose db1"]);
    expect(infoOf(container, "db")).toMatchObject({ state: "idle", builds: 0, buildMs: null });
    await container.start();
    expect(take()).toEqual(["start config", "build db2", "start db2"]);
    expect(events).toHaveLength(2);
    await container.close();
    expect(take("dispose")).toEqual(["dispose db2", "dispose config"]);
  });

  it("forgets overrides, whose restore() then does nothing", async () => {
    const { container } = await used();
    const overrides = [
      container.override("config", 1),
      container.override("config", 2),
      container.override("extra", 3),
    ];
    await container.reset({ keepRegistrations: true });
    expect([container.get("config"), container.has("extra")]).toEqual([{ id: "config" }, false]);
    container.override("config", 4);
    for (const override of overrides) override.restore();
    expect(container.get("config")).toBe(4);
  });

  it("forgets failures and circuits", async () => {
    const container = createContainer({ policy: simplePolicy({ attempts: 1 }) }).registerLazy(
      "db",
      throwing(),
    );
    await container.tryResolve("db");
    await container.reset({ keepRegistrations: true });
    expect(infoOf(container, "db")).toMatchObject({
      state: "idle",
      lastError: null,
      policy: { circuit: "closed" },
    });
  });

  it("opens again even when a disposer hangs, after three seconds", async () => {
    const advance = fakeTime();
    const container = createContainer().registerSingleton("a", 1, { dispose: hang });
    const resetting = rejectionOf(container.reset());
    await advance(3000);
    expect([(await resetting).code, container.state]).toEqual(["CLOSE_FAILED", "idle"]);
    await container.close();
  });

  it.each(["closing", "closed"])("opens a container that is %s", async (state) => {
    const container = createContainer()
      .registerSingleton("a", 1, { dispose: () => idle() })
      .registerLazy("b", { deps: ["a"], create: (a) => a });
    const closing = container.close();
    if (state === "closed") await closing;
    await container.reset({ keepRegistrations: true });
    expect([container.state, container.get("b")]).toEqual(["idle", 1]);
  });

  it("brings back a singleton that a close disposed, and never disposes it again", async () => {
    const { container, take } = await used();
    await container.close();
    await container.reset({ keepRegistrations: true });
    expect(container.get("config")).toEqual({ id: "config" });
    await container.close();
    expect(take("dispose")).toEqual(["dispose db1", "dispose config"]);
  });

  it.each([
    ["reset close", "closed"],
    ["close reset", "idle"],
    ["close reset close", "closed"],
    ["close close reset", "idle"],
  ])("takes its turn: %s, all at once, leaves it %s", async (calls, state) => {
    const container = createContainer().registerEager("db", { create: () => 1, dispose: idle });
    await Promise.all(calls.split(" ").map((call) => container[call]()));
    expect(container.state).toBe(state);
  });

  it.each([() => undefined, idle])("ends a run(), which leaves it open", async (dispose) => {
    const container = createContainer().registerEager("db", { create: () => 1, dispose });
    const running = container.run();
    await idle();
    await Promise.all([container.reset(), running]);
    expect(container.state).toBe("idle");
  });

  it("opens a closed scope as a child again, but not under a closed parent", async () => {
    const { part, take } = journal();
    const root = createContainer().registerScoped("unit", part("unit"));
    const scope = root.createScope();
    await scope.close();
    await scope.reset();
    scope.get("unit");
    await root.close();
    expect(take("dispose")).toEqual(["dispose unit1"]);
    expect((await rejectionOf(scope.reset())).code).toBe("CLOSED");
  });
});

it("a reset that keeps registrations disposes the singletons of open scopes, and keeps listeners", async () => {
  const { note, take } = journal();
  const container = createContainer();
  container.createScope().registerSingleton("own", { id: "own" }, { dispose: note("dispose") });
  await container.start();
  const events = record(container, "state", "register");
  await container.reset({ keepRegistrations: true });
  container.registerSingleton("a", 1);
  expect(take()).toEqual(["dispose own"]);
  expect(events.map((event) => event.state ?? event.key)).toEqual([
    "closing",
    "closed",
    "idle",
    "a",
  ]);
});
