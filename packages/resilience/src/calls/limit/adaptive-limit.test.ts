import { expect, it } from "vitest";
import { simulate } from "../../../test/simulation.js";

const adaptive = { timeoutMs: 250, concurrency: { adaptive: true } };
const steady = (workers: number) => ({ workers, serviceMs: () => 20 });
const mixed = (workers: number, slowShare: number) => ({
  workers,
  serviceMs: (random: () => number) => (random() < slowShare ? 100 : 1),
});

it.each([2, 4, 10])(
  "keeps %i workers busy with calls that are answered in time, under three times the load",
  async (workers) => {
    const capacity = workers * 50;
    const { offer, calls } = simulate(adaptive, steady(workers));
    await offer(capacity / 2, 1);
    const ends = await offer(3 * capacity, 5);

    expect(ends.answered).toBeGreaterThan(0.85 * 5 * capacity);
    expect(ends).not.toHaveProperty("CIRCUIT_OPEN");
    expect(calls().limit).toBeLessThan(50);
  },
);

it("is what does so: the fixed limit lets that server drown", async () => {
  const { answered } = await simulate({ timeoutMs: 250 }, steady(4)).offer(600, 3);
  expect(answered).toBeLessThan(0.5 * 3 * 200);
});

it.each([0.1, 0.5, 0.9])(
  "refuses nothing at half the capacity, when a share of %f takes 100 ms and the rest 1",
  async (slowShare) => {
    const capacity = 10_000 / (1 + 99 * slowShare);
    const server = mixed(10, slowShare);
    const ends = await simulate({ ...adaptive, timeoutMs: 1_000 }, server).offer(capacity / 2, 10);
    expect(Object.keys(ends)).toEqual(["answered"]);
  },
);

it("accepts that a dependency has become slower, if fewer calls do not help", async () => {
  const server = steady(40);
  const { offer } = simulate({ concurrency: { adaptive: true } }, server);
  await offer(200, 2);
  server.serviceMs = () => 100;
  expect(Object.keys(await offer(200, 5))).toEqual(["answered"]);
});

it("rises to max, and no further, when the capacity grows", async () => {
  const server = steady(2);
  const { offer, calls } = simulate({ concurrency: { adaptive: true, max: 30 } }, server);
  await offer(300, 2);
  expect(calls().limit).toBeLessThan(20);
  server.workers = 100;
  await offer(300, 2);
  expect(calls().limit).toBe(30);
});

it("still opens the circuit on a dependency that hangs, and starts afresh when that closes", async () => {
  const server = steady(10);
  const { offer, calls } = simulate({ ...adaptive, breaker: { resetTimeoutMs: 500 } }, server);
  await offer(200, 1);
  server.workers = 0;
  await offer(200, 1);
  expect(calls().circuit).not.toBe("closed");
  expect(calls().limit).toBeLessThan(100);

  server.workers = 1_000;
  await offer(200, 1);
  expect(calls()).toMatchObject({ circuit: "closed", limit: 100 });
});
