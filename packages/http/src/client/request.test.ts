import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { connect, startReplica, startReplicas, status } from "../../test/replicas.js";

const redirect = (location, code = 307) => status(code, { location });

describe("a request", () => {
  it("is made and answered as with fetch", async () => {
    const replica = await startReplica((response) =>
      response.writeHead(201, { "content-encoding": "gzip" }).end(gzipSync('{"id":7}')),
    );
    const { fetch } = await connect({ url: replica.url });
    const body = new FormData();
    body.set("total", "12 €");
    const response = await fetch("/invoices?draft=1", { method: "POST", body });
    expect(response).toBeInstanceOf(Response);
    expect([response.status, response.url]).toEqual([201, `${replica.url}/invoices?draft=1`]);
    expect(await response.json()).toEqual({ id: 7 });
    expect(replica.received).toMatchObject([
      { method: "POST", url: "/invoices?draft=1", body: expect.stringContaining("12 €") },
    ]);
  });

  it("gets repeated headers apart, and a large body no faster than it is read", async () => {
    const size = 32 * 2 ** 20;
    let answering;
    const { url } = await startReplica((response) => {
      answering = response.writeHead(200, { "set-cookie": ["a=1", "b=2"] }).end(Buffer.alloc(size));
    });
    const { fetch, repeat } = await connect({ url });
    const response = await fetch("/");
    const unread = answering;
    expect(response.headers.getSetCookie()).toEqual(["a=1", "b=2"]);
    // By the time that a second such body has been read, the first would have arrived.
    expect(await repeat(1)).toEqual([200]);
    expect(unread.writableFinished).toBe(false);
    expect((await response.arrayBuffer()).byteLength).toBe(size);
  });

  it("has the settings' headers and the URL's credentials, under its own", async () => {
    const replica = await startReplica();
    const { statusOf } = await connect({
      url: replica.url.replace("//", "//ada:p%40ss%C3%A9@"),
      headers: { "X-Team": "shop", "User-Agent": "orders", "x-region": "north" },
    });
    await statusOf("/", { headers: new Headers({ "X-Region": "south" }) });
    expect(replica.received[0].headers).toMatchObject({
      authorization: `Basic ${Buffer.from("ada:p@ssé").toString("base64")}`,
      "x-team": "shop",
      "user-agent": "orders",
      "x-region": "south",
    });
  });

  it.for([
    ["/invoices/7", "/v1/invoices/7"],
    ["invoices/7", "/v1/invoices/7"],
    ["", "/v1"],
    ["?next=https://shop.test/../..", "/v1?next=https://shop.test/../.."],
    ["/a/../b.json", "/v1/b.json"],
    ["@shop.test/", "/v1/@shop.test/"],
  ])("for %j follows the path of the service's url", async ([path, expected]) => {
    const replica = await startReplica();
    await (await connect({ url: `${replica.url}/v1/` })).statusOf(path);
    expect(replica.received[0].url).toBe(expected);
  });

  it("cannot leave the service, however its path is spelt", async () => {
    const [replica, other] = await startReplicas(status(200), status(200));
    const { fetch, calls } = await connect({ url: `${replica.url}/v1` });
    const host = new URL(other.url).host;
    const hosts = [other.url, ` ${other.url}`, `ht\ttp://${host}`, new URL(other.url)];
    const slashes = ["//", "/\\", "\\\\", "/\t/", "\n//"].map((start) => start + host);
    const climbs = ["/../admin", "..", "/%2e%2E/admin", "/a\\..\\..\\admin", "/.\t./x", "/../v1x"];
    for (const path of [...hosts, ...slashes, ...climbs]) {
      await expect(fetch(path), String(path)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    }
    expect([replica.received, other.received, calls().failed]).toEqual([[], [], 0]);
  });

  it.for([
    [{ headers: { "x-key": "hunter2\r\nx: y" } }, 'headers["x-key"] must be one line'],
    [{ headers: { "x-key": "hunter2€" } }, 'headers["x-key"] must be one line'],
    [{ headers: { "x-key": undefined } }, 'headers["x-key"] must be one line'],
    [{ headers: { "x-key: hunter2": "" } }, "a name that is not valid"],
    [{ headers: { "transfer-encoding": "hunter2" } }, "transfer-encoding"],
    [{ body: "hunter2" }, "GET/HEAD method cannot have body"],
    [{ timeoutMs: -1 }, "timeoutMs"],
  ])("with %j is the caller's mistake, and no value is quoted", async ([init, message]) => {
    const { fetch, calls, replicas } = await connect({ url: (await startReplica()).url });
    const error = await fetch("/", init).catch((error) => error);
    expect(error).toMatchObject({
      code: "INVALID_ARGUMENT",
      message: expect.stringContaining(message),
    });
    expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
    expect([calls().failed, calls().retried, replicas()[0].failures]).toEqual([0, 0, 0]);
  });

  it.for([
    ["HTTP/1.1 200 OK\r\nbad header\r\nx-key: hunter2", /"billing": .*HTTP\/1.1 protocol/],
    ["HTTP/1.1 302 Found\r\ncontent-length: 0\r\nlocation: http://[hunter2", /fetch failed/],
  ])("leaves no header of a malformed answer in its error (%#)", async ([head, message]) => {
    const replica = await startReplica((_, { socket }) => socket.end(`${head}\r\n\r\n`));
    const { fetch } = await connect({ url: replica.url });
    const error = await fetch("/").catch((error) => error);
    expect(error.message).toMatch(message);
    expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
  });
});

describe("a redirect", () => {
  const headers = { "x-api-key": "of-service", "user-agent": "orders" };
  const own = { headers: { "x-user-key": "of-caller", accept: "text/csv" } };

  it("within the service keeps the headers, and goes to the same replica", async () => {
    const replica = await startReplica((response, request) =>
      (request.url === "/old" ? redirect("/new") : status(200))(response, request),
    );
    const discovery = () => [replica.url];
    const { fetch } = await connect({ url: "http://billing.test", discovery, headers });
    expect((await fetch("/old", own)).url).toBe("http://billing.test/new");
    expect(replica.received[1].headers).toMatchObject({ ...headers, ...own.headers });
  });

  it("to another origin takes none that could be a credential, nor brings them back", async () => {
    const [replica, other] = await startReplicas(status(200), status(200));
    replica.answer = (response, request) =>
      (request.url === "/" ? redirect(other.url) : status(200))(response, request);
    other.answer = redirect(`${replica.url}/admin`);
    expect(await (await connect({ url: replica.url, headers })).statusOf("/", own)).toBe(200);
    for (const { headers } of [other.received[0], replica.received[1]]) {
      expect(JSON.stringify(headers)).not.toMatch(/of-service|of-caller|orders/);
      expect(headers.accept).toBe("text/csv");
    }
  });

  it("does not hold another origin's failure, or a refused redirect, against the service", async () => {
    const other = await startReplica(status(500));
    const replica = await startReplica(redirect(other.url));
    const { fetch, statusOf, calls, replicas } = await connect({ url: replica.url });
    expect(await statusOf("/")).toBe(500);
    await other.stop();
    await expect(fetch("/")).rejects.toThrow(TypeError);
    await expect(fetch("/", { redirect: "error" })).rejects.toThrow(TypeError);
    expect(await statusOf("/", { redirect: "manual" })).toBe(307);
    expect([replica.received.length, calls().failed, replicas()[0].failures]).toEqual([4, 0, 0]);
  });
});
