import CircuitBreaker from "opossum";
import pRetry from "p-retry";
import { describe, expect, it, vi } from "vitest";
import { advance, guarded, refuse, refused, sleep } from "../../test/fixtures.js";

vi.mock("p-retry", async (importOriginal) => {
  const original = await importOriginal<{ default: typeof pRetry }>();
  return { ...original, default: vi.fn(original.default) };
});

/** Follows the real opossum breakers, through the events that they emit. */
function watchOpossum() {
  const emit = vi.spyOn(CircuitBreaker.prototype, "emit");
  return {
    /** The events since the last look. */
    events: () => emit.mock.calls.splice(0).map(([name]) => name),
    alive: () => (emit.mock.contexts as CircuitBreaker[]).filter((one) => !one.isShutdown),
  };
}

describe("opossum", () => {
  const options = { retry: false, breaker: { failureThreshold: 2, resetTimeoutMs: 100 } } as const;

  it("refuses a failing key's builds, admits one trial, and closes on its success", async () => {
    const { ask, create } = guarded(options, refuse, "registerTransient");
    const opossum = watchOpossum();
    await ask();
    await ask();
    expect(opossum.events()).toContain("open");

    expect((await ask(100)).error).toMatchObject({ code: "CIRCUIT_OPEN" });
    expect(opossum.events()).toEqual(["fire", "reject", "halfOpen"]);

    create.mockImplementation(() => sleep(10).then(() => "connection"));
    const callers = [await ask(), await ask(10)];
    expect(callers).toMatchObject([{ value: "connection" }, { error: { code: "CIRCUIT_OPEN" } }]);
    expect(opossum.events()).toEqual(["fire", "fire", "reject", "success", "close", "shutdown"]);
  });

  it("is not used for a healthy key, and is let go when a key recovers", async () => {
    const { ask, create } = guarded(options, () => "connection", "registerTransient");
    const opossum = watchOpossum();
    await ask();
    expect(opossum.events()).toEqual([]);

    create.mockImplementationOnce(refuse);
    await ask();
    await ask();
    await ask();
    expect(opossum.alive()).toEqual([]);
    expect(opossum.events().filter((name) => name === "fire")).toHaveLength(1);
  });

  it("neither opens by its own count nor keeps a record of each attempt", async () => {
    const { ask, create, policy } = guarded({ retry: false, breaker: { failureThreshold: 50 } });
    const opossum = watchOpossum();
    for (let caller = 0; caller < 49; caller++) await ask();

    expect(create).toHaveBeenCalledTimes(49);
    expect(policy()?.circuit).toBe("closed");
    expect(opossum.alive()[0]?.status.window).toMatchObject([{ latencyTimes: [] }]);
  });

  it("puts no time limit of its own on a trial", async () => {
    const { ask, create, policy } = guarded({ ...options, timeoutMs: false });
    await ask();
    await ask(100);
    create.mockImplementation(() => sleep(60_000).then(() => "connection"));

    expect(await ask(60_000)).toEqual({ value: "connection" });
    expect(policy()?.circuit).toBe("closed");
  });

  it.each([
    ["a TypeError", new TypeError("socket is undefined")],
    ["undefined", undefined],
    ["the refusal of a user's own breaker", Object.assign(new Error(), { code: "EOPENBREAKER" })],
  ])("takes %s for a failed trial", async (_what, thrown) => {
    const { ask, create } = guarded(options);
    await ask();
    await ask(100);
    create.mockImplementation(() => Promise.reject(thrown));

    const errors = [(await ask()).error, (await ask()).error] as Error[];

    expect(errors).toMatchObject([{ code: "CONSTRUCTION_FAILED" }, { code: "CIRCUIT_OPEN" }]);
    expect(errors.map(({ cause }) => cause === thrown)).toEqual([true, true]);
  });
});

it("gives p-retry the constructor's own error, and a signal that ends the build", async () => {
  const { ask, container } = guarded({ retry: { jitter: false } });
  const retries = vi.mocked(pRetry).mockClear().mock;
  await ask(1_000);
  await expect(retries.results[0]?.value).rejects.toBe(refused);

  await ask();
  const signal = retries.calls[1]?.[1]?.signal;
  expect(signal?.aborted).toBe(false);
  await container.close();
  await advance(0);
  await expect(retries.results[1]?.value).rejects.toBe(signal?.reason);
});
