import { type Context, createContainer, optional } from "@switchgear/core";
import { expect, it, vi } from "vitest";
import { advance, refuse, sleep } from "../../test/fixtures.js";
import { type BreakerOptions, resilient, supervise } from "../index.js";

/** A supervised container in which "db" has just opened its circuit. Rounds are 5 s apart. */
async function outage(breaker: BreakerOptions, fail: (context: Context) => unknown = refuse) {
  const connect = vi.fn(fail);
  const policy = resilient({ breaker: { failureThreshold: 1, ...breaker } });
  const container = createContainer().registerLazy("db", { create: connect, policy });
  const supervisor = supervise(container);
  void container.tryResolve("db");
  await advance(0);
  return { connect, container, supervisor };
}

it("makes each trial of a key with a firstTrialMs as soon as it is allowed", async () => {
  const { connect, container } = await outage({ firstTrialMs: 250 });

  await advance(250 + 500);
  expect(connect).toHaveBeenCalledTimes(3);
  connect.mockResolvedValue("connection");
  await advance(1_000);

  expect(container.peek("db")).toBe("connection");
  expect(connect).toHaveBeenCalledTimes(4);
});

it("does not miss a trial that is allowed while the last attempt is being cleared away", async () => {
  const { connect } = await outage({ firstTrialMs: 10 }, ({ defer }) => {
    defer(() => sleep(100));
    return refuse();
  });

  await advance(1_000);

  expect(connect.mock.calls.length).toBeGreaterThan(5);
});

it.each([{ resetTimeoutMs: 250 }, { resetTimeoutMs: 250, firstTrialMs: 250 }])(
  "leaves the trial to the next round under %j",
  async (breaker) => {
    const { connect } = await outage(breaker);

    await advance(4_999);
    expect(connect).toHaveBeenCalledTimes(1);
    await advance(1);
    expect(connect).toHaveBeenCalledTimes(2);
  },
);

it("brings back with the key what failed or went without it, and nothing else", async () => {
  const { connect, container } = await outage({ firstTrialMs: 250 });
  const unrelated = vi.fn(refuse);
  container
    .registerLazy("users", { deps: ["db"], create: (db) => `users on ${db}` })
    .registerLazy("search", { deps: [optional("db")], create: (db) => `search on ${db}` })
    .registerLazy("mail", unrelated);
  for (const key of ["users", "search", "mail"]) await container.tryResolve(key);

  connect.mockResolvedValue("db");
  await advance(250);

  expect(["users", "search"].map((key) => container.peek(key))).toEqual([
    "users on db",
    "search on db",
  ]);
  expect(unrelated).toHaveBeenCalledTimes(1);
});

it("leaves a trial that proved nothing to the next round", async () => {
  const { connect } = await outage({ firstTrialMs: 250 });
  connect.mockImplementation(({ resolve }) => resolve("nothing"));

  await advance(4_999);
  expect(connect).toHaveBeenCalledTimes(2);
  await advance(1);
  expect(connect).toHaveBeenCalledTimes(3);
});

it("makes no trial once it has been stopped", async () => {
  const { connect, supervisor } = await outage({ firstTrialMs: 250 });
  vi.advanceTimersByTime(250);

  supervisor.stop();
  await advance(1_000);

  expect(connect).toHaveBeenCalledTimes(1);
});
