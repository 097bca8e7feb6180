import { isUnavailable } from "@switchgear/resilience";
import { findBinaries, startDns } from "@switchgear/testbed";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { certificateFor } from "../../test/certificate.js";
import { connect, startReplica, startReplicas, status, urlsOf } from "../../test/replicas.js";

const url = "http://billing.test";
const eventually = (read) => expect.poll(read, { timeout: 10_000 });
const listed = ({ replicas }) => urlsOf(replicas()).sort();

describe("a discovery function", () => {
  it("is followed, with no failure for a request on a replica that leaves", async () => {
    let answer;
    const leaving = await startReplica((response) => (answer = () => response.end()));
    const joining = await startReplica();
    let found = [leaving.url, leaving.url];
    const billing = await connect({ url, discovery: () => found, lookupIntervalMs: 10 });
    expect(listed(billing)).toEqual([leaving.url]);
    const underWay = billing.statusOf("/", { method: "POST" });
    await eventually(() => answer).toBeDefined();

    found = [new URL(joining.url)];
    await eventually(() => listed(billing)).toEqual([joining.url]);
    answer();
    expect([await underWay, await billing.statusOf("/")]).toEqual([200, 200]);
    expect(joining.received).toMatchObject([{ headers: { host: "billing.test" } }]);
    await eventually(() => leaving.sockets.size).toBe(0);
  });

  it.for([
    [() => [], "The answer was empty"],
    [() => Promise.reject(new Error("no registry")), "no registry"],
    [() => "http://127.0.0.1", "billing.discovery must return an array"],
    [() => ["https://127.0.0.1"], "URLs that start with http://"],
  ])("that fails keeps the last good list, and says so once (%#)", async ([failure, message]) => {
    const replica = await startReplica();
    const discovery = vi.fn(failure).mockReturnValueOnce([replica.url]);
    const billing = await connect({ url, discovery, lookupIntervalMs: 5 });
    await eventually(() => discovery.mock.calls.length).toBeGreaterThan(3);
    expect(await billing.statusOf("/")).toBe(200);
    expect(billing.info().details.lookupError.message).toContain(message);
    discovery.mockReturnValue([replica.url]);
    await eventually(billing.notices).toEqual(["lookup_failed", "lookup_recovered"]);
    expect(billing.info().details.lookupError).toBeNull();
  });

  it("is asked again after an ejection", async () => {
    const [sick, well] = await startReplicas(status(500), status(200));
    const discovery = vi.fn(() => [well.url]).mockReturnValueOnce([sick.url]);
    const billing = await connect({ url, discovery, lookupIntervalMs: 600_000 }, { retry: false });
    expect(await billing.repeat(5)).toEqual([500]);
    expect([await billing.statusOf("/"), discovery.mock.calls.length]).toEqual([200, 2]);
  });

  it("that has never answered still builds, and each request asks again", async () => {
    const discovery = vi.fn(() => []);
    const billing = await connect({ url, discovery, lookupIntervalMs: 600_000 });
    const error = await billing.fetch("/", { method: "POST" }).catch((error) => error);
    expect(error.message).toBe('No replica of "billing" is known. The answer was empty.');
    expect(isUnavailable(error)).toBe(true);
    discovery.mockReturnValue([(await startReplica()).url]);
    expect(await billing.statusOf("/")).toBe(200);
  });

  it("that hangs is given up, and closing leaves no timer", async () => {
    await import("undici");
    vi.useFakeTimers({ toFake: ["setTimeout", "setInterval", "clearTimeout", "clearInterval"] });
    onTestFinished(() => void vi.useRealTimers());
    const discovery = vi.fn(() => new Promise(() => {})).mockReturnValueOnce(["http://127.0.0.1"]);
    const billing = await connect({ url, discovery, lookupIntervalMs: 2_000 });
    const aborted = () => discovery.mock.calls.slice(1).map(([{ signal }]) => signal.aborted);
    await vi.advanceTimersByTimeAsync(6_999);
    expect(aborted()).toEqual([false]);
    await vi.advanceTimersByTimeAsync(1_001);
    expect(aborted()).toEqual([true, false]);
    await billing.container.close();
    expect([aborted(), vi.getTimerCount()]).toEqual([[true, true], 0]);
  });
});

it("finds a name of the hosts file through the system's lookup", async () => {
  const replica = await startReplica();
  const billing = await connect({ url: `http://localhost:${replica.port}`, discovery: "dns" });
  expect(listed(billing)).toContain(replica.url);
});

const dnsmasq = findBinaries("dnsmasq");

describe.skipIf(dnsmasq.missing)(dnsmasq.title, () => {
  it("makes each address of a name a replica, under the name's Host and certificate", async () => {
    const tls = await certificateFor("billing.test");
    const first = await startReplica(status(200), { host: "127.0.0.2", tls });
    const second = await startReplica(status(200), { host: "127.0.0.3", port: first.port, tls });
    await using dns = await startDns({ hosts: { "billing.test": ["127.0.0.2", "127.0.0.3"] } });
    const host = `billing.test:${first.port}`;
    const billing = await connect({
      url: `https://${host}`,
      discovery: "dns",
      dnsServers: [dns.address],
      lookupIntervalMs: 50,
      tls: { ca: tls.cert },
    });
    expect(listed(billing)).toEqual(urlsOf([first, second]));
    for (const { received } of [first, second]) {
      while (received.length === 0) expect(await billing.statusOf("/")).toBe(200);
      expect(received[0].headers.host).toBe(host);
    }
    await dns.serve({ hosts: { "billing.test": ["127.0.0.3", "::1"] } });
    await eventually(() => listed(billing)).toEqual([second.url, `https://[::1]:${first.port}`]);
  });

  it("makes each SRV record a replica, less one whose target is gone", async () => {
    const replicas = await startReplicas(status(200), status(200));
    const targets = [...replicas.map(({ port }) => `node.test:${port}`), "gone.test:80"];
    await using dns = await startDns({
      hosts: { "node.test": ["127.0.0.1"] },
      srv: { "_http._tcp.billing.test": targets },
    });
    const billing = await connect({
      url: "http://_http._tcp.billing.test",
      discovery: "srv",
      dnsServers: [dns.address],
    });
    expect(listed(billing)).toEqual(urlsOf(replicas).sort());
    await billing.statusOf("/");
    expect(replicas.flatMap(({ received }) => received)[0].headers.host).toBe("billing.test");
  });

  it("keeps the last good list when the name is gone, and when the server is", async () => {
    const replica = await startReplica();
    await using dns = await startDns({ hosts: { "billing.test": ["127.0.0.1"] } });
    const billing = await connect({
      url: `${url}:${replica.port}`,
      discovery: "dns",
      dnsServers: [dns.address],
      lookupIntervalMs: 20,
    });
    const lookupError = () => billing.info().details.lookupError?.message;
    await dns.serve({});
    await eventually(lookupError).toMatch(/ (EREFUSED|ENOTFOUND) billing.test/);
    await dns.kill();
    await eventually(lookupError).toMatch(/ECONNREFUSED/);
    expect(await billing.statusOf("/")).toBe(200);
  });
});
