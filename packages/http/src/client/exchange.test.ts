import { once } from "node:events";
import { createServer, Server } from "node:net";
import { Readable } from "node:stream";
import { isUnavailable } from "@switchgear/resilience";
import { describe, expect, it, onTestFinished } from "vitest";
import { certificateFor } from "../../test/certificate.js";
import {
  connect,
  reset,
  silence,
  startReplica,
  startReplicas,
  status,
  urlsOf,
} from "../../test/replicas.js";

const streamOf = (...chunks) => Readable.toWeb(Readable.from(chunks.map((c) => Buffer.from(c))));
const countsOf = (replicas) => replicas.map(({ received }) => received.length);

describe("a status", () => {
  it.for([500, 503, 429])("of %i is tried once on each replica, then returned", async (code) => {
    const replicas = await startReplicas(status(code), status(code), status(code));
    const { fetch, calls } = await connect({ url: urlsOf(replicas) });
    const response = await fetch("/");
    expect([response.status, await response.text()]).toEqual([code, `status ${code}`]);
    expect(countsOf(replicas)).toEqual([1, 1, 1]);
    expect(calls()).toMatchObject({ failed: 1, retried: 2 });
  });

  it("of 404 is no failure", async () => {
    const { repeat, calls, states } = await connect({ url: (await startReplica(status(404))).url });
    expect(await repeat(25)).toEqual([404]);
    expect(calls()).toMatchObject({ succeeded: 25, retried: 0, circuit: "closed" });
    expect(states()).toEqual(["up"]);
  });

  it("is what a policy's isFailure sees", async () => {
    const isFailure = (error) => error.status !== 501;
    const { url } = await startReplica(status(501));
    const { statusOf, calls } = await connect({ url }, { isFailure });
    expect(await statusOf("/")).toBe(501);
    expect(calls()).toMatchObject({ succeeded: 1, retried: 0 });
  });

  it("opens the call circuit, which then refuses", async () => {
    const replica = await startReplica(status(500));
    const { fetch, repeat } = await connect({ url: replica.url }, { retry: false });
    await repeat(20);
    await expect(fetch("/")).rejects.toMatchObject({ code: "CIRCUIT_OPEN", key: "billing" });
    expect(replica.received).toHaveLength(20);
  });
});

describe("a retry", () => {
  const keyed = { headers: { "Idempotency-Key": "7" } };
  it.for([
    ...["GET", "HEAD", "OPTIONS", "put", "DELETE"].map((method) => [{ method }, 3]),
    [{ method: "POST", body: "a" }, 1],
    [{ method: "PATCH", body: "a" }, 1],
    [{ method: "POST", body: "a", ...keyed }, 3],
    [{ method: "POST", body: "a", headers: { "Idempotency-Key": "" } }, 1],
  ])("of %j that was sent makes %i attempts", async ([init, attempts]) => {
    const replica = await startReplica(reset);
    const { fetch } = await connect({ url: replica.url });
    const error = await fetch("/", init).catch((error) => error);
    expect([error.name, isUnavailable(error)]).toEqual(["TypeError", true]);
    expect(replica.received.map(({ body }) => body)).toEqual(Array(attempts).fill(init.body ?? ""));
  });

  it.for([
    ["text", () => "ab"],
    ["a web stream", () => streamOf("a", "b")],
    ["a Node stream", () => Readable.from([Buffer.from("a"), Buffer.from("b")])],
  ])("takes a POST of %s that was never sent to another replica", async ([, body]) => {
    const [dead, live] = await startReplicas(status(200), status(200));
    await dead.stop();
    const { statusOf, calls } = await connect({ url: urlsOf([dead, live]) });
    let sent = 0;
    for (; calls().retried === 0; sent++) {
      expect(await statusOf("/", { method: "POST", body: body() })).toBe(200);
    }
    expect(live.received.map(({ body }) => body)).toEqual(Array(sent).fill("ab"));
  });

  it("takes a POST whose connection hung to another replica, and it is not sent late", async () => {
    const identity = await certificateFor("billing.test");
    const [live, late] = await Promise.all(
      [1, 2].map(() => startReplica(undefined, { tls: identity })),
    );
    const held = [];
    const gate = createServer({ pauseOnConnect: true }, (socket) => held.push(socket));
    await once(gate.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void gate.close());
    const { statusOf, calls } = await connect(
      {
        url: "https://billing.test",
        discovery: () => [live.url, `https://127.0.0.1:${gate.address().port}`],
        tls: { ca: identity.cert },
      },
      { attemptTimeoutMs: 1_000 },
    );
    while (held.length === 0) expect(await statusOf("/", { method: "POST" })).toBe(200);
    expect(calls()).toMatchObject({ retried: 1, inFlight: 0 });

    late.server.emit("connection", held[0]);
    await expect.poll(() => held[0].destroyed || late.received.length > 0).toBe(true);
    expect(late.received).toEqual([]);
  });

  it("never sends a streamed body twice", async () => {
    const replica = await startReplica(status(500));
    const { statusOf } = await connect({ url: replica.url });
    expect(await statusOf("/", { method: "PUT", body: streamOf("a", "b"), ...keyed })).toBe(500);
    expect(replica.received).toMatchObject([{ body: "ab" }]);
  });

  it("refuses a stream that has been read, and sends no empty body in its place", async () => {
    const replica = await startReplica();
    const { fetch, statusOf } = await connect({ url: replica.url });
    for (const body of [streamOf("a"), Readable.from([Buffer.from("a")])]) {
      await statusOf("/", { method: "PUT", body });
      await expect(fetch("/", { method: "PUT", body })).rejects.toThrow("has been read already");
    }
    expect(replica.received).toMatchObject([{ body: "a" }, { body: "a" }]);
  });

  it.for([
    [() => new URLSearchParams("id=first"), (body) => body.set("id", "second")],
    [() => Buffer.from("first"), (body) => body.fill(0)],
    [() => new TextEncoder().encode("first").buffer, (body) => new Uint8Array(body).fill(0)],
    [() => [new FormData()].map((it) => (it.set("id", "first"), it))[0], (it) => it.delete("id")],
  ])("sends the body as it was when the call was made (%#)", async ([make, change]) => {
    const body = make();
    const replica = await startReplica((response) => (change(body), response.writeHead(500).end()));
    await (await connect({ url: replica.url })).statusOf("/", { method: "PUT", body });
    expect(replica.received.map(({ body }) => body.includes("first"))).toEqual([true, true, true]);
  });

  it.for(["refuses connections", "answers 503"])(
    "saves all of a burst from a replica that %s, and the circuit stays closed",
    async (fault) => {
      const [sick, well] = await startReplicas(status(503), status(200));
      if (fault === "refuses connections") await sick.stop();
      const { statusOf, events } = await connect({ url: urlsOf([sick, well]) });
      const statuses = await Promise.all(Array.from({ length: 100 }, () => statusOf("/")));
      expect(new Set(statuses)).toEqual(new Set([200]));
      expect(events.filter(({ type }) => type === "call:circuit")).toEqual([]);
    },
  );

  it("is made within an idempotent container.call too, which sees only an answer", async () => {
    const replica = await startReplica(status(503));
    const { container } = await connect({ url: replica.url });
    await container.call("billing", ({ fetch }) => fetch("/"), { idempotent: true });
    expect(replica.received).toHaveLength(3);
  });

  it("drops the idle connections to a replica that has begun to refuse new ones", async () => {
    const held = [];
    const replica = await startReplica((response) => held.push(response));
    const { statusOf, fetch } = await connect({ url: replica.url }, { retry: false });
    const first = statusOf("/");
    await expect.poll(() => held).toHaveLength(1);
    replica.server.keepAliveTimeout = 60_000;
    Server.prototype.close.call(replica.server);
    await expect(fetch("/")).rejects.toThrow("ECONNREFUSED");
    held[0].end();
    expect(await first).toBe(200);
    await expect.poll(() => replica.sockets.size).toBe(0);
  });

  it("waits for Retry-After", async () => {
    const times = [];
    const replica = await startReplica((response) => {
      response.writeHead(times.push(performance.now()) > 1 ? 200 : 429, { "retry-after": 1 }).end();
    });
    expect(await (await connect({ url: replica.url })).statusOf("/")).toBe(200);
    expect(times[1] - times[0]).toBeGreaterThan(990);
  });

  it.for(["60", new Date(Date.now() + 3_600_000).toUTCString()])(
    "is not made if Retry-After is past the deadline (%#)",
    async (after) => {
      const replica = await startReplica(status(503, { "retry-after": after }));
      expect(await (await connect({ url: replica.url })).statusOf("/")).toBe(503);
      expect(replica.received).toHaveLength(1);
    },
  );

  it("releases the answers that it discards, and not the last", async () => {
    const replica = await startReplica((response) => response.writeHead(500).write("unending"));
    const response = await (await connect({ url: replica.url })).fetch("/");
    const closed = () => replica.received.map(({ socket }) => socket.destroyed);
    await expect.poll(closed).toEqual([true, true, false]);
    await response.body.cancel();
  });
});

describe("a request that is given up", () => {
  it("at its deadline is TIMEOUT, loses its connection and counts against the replica", async () => {
    const replica = await startReplica(silence);
    const { fetch, calls, replicas } = await connect({ url: replica.url, timeoutMs: 500 });
    await expect(fetch("/")).rejects.toMatchObject({ code: "TIMEOUT" });
    await expect.poll(() => replica.received[0].socket.destroyed).toBe(true);
    expect(calls()).toMatchObject({ timedOut: 1, inFlight: 0 });
    expect(replicas()).toMatchObject([{ failures: 1, inFlight: 0 }]);
    await expect(fetch("/", { timeoutMs: 20 })).rejects.toThrow("more than 20 ms");
  });

  it("by its caller rejects with the reason, and counts against nobody", async () => {
    const caller = new AbortController();
    const replica = await startReplica(() => caller.abort("enough"));
    const { fetch, calls, replicas } = await connect({ url: replica.url });
    await expect(fetch("/", { signal: caller.signal })).rejects.toBe("enough");
    await expect.poll(() => replica.received[0].socket.destroyed).toBe(true);
    expect(calls()).toMatchObject({ ignored: 1, retried: 0, inFlight: 0 });
    expect(replicas()).toMatchObject([{ failures: 0, inFlight: 0 }]);
  });

  it("ends a body that has begun: by the signal, or after timeoutMs of silence", async () => {
    const replica = await startReplica((response) => response.write("unending"));
    const { fetch } = await connect({ url: replica.url });
    const caller = new AbortController();
    const reading = (await fetch("/", { signal: caller.signal })).text();
    caller.abort();
    await expect(reading).rejects.toMatchObject({ name: "AbortError" });
    await expect((await fetch("/", { timeoutMs: 500 })).text()).rejects.toMatchObject({
      cause: { code: "UND_ERR_BODY_TIMEOUT" },
    });
  });

  it("because its own body failed counts against nobody", async () => {
    const { fetch, calls, replicas } = await connect({ url: (await startReplica()).url });
    const lost = Object.assign(new Error("the upload broke off"), { code: "ECONNRESET" });
    const body = new ReadableStream({ pull: (controller) => controller.error(lost) });
    await expect(fetch("/", { method: "PUT", body })).rejects.toMatchObject({ cause: lost });
    expect([calls().failed, replicas()[0].failures]).toEqual([0, 0]);
  });
});
