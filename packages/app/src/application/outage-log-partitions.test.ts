import { defineModule } from "@switchgear/core";
import { expect, it, onTestFinished, vi } from "vitest";
import { recordingLogger } from "../../test/recording-logger.js";
import { scriptedGuard } from "../../test/scripted-guard.js";
import { createApp } from "../index.js";

/** An application with the key `pay`, whose partitions the test moves. */
async function partitionedApp() {
  const logger = recordingLogger();
  const scripted = scriptedGuard().policy;
  const open = new Map();
  /** The partitions that the guard closes when it is next described, as it does unused ones. */
  const unused = [];
  let host;
  const guard = (given) => {
    const inner = scripted.guard((host = given));
    const describe = () => {
      while (unused.length > 0) become(unused.pop(), "closed");
      return { ...inner.describe(), partitions: [...open.values()] };
    };
    return { ...inner, describe };
  };
  const spec = { create: () => ({}), policy: { ...scripted, guard } };
  const wiring = defineModule("wiring", (registry) => void registry.registerLazy("pay", spec));
  const app = await createApp({ modules: [wiring], logger });
  onTestFinished(() => app.close());
  // Describing a key makes its guard, as its first call would.
  app.container.registrations();
  const become = (partition, ...circuits) => {
    for (const circuit of circuits) {
      const error = circuit === "closed" ? null : { code: null, message: "503", key: "pay" };
      if (circuit === "closed") open.delete(partition);
      else open.set(partition, { partition, circuit, retryAfterMs: null, error });
      host.partitionChanged(partition, circuit, error);
    }
  };
  return { container: app.container, become, unused, host, lines: logger.lines };
}

it("logs a partition's outage once, however many trials fail, and then its closing", async () => {
  const { become, lines } = await partitionedApp();
  become("reports", "open", "half-open", "open", "half-open", "closed");
  become(null, "open");
  expect(lines).toEqual([
    'warn: pay has an open circuit for partition "reports": 503',
    'info: pay has a closed circuit for partition "reports" again.',
    "warn: pay has an open circuit for the calls that name no partition: 503",
  ]);
});

it("names five of many partitions, however long they fail, and says when all have closed", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const { become, lines } = await partitionedApp();
  const shards = Array.from({ length: 256 }, (_, index) => `shard-${index}`);
  for (let minute = 0; minute < 3; minute++) {
    for (const shard of shards) become(shard, "open", "half-open");
    vi.setSystemTime(Date.now() + 60_000);
  }
  expect(lines.slice(4)).toEqual([
    'warn: pay has an open circuit for partition "shard-4": 503',
    "warn: pay has more open partitions than are logged. registrations() lists them.",
  ]);

  for (const shard of shards.slice(0, -1)) become(shard, "closed");
  expect(lines).toHaveLength(11);
  become(shards.at(-1), "closed");
  expect(lines.slice(11)).toEqual(["info: pay has no open partitions any more."]);
});

it("says once that all have closed, when describing the key is what closes them", async () => {
  const { container, become, unused, lines } = await partitionedApp();
  const shards = Array.from({ length: 20 }, (_, index) => `shard-${index}`);
  for (const shard of shards) become(shard, "open");
  unused.push(...shards);
  container.registrations();
  expect(lines.slice(11)).toEqual(["info: pay has no open partitions any more."]);
});

it("logs a partition that flaps five times in a minute, and again in the next", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const { become, lines } = await partitionedApp();
  for (let flap = 0; flap < 100; flap++) become("reports", "open", "closed");
  expect(lines).toHaveLength(12);
  vi.setSystemTime(Date.now() + 60_000);
  become("reports", "open");
  expect(lines.slice(12)).toEqual(['warn: pay has an open circuit for partition "reports": 503']);
});

it("keeps a partition's name short, on one line and free of secrets", async () => {
  const { become, lines } = await partitionedApp();
  become(`a\n\u001b[2J\u202e pg://app:hunter2@db ${"x".repeat(5000)}`, "open");
  expect(lines).toEqual([
    expect.stringMatching(/ "a\\n\\u001b\[2J\\u202e pg:\/\/app:\*\*\*@db x{1,100}…": 503$/),
  ]);
});

it("logs the loss of a rate's store as a warning, and its return as good news", async () => {
  const { host, lines } = await partitionedApp();
  host.notice("rate_store_away", "The store is away.");
  host.notice("rate_store_back", "The store is back.");
  expect(lines).toEqual(["warn: pay: The store is away.", "info: pay: The store is back."]);
});
