import { describe, expect, it, vi } from "vitest";
import { type Api, fail, gate, guardedApi, sick } from "../../../test/call-fixtures.js";
import { advance, eventsOf } from "../../../test/fixtures.js";
import type { CallsOptions } from "../../index.js";

const ok = () => "ok";
const refusal = { error: { code: "CIRCUIT_OPEN" } };

function partitionedApi(calls: CallsOptions = {}, spec: object = {}) {
  const api = guardedApi(calls, spec);
  const on = (partition: string | undefined, work: (api: Api) => unknown = ok) =>
    api.call(work, { partition });
  const times = async (count: number, ...call: Parameters<typeof on>) => {
    for (let made = 0; made < count; made++) await on(...call);
  };
  const open = () => api.info().partitions?.map(({ partition }) => partition);
  return { ...api, on, times, open };
}

/** "users" is well, and "reports" has just been opened. */
async function brokenReports(calls: CallsOptions = {}, spec: object = {}) {
  const api = partitionedApi(calls, spec);
  await api.times(2, "users");
  await api.times(18, "reports", fail);
  return api;
}

describe("failures that would open the key's circuit", () => {
  it("open only their partition while another is sound", async () => {
    const { on, info, changes } = await brokenReports();
    expect((await on("reports")).error).toMatchObject({
      code: "CIRCUIT_OPEN",
      message: expect.stringContaining('its partition "reports" is open'),
      retryAfterMs: 5_000,
      cause: sick,
    });
    expect([await on("users"), await on("new"), await on(undefined)]).toEqual(
      Array(3).fill({ value: "ok" }),
    );
    expect(changes()).toEqual([]);
    expect(info().partitions).toMatchObject([
      { partition: "reports", circuit: "open", retryAfterMs: 5_000, error: { key: "api" } },
    ]);
  });

  it("open nothing sooner than the key's circuit would open", async () => {
    const { times, info } = partitionedApi();
    for (let round = 0; round < 100; round++) {
      await times(2, "users");
      await times(1, "reports", fail);
    }
    expect(info()).toMatchObject({ refused: 0, partitions: [] });
  });

  it("open every partition that failed, but not one with a stray failure", async () => {
    const { times, open } = partitionedApi();
    await times(3, "users");
    await times(1, "stray", fail);
    await times(8, "reports", fail);
    await times(8, "exports", fail);
    expect(open()?.sort()).toEqual(["exports", "reports"]);
  });

  it("take the calls that name no partition for one", async () => {
    const { times, on, open } = partitionedApi();
    await times(2, "users");
    await times(18, undefined, fail);
    expect([open(), await on(undefined), await on("users")]).toMatchObject([
      [null],
      refusal,
      { value: "ok" },
    ]);
  });

  it("open the key if the other partition has failed since its success", async () => {
    const { times, info } = partitionedApi();
    await times(5, "users");
    await times(1, "users", fail);
    await times(14, "reports", fail);
    expect(info()).toMatchObject({ circuit: "open", partitions: [] });
  });

  it("open the key if the other partition's success has left the window", async () => {
    const { times, info } = partitionedApi();
    await times(1, "users");
    await times(60, "reports");
    await times(50, "reports", fail);
    expect(info().circuit).toBe("open");
  });

  it("open the key if connections are refused", async () => {
    const { times, info } = partitionedApi();
    const cause = Object.assign(new Error("connect"), { code: "ECONNREFUSED" });
    await times(2, "users");
    await times(18, "reports", () => Promise.reject(new TypeError("fetch failed", { cause })));
    expect(info()).toMatchObject({ circuit: "open", partitions: [] });
  });

  it("open the key in the end, if every call has a partition of its own", async () => {
    const { on, info } = partitionedApi();
    for (let id = 0; id < 100; id++) await on(`old ${id}`);
    for (let id = 0; id < 150; id++) await on(`new ${id}`, fail);
    expect(info().circuit).toBe("open");
  });
});

describe("an open partition", () => {
  it("has trials of its own, which open it again or close it", async () => {
    const { container, on, times, open, start } = await brokenReports();
    const events = eventsOf(container, "call:partition");
    await advance(5_000);
    await on("reports", fail);
    expect(await on("reports")).toMatchObject(refusal);

    await advance(5_000);
    const { work, ends } = gate();
    for (let trial = 0; trial < 3; trial++) start(work, { partition: "reports" });
    expect([await on("reports"), await on("users")]).toMatchObject([refusal, { value: "ok" }]);
    for (const end of ends) end.resolve();
    await times(1, "users");
    expect(open()).toEqual([]);
    expect(events.map(({ circuit }) => circuit)).toEqual([
      ...["half-open", "open", "half-open", "closed"],
    ]);
  });

  it("does not pass the failures of its calls that were under way on to the key", async () => {
    const { start, times, info } = partitionedApi({ breaker: { firstTrialMs: 10 } });
    const { work, ends } = gate();
    for (let calls = 0; calls < 60; calls++) start(work, { partition: "reports" });
    await times(1, "users");
    await times(19, "reports", fail);
    await times(1, "users", fail);
    for (const end of ends.slice(0, 30)) end.reject(sick);
    await advance(10);
    await times(3, "reports");
    for (const end of ends) end.reject(sick);
    await advance(0);
    expect(info()).toMatchObject({ circuit: "closed", partitions: [] });
  });

  it("is not retried, while the others are", async () => {
    const { call } = await brokenReports();
    await advance(5_000);
    const [reports, users] = [vi.fn(fail), vi.fn(fail)];
    await call(reports, { partition: "reports", idempotent: true });
    await call(users, { partition: "users", idempotent: true }, 1_000);
    expect([reports.mock.calls.length, users.mock.calls.length]).toEqual([1, 3]);
  });

  it("leaves its key up and the container degraded, even if the key's check fails", async () => {
    const health = vi.fn(() => true);
    const { container } = await brokenReports({}, { health });
    expect(await container.health()).toMatchObject({
      status: "degraded",
      components: [{ key: "api", status: "up", openPartitions: 1 }],
    });
    health.mockReturnValue(false);
    expect((await container.health()).status).toBe("degraded");
  });

  it("is forgotten when nobody has called it for a minute", async () => {
    const { container, open } = await brokenReports();
    await advance(64_999);
    expect(open()).toEqual(["reports"]);
    await advance(1);
    expect((await container.health()).status).toBe("up");
  });

  it("is closed by setCircuit, and by a refresh of the key's settings", async () => {
    const byHand = await brokenReports();
    byHand.container.setCircuit("api", "closed");

    const api = partitionedApi({}, { deps: ["url"], create: () => ({}) });
    api.container.registerLazy("url", () => "http://api");
    await api.times(2, "users");
    await api.times(18, "reports", fail);
    await api.container.invalidate("api");
    await api.container.refresh("url");
    expect([byHand.open(), api.open(), vi.getTimerCount()]).toEqual([[], [], 0]);
  });

  it("shows no secret of its name", async () => {
    const { container, times, on, info } = partitionedApi();
    const events = eventsOf(container, "call:partition");
    const name = "GET /reports?access_token=hunter2hunter2";
    await times(2, "users");
    await times(18, name, fail);
    const shown = JSON.stringify([info(), events, ((await on(name)).error as Error).message]);
    expect(shown.match(/GET \/reports/g)).toHaveLength(3);
    expect(shown).not.toContain("hunter2");
  });

  it("leaves no timer after closing", async () => {
    await (await brokenReports()).container.close();
    expect(vi.getTimerCount()).toBe(0);
  });
});

it("keeps the 256 partitions that were opened last", async () => {
  const { on, open } = partitionedApi({ breaker: { windowCalls: 2 } });
  for (let id = 0; id < 300; id++) {
    await on("users");
    await on(`tenant ${id}`, fail);
  }
  expect(open()).toHaveLength(256);
  expect([await on("tenant 0"), await on("tenant 299")]).toMatchObject([{ value: "ok" }, refusal]);
});

it("closes the key after an outage although one partition is still broken", async () => {
  const { times, on, open, info } = partitionedApi();
  await times(20, "users", fail);
  await advance(5_000);
  await on("users");
  await on("reports", fail);
  await times(2, "users");
  expect([info().circuit, open()]).toEqual(["closed", ["reports"]]);
});

it("lets a quiet partition back in although a busy one fails every trial", async () => {
  const { times, on, open, info } = partitionedApi();
  await times(20, "reports", fail);
  const served: unknown[] = [];
  for (let seconds = 0; seconds < 15; seconds++) {
    await advance(1_000);
    await times(5, "reports", fail);
    served.push((await on("users")).value);
  }
  expect(served.slice(9)).toEqual(Array(6).fill("ok"));
  expect([info().circuit, open()]).toEqual(["closed", ["reports"]]);
});

it("goes by the partition of a guarded method that container.call uses", async () => {
  const { times, on, open, info } = partitionedApi();
  const route = (partition: string, work: () => unknown) => (api: Api) =>
    api.call(work, { partition });
  await times(2, undefined, route("users", ok));
  await times(18, undefined, route("reports", fail));
  expect(open()).toEqual(["reports"]);
  expect(await on(undefined, route("reports", ok))).toMatchObject(refusal);
  expect(await on(undefined, route("users", ok))).toEqual({ value: "ok" });

  await advance(5_000);
  await times(3, undefined, route("reports", ok));
  expect(info()).toMatchObject({ circuit: "closed", partitions: [] });
});

it("says that a partition must be a string", async () => {
  const seen = await guardedApi().call(ok, { partition: 7 as never });
  expect(seen.error).toMatchObject({ message: expect.stringContaining("partition") });
});
