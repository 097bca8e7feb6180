import { getEventListeners } from "node:events";
import { expect, it, vi } from "vitest";
import { advance, guarded, never, refuse, sleep, watch } from "../../test/fixtures.js";
import { resilient } from "../index.js";

const once = { retry: false, timeoutMs: 100 } as const;

it("fails an attempt that outlasts timeoutMs, and aborts its signal", async () => {
  const { ask, create, policy } = guarded(once, never);

  const caller = await ask(99);
  const { signal } = create.mock.calls[0]![0];
  expect([caller, signal.aborted]).toEqual([{}, false]);
  await advance(1);

  expect(caller.error).toMatchObject({ code: "TIMEOUT", key: "db" });
  expect(signal.reason).toMatchObject({ code: "TIMEOUT" });
  expect(policy()?.failures).toBe(1);
});

it("gives each attempt its own signal, and never aborts the one that succeeded", async () => {
  const signals: AbortSignal[] = [];
  const { ask, container } = guarded({ timeoutMs: 100 }, ({ attempt, signal }) => {
    expect(signal.aborted).toBe(false);
    signals.push(signal);
    return attempt < 3 ? never() : "connection";
  });

  expect(await ask(60_000)).toEqual({ value: "connection" });
  await container.close();

  expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, false]);
});

it("retries a constructor that rejects with its signal's reason", async () => {
  const { ask, create } = guarded(
    { timeoutMs: 100 },
    ({ signal }) => new Promise((_, reject) => (signal.onabort = () => reject(signal.reason))),
  );

  expect((await ask(60_000)).error).toMatchObject({ code: "TIMEOUT" });
  expect(create).toHaveBeenCalledTimes(3);
});

it("disposes a connection that arrives after its attempt timed out", async () => {
  const { ask, container, dispose } = guarded({ timeoutMs: 100 }, async ({ attempt }) => {
    if (attempt === 1) await sleep(5_000);
    return { attempt };
  });

  expect(await ask(5_000)).toEqual({ value: { attempt: 2 } });

  expect(dispose.mock.calls).toEqual([[{ attempt: 1 }]]);
  expect(container.get("db")).toEqual({ attempt: 2 });
});

it("disposes a connection that arrives after the container closed", async () => {
  const { ask, container, create, dispose } = guarded({}, () => sleep(500).then(() => "late"));
  const caller = await ask(10);

  const closing = container.close();
  await advance(0);
  expect(create.mock.calls[0]![0].signal.aborted).toBe(true);
  await advance(490);
  await closing;

  expect(caller.error).toMatchObject({ code: "CLOSED" });
  expect(dispose.mock.calls).toEqual([["late"]]);
  expect(vi.getTimerCount()).toBe(0);
});

it("does not count the time that an attempt waits for a dependency", async () => {
  const { ask, container } = guarded(once, async ({ resolve }) => {
    await sleep(30);
    await resolve("secrets");
    return never();
  });
  container.registerLazy("secrets", () => sleep(1_000));

  const caller = await ask(1_099);
  expect(caller).toEqual({});
  await advance(1);

  expect(caller.error).toMatchObject({ code: "TIMEOUT", key: "db" });
});

it("waits for as long as it takes when the timeout is off", async () => {
  const { ask } = guarded({ timeoutMs: false }, () => sleep(3_600_000).then(() => "connection"));
  expect(await ask(3_600_000)).toEqual({ value: "connection" });
});

it("piles no listeners on the build's signal over many attempts", async () => {
  const { signal } = new AbortController();
  const runner = resilient({ retry: { maxAttempts: 20 }, breaker: false }).attach({
    key: "db",
    retrying() {},
    circuitChanged() {},
  });

  watch(runner.run({ signal, attempt: refuse, waitedMs: () => 0 }));
  await advance(600_000);

  expect(runner.describe().failures).toBe(20);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

it("leaves no timer when the container closes on an attempt that ignores its signal", async () => {
  const { container, ask } = guarded({ timeoutMs: 60_000 }, never);
  await ask();
  const closing = watch(container.close({ timeoutMs: 100 }));
  await advance(100);
  expect([closing.error.code, vi.getTimerCount()]).toEqual(["CLOSE_FAILED", 0]);
});
