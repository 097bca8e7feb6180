import { once } from "node:events";
import { runInNewContext } from "node:vm";
import { createContainer, SwitchgearError } from "@switchgear/core";
import { AbortError } from "p-retry";
import { describe, expect, it, vi } from "vitest";
import { advance, eventsOf, guarded, infoOf, refuse, refused, watch } from "../../test/fixtures.js";
import { resilient, type RetryOptions } from "../index.js";

/** The time between one attempt and the next, as the constructor saw it. */
async function gaps(retry: RetryOptions) {
  const times: number[] = [];
  const { ask } = guarded({ retry, breaker: false }, () => (times.push(Date.now()), refuse()));
  await ask(1_000_000);
  return times.slice(1).map((time, index) => time - times[index]!);
}

describe("attempts", () => {
  it("counts the first among maxAttempts, and fails with the last error", async () => {
    const { ask, create } = guarded({ retry: { maxAttempts: 4 } }, ({ attempt }) => {
      throw new Error(`failure ${attempt}`);
    });

    const { error } = await ask(60_000);

    expect(create).toHaveBeenCalledTimes(4);
    expect(error).toMatchObject({
      code: "CONSTRUCTION_FAILED",
      key: "db",
      cause: { message: "failure 4" },
    });
  });

  it("stops at the first success, and shares it among the callers", async () => {
    const { ask, create } = guarded({}, ({ attempt }) => (attempt < 2 ? refuse() : "connection"));

    const callers = [await ask(), await ask(60_000)];

    expect(callers).toEqual([{ value: "connection" }, { value: "connection" }]);
    expect(create).toHaveBeenCalledTimes(2);
  });

  it("makes one attempt when retry is off", async () => {
    const { ask, create } = guarded({ retry: false });
    expect((await ask(60_000)).error).toMatchObject({ cause: refused });
    expect(create).toHaveBeenCalledTimes(1);
  });

  it("can go on without limit, and without starving timers", async () => {
    const retry = { maxAttempts: Infinity, initialDelayMs: 0, multiplier: 1e100 };
    const { ask, container } = guarded({ retry, breaker: false }, ({ attempt }) =>
      attempt < 50 ? refuse() : "connection",
    );
    const retries = eventsOf(container, "retry");

    expect(await ask(100)).toEqual({ value: "connection" });
    expect(retries.map(({ delayMs }) => delayMs)).toEqual(Array(49).fill(0));
  });

  it.each([
    ["a TypeError", new TypeError("socket is undefined")],
    ["a string", "refused"],
    ["undefined", undefined],
    ["a symbol", Symbol("refused")],
    ["an object with no prototype", Object.create(null)],
    ["an error of another realm", runInNewContext("new Error('refused')")],
    ["p-retry's own AbortError", new AbortError("refused")],
    ["the reason of a signal of the constructor's own", AbortSignal.abort().reason],
  ])("retries %s and keeps it as the cause", async (_what, thrown) => {
    const shouldRetry = vi.fn((_error: unknown) => true);
    const { ask, create } = guarded({ retry: { shouldRetry } }, () => Promise.reject(thrown));

    const { error } = await ask(60_000);

    expect(create).toHaveBeenCalledTimes(3);
    expect((error as Error).cause).toBe(thrown);
    expect(shouldRetry.mock.calls.map(([seen]) => seen === thrown)).toEqual([true, true]);
  });
});

describe("backoff", () => {
  const growing = { maxAttempts: 6, initialDelayMs: 100, multiplier: 3, maxDelayMs: 1_000 };

  it("multiplies the delay, up to the cap", async () => {
    expect(await gaps({ ...growing, jitter: false })).toEqual([100, 300, 900, 1_000, 1_000]);
  });

  it("jitters from zero to the delay, at the cap too", async () => {
    const random = vi.spyOn(Math, "random");
    random.mockReturnValue(0.25);
    expect(await gaps(growing)).toEqual([25, 75, 225, 250, 250]);
    random.mockReturnValue(0.99999);
    expect(await gaps(growing)).toEqual([100, 300, 900, 1_000, 1_000]);
  });

  it("shows in events and in registrations()", async () => {
    const { ask, container, policy } = guarded({ retry: { jitter: false } });
    const retries = eventsOf(container, "retry");

    await ask(50);
    expect(policy()).toEqual({ circuit: "closed", failures: 1, retryAfterMs: 150 });
    await advance(550);
    expect(policy()).toEqual({ circuit: "closed", failures: 3, retryAfterMs: null });
    expect(retries).toMatchObject([
      { key: "db", attempt: 1, delayMs: 200, error: { message: refused.message } },
      { key: "db", attempt: 2, delayMs: 400 },
    ]);
  });

  it("ends at once when the container closes, and leaves no timer", async () => {
    const { ask, container, create } = guarded({ retry: { jitter: false } });
    const caller = await ask(50);

    await container.close();
    await advance(0);

    expect(caller.error).toMatchObject({ code: "CLOSED" });
    expect(vi.getTimerCount()).toBe(0);
    expect(create).toHaveBeenCalledTimes(1);
  });
});

describe("shouldRetry", () => {
  it.each([
    ["at once", (_: unknown, attempt: number) => attempt < 2],
    ["later", async (_: unknown, attempt: number) => attempt < 2],
  ])("ends the build when it says no, %s", async (_when, answer) => {
    const shouldRetry = vi.fn(answer);
    const { ask, policy } = guarded({ retry: { maxAttempts: 9, shouldRetry } });

    expect((await ask(60_000)).error).toMatchObject({ cause: refused });
    expect(shouldRetry.mock.calls).toEqual([
      [refused, 1],
      [refused, 2],
    ]);
    expect(policy()?.failures).toBe(2);
  });

  it("is not asked about a build that is no longer wanted", async () => {
    const shouldRetry = vi.fn(() => true);
    const { ask, container } = guarded({ retry: { shouldRetry } }, ({ signal }) =>
      once(signal, "abort").then(refuse),
    );
    const caller = await ask();

    await container.close();
    await advance(0);

    expect(caller.error).toMatchObject({ code: "CLOSED" });
    expect(shouldRetry).not.toHaveBeenCalled();
  });

  it("loses neither error when it throws", async () => {
    const shouldRetry = () => {
      throw new Error("a bug");
    };
    const { ask } = guarded({ retry: { shouldRetry } });

    expect((await ask()).error).toMatchObject({
      code: "CONSTRUCTION_FAILED",
      message: expect.stringMatching(/connection refused.*shouldRetry threw: a bug/),
      cause: refused,
    });
  });
});

describe("a failure that is not the key's own", () => {
  it.each(["declared", "resolved"])("makes 3 calls over three %s levels, not 27", async (how) => {
    const on = (dependency: string) =>
      how === "declared"
        ? { deps: [dependency], create: () => ({}) }
        : ({ resolve }) => resolve(dependency);
    const connect = vi.fn(refuse);
    const container = createContainer({ policy: resilient() })
      .registerLazy("db", connect)
      .registerLazy("users", on("db"))
      .registerLazy("api", on("users"));

    const caller = watch(container.resolve("api"));
    await advance(60_000);

    expect(caller.error).toMatchObject({ path: ["api", "users", "db"], cause: refused });
    expect(connect).toHaveBeenCalledTimes(3);
    const failures = (key: string) => infoOf(container, key).policy?.failures;
    expect(["db", "users", "api"].map(failures)).toEqual([3, 0, 0]);
  });

  it("stays the dependency's when the constructor wraps it as a cause", async () => {
    const connect = vi.fn(refuse);
    const container = createContainer({ policy: resilient() })
      .registerLazy("db", connect)
      .registerLazy("users", ({ resolve }) =>
        resolve("db").catch((cause) => Promise.reject(new Error("no users", { cause }))),
      );

    const caller = watch(container.resolve("users"));
    await advance(60_000);

    expect(caller.error).toMatchObject({ cause: { message: "no users" } });
    expect(connect).toHaveBeenCalledTimes(3);
    expect(infoOf(container, "users").policy?.failures).toBe(0);
  });

  it.each([
    ["NOT_REGISTERED", ({ resolve }) => resolve("nothing")],
    ["CYCLE", ({ resolve }) => resolve("db")],
    ["INVALID_ARGUMENT", () => Promise.reject(new SwitchgearError("INVALID_ARGUMENT", "bad URL"))],
  ])("neither retries nor counts %s", async (code, connect) => {
    const { ask, create, policy } = guarded({ breaker: { failureThreshold: 1 } }, connect);

    expect((await ask(5_000)).error).toMatchObject({ code });
    expect(create).toHaveBeenCalledTimes(1);
    expect(policy()).toMatchObject({ circuit: "closed", failures: 0 });
  });
});
