import { describe, expect, it } from "vitest";
import { fakeTime, gate, idle, rejectionOf } from "../../test/outcomes.js";
import { createContainer, defineModule, ref } from "../index.js";

/** Keys on "config" whose instances are numbered, and note when they have started and stopped. */
function services() {
  const log: string[] = [];
  const service = (name, { start = idle, stop = idle, deps = [], after } = {}) => {
    let builds = 0;
    return {
      deps: ["config", ...deps],
      after,
      create: (_, held) => ({ id: `${name}${++builds}`, held, started: false }),
      async start(it) {
        await start(it);
        it.started = true;
        log.push(`start ${it.id}`);
      },
      async stop(it) {
        await stop(it);
        it.started = false;
        log.push(`stop ${it.id}`);
      },
    };
  };
  return { log, service, container: createContainer().registerLazy("config", () => ({})) };
}

describe("while a refresh hands over", () => {
  const callers = {
    "a scoped key": (container) => container.runInScope(() => container.resolve("unit")),
    "a transient": (container) => container.resolve("query"),
    "a lazy key": (container) => container.resolve("report"),
    "start()": (container) => container.start(),
  };

  describe.each(["stop", "start"])("and a %s hook is running", (hook) => {
    it.each(Object.entries(callers))("%s does not start the old instance again", async (_, ask) => {
      const advance = fakeTime();
      const { log, service, container } = services();
      const slow = gate();
      const onDb = { deps: ["db"], create: (db) => db };
      let pause = idle;
      container
        .registerEager("db", service("db", { [hook]: () => pause() }))
        .registerScoped("unit", onDb)
        .registerTransient("query", onDb)
        .registerLazy("report", onDb);
      await container.start();

      pause = slow.wait;
      const refreshing = container.refresh("config");
      await idle().then(idle).then(idle);
      await Promise.all([ask(container), advance(1000)]);
      slow.open();
      await refreshing;
      expect(log).toEqual(["start db1", "stop db1", "start db2"]);
    });
  });

  it("a successor comes after the successor of its `after` key", async () => {
    const { log, service, container } = services();
    container
      .registerEager("server", service("server", { start: () => idle().then(idle) }))
      .registerEager("notice", service("notice", { after: ["server"] }));
    await container.start();
    log.length = 0;

    await container.refresh("config");
    expect(log.filter((line) => line.startsWith("start"))).toEqual([
      "start server2",
      "start notice2",
    ]);
  });

  it("a successor's start hook gets successors, started, even one that was not yet built", async () => {
    const { service, container } = services();
    const seen = [];
    async function start(api) {
      if (api.id === "api1") return;
      for (const key of ["db", "cache"]) seen.push({ ...(await container.resolve(key)) });
    }
    container
      .registerEager("api", service("api", { start }))
      .registerEager("db", service("db"))
      .registerLazy("cache", service("cache"));
    await container.start();

    await container.refresh("config");
    expect(seen).toMatchObject([
      { id: "db2", started: true },
      { id: "cache1", started: true },
    ]);
    expect(container.get("cache")).toMatchObject({ id: "cache1", started: true });
  });
});

describe.each(["before", "by"])("the start hook of a key that is built %s start()", (when) => {
  const wired = (container, wire) =>
    when === "before" ? wire(container) : container.load(defineModule("m", wire));

  it("waits for what it resolves to have started", async () => {
    const { log, service, container } = services();
    const start = (api) => api.held.resolve();
    await wired(container, (registry) =>
      registry
        .registerEager("api", service("api", { deps: [ref("db")], start }))
        .registerEager("db", service("db")),
    ).start();
    expect(log).toEqual(["start db1", "start api1"]);
  });

  it("is on a cycle if it waits for an eager dependent of its own", async () => {
    const { service, container } = services();
    wired(container, (registry) =>
      registry
        .registerEager("db", service("db", { start: () => container.resolve("api") }))
        .registerEager("api", service("api", { deps: ["db"] })),
    );
    expect((await rejectionOf(container.start())).errors).toMatchObject([
      { code: "CYCLE", path: ["db", "api", "db"] },
    ]);
  });

  it.each(["get", "resolve"])("can %s its own instance, also when it is rebuilt", async (call) => {
    const { service, container } = services();
    const seen = [];
    const start = async () => void seen.push((await container[call]("db")).id);
    await wired(container, (it) => it.registerEager("db", service("db", { start }))).start();
    await container.refresh("db");
    await container.invalidate("db");
    expect(seen).toEqual(["db1", "db2", "db3"]);
  });
});
