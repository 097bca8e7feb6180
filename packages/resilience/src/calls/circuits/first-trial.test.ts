import { expect, it } from "vitest";
import { fail, openedApi, touchy } from "../../../test/call-fixtures.js";
import { advance } from "../../../test/fixtures.js";

const ok = () => "ok";
const eager = { breaker: { ...touchy, firstTrialMs: 150 } };

it("stays open for firstTrialMs, and twice as long after each failed trial, up to the reset time", async () => {
  const { call, info } = await openedApi(eager);
  const waits: number[] = [];
  for (let trials = 0; trials < 5; trials++) {
    waits.push(info().retryAfterMs!);
    await advance(waits.at(-1)! - 1);
    expect((await call(ok, {}, 1)).error).toMatchObject({ code: "CIRCUIT_OPEN" });
    await call(fail);
  }
  expect(waits).toEqual([150, 300, 600, 1_000, 1_000]);
});

it.each([
  [999, 300],
  [1_000, 150],
])("that opens again %i ms after closing stays open for %i ms", async (wellMs, openMs) => {
  const { repeat, info } = await openedApi(eager);
  await advance(150);
  await repeat(2, ok);
  await advance(wellMs);
  await repeat(2, fail);
  expect(info().retryAfterMs).toBe(openMs);
});

it("starts afresh when it is closed by hand", async () => {
  const { container, repeat, info } = await openedApi(eager);
  container.setCircuit("api", "closed");
  await repeat(2, fail);
  expect(info().retryAfterMs).toBe(150);
});

it("times a partition's circuit in the same way", async () => {
  const { container, call, info } = await openedApi(eager);
  container.setCircuit("api", "closed");
  await call(ok);
  await call(fail, { partition: "reports" }, 150);
  await call(fail, { partition: "reports" });
  expect(info().partitions).toMatchObject([{ retryAfterMs: 300 }]);
});
