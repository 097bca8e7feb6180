import { resilient } from "@switchgear/resilience";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { endpointOf } from "../../test/services.js";
import { pay, shop } from "../../test/shop.js";
import { CallHistory } from "./call-history.js";
import { recordCallsByKey } from "./calls-by-key.js";

const START = 1_800_000_000_000;
beforeEach(() => void vi.useFakeTimers({ now: START }));
afterEach(() => void vi.useRealTimers());

function watched(container = shop()) {
  const get = endpointOf(container);
  const history = async () => (await get("/registrations/payments/calls")).json();
  return { container, get, history };
}
const taking = (ms: number) => () => void vi.advanceTimersByTime(ms);

it("keeps outcomes and latency for each five seconds, with no timer", async () => {
  const { container, history } = watched();
  await pay(container, 97, taking(10));
  await pay(container, 3, taking(400));
  vi.setSystemTime(START + 10_000);
  await pay(container, 2);
  container.setCircuit("payments", "open");
  await pay(container, 300);
  vi.setSystemTime(START + 16_000);

  const { steps, recent } = await history();
  expect(steps).toHaveLength(60);
  const [busy, quiet, sick] = steps.slice(-3);
  expect(busy).toMatchObject({ at: START, durationMs: 5000, succeeded: 100, peakInFlight: 1 });
  expect(Math.abs(busy.p50Ms / 10 - 1)).toBeLessThan(0.1);
  expect(Math.abs(busy.p99Ms / 400 - 1)).toBeLessThan(0.1);
  expect(quiet).toMatchObject({ succeeded: 0, p50Ms: null, peakInFlight: 0 });
  expect(sick).toMatchObject({ failed: 2, refused: 300 });
  expect(recent).toMatchObject({ at: START + 10_000, durationMs: 6000, refused: 300 });
  expect(vi.getTimerCount()).toBe(0);
});

it("takes no latency from refusals", async () => {
  const { container, history } = watched();
  container.setCircuit("payments", "open");
  await pay(container, 3);
  expect((await history()).recent).toMatchObject({ refused: 3, p50Ms: null, p99Ms: null });
});

it("shows a call that hung as in flight for all of its time", async () => {
  const { container, history } = watched(shop({ timeoutMs: 12_000 }));
  const hung = pay(container, 1, () => new Promise(() => {}));
  await vi.advanceTimersByTimeAsync(15_000);
  await hung;
  expect((await history()).steps.slice(-4)).toMatchObject([
    { peakInFlight: 0, timedOut: 0 },
    { peakInFlight: 1, timedOut: 0 },
    { peakInFlight: 1, timedOut: 0 },
    { peakInFlight: 1, timedOut: 1 },
  ]);
});

it("forgets what is older than five minutes, and uses its place again", async () => {
  const { container, history } = watched();
  await pay(container, 7, () => 1);
  vi.setSystemTime(START + 300_000);
  expect((await history()).steps[0].succeeded).toBe(7);
  vi.setSystemTime(START + 305_000);
  expect((await history()).recent.succeeded).toBe(0);
  await pay(container, 1, () => 1);
  const { steps, recent } = await history();
  expect(steps.filter((step) => step.succeeded > 0)).toEqual([]);
  expect(recent.succeeded).toBe(1);
});

it("keeps nothing for a key that is unregistered, or that only a scope has", async () => {
  const container = shop();
  const { byKey } = recordCallsByKey(container, () => new CallHistory());
  const policy = resilient({ calls: true });
  const scope = container.createScope().registerLazy("tenant", { create: () => ({}), policy });
  await scope.call("tenant", () => 1);
  await pay(scope, 1);
  expect([...byKey.keys()]).toEqual(["payments"]);
  container.unregister("payments");
  expect(byKey.size).toBe(0);
});

it("needs auth, and explains a key that has no guard", async () => {
  const locked = endpointOf(shop(), { auth: { token: "s3cret" } });
  expect((await locked("/registrations/payments/calls")).status).toBe(401);
  const { get } = watched();
  expect((await get("/registrations/paymnts/calls")).status).toBe(404);
  const response = await get("/registrations/mailer/calls");
  expect(response.status).toBe(400);
  expect((await response.json()).error.message).toContain("resilient({ calls: true })");
});
