import { type Context, createContainer, ref, type Ref, SwitchgearError } from "@switchgear/core";
import { describe, expect, it, vi } from "vitest";
import { fail, guardedApi, obey, openedApi, sick, touchy } from "../../../test/call-fixtures.js";
import { advance, infoOf, never, sleep, watch } from "../../../test/fixtures.js";
import { resilient } from "../../index.js";

const notFound = Object.assign(new Error("no such user"), { status: 404 });
const isFailure = (error) => error.status !== 404;

describe("what is not a failure", () => {
  it("includes the caller's abort, which gets its reason and no fallback", async () => {
    const { call, info } = guardedApi({ breaker: touchy });
    const [work, fallback] = [vi.fn(obey), vi.fn()];
    for (let calls = 0; calls < 3; calls++) {
      const controller = new AbortController();
      const seen = await call(work, { signal: controller.signal, idempotent: true, fallback });
      controller.abort("changed my mind");
      await advance(1_000);
      expect(seen).toEqual({ error: "changed my mind" });
    }
    expect(work).toHaveBeenCalledTimes(3);
    expect(fallback).not.toHaveBeenCalled();
    expect(info()).toMatchObject({ circuit: "closed", ignored: 3, failed: 0 });
  });

  it("includes a signal that has aborted already, for which nothing is built", async () => {
    const { call, create } = guardedApi();
    expect(await call(fail, { signal: AbortSignal.abort("gone") })).toEqual({ error: "gone" });
    expect(create).not.toHaveBeenCalled();
  });

  it("includes the guard's own refusals", async () => {
    const { call, repeat, info } = guardedApi({
      breaker: touchy,
      concurrency: { max: 1, maxWaiting: 0 },
    });
    await call(never);
    await repeat(5, fail);
    await call(fail, { idempotent: true }, 1_000);
    expect(info()).toMatchObject({ circuit: "closed", refused: 6, retried: 0 });
  });

  it.each([
    ["an error that isFailure rejects", notFound, "succeeded"],
    ["an invalid argument", new SwitchgearError("INVALID_ARGUMENT", "No such id."), "ignored"],
    ["another key's wiring", new SwitchgearError("NOT_REGISTERED", "", { key: "db" }), "ignored"],
  ])("includes %s, which no fallback hides", async (_what, error, total) => {
    const { call, info } = guardedApi({ breaker: touchy, isFailure });
    const work = vi.fn(() => Promise.reject(error));
    for (let calls = 0; calls < 3; calls++) {
      const seen = await call(work, { idempotent: true, fallback: () => "hidden" }, 1_000);
      expect(seen.error).toBe(error);
    }
    expect(work).toHaveBeenCalledTimes(3);
    expect(info()).toMatchObject({ circuit: "closed", [total]: 3, fallbacks: 0 });
  });

  it.each(["CONSTRUCTION_FAILED", "TIMEOUT", "CIRCUIT_OPEN"] as const)(
    "includes another key's %s, which a fallback does get",
    async (code) => {
      const { call, info } = guardedApi({ breaker: touchy });
      const work = vi.fn(() => Promise.reject(new SwitchgearError(code, "", { key: "db" })));
      for (let calls = 0; calls < 3; calls++) {
        const seen = await call(work, { idempotent: true, fallback: () => "stale" }, 1_000);
        expect(seen).toEqual({ value: "stale" });
      }
      expect(work).toHaveBeenCalledTimes(3);
      expect(info()).toMatchObject({ circuit: "closed", ignored: 3, fallbacks: 3 });
    },
  );

  it("passes a trial, if the dependency answered", async () => {
    const { repeat, info } = await openedApi({ isFailure });
    await advance(1_000);
    await repeat(2, () => Promise.reject(notFound));
    expect(info().circuit).toBe("closed");
  });
});

it("counts a missed deadline whatever isFailure says, and an error on which it throws", async () => {
  const { call, info } = guardedApi({
    breaker: { ...touchy, failureRate: 1 },
    isFailure: (error) => (error as { response: { status: number } }).response.status >= 500,
  });
  await call(obey, {}, 10_000);
  expect(await call(fail)).toEqual({ error: sick });
  expect(info().circuit).toBe("open");
});

describe.each([
  ["as it is", (error) => error],
  ["as a cause", (error) => new Error("wrapped", { cause: error })],
])("an error that comes out of another key's guard %s", (_how, wrap) => {
  function threeLevels() {
    const breaker = { minimumCalls: 3 };
    const bottom = vi.fn(() => Promise.reject(new Error("500")));
    const over = (inner: string) => ({
      deps: [ref(inner)],
      create: (next: Ref<unknown>) => () =>
        next.call(run, { idempotent: true }).catch((error) => Promise.reject(wrap(error))),
    });
    const container = createContainer({ policy: resilient({ calls: { breaker } }) })
      .registerLazy("bottom", () => bottom)
      .registerLazy("middle", over("bottom") as never)
      .registerLazy("top", over("middle") as never);
    return { container, bottom };
  }
  const run = (level: unknown) => (level as () => unknown)();

  it("makes 3 attempts and opens one circuit, through three levels", async () => {
    const { container, bottom } = threeLevels();
    for (let calls = 0; calls < 5; calls++) {
      watch(container.call("top", run, { idempotent: true }));
      await advance(500);
    }
    expect(bottom).toHaveBeenCalledTimes(3);
    expect(container.registrations().map(({ policy }) => policy?.calls?.circuit)).toEqual([
      "open",
      "closed",
      "closed",
    ]);
  });

  it("goes to the outer call's fallback, as do the refusals that follow it", async () => {
    const { container, bottom } = threeLevels();
    for (let calls = 0; calls < 5; calls++) {
      const seen = watch(container.call("top", run, { idempotent: true, fallback: () => "stale" }));
      await advance(500);
      expect(seen).toEqual({ value: "stale" });
    }
    expect(bottom).toHaveBeenCalledTimes(3);
    const totals = { circuit: "closed", ignored: 5, failed: 0, retried: 0, fallbacks: 5 };
    expect(infoOf(container, "top").policy?.calls).toMatchObject(totals);
  });

  it("is not for the outer call's fallback if it was an answer", async () => {
    const [inner, outer] = [guardedApi({ isFailure }), guardedApi()];
    const asking = () => inner.container.call("api", () => Promise.reject(notFound));
    const work = () => asking().catch((error) => Promise.reject(wrap(error)));
    expect(await outer.call(work, { fallback: () => "hidden" })).toHaveProperty("error");
  });
});

it("counts an error object again when another key throws the same one later", async () => {
  const [one, other] = [await openedApi(), await openedApi()];
  expect([one.info().circuit, other.info().circuit]).toEqual(["open", "open"]);
});

describe("the work's own error", () => {
  it.each([sick, new TypeError("bug"), "text", undefined, { status: 500 }])(
    "reaches the caller unwrapped after retries: %s",
    async (thrown) => {
      const { call, info } = guardedApi();
      const seen = await call(() => Promise.reject(thrown), { idempotent: true }, 1_000);
      expect(Object.keys(seen)).toEqual(["error"]);
      expect(seen.error).toBe(thrown);
      expect(info()).toMatchObject({ failed: 1, retried: 2 });
    },
  );

  it("is a rejection even if it is thrown at once", async () => {
    const { call, info } = guardedApi();
    const throwing = () => {
      throw sick;
    };
    await call(throwing);
    expect(await call(throwing)).toEqual({ error: sick });
    expect(info()).toMatchObject({ failed: 2, inFlight: 0 });
  });
});

describe("a fallback", () => {
  const fallback = (error) => `instead of ${error.code ?? error.message}`;

  it("gets failures, missed deadlines, refusals and failed builds, and is counted", async () => {
    const { container, create, call, info } = guardedApi({ breaker: touchy });
    create.mockImplementationOnce(fail);
    const seen = [
      await call(() => "ok", { fallback }),
      await call(fail, { fallback }),
      await call(obey, { fallback, timeoutMs: 50 }, 50),
      await call(() => "ok", { fallback }),
    ];
    expect(seen.map(({ value }) => value)).toEqual([
      "instead of CONSTRUCTION_FAILED",
      `instead of ${sick.message}`,
      "instead of TIMEOUT",
      "instead of CIRCUIT_OPEN",
    ]);
    expect(info()).toMatchObject({ fallbacks: 4, failed: 1, timedOut: 1, refused: 2 });
    expect(infoOf(container, "api").builds).toBe(1);
  });

  it("does not get a mistake in the wiring", async () => {
    const { call } = guardedApi(true, { deps: ["databse"] });
    expect((await call(fail, { fallback })).error).toMatchObject({ code: "NOT_REGISTERED" });
  });

  it("comes after the retries, and its own error reaches the caller", async () => {
    const { call } = guardedApi();
    const work = vi.fn(fail);
    const options = { idempotent: true, fallback: () => sleep(1).then(() => Promise.reject("no")) };
    expect(await call(work, options, 1_000)).toEqual({ error: "no" });
    expect(work).toHaveBeenCalledTimes(3);
  });
});

it("counts an error for which isFailure gives no answer, such as one with no status", async () => {
  const { call, info } = guardedApi({ isFailure: (error) => Object(error).status && true });
  await call(fail);
  expect(info().failed).toBe(1);
});

describe("three levels with one deadline, over a dependency that hangs", () => {
  type Level = (signal?: AbortSignal) => Promise<unknown>;

  /** Each level works for `ms` by itself, and then asks the next. Gives the circuits, bottom first. */
  async function circuitsAfter(ms: number, passSignal: boolean, fromOutside = false) {
    const over = (inner: string) => ({
      deps: [inner],
      create:
        (next: Level, { call }: Context): Level =>
        (signal) =>
          call(
            (context) => {
              const ask = () => next(passSignal ? context.signal : undefined);
              return ms > 0 ? sleep(ms).then(ask) : ask();
            },
            { signal },
          ),
    });
    const policy = resilient({ calls: { timeoutMs: 100, breaker: touchy } });
    const container = createContainer({ policy })
      .registerSingleton("server", never)
      .registerLazy("bottom", over("server") as never)
      .registerLazy("middle", over("bottom") as never)
      .registerLazy("top", over("middle") as never);
    const top = await container.resolve<Level>("top");
    for (let calls = 0; calls < 2; calls++) {
      watch(fromOutside ? container.call("top", () => top()) : top());
      await advance(400);
    }
    return container.registrations().flatMap(({ policy }) => policy?.calls?.circuit ?? []);
  }

  it.each([
    [0, true, false],
    [0, false, false],
    [5, true, false],
    [5, true, true],
  ])("open only its circuit (after %i ms, signal: %s, container.call: %s)", async (...how) => {
    expect(await circuitsAfter(...how)).toEqual(["open", "closed", "closed"]);
  });

  it("blame a level that used up most of the time by itself", async () => {
    expect(await circuitsAfter(70, true)).toEqual(["closed", "closed", "open"]);
  });
});
