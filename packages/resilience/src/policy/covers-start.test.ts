import { createContainer, defineModule } from "@switchgear/core";
import { describe, expect, it, vi } from "vitest";
import { advance, never, refuse, sleep, watch } from "../../test/fixtures.js";
import { resilient } from "../index.js";

/** An eager "db" whose `start` hook does what `start` says, given the number of its instance. */
function wired(start, options = {}, builtEarly = false) {
  const log: string[] = [];
  let builds = 0;
  const retry = { maxAttempts: 3, initialDelayMs: 100, multiplier: 1, jitter: false };
  const spec = {
    policy: resilient({ coversStart: true, retry, timeoutMs: 1000, ...options }),
    create: () => (log.push(`create ${++builds}`), builds),
    start: async (db, context) => (await start(db, context), log.push(`start ${db}`)),
    stop: (db) => log.push(`stop ${db}`),
    dispose: (db) => log.push(`dispose ${db}`),
  };
  const container = createContainer();
  if (builtEarly) container.registerEager("db", spec);
  else container.load(defineModule("db", (registry) => registry.registerEager("db", spec)));
  const policy = () => container.registrations()[0].policy;
  return { container, log, policy };
}

const failingFirst = (times) => (db) => db <= times && refuse();

it("retries a start hook that fails, each time on a new instance", async () => {
  const { container, log } = wired(failingFirst(2));
  const started = watch(container.start());
  await advance(0);
  expect(log).toEqual(["create 1", "dispose 1"]);
  await advance(200);
  expect(log.slice(2)).toEqual(["create 2", "dispose 2", "create 3", "start 3"]);
  expect([started.error, container.state, container.get("db")]).toEqual([undefined, "started", 3]);
});

it("gives shouldRetry what the hook threw, and the caller an error that blames the hook", async () => {
  const [cause, shouldRetry] = [new Error("port in use"), vi.fn(() => false)];
  const { container } = wired(() => Promise.reject(cause), { retry: { shouldRetry } });
  const started = watch(container.start());
  await advance(0);
  expect(shouldRetry).toHaveBeenCalledExactlyOnceWith(cause, 1);
  expect(started.error.errors).toMatchObject([
    {
      code: "CONSTRUCTION_FAILED",
      cause,
      message: expect.stringContaining("its start hook threw"),
    },
  ]);
});

it("counts its failures towards the circuit", async () => {
  const { container, policy } = wired(refuse, { breaker: { failureThreshold: 3 } });
  watch(container.start());
  await advance(200);
  expect(policy()).toMatchObject({ circuit: "open", failures: 3 });
});

it("times a start hook out, aborts it, and stops it if it starts after all", async () => {
  const signals = [];
  const { container, log } = wired((db, { signal }) => signals.push(signal) === 1 && sleep(5000));
  watch(container.start());
  await advance(1100);
  expect(log).toEqual(["create 1", "dispose 1", "create 2", "start 2"]);
  expect(signals.map(({ reason }) => reason?.code)).toEqual(["TIMEOUT", undefined]);
  await advance(4000);
  expect(log.slice(4)).toEqual(["start 1", "stop 1"]);
});

it("still times out the next attempt when the hook that it gave up on starts late", async () => {
  const container = createContainer().registerLazy("db", {
    policy: resilient({
      coversStart: true,
      timeoutMs: 1000,
      retry: { maxAttempts: 2, initialDelayMs: 0 },
    }),
    create: ({ attempt }) => attempt === 1 || never(),
    start: () => sleep(1500),
    stop: () => sleep(10),
  });
  await container.start();
  const asked = watch(container.resolve("db"));
  await advance(2100);
  expect(asked.error).toMatchObject({ code: "TIMEOUT" });
  const closed = watch(container.close());
  await advance(0);
  expect([closed.error, container.state]).toEqual([undefined, "closed"]);
});

it("does not hold a dependency's time or failure against the hook that asked for it", async () => {
  const { container, policy } = wired(() => container.resolve("schema"));
  container.registerLazy("schema", () => sleep(3000).then(refuse));
  const started = watch(container.start());
  await advance(3000);
  expect(started.error.errors).toMatchObject([{ key: "schema", path: ["db", "schema"] }]);
  expect(policy().failures).toBe(0);
});

it("retries when the instance is rebuilt", async () => {
  const { container } = wired((db) => db === 2 && refuse());
  await container.start();
  watch(container.invalidate("db"));
  await advance(100);
  expect(container.peek("db")).toBe(3);
});

it("leaves the old instance in service if a refresh's successor does not start in time", async () => {
  const { container, log } = wired((db) => db === 2 && never());
  await container.start();
  const refreshed = watch(container.refresh("db"));
  await advance(1000);
  expect(refreshed.error).toMatchObject({ code: "TIMEOUT" });
  expect(log.slice(2)).toEqual(["create 2", "stop 1", "dispose 2", "start 1"]);
});

describe("for a key that was built before start()", () => {
  it.each([
    ["fails", refuse, 0],
    ["hangs", never, 1000],
  ])("builds it again under the policy if its start %s", async (_, first, ms) => {
    const { container } = wired((db) => (db === 1 ? first() : db === 2 && refuse()), {}, true);
    const seen = [];
    container
      .registerEager("api", { deps: ["db"], create: (db) => db, start: (db) => seen.push(db) })
      .registerEager("job", {
        after: ["db"],
        create: () => 1,
        start: () => seen.push(container.peek("db")),
      });
    await advance(0);
    const started = watch(container.start());
    await advance(ms + 100);
    expect([started.error, container.state, seen]).toEqual([undefined, "started", [3, 3]]);
  });

  it("gives up after the policy's attempts", async () => {
    const { container, log } = wired(refuse, {}, true);
    await advance(0);
    const started = watch(container.start());
    await advance(60_000);
    expect(started.error).toMatchObject({ code: "START_FAILED" });
    expect(log.filter((line) => line.startsWith("create"))).toHaveLength(4);
  });
});

it("is off by default, and must be true or false", async () => {
  const { container, log } = wired(refuse, { coversStart: undefined });
  const started = watch(container.start());
  await advance(60_000);
  expect([started.error.code, log]).toEqual(["START_FAILED", ["create 1", "dispose 1"]]);
  expect(() => resilient({ coversStart: "yes" })).toThrow("coversStart");
});
