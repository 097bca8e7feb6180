import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import {
  connect,
  silence,
  startReplica,
  startReplicas,
  status,
  urlsOf,
} from "../../test/replicas.js";

const touchy = { breaker: { windowCalls: 2 }, retry: false } as const;
const failureOf = (request: Promise<unknown>) => request.then(() => expect.unreachable(), Object);

/** Makes requests until `holds`. One that a stall of the test's own process spoilt is not counted. */
async function until(holds: () => boolean, request: () => Promise<unknown>) {
  for (let sent = 0; sent < 12 && !holds(); sent++) await request().catch(() => {});
  expect(holds()).toBe(true);
}

describe("an upload that times out", () => {
  async function* trickle() {
    yield new Uint8Array(1);
    await new Promise(() => {});
  }

  it("is held against neither the circuit nor the replica if the caller's stream was slow", async () => {
    const replica = await startReplica();
    const { fetch, statusOf, calls, states } = await connect(
      { url: replica.url, timeoutMs: 200 },
      touchy,
    );
    const uploads = Array.from({ length: 20 }, () =>
      failureOf(fetch("/", { method: "POST", body: trickle() })),
    );
    for (const error of await Promise.all(uploads)) expect(error.code).toBe("TIMEOUT");

    expect([calls().circuit, states()]).toEqual(["closed", ["up"]]);
    expect(await statusOf("/", { timeoutMs: 5_000 })).toBe(200);
  });

  it("opens the circuit if it was the service that did not read", async () => {
    const server = createServer((request) => request.pause());
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close().closeAllConnections());
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const { fetch, calls } = await connect({ url, timeoutMs: 300 }, touchy);
    async function* plenty() {
      yield await Promise.resolve(new Uint8Array(16_000_000));
    }
    await until(
      () => calls().circuit === "open",
      () => fetch("/", { method: "POST", body: plenty() }),
    );
  });
});

describe("a service that usually takes most of the time allowed, and then hangs", () => {
  async function hungService(settings: object) {
    const replica = await startReplica((response) => sleep(200).then(() => response.end()));
    const client = await connect({ url: replica.url, ...settings }, touchy);
    await client.statusOf("/", { timeoutMs: 5_000 });
    replica.answer = silence;
    return client;
  }

  it("has its circuit opened by the settings' timeoutMs", async () => {
    const { fetch, calls } = await hungService({ timeoutMs: 300 });
    await until(
      () => calls().circuit === "open",
      () => fetch("/"),
    );
  });

  it("keeps its circuit closed under a request's own timeoutMs", async () => {
    const { fetch, calls } = await hungService({});
    await Promise.all([1, 2, 3].map(() => failureOf(fetch("/", { timeoutMs: 300 }))));
    expect(calls()).toMatchObject({ circuit: "closed", timedOut: 3 });
  });
});

it("opens the circuit when every replica hangs, and callers use AbortSignal.timeout", async () => {
  const replicas = await startReplicas(status(200), status(200), status(200));
  const { fetch, repeat, calls } = await connect({ url: urlsOf(replicas) }, touchy);
  await repeat(25);
  for (const replica of replicas) replica.answer = silence;
  const round = () =>
    [1, 2, 3, 4, 5, 6].map(() => fetch("/", { signal: AbortSignal.timeout(400) }));
  await until(
    () => calls().circuit === "open",
    () => Promise.allSettled(round()),
  );
});

it("takes a 429 for a pause and not for a failure, under a rate", async () => {
  const replica = await startReplica(status(429, { "retry-after": "30" }));
  const rate = { limit: 100 };
  const { fetch, statusOf, calls } = await connect({ url: replica.url }, { ...touchy, rate });
  expect(await Promise.all([1, 2, 3].map(() => statusOf("/")))).toEqual([429, 429, 429]);

  const refusal = await failureOf(fetch("/"));
  expect(refusal.code).toBe("OVERLOADED");
  expect(refusal.retryAfterMs).toBeGreaterThan(20_000);
  expect(calls()).toMatchObject({ circuit: "closed", rate: { throttled: 3 } });
});
