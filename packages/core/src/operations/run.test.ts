import { getEventListeners, once } from "node:events";
import { describe, expect, it, vi } from "vitest";
import { journal, record } from "../../test/journal.js";
import {
  fakeTime,
  gate,
  hang,
  idle,
  isPending,
  rejectionOf,
  throwing,
} from "../../test/outcomes.js";
import { createContainer } from "../index.js";

function workers() {
  const { service, note, take } = journal();
  const untilAborted = async (worker, { signal }) => {
    note("run")(worker);
    await once(signal, "abort");
    await idle();
    note("return")(worker);
  };
  return {
    take,
    service,
    worker: (name, deps = [], run = untilAborted) => ({ ...service(name, deps), run }),
  };
}

describe("run()", () => {
  it("starts, runs, and closes when its signal aborts, disposing only after the hook returns", async () => {
    const { worker, service, take } = workers();
    const controller = new AbortController();
    const container = createContainer()
      .registerLazy("db", service("db"))
      .registerEager("w", worker("w", ["db"]));
    const running = container.run({ signal: controller.signal });
    expect(await isPending(running)).toBe(true);
    expect(take("start", "run")).toEqual(["start db1", "start w1", "run w1"]);
    controller.abort();
    await running;
    expect(take()).toEqual(["stop w1", "return w1", "stop db1", "dispose w1", "dispose db1"]);
  });

  it("closes when all the hooks have returned, and not before", async () => {
    const { worker } = workers();
    const last = gate();
    const container = createContainer()
      .registerEager(
        "a",
        worker("a", [], () => 1),
      )
      .registerEager("b", worker("b", [], last.wait));
    const running = container.run();
    expect(await isPending(running)).toBe(true);
    last.open();
    await running;
    expect(container.state).toBe("closed");
  });

  it("ends the other hooks when one fails, and rejects with what it threw", async () => {
    const { worker, take } = workers();
    const container = createContainer()
      .registerEager("a", { ...worker("a"), dispose: throwing() })
      .registerEager("b", worker("b", [], throwing("crash")));
    expect(await rejectionOf(container.run())).toBe("crash");
    expect([container.state, ...take("return")]).toEqual(["closed", "return a1"]);
  });

  it("with no hooks keeps the process alive until close(), and runs once at a time", async () => {
    fakeTime();
    const container = createContainer();
    const running = container.run();
    expect([await isPending(running), vi.getTimerCount()]).toEqual([true, 1]);
    expect((await rejectionOf(container.run())).message).toBe(
      "run() is already in progress. Call it once.",
    );
    await container.close();
    await running;
    expect(vi.getTimerCount()).toBe(0);
  });

  it.each(["invalidate", "refresh"])("hands over to the successor's hook on %s", async (method) => {
    const { worker, take } = workers();
    const container = createContainer().registerEager("w", worker("w"));
    const running = container.run();
    await idle();
    await container[method]("w");
    expect(await isPending(running)).toBe(true);
    expect(take("run", "return")).toEqual(["run w1", "return w1", "run w2"]);
    await container.close();
    await running;
  });

  it("runs the hook of a lazy key that is built later, while start() alone runs none", async () => {
    const { worker, take } = workers();
    const container = createContainer()
      .registerEager("early", worker("early"))
      .registerLazy("late", worker("late"));
    await container.start();
    expect(take("run")).toEqual([]);
    const running = container.run();
    await idle();
    await container.resolve("late");
    expect(take("run")).toEqual(["run early1", "run late1"]);
    await container.close();
    await running;
  });

  it.each([
    ["the signal's reason", (signal) => signal.reason, undefined],
    ["an AbortError", () => new DOMException("gone", "AbortError"), undefined],
    ["another error", () => new Error("lost work"), "CLOSE_FAILED"],
  ])(
    "tells a clean end from a failure when a stopping hook throws %s",
    async (_, errorOf, code) => {
      const run = (_, { signal }) =>
        once(signal, "abort").then(() => Promise.reject(errorOf(signal)));
      const controller = new AbortController();
      const running = createContainer()
        .registerSingleton("w", 1, { run })
        .run({ signal: controller.signal });
      await idle();
      controller.abort();
      expect(await running.catch((error) => error.code)).toBe(code);
    },
  );

  it("gives up on a hook that ignores its signal, after closeTimeoutMs", async () => {
    const advance = fakeTime();
    const controller = new AbortController();
    const container = createContainer().registerSingleton("w", 1, { run: hang });
    const running = rejectionOf(container.run({ signal: controller.signal, closeTimeoutMs: 50 }));
    await idle();
    controller.abort();
    await advance(50);
    expect((await running).errors).toMatchObject([{ code: "TIMEOUT", key: "w" }]);
  });

  it("ends when the only hook that had not returned is unregistered", async () => {
    const { worker } = workers();
    const container = createContainer()
      .registerEager("a", worker("a"))
      .registerEager(
        "b",
        worker("b", [], () => 1),
      );
    const running = container.run();
    await idle();
    container.unregister("a");
    await idle();
    const pending = await isPending(running);
    await container.close();
    expect(pending).toBe(false);
  });

  it("refuses a container that is already closed", async () => {
    const container = createContainer();
    await container.close();
    expect((await rejectionOf(container.run())).code).toBe("CLOSED");
  });

  it("closes and rejects when starting fails", async () => {
    const container = createContainer().registerSingleton("a", 1, { start: throwing() });
    expect([(await rejectionOf(container.run())).code, container.state]).toEqual([
      "START_FAILED",
      "closed",
    ]);
  });

  it.each(["signal", "close"])("ends quietly when a %s comes while it is starting", async (how) => {
    const [controller, run] = [new AbortController(), vi.fn()];
    const container = createContainer().registerSingleton("a", 1, {
      start: (_, { signal }) => once(signal, "abort"),
      run,
    });
    const running = container.run({ signal: controller.signal });
    await idle();
    await (how === "close" ? container.close() : controller.abort());
    await running;
    expect(container.state).toBe("closed");
    expect(run).not.toHaveBeenCalled();
  });
});

describe("a run", () => {
  it("calls the hooks of the keys that have started, and none of one that is still starting", async () => {
    const { worker, take } = workers();
    const slow = gate();
    const container = createContainer()
      .registerLazy("a", worker("a"))
      .registerEager("b", worker("b", ["a"]))
      .registerLazy("slow", { ...worker("slow"), start: slow.wait });
    await container.start();
    const resolving = container.resolve("slow");
    const running = container.run();
    await idle();
    expect(take("run").toSorted()).toEqual(["run a1", "run b1"]);
    slow.open();
    await resolving;
    await Promise.all([container.close(), running]);
  });

  it.each(["signal", "close"])(
    "calls no hook when a %s comes just as it has started",
    async (how) => {
      const { worker, take } = workers();
      const controller = new AbortController();
      const container = createContainer().registerEager("w", worker("w"));
      container.on(({ state }) => {
        if (state === "started") void (how === "signal" ? controller.abort() : container.close());
      });
      await container.run({ signal: controller.signal });
      expect(take("run")).toEqual([]);
    },
  );

  it("goes on when one hook of two has returned, and when a request's has", async () => {
    const { worker } = workers();
    const container = createContainer()
      .registerEager("brief", worker("brief", [], String))
      .registerEager("w", worker("w"));
    const server = createContainer().registerScoped("job", worker("job", [], String));
    const runs = [container.run(), server.run()];
    await idle();
    await server.createScope().resolve("job");
    expect(await isPending(Promise.race(runs))).toBe(true);
    await Promise.all([container.close(), server.close(), ...runs]);
  });

  it("reports a failure as that of the run hook, even an AbortError that nobody asked for", async () => {
    const error = new DOMException("gave up", "AbortError");
    const container = createContainer().registerEager("w", {
      create: () => ({}),
      run: throwing(error),
    });
    const events = record(container, "hook:failure");
    expect(await rejectionOf(container.run())).toBe(error);
    expect(events).toMatchObject([{ key: "w", hook: "run" }]);
  });

  it("leaves no timer and no listener, and no hook is called by a start after it", async () => {
    fakeTime();
    const run = vi.fn();
    const { signal } = new AbortController();
    const container = createContainer().registerEager("w", { create: () => ({}), run });
    await container.run({ signal, timeoutMs: 500 });
    expect([vi.getTimerCount(), getEventListeners(signal, "abort")]).toEqual([0, []]);
    await container.reset({ keepRegistrations: true });
    await container.start();
    expect(run).toHaveBeenCalledTimes(1);
    await container.run();
    expect(run).toHaveBeenCalledTimes(2);
  });

  it("is refused while the container is closing", async () => {
    const container = createContainer().registerEager("db", { create: () => ({}), dispose: idle });
    const closing = container.close();
    expect((await rejectionOf(container.run())).code).toBe("CLOSED");
    await closing;
  });
});
