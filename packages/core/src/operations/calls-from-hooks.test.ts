import { describe, expect, it, onTestFinished, vi } from "vitest";
import { journal, record } from "../../test/journal.js";
import { fakeTime, gate, idle, isPending, rejectionOf } from "../../test/outcomes.js";
import { createContainer } from "../index.js";

const ends = {
  close: (container) => container.close(),
  invalidate: (container) => container.invalidate("db"),
  unregister: (container) => container.unregister("db"),
};

describe.each(Object.entries(ends))("a hook that calls %s before its first await", (_, end) => {
  /** A lazy api on a db. The first api's `hook` ends them both, and then takes until `slow` opens. */
  function wired(hook: string) {
    const { service, part, note, take } = journal();
    const slow = gate();
    const container = createContainer()
      .registerLazy("db", part("db"))
      .registerLazy("api", {
        ...service("api", ["db"]),
        async [hook](api) {
          if (api.id !== "api1") return;
          void end(container);
          await slow.promise;
          note(hook)(api);
        },
      });
    const first = () =>
      take("start", "stop", "run", "dispose").filter((line) => line.endsWith("1"));
    return { container, slow, first };
  }

  it.each(["before", "after"])(
    "in start, built %s start(), is stopped and then disposed",
    async (when) => {
      const { container, slow, first } = wired("start");
      if (when === "before") container.get("api");
      void container.start({ only: "api" }).catch(String);
      await idle();
      expect(first()).toEqual([]);
      slow.open();
      await idle();
      expect(first()).toEqual(["start api1", "stop api1", "dispose api1", "dispose db1"]);
    },
  );

  it("in run is not disposed until that returns", async () => {
    const { container, slow, first } = wired("run");
    const running = container.run({ only: "api" });
    await idle();
    expect(first()).toEqual(["start api1", "stop api1"]);
    slow.open();
    await idle();
    expect(first()).toEqual(["run api1", "dispose api1", "dispose db1"]);
    await Promise.all([container.close(), running]);
  });

  it("in stop is not disposed until that returns", async () => {
    const { container, slow, first } = wired("stop");
    await container.start({ only: "api" });
    void container.refresh("api").catch(String);
    await idle();
    expect(first()).toEqual(["start api1"]);
    slow.open();
    await idle();
    expect(first()).toEqual(["stop api1", "dispose api1", "dispose db1"]);
  });
});

it("stops what a synchronous start hook started, when that hook closed the container", async () => {
  const { service, note, take } = journal();
  const container = createContainer();
  const start = (api) => (void container.close(), note("start")(api));
  container.registerEager("api", { ...service("api"), start });
  expect((await rejectionOf(container.start())).code).toBe("CLOSED");
  await container.close();
  expect(take()).toEqual(["build api1", "start api1", "stop api1", "dispose api1"]);
});

it("starts no successor while a stop hook that asked for it is still running", async () => {
  const { service, note, take } = journal();
  const container = createContainer();
  const stop = async (api) => {
    void container.resolve("api");
    await idle();
    note("stop")(api);
  };
  await container.registerLazy("api", { ...service("api"), stop }).start({ only: "api" });
  await container.invalidate("api");
  expect(take("start", "stop")).toEqual(["start api1", "stop api1", "start api2"]);
});

describe("close(), awaited by what it waits for, lets that go on", () => {
  it.each(["start", "run", "stop", "dispose"])("in a %s hook", async (hook) => {
    fakeTime();
    const { service, note, take } = journal();
    const container = createContainer();
    const failures = record(container, "hook:failure");
    container.registerEager("api", {
      ...service("api"),
      run: () => undefined,
      [hook]: async (api) => (await container.close(), note(hook)(api)),
    });
    await container.run();
    expect(take("start", "stop", "dispose")).toEqual(["start api1", "stop api1", "dispose api1"]);
    expect([container.state, failures]).toEqual(["closed", []]);
  });

  it("however stack traces are formatted and limited, which it leaves as they were", async () => {
    fakeTime();
    const { prepareStackTrace, stackTraceLimit } = Error;
    onTestFinished(() => void Object.assign(Error, { prepareStackTrace, stackTraceLimit }));
    const hidden = { prepareStackTrace: () => "nothing", stackTraceLimit: 0 };
    Object.assign(Error, hidden);
    const container = createContainer({ captureSites: false });
    await container.registerEager("api", { create: () => 1, run: () => container.close() }).run();
    expect([Error.prepareStackTrace, Error.stackTraceLimit]).toEqual(Object.values(hidden));
  });

  it("in a constructor", async () => {
    fakeTime();
    const dispose = vi.fn();
    const container = createContainer();
    container.registerLazy("db", { create: () => container.close().then(() => "db"), dispose });
    expect((await rejectionOf(container.resolve("db"))).code).toBe("CLOSED");
    await container.close();
    expect(dispose).toHaveBeenCalledExactlyOnceWith("db");
  });

  it("but a hook that closes a scope of its own waits for that in full", async () => {
    const { service, note, take } = journal();
    const container = createContainer();
    const stop = () => idle().then(() => note("stop")({ id: "unit" }));
    container.registerScoped("unit", { create: () => 1, stop }).registerEager("api", {
      ...service("api"),
      async start(api) {
        const scope = container.createScope();
        await scope.resolve("unit");
        await scope.close();
        note("start")(api);
      },
    });
    await container.start();
    expect(take("start", "stop")).toEqual(["stop unit", "start api1"]);
  });
});

describe("refresh(), awaited by a hook of what it replaces", () => {
  /** A worker on a config. The first one runs `work`, and the others wait to be aborted. */
  async function running(work, options = {}) {
    fakeTime();
    const { part, service, take } = journal();
    const container = createContainer().registerLazy("config", part("config"));
    const failures = record(container, "hook:failure");
    const runs = [];
    const done = gate();
    container.registerEager("worker", {
      ...service("worker", ["config"]),
      async run({ id }, { signal }) {
        if (runs.push(id) === 1) return done.open(await work(container, signal, take));
        await new Promise((resolve) => signal.addEventListener("abort", resolve));
      },
      ...options,
    });
    const run = container.run();
    const result = await done.promise;
    await idle();
    const close = () => Promise.all([container.close(), run]);
    return { result, take, runs, failures, close };
  }

  it.each([
    ["at once", (container) => container.refresh("config")],
    ["after an await", (container) => idle().then(() => container.refresh("config"))],
    ["through a function", async (container) => await (async () => container.refresh("config"))()],
    ["with the hook's own signal", (container, signal) => container.refresh("config", { signal })],
  ])("in run ends with the successor in service, %s", async (_, refresh) => {
    const { result, take, runs, failures, close } = await running(
      async (container, signal, take) => {
        await refresh(container, signal);
        return [container.get("config").id, signal.aborted, ...take("start", "stop", "dispose")];
      },
    );
    expect(result).toEqual(["config2", true, "start worker1", "stop worker1", "start worker2"]);
    expect(take()).toEqual(["dispose worker1", "dispose config1"]);
    expect([runs, failures]).toEqual([["worker1", "worker2"], []]);
    await close();
  });

  it("in run rejects if the successor does not start, and the old one runs again", async () => {
    const start = ({ id }) => id === "worker2" && Promise.reject(new Error("port in use"));
    const work = (container) => rejectionOf(container.refresh("config"));
    const { result, runs, close } = await running(work, { start });
    expect([result.code, runs]).toEqual(["CONSTRUCTION_FAILED", ["worker1", "worker1"]]);
    await close();
  });

  it("still waits for a run hook that asked for it and did not await it", async () => {
    const { result, runs, close } = await running(async (container, _, take) => {
      void container.refresh("config");
      await idle().then(idle);
      return take("start", "stop");
    });
    expect([result, runs]).toEqual([
      ["start worker1", "stop worker1"],
      ["worker1", "worker2"],
    ]);
    await close();
  });

  it("waits for a run hook again once its refresh of another key is over", async () => {
    const slow = gate();
    const container = createContainer().registerLazy("other", () => ({}));
    const start = vi.fn();
    const run = vi.fn(() => container.refresh("other").then(slow.wait));
    const ran = container.registerEager("worker", { create: () => ({}), start, run }).run();
    await idle();
    const refreshing = container.refresh("worker");
    expect([await isPending(refreshing), start.mock.calls.length]).toEqual([true, 1]);
    slow.open();
    await Promise.all([refreshing, ran]);
  });

  it("in stop returns at once, and takes its turn afterwards", async () => {
    fakeTime();
    const { part, service } = journal();
    const container = createContainer().registerLazy("config", part("config"));
    const stop = ({ id }) => id === "api1" && container.refresh("config");
    await container.registerEager("api", { ...service("api", ["config"]), stop }).start();
    await container.refresh("config");
    await idle();
    expect(container.get("api").id).toBe("api3");
  });
});
