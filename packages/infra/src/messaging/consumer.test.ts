import { afterAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { startAedes } from "../../test/embedded-servers.js";
import { outage, route, setUp } from "../../test/messaging-rig.js";

const aedes = await startAedes();
afterAll(() => aedes.close());

/** The waits between a handler's calls, on a fake clock, when it throws each of `errors` in turn. */
async function waitsAfter(errors, options = {}) {
  const { messaging } = await setUp(aedes);
  const calledAt = [];
  let began;
  const begun = new Promise((resolve) => (began = resolve));
  onTestFinished(() => void vi.useRealTimers());
  await messaging.subscribe({ ...route, ...options }, ({ attempt }) => {
    if (attempt === 1) vi.useFakeTimers({ toFake: ["setTimeout", "Date"] });
    calledAt.push(Date.now());
    began();
    if (attempt <= errors.length) throw errors[attempt - 1];
  });
  await messaging.publish(route.topic, null);
  await begun;
  await vi.advanceTimersByTimeAsync(120_000);
  expect(calledAt).toHaveLength(errors.length + 1);
  return calledAt.slice(1).map((time, index) => time - calledAt[index]);
}

describe("the wait before a retry", () => {
  it("doubles up to a cap, with jitter, while a dependency is unavailable", async () => {
    const waits = await waitsAfter(Array.from({ length: 12 }, () => outage()));
    waits.forEach((wait, index) => {
      const least = Math.min(500 * 2 ** index, 2_000);
      expect(wait).toBeGreaterThanOrEqual(least);
      expect(wait).toBeLessThanOrEqual(2 * least);
    });
    expect(new Set(waits.slice(2)).size).toBeGreaterThan(1);
  });

  it("is never less than retryDelayMs", async () => {
    expect(await waitsAfter([outage(), outage()], { retryDelayMs: 9_000 })).toEqual([9_000, 9_000]);
  });

  it("follows the retryAfterMs of an error or its cause, up to 30 s", async () => {
    const wrapped = new Error("wrapped", { cause: outage({ retryAfterMs: 7_000 }) });
    expect(await waitsAfter([wrapped, outage({ retryAfterMs: 1e9 })])).toEqual([7_000, 30_000]);
  });

  it("stays at retryDelayMs for a failure that counts", async () => {
    expect(await waitsAfter([new Error("a"), new Error("b")])).toEqual([500, 500]);
  });
});
