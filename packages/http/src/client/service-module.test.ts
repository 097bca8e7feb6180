import { getEventListeners } from "node:events";
import { createContainer, redact } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { describe, expect, it } from "vitest";
import { certificateFor } from "../../test/certificate.js";
import {
  Billing,
  billingContainer,
  connect,
  startReplica,
  startReplicas,
  status,
  urlsOf,
} from "../../test/replicas.js";
import { httpServiceModule } from "../index.js";

const containerWith = (settings, options = {}) =>
  createContainer()
    .registerLazy("settings", settings)
    .load(httpServiceModule({ key: Billing, settings: "settings", ...options }));

describe("httpServiceModule", () => {
  it("registers a lazy key that guards its calls and is not critical", async () => {
    await using container = containerWith(() => ({ url: "http://billing.test" }));
    expect(container.select(Billing)).toMatchObject([
      { mode: "lazy", critical: false, dependencies: ["settings"], policy: { calls: {} } },
    ]);
  });

  it("ejects a failing replica, says so, and lists each replica with its state", async () => {
    const [sick, well] = await startReplicas(status(500), status(200));
    const { repeat, replicas, notices } = await connect({ url: urlsOf([sick, well]) });
    while (sick.received.length < 5) expect(await repeat(1)).toEqual([200]);
    expect(replicas()).toMatchObject([
      { url: sick.url, state: "ejected", failures: 5, lastError: { message: /answered 500/ } },
      { url: well.url, state: "up", failures: 0, inFlight: 0, latencyMs: expect.any(Number) },
    ]);
    sick.answer = status(200);
    while (replicas()[0].state !== "up") expect(await repeat(1)).toEqual([200]);
    expect(notices()).toEqual(["replica_ejected", "replica_returned"]);
  });

  it("hides the settings' credentials wherever they turn up", async () => {
    const headers = { authorization: "Bearer Zq81-of-billing" };
    await connect({ url: "http://orders:Xk27-of-billing@billing.test", headers });
    expect(redact("Zq81-of-billing and Xk27-of-billing")).toBe("*** and ***");
  });

  it("makes one attempt under a policy with no calls, and refuses timeoutMs there", async () => {
    const { url, received } = await startReplica(status(500));
    for (const policy of [false, resilient()]) {
      await using container = containerWith(() => ({ url }), { policy });
      expect((await (await container.resolve(Billing)).fetch("/")).status).toBe(500);
      await expect(
        containerWith(() => ({ url, timeoutMs: 5 }), { policy }).resolve(Billing),
      ).rejects.toThrow("billing.timeoutMs needs a policy that has calls");
    }
    expect(received).toHaveLength(2);
  });

  it("with no guard, follows the caller's signal and leaves no listener of its own on it", async () => {
    const caller = new AbortController();
    const replica = await startReplica();
    await using container = containerWith(() => ({ url: replica.url }), { policy: false });
    const billing = await container.resolve(Billing);
    const listeners = () => getEventListeners(caller.signal, "abort").length;
    await fetch(replica.url, caller);
    const ofFetch = listeners();
    await billing.fetch("/", { signal: caller.signal });
    expect(listeners()).toBeLessThanOrEqual(2 * ofFetch);
    replica.answer = () => caller.abort("enough");
    await expect(billing.fetch("/", { signal: caller.signal })).rejects.toBe("enough");
  });

  it("moves to new settings, while a request of the old client ends with its retry", async () => {
    let answerOld;
    const old = await startReplica((response) => (answerOld = () => response.writeHead(500).end()));
    const next = await startReplica();
    let url = old.url;
    await using container = containerWith(() => ({ url }));
    const before = await container.resolve(Billing);
    const underWay = before.fetch("/");
    await expect.poll(() => answerOld).toBeDefined();

    url = next.url;
    await container.refresh("settings");
    await container.get(Billing).fetch("/");
    expect(next.received).toHaveLength(1);
    old.answer = status(202);
    answerOld();
    expect((await underWay).status).toBe(202);
    await expect.poll(() => old.sockets.size).toBe(0);
    await expect(before.fetch("/")).rejects.toMatchObject({ code: "CLOSED" });
  });

  it("closes its connections, and is not held up by a body that nobody reads", async () => {
    const replica = await startReplica((response, { url }) =>
      url === "/unending" ? response.write("a") : response.end(),
    );
    const { container, fetch, statusOf } = await connect({ url: replica.url, timeoutMs: 1_000 });
    const unread = await fetch("/unending", { timeoutMs: 60_000 });
    await statusOf("/");
    await container.close({ timeoutMs: 500 });
    await expect.poll(() => replica.sockets.size, { timeout: 3_000 }).toBe(0);
    await expect(unread.text()).rejects.toThrow("terminated");
  });

  it.for([undefined, { key: Billing }, { key: Billing, settings: "s", polcy: false }])(
    "refuses the options %j",
    (options) => {
      expect(() => httpServiceModule(options)).toThrow(/httpServiceModule\(\)/);
    },
  );
});

describe("TLS", () => {
  it("checks the service's name while it dials an address, and shows its own certificate", async () => {
    const [server, client] = await Promise.all(["billing.test", "orders"].map(certificateFor));
    const replica = await startReplica(status(200), {
      tls: { ...server, ca: client.cert, requestCert: true },
    });
    const settings = { discovery: () => [replica.url], tls: { ...client, ca: server.cert } };
    const { statusOf } = await connect({ url: "https://billing.test", ...settings });
    expect(await statusOf("/")).toBe(200);
    const [{ headers, socket }] = replica.received;
    expect([headers.host, socket.servername]).toEqual(["billing.test", "billing.test"]);
    expect(socket.getPeerCertificate().subject.CN).toBe("orders");

    const misnamed = await connect({ url: "https://payroll.test", ...settings });
    await expect(misnamed.fetch("/")).rejects.toMatchObject({
      cause: { code: "ERR_TLS_CERT_ALTNAME_INVALID" },
    });
    const untrusting = await connect({ url: "https://billing.test", ...settings, tls: client });
    await expect(untrusting.fetch("/")).rejects.toThrow(/self.signed/);
    expect(replica.received).toHaveLength(1);
  });
});

describe("bad settings", () => {
  const url = "https://billing.test";
  const pem = "-----BEGIN hunter2";
  it.for([
    [undefined, "billing settings"],
    [{}, "billing.url is not set"],
    [{ url: [] }, "billing.url is not set"],
    [{ url: "billing:8080" }, "billing.url must be a valid URL"],
    [{ url: [url, "ftp://ada:hunter2@host"] }, "billing.url[1] must be a valid URL"],
    [{ url: `${url}/,${url}` }, "billing.url holds several URLs"],
    [{ url: `${url}?k=hunter2` }, "billing.url cannot have a query"],
    [{ url, timeout: 5 }, 'Did you mean "timeoutMs"?'],
    [{ url, timeoutMs: "5" }, "billing.timeoutMs must be a whole number"],
    [{ url, lookupIntervalMs: 0 }, "billing.lookupIntervalMs must be a whole number"],
    [{ url, discovery: "consul" }, "billing.discovery must be"],
    [{ url: [url, url], discovery: () => [] }, "billing.url must be one URL"],
    [{ url: `${url}:81`, discovery: "srv" }, "billing.url must have no port"],
    [{ url, dnsServers: ["127.0.0.1"] }, "billing.dnsServers has no use"],
    ...["127.0.0.1", [], ["dns.test"], [53], ["127.0.0.1:0"], ["[::1]:0"], ["127.0.0.1:65536"]].map(
      (dnsServers) => [{ url, discovery: "dns", dnsServers }, "billing.dnsServers must be a list"],
    ),
    [{ url, headers: "hunter2" }, "billing.headers must be an object"],
    [{ url, headers: { "x-key": "hunter2\nb" } }, 'billing.headers["x-key"] must be one line'],
    [{ url, headers: { Host: "hunter2" } }, 'billing.headers cannot set "host"'],
    [{ url: "http://billing.test", tls: {} }, "billing.tls needs a url that starts with https://"],
    [{ url, tls: { ca: "/etc/hunter2.pem" } }, "billing.tls.ca must be PEM text"],
    [{ url, tls: { key: pem } }, "billing.tls.cert and billing.tls.key go together"],
    [{ url, tls: { key: pem, cert: pem } }, "billing.tls cannot be used"],
    [{ url, tls: { rejectUnauthorized: false } }, 'billing.tls has no option "rejectUnauthorized"'],
  ])("%j get an error that names the setting and no value", async ([settings, message]) => {
    const { error } = await billingContainer(settings).tryResolve(Billing);
    expect(error.code).toBe("INVALID_ARGUMENT");
    expect(error.message).toContain(message);
    expect(error.message).not.toContain("hunter2");
  });
});
