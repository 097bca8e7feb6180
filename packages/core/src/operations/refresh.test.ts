import { getEventListeners, once } from "node:events";
import { describe, expect, it } from "vitest";
import { infoOf, journal, record } from "../../test/journal.js";
import { gate, idle, isPending, rejectionOf, throwing } from "../../test/outcomes.js";
import { simplePolicy } from "../../test/simple-policy.js";
import { createContainer, optional } from "../index.js";

/** An api on a db, both built. `second` delays or fails the api's second build. */
function wired(second = () => undefined) {
  const { part, take } = journal();
  const container = createContainer()
    .registerLazy("db", part("db"))
    .registerLazy("unused", part("unused", ["db"]))
    .registerScoped("unit", part("unit", ["db"]))
    .registerLazy(
      "api",
      part("api", ["db"], (n) => n === 2 && second()),
    );
  container.get("api");
  take();
  return { container, take, ids: () => [container.get("db").id, container.get("api").id] };
}

describe("refresh()", () => {
  it("serves the old until the key and its built dependents are ready, then swaps them together", async () => {
    const slow = gate();
    const { container, take, ids } = wired(slow.wait);
    const refreshing = container.refresh("db");
    await idle();
    expect([...ids(), ...take()]).toEqual(["db1", "api1", "build db2"]);
    slow.open();
    await refreshing;
    expect([...ids(), ...take()]).toEqual([
      "db2",
      "api2",
      "build api2",
      "dispose api1",
      "dispose db1",
    ]);
    expect(container.get("api").deps[0].id).toBe("db2");
  });

  it.each([throwing(), async () => throwing()()])(
    "keeps the old, healthy, when a build fails",
    async (fail) => {
      const { container, take, ids } = wired(fail);
      expect(await rejectionOf(container.refresh("db"))).toMatchObject({
        code: "CONSTRUCTION_FAILED",
        key: "api",
      });
      expect([...ids(), ...take()]).toEqual(["db1", "api1", "build db2", "dispose db2"]);
      expect((await container.health()).status).toBe("up");
      await container.refresh("db");
      expect(ids()).toEqual(["db3", "api3"]);
    },
  );

  it("builds a shared dependent once for several keys, and a key that was not built", async () => {
    const { container, take } = wired();
    await container.refresh(["db", "api", "unused"]);
    expect(take("build").sort()).toEqual(["build api2", "build db2", "build unused1"]);
    expect(container.peek("unused").deps[0].id).toBe("db2");
  });

  it("of a singleton rebuilds only its dependents", async () => {
    const { part, note, take } = journal();
    const container = createContainer()
      .registerSingleton("config", { id: "config" }, { dispose: note("dispose") })
      .registerEager("db", part("db", ["config"]));
    await container.refresh("config");
    expect(take()).toEqual(["build db1", "build db2", "dispose db1"]);
  });

  it("gives successors to what a constructor asks for, through transients and new keys too", async () => {
    let extra = [];
    const container = createContainer()
      .registerLazy("db", journal().part("db"))
      .registerTransient("t", { deps: ["db"], create: (db) => db })
      .registerLazy("new", { deps: ["db"], create: (db) => db })
      .registerLazy("api", () =>
        idle().then(() => ["db", "t", ...extra].map((name) => container.get(name).id)),
      );
    await container.resolve("api");
    extra = ["new"];
    await container.refresh("db");
    expect(container.get("api")).toEqual(["db2", "db2", "db2"]);
  });

  it("retires a dependent that was first built on the old instance meanwhile", async () => {
    const slow = gate();
    const { container } = wired(slow.wait);
    const refreshing = container.refresh("db");
    await idle();
    expect(container.get("unused").deps[0].id).toBe("db1");
    slow.open();
    await refreshing;
    expect(container.get("unused").deps[0].id).toBe("db2");
  });

  it("lets a request in flight finish on what it has", async () => {
    const { container, take } = wired();
    const scope = container.createScope();
    scope.get("unit");
    await container.refresh("db");
    expect(take("dispose")).toEqual(["dispose api1"]);
    await scope.close();
    expect(take()).toEqual(["dispose unit1", "dispose db1"]);
  });

  it("keeps one instance of a scoped key for the whole of a request in flight", async () => {
    const { container } = wired();
    const scope = container.createScope();
    const unit = scope.get("unit");
    await container.refresh("db");
    expect(scope.get("unit")).toBe(unit);
  });

  it("takes turns with another refresh", async () => {
    const { container, ids, take } = wired(idle);
    await Promise.all([container.refresh("db"), container.refresh("db")]);
    expect([...ids(), ...take("dispose")]).toEqual([
      "db3",
      "api3",
      "dispose api1",
      "dispose db1",
      "dispose api2",
      "dispose db2",
    ]);
  });

  it("swaps in nothing that was built on a key replaced meanwhile", async () => {
    const slow = gate();
    const { container } = wired(slow.wait);
    const refreshing = container.refresh("api");
    await idle();
    container.override("db", "fake");
    slow.open();
    await refreshing;
    expect(container.get("api").deps).toEqual(["fake"]);
  });

  it("keeps the old when its signal aborts, and disposes the late successors", async () => {
    const [slow, controller] = [gate(), new AbortController()];
    const { container, take, ids } = wired(slow.wait);
    const refreshing = rejectionOf(container.refresh("db", { signal: controller.signal }));
    await idle();
    controller.abort("enough");
    expect(await refreshing).toBe("enough");
    slow.open();
    await idle();
    expect([...ids(), ...take("dispose")]).toEqual(["db1", "api1", "dispose api2", "dispose db2"]);
    expect(await rejectionOf(container.refresh("db", { signal: controller.signal }))).toBe(
      "enough",
    );
    expect(take()).toEqual([]);
  });

  it("is ended by close(), which disposes both generations", async () => {
    const slow = gate();
    const { container, take } = wired(slow.wait);
    const refreshing = rejectionOf(container.refresh("db"));
    await idle();
    const closing = container.close();
    expect((await refreshing).code).toBe("CLOSED");
    slow.open();
    await closing;
    expect(take("dispose").sort()).toEqual([
      "dispose api1",
      "dispose api2",
      "dispose db1",
      "dispose db2",
    ]);
  });

  it("gives an optional dependency that is back to a holder built without it", async () => {
    const { part } = journal();
    const container = createContainer()
      .registerLazy(
        "cache",
        part("cache", [], (n) => n === 1 && throwing()()),
      )
      .registerEager("api", part("api", [optional("cache")]));
    await container.refresh("api");
    expect([container.get("api").deps[0].id, infoOf(container, "api").missing]).toEqual([
      "cache2",
      [],
    ]);
  });
});

describe("refreshing started components", () => {
  async function started(failsToStart = (_id) => false) {
    const { service, note, take } = journal();
    const start = async (api) => (failsToStart(api.id) ? throwing()() : note("start")(api));
    const container = createContainer()
      .registerLazy("db", service("db"))
      .registerEager("api", { ...service("api", ["db"]), start });
    await container.start();
    take();
    return { container, take };
  }

  it("stops the old after the new are built and just before they start", async () => {
    const { container, take } = await started();
    await container.refresh("db");
    expect(take().join()).toBe(
      "build db2,build api2,stop api1,stop db1,start db2,start api2,dispose api1,dispose db1",
    );
  });

  it("starts the old again when a successor fails to start", async () => {
    const { container, take } = await started((id) => id === "api2");
    expect((await rejectionOf(container.refresh("db"))).key).toBe("api");
    expect(take("st").join()).toBe("stop api1,stop db1,start db2,stop db2,start db1,start api1");
    expect(container.get("api").id).toBe("api1");
  });

  it("builds another when the old will not start again either", async () => {
    let broken = [];
    const { container } = await started((id) => broken.includes(id));
    broken = ["api1", "api2"];
    await rejectionOf(container.refresh("api"));
    expect(container.peek("api").id).toBe("api3");
  });

  it("starts the old again when its signal aborts a successor's start", async () => {
    const { service, note, take } = journal();
    const controller = new AbortController();
    const start = (api, { signal }) =>
      api.id === "api2" ? once(signal, "abort") : note("start")(api);
    const container = createContainer().registerEager("api", { ...service("api"), start });
    await container.start();
    const refreshing = rejectionOf(container.refresh("api", { signal: controller.signal }));
    await idle();
    controller.abort();
    await refreshing;
    expect(take("st")).toEqual(["start api1", "stop api1", "stop api2", "start api1"]);
  });
});

describe("a refresh whose successor dies before the swap", () => {
  it("hands it to no other successor, and starts over", async () => {
    const slow = gate();
    const contexts = [];
    const seen = [];
    const container = createContainer()
      .registerLazy("db", (context) => ({ id: contexts.push(context) }))
      .registerLazy("api", async ({ resolve }) => {
        if (contexts.length > 0) await slow.promise;
        seen.push((await resolve("db")).id);
      });
    await container.resolve("api");
    const refreshing = container.refresh("db");
    await idle();
    contexts[1].invalidate();
    slow.open();
    await refreshing;
    expect([seen, container.get("db").id]).toEqual([[1, 3], 3]);
  });
});

it("closes the circuit of a dependent that had failed to build, and of no other key", async () => {
  let url = "old";
  const policy = simplePolicy();
  const create = (to) => (to === "new" ? to : throwing()());
  const container = createContainer()
    .registerLazy("url", () => url)
    .registerLazy("db", {
      deps: ["url"],
      create,
      policy,
    })
    .registerLazy("broker", { create: throwing(), policy });
  const scope = container.createScope().registerLazy("own", { deps: ["url"], create, policy });
  await Promise.all(["db", "broker", "own"].map((key) => scope.tryResolve(key)));

  url = "new";
  await container.refresh("url");
  expect([await scope.resolve("db"), await scope.resolve("own")]).toEqual(["new", "new"]);
  expect((await rejectionOf(container.resolve("broker"))).code).toBe("CIRCUIT_OPEN");
});

describe("the edges of a refresh", () => {
  it.each(["build", "start"])(
    "starts over when a finished successor is retired during another's %s",
    async (step) => {
      const { part, service } = journal();
      const slow = gate();
      const second = (due) => (due ? slow.promise : undefined);
      const container = createContainer()
        .registerSingleton("url", "old")
        .registerEager("a", part("a", ["url"]))
        .registerEager("b", {
          ...service("b", [], (n) => second(step === "build" && n === 2)),
          start: ({ id }) => second(step === "start" && id === "b2"),
        });
      await container.start();
      const refreshing = container.refresh(["a", "b"]);
      await idle();
      container.override("url", "new");
      slow.open();
      await refreshing;
      expect([container.get("a").deps, container.get("b").id]).toEqual([["new"], "b3"]);
    },
  );

  it("retires with its own reason, and leaves no listener on its signal", async () => {
    const { signal } = new AbortController();
    const container = createContainer().registerEager("db", () => ({}));
    const events = record(container, "retire");
    await container.refresh("db", { signal });
    expect(events).toMatchObject([{ key: "db", reason: "refresh" }]);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  it("builds nothing with a signal that has aborted, or once the container is stopping", async () => {
    const { service, take } = journal();
    const [reason, stop] = [new Error("no"), gate()];
    const container = createContainer().registerEager("db", { ...service("db"), stop: stop.wait });
    await container.start();
    expect(await rejectionOf(container.refresh("db", { signal: AbortSignal.abort(reason) }))).toBe(
      reason,
    );
    const closing = container.close();
    expect((await rejectionOf(container.refresh("db"))).code).toBe("CLOSED");
    stop.open();
    await closing;
    expect(take("build")).toEqual(["build db1"]);
  });

  it("can be aborted while it waits for its turn, without letting the next one jump the queue", async () => {
    const { part, take } = journal();
    const [slow, controller] = [gate(), new AbortController()];
    const container = createContainer().registerEager(
      "db",
      part("db", [], (n) => n === 2 && slow.promise),
    );
    const first = container.refresh("db");
    const second = container.refresh("db", { signal: controller.signal });
    controller.abort();
    expect(await rejectionOf(second)).toBe(controller.signal.reason);
    const third = container.refresh("db");
    expect(await isPending(third)).toBe(true);
    slow.open();
    await Promise.all([first, third]);
    expect(take("build")).toEqual(["build db1", "build db2", "build db3"]);
  });

  it("resolves only when the old instance is disposed, and starts nothing before start()", async () => {
    const { service, take } = journal();
    const disposal = gate();
    const container = createContainer().registerEager("db", {
      ...service("db"),
      dispose: disposal.wait,
    });
    const refreshing = container.refresh("db");
    expect(await isPending(refreshing)).toBe(true);
    disposal.open();
    await refreshing;
    expect(take()).toEqual(["build db1", "build db2"]);
  });
});
