import { createContainer } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { afterEach, expect, it, vi } from "vitest";
import { eventsIn } from "../../test/events.js";
import { endpointOf } from "../../test/services.js";
import { breakPartitions, shards } from "../../test/shards.js";
import { shop } from "../../test/shop.js";

afterEach(() => void vi.useRealTimers());

/** Guarded keys whose partitions the test announces, far faster than calls could open them. */
function announcing(...keys: string[]) {
  const real = resilient({ calls: true });
  const hosts = {};
  const guard = (host) => real.guard((hosts[host.key] = host));
  const policy = { attach: (host) => real.attach(host), guard };
  const container = createContainer();
  const get = endpointOf(container);
  for (const key of keys) container.registerLazy(key, { create: () => 1, policy });
  container.registrations();
  const become = (key: string, partition: string, ...circuits: string[]) => {
    for (const circuit of circuits) hosts[key].partitionChanged(partition, circuit, null);
  };
  return { container, get, become };
}

const partitionsIn = async (response: Response) =>
  eventsIn(await response.text())
    .filter(({ type }) => type === "call:partition")
    .map(({ key, partition, circuit }) => `${key} ${partition} ${circuit}`);

it("sends a partition's opening and closing, and none of its trials", async () => {
  const { container, get, become } = announcing("api");
  const live = await get("/events");
  become("api", "reports", "open", "half-open", "open", "half-open", "closed", "open");
  await container.close();
  const expected = ["api reports open", "api reports closed", "api reports open"];
  expect(await partitionsIn(live)).toEqual(expected);
  expect(await partitionsIn(await get("/events"))).toEqual(expected);
});

it("sends ten of one key's burst, with their closings, and still sends another key's", async () => {
  const { container, get, become } = announcing("noisy", "quiet");
  const live = await get("/events");
  for (const shard of shards(256)) become("noisy", shard, "open");
  become("quiet", "reports", "open");
  for (const shard of shards(256)) become("noisy", shard, "closed");
  await container.close();
  expect(await partitionsIn(live)).toEqual([
    ...shards(10).map((shard) => `noisy ${shard} open`),
    "quiet reports open",
    ...shards(10).map((shard) => `noisy ${shard} closed`),
  ]);
});

it("sends fifty of a burst across many keys", async () => {
  const keys = shards(20);
  const { container, get, become } = announcing(...keys);
  const live = await get("/events");
  for (const key of keys) for (const shard of shards(20)) become(key, shard, "open");
  await container.close();
  expect(await partitionsIn(live)).toHaveLength(50);
});

it("keeps other events through an hour of partitions that open, and the latest of those", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const { container, get, become } = announcing("api");
  for (const shard of shards(360)) {
    vi.setSystemTime(Date.now() + 10_000);
    become("api", shard, "open");
  }
  await container.close();
  expect(eventsIn(await (await get("/events")).text())[0]).toMatchObject({ type: "register" });
  const kept = await partitionsIn(await get("/events"));
  expect([kept.length, kept.at(-1)]).toEqual([50, "api shard-359 open"]);
});

it("names the key whose partitions degrade health, once however many more open", async () => {
  const container = shop();
  const live = await endpointOf(container)("/events");
  for (const shard of shards(2)) {
    await breakPartitions(container, [shard]);
    await container.health();
  }
  await container.close();
  expect(eventsIn(await live.text()).filter(({ type }) => type === "health")).toMatchObject([
    { report: { status: "degraded", components: [{ key: "payments", openPartitions: 1 }] } },
  ]);
});
