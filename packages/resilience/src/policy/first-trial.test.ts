import { expect, it } from "vitest";
import { advance, guarded, refuse, sleep } from "../../test/fixtures.js";

const breaker = { failureThreshold: 1, firstTrialMs: 100, resetTimeoutMs: 1_000 };
const options = { retry: false, breaker } as const;

/** A key whose circuit has opened twice, and which its second trial has just closed. */
async function recovered() {
  const db = guarded(options, refuse, "registerTransient");
  await db.ask(100);
  await db.ask(200);
  db.create.mockResolvedValueOnce("connection");
  await db.ask();
  return db;
}

it("stays open for firstTrialMs, doubled by each failed trial up to resetTimeoutMs", async () => {
  const { ask, create } = guarded(options);

  for (const openMs of [100, 200, 400, 800, 1_000, 1_000]) {
    await ask();
    expect((await ask(openMs - 1)).error).toMatchObject({ retryAfterMs: openMs });
    expect((await ask(1)).error).toMatchObject({ code: "CIRCUIT_OPEN" });
  }

  expect(create).toHaveBeenCalledTimes(6);
});

it("tells a caller who is refused during the trial how long the next wait would be", async () => {
  const { ask, create } = guarded(options, refuse, "registerTransient");
  await ask(100);
  create.mockImplementation(() => sleep(50));
  await ask();

  expect((await ask()).error).toMatchObject({ code: "CIRCUIT_OPEN", retryAfterMs: 200 });
});

it("does not double for a trial that proves nothing", async () => {
  const { ask, create, policy } = guarded(options);
  await ask(100);
  create.mockImplementationOnce(({ resolve }) => resolve("nothing"));
  await ask();
  await ask();

  expect(policy()?.retryAfterMs).toBe(200);
});

it.each([
  [999, 400],
  [1_000, 100],
])("when it opens %i ms after closing, stays open for %i ms", async (closedMs, openMs) => {
  const { ask, policy } = await recovered();
  await advance(closedMs);

  await ask();

  expect(policy()?.retryAfterMs).toBe(openMs);
});

it("starts again from firstTrialMs once it has been closed by hand", async () => {
  const { ask, container, policy } = await recovered();
  container.setCircuit("db", "closed");

  await ask();

  expect(policy()?.retryAfterMs).toBe(100);
});

it("takes the early death of what a trial built for a relapse", async () => {
  const { ask, policy } = guarded(options, ({ invalidate }) => {
    setTimeout(() => invalidate(new Error("reset by peer")), 2);
    return {};
  });

  for (const openMs of [100, 200, 400]) {
    await ask(2);
    expect(policy()).toMatchObject({ circuit: "open", retryAfterMs: openMs });
    await advance(openMs);
  }
});
