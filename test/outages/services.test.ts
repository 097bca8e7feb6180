import { createContainer, key } from "@switchgear/core";
import { httpServiceModule, type HttpService } from "@switchgear/http";
import { resilient, supervise, type CallsOptions } from "@switchgear/resilience";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { findBinaries, freePort, startDns } from "../../packages/testbed/src/index.js";
import { buildReplica, ReplicaProcess } from "./services/replica-process.js";
import { Traffic } from "./services/traffic.js";

const Billing = key<HttpService>("billing");
const LOOKUP_INTERVAL_MS = 1_000;
/** What a lookup and the next few requests may take, on a busy machine. */
const LEEWAY_MS = 250;
/** The default of the call circuit. */
const RESET_TIMEOUT_MS = 5_000;
const IDEMPOTENT = ["GET", "PUT"];
const ALL = ["GET", "POST"];

const records = (replicas) => ({ hosts: { "billing.test": replicas.map(({ host }) => host) } });
const shareOf = ({ host }, requests) =>
  requests.filter(({ by }) => by === host).length / requests.length;
const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 10 });

/** Three replicas behind a name in DNS, and a second of traffic. */
async function drill(methods: string[], calls: CallsOptions | true = true) {
  const port = await freePort();
  const addReplica = async (host) => {
    const replica = new ReplicaProcess(host, port);
    onTestFinished(async () => void (await replica.end("SIGKILL")));
    await replica.start();
    return replica;
  };
  const replicas = await Promise.all(["127.0.0.2", "127.0.0.3", "127.0.0.4"].map(addReplica));
  const dns = await startDns(records(replicas));
  onTestFinished(() => dns.close());

  const container = createContainer()
    .registerSingleton("settings", {
      url: `http://billing.test:${port}`,
      discovery: "dns",
      dnsServers: [dns.address],
      lookupIntervalMs: LOOKUP_INTERVAL_MS,
    })
    .load(httpServiceModule({ key: Billing, settings: "settings", policy: resilient({ calls }) }));
  supervise(container);
  const billing = await container.resolve(Billing);
  // The first request of a process loads its HTTP parser.
  await (await billing.fetch("/?id=first")).text();
  const traffic = new Traffic(billing, methods);
  onTestFinished(() => traffic.stop().then(() => container.close()));
  await traffic.goOn(1);
  const info = () => container.select(Billing)[0];
  const states = () => info().details.replicas.map(({ state }) => state);
  return { replicas, addReplica, dns, traffic, info, states };
}

const dnsmasq = findBinaries("dnsmasq");

describe.skipIf(dnsmasq.missing)(`A service found through ${dnsmasq.title}`, () => {
  beforeAll(buildReplica);

  it.for([
    ["is killed", (replica) => replica.end("SIGKILL"), true],
    ["is frozen", (replica) => replica.freeze(), { attemptTimeoutMs: 1_000 }],
    ["answers only 500", (replica) => replica.behave({ status: 500 }), true],
  ])("fails no idempotent request when one replica %s", async ([, fault, calls]) => {
    const { replicas, traffic, info } = await drill(IDEMPOTENT, calls);
    await fault(replicas[0]);
    await traffic.goOn(5);
    expect(await traffic.stop()).toEqual([]);
    expect(info().policy.calls.retried).toBeGreaterThan(0);
    expect(info().policy.calls.retried).toBeLessThan(traffic.sent.length * 0.05);
  });

  it("after 2 s gives under 5% of requests to a replica that answers in 500 ms", async () => {
    const { replicas, traffic } = await drill(ALL);
    await eventually(() => replicas[0].handled.length).toBeGreaterThan(50);
    await replicas[0].behave({ delayMs: 500 });
    const slowedAt = performance.now();
    await traffic.goOn(7);
    expect(await traffic.stop()).toEqual([]);
    expect(shareOf(replicas[0], traffic.since(slowedAt + 2_000))).toBeLessThan(0.05);
  });

  it("fails no request and handles none twice through rolling restarts, POSTs included", async () => {
    const { replicas, traffic, info } = await drill(ALL);
    for (const replica of [...replicas, ...replicas]) {
      expect(await replica.end("SIGTERM")).toBe(0);
      await replica.start();
    }
    await traffic.goOn(1);
    expect(await traffic.stop()).toEqual([]);
    expect(info().policy.calls.retried).toBeGreaterThan(0);
    await Promise.all(replicas.map((replica) => replica.end("SIGTERM")));
    expect(replicas.flatMap(({ handled }) => handled).sort()).toEqual(
      ["first", ...traffic.sent.map(({ id }) => id)].sort(),
    );
  });

  it("follows a replica into and out of DNS within the lookup interval", async () => {
    const { replicas, addReplica, dns, traffic } = await drill(ALL);
    const [leaving, ...staying] = replicas;
    const joining = await addReplica("127.0.0.5");
    await dns.serve(records([...replicas, joining]));
    const addedAt = performance.now();
    await traffic.goOn(2);
    await dns.serve(records([...staying, joining]));
    const removedAt = performance.now();
    await traffic.goOn(3);

    expect(await traffic.stop()).toEqual([]);
    const limitMs = LOOKUP_INTERVAL_MS + LEEWAY_MS;
    expect(traffic.sent.find(({ by }) => by === joining.host).at - addedAt).toBeLessThan(limitMs);
    expect(shareOf(leaving, traffic.since(removedAt + limitMs))).toBe(0);
  });

  it("fails no request when DNS stops answering", async () => {
    const { dns, traffic, info, states } = await drill(ALL);
    await dns.freeze();
    await eventually(() => info().details.lookupError).not.toBeNull();
    await traffic.goOn(2);
    expect(await traffic.stop()).toEqual([]);
    expect(states()).toEqual(["up", "up", "up"]);
  });

  it("refuses in under 5 ms while all are down, and serves fully soon after they return", async () => {
    const { replicas, traffic, info, states } = await drill(ALL);
    await Promise.all(replicas.map((replica) => replica.end("SIGKILL")));
    await eventually(() => info().policy.calls.circuit).toBe("open");
    const openedAt = performance.now();
    await traffic.goOn(3);
    const refusals = traffic.since(openedAt);
    expect(new Set(refusals.map(({ result }) => result))).toEqual(new Set(["CIRCUIT_OPEN"]));
    // Not the very slowest: the machine can pause any process for longer than that.
    const times = refusals.map(({ tookMs }) => tookMs).sort((a, b) => a - b);
    expect(times[Math.floor(times.length * 0.95)]).toBeLessThan(5);

    // The worst moment to return is just after a trial has failed.
    await traffic.goOn(2.1);
    await Promise.all(replicas.map((replica) => replica.start()));
    const dueAt = performance.now() + RESET_TIMEOUT_MS + 1_000;
    await traffic.goOn(RESET_TIMEOUT_MS / 1_000 + 1);
    expect(states()).toEqual(["up", "up", "up"]);
    await traffic.goOn(1);
    await traffic.stop();
    expect(new Set(traffic.since(dueAt).map(({ result }) => result))).toEqual(new Set([200]));
  });

  it("serves fully again when only one of them returns", async () => {
    const { replicas, traffic, info } = await drill(IDEMPOTENT, {
      breaker: { resetTimeoutMs: 500 },
    });
    await Promise.all(replicas.map((replica) => replica.end("SIGKILL")));
    await eventually(() => info().policy.calls.circuit).toBe("open");
    await replicas[1].start();
    await eventually(() => info().policy.calls.circuit).toBe("closed");
    const closedAt = performance.now();
    await traffic.goOn(3);
    await traffic.stop();
    expect(new Set(traffic.since(closedAt).map(({ result }) => result))).toEqual(new Set([200]));
  });
});
