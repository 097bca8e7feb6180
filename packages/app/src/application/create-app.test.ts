import { once } from "node:events";
import { defineModule, key, type Registry } from "@switchgear/core";
import { expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { recordingLogger } from "../../test/recording-logger.js";
import { createApp, defineApp, type AppLogger } from "../index.js";

const modules = (register: (registry: Registry) => unknown) => [
  defineModule("test", (registry) => void register(registry)),
];

it("builds nothing before start, and leaves the process's signals alone", async () => {
  const listeners = process.listenerCount("SIGTERM");
  const create = vi.fn(() => "real");
  await using app = await createApp({ modules: modules((r) => r.registerEager("mailer", create)) });
  app.container.override("mailer", "fake");
  await app.start();
  expect(app.container.get("mailer")).toBe("fake");
  expect(create).not.toHaveBeenCalled();
  expect(process.listenerCount("SIGTERM")).toBe(listeners);
});

it("awaits beforeStart, then starts the keys that the configuration picks, once", async () => {
  const calls: string[] = [];
  await using app = await createApp({
    schema: z.object({ role: z.string() }),
    processEnv: { APP_ROLE: "worker" },
    modules: modules((registry) => {
      for (const name of ["api", "worker"]) registry.registerEager(name, () => calls.push(name));
    }),
    async beforeStart(container, { role }) {
      await new Promise(setImmediate);
      calls.push(`${container.state} ${role}`);
    },
    start: ({ role }) => ({ only: role }),
  });
  await Promise.all([app.start(), app.start()]);
  expect(calls).toEqual(["idle worker", "worker"]);
});

it("runs the run hooks until it is closed", async () => {
  const calls: string[] = [];
  const app = await createApp({
    modules: modules((registry) =>
      registry.registerEager("worker", {
        create: () => ({}),
        async run(_, { signal }) {
          calls.push("running");
          await once(signal, "abort");
          calls.push("ended");
        },
      }),
    ),
  });
  await app.start();
  await vi.waitFor(() => expect(calls).toEqual(["running"]));
  await Promise.all([app.close(), app.closed]);
  expect(calls).toEqual(["running", "ended"]);
  await expect(app.reload()).rejects.toMatchObject({ code: "CLOSED" });
});

it("closes, and says why, when a run hook fails", async () => {
  const run = () => Promise.reject(new Error("boom"));
  const app = await createApp({
    modules: modules((r) => r.registerEager("job", { create: () => 1, run })),
  });
  await app.start();
  await expect(app.closed).rejects.toThrow("boom");
  expect(app.container.state).toBe("closed");
});

it("waits out the delay before it stops anything, even when its run hook ends on closing", async () => {
  const stop = vi.fn();
  const app = await createApp({
    modules: modules((registry) =>
      registry.registerEager("http", {
        create: () => 1,
        stop,
        run: (_, { signal }) => once(signal, "abort"),
      }),
    ),
    close: { delayMs: 5_000 },
  });
  await app.start();
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const closing = app.close();
  expect(app.container.state).toBe("closing");
  await vi.advanceTimersByTimeAsync(4_999);
  expect(stop).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  await closing;
  expect(stop).toHaveBeenCalledOnce();
});

it.each([
  ["beforeStart throws", { beforeStart: () => Promise.reject(new Error("boom")) }, /boom/],
  ["the close options are wrong", { close: { delayMs: -1 } }, /close.delayMs/],
])("closes what it holds when %s", async (_, options, message) => {
  const dispose = vi.fn();
  const app = await createApp({
    ...options,
    modules: modules((r) => r.registerSingleton("a", 1, { dispose })),
  });
  await expect(app.start()).rejects.toThrow(message);
  await expect(app.closed).rejects.toThrow(message);
  expect(dispose).toHaveBeenCalledOnce();
});

it("tries a key that is not critical once, and starts without it", async () => {
  const create = vi.fn(() => Promise.reject(new Error("down")));
  const run = vi.fn((_, { signal }) => once(signal, "abort"));
  await using app = await createApp({
    modules: modules((registry) =>
      registry
        .registerEager("cache", { create, critical: false })
        .registerEager("job", { create: () => 1, run }),
    ),
  });
  await app.start();
  await vi.waitFor(() => expect(run).toHaveBeenCalled());
  expect(create).toHaveBeenCalledOnce();
});

it("can be closed while beforeStart hangs", async () => {
  const app = await createApp({
    beforeStart: () => new Promise(() => undefined),
    close: { delayMs: 600_000 },
  });
  const starting = app.start();
  await app.close();
  await expect(starting).rejects.toMatchObject({ code: "CLOSED" });
});

it("logs through the current instance of the logger's key", async () => {
  const Logger = key<AppLogger & { lines: string[] }>("logger");
  const processEnv = { APP_LEVEL: "info" };
  await using app = await createApp({
    processEnv,
    sections: { level: "level" },
    modules: modules((r) => r.registerLazy(Logger, { deps: ["level"], create: recordingLogger })),
    logger: Logger,
  });
  await app.start();
  const first = app.container.get(Logger);
  processEnv.APP_LEVEL = "debug";
  await app.reload();
  expect(first.lines).toEqual([]);
  expect(app.container.get(Logger).lines).toEqual([
    "info: Reloaded the configuration. Changed: level.",
  ]);
});

it.each([
  [{ module: [] }, /"modules"/],
  [{ reload: { intervalMs: Infinity } }, /reload.intervalMs/],
  [{ sections: { plugins: "plugins" } }, /"plugins" has two uses/],
  [{ wiring: { mailer: {} } }, /at least one offer/],
])("refuses the options %j", (options, message) => {
  expect(() => defineApp(options as never)).toThrow(message);
});

it("types each section against its key", () => {
  const schema = z.object({ db: z.object({ url: z.string() }) });
  const options = { schema, sections: { db: key<{ url: string; size?: number }>("db") } };
  expect(defineApp(options)).toBe(options);
  // @ts-expect-error The section has no port.
  defineApp({ schema, sections: { db: key<{ port: number }>("db") } });
  // @ts-expect-error There is no such section.
  defineApp({ schema, sections: { database: key<{ url: string }>("db") } });
});

it("marks the keys of its sections as settings, for the dashboard", async () => {
  await using app = await createApp({ defaults: { http: {} }, sections: { http: "listen" } });
  expect(app.container.registrations()).toMatchObject([
    { key: "listen", meta: { settings: true } },
  ]);
});
