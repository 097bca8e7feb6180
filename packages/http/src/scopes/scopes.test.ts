import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { createContainer, SwitchgearError } from "@switchgear/core";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { frameworks } from "../../test/frameworks.js";
import { expressScopes, fastifyScopes, honoScopes, httpServerModule, scopeOf } from "../index.js";

const never = new Promise(() => {});
const cutShort = expect.objectContaining({ message: expect.stringContaining("connection closed") });

/** A container whose scoped transaction notes how it ended: "commit", or the error that it saw. */
function shop() {
  const [begun, ended] = [[], []];
  const container = createContainer()
    .registerScoped("request", { supplied: true })
    .registerScoped("transaction", (context) => {
      context.defer(() => ended.push(context.failure?.error ?? "commit"));
      return begun.push("begin");
    });
  onTestFinished(() => container.close());
  return { container, begun, ended };
}

function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}

describe.for(Object.keys(frameworks))("on %s", (name) => {
  /** Each request begins a transaction, and then goes to `handle`. */
  async function serve(handle, { errorStatus, headers, ...options } = {}) {
    const { container, begun, ended } = shop();
    const route = {
      handle: async (scope, request) => (scope.get("transaction"), handle(scope, request)),
      errorStatus,
      headers,
    };
    const create = (context) =>
      frameworks[name](context, { request: "request", ...options }, route);
    await container
      .registerSingleton("address", { host: "127.0.0.1", port: 0 })
      .load(httpServerModule({ settings: "address", create }))
      .start();
    const { port } = container.get("http_server").address();
    const get = (init) => fetch(`http://127.0.0.1:${port}/`, init);
    const endsAs = (...outcomes) => expect.poll(() => ended).toEqual(outcomes);
    return { container, port, get, begun, ended, endsAs };
  }

  it("gives each request a scope that is supplied the request, and closes it", async () => {
    const { get, endsAs } = await serve(
      (scope, request) => `${scope.get("transaction")} ${scope.get("request") === request}`,
    );
    expect([await (await get()).text(), await (await get()).text()]).toEqual(["1 true", "2 true"]);
    await endsAs("commit", "commit");
  });

  it("keeps the scope until a streamed body has ended", async () => {
    const { open, opened } = gate();
    const { get, ended, endsAs } = await serve(async function* (scope) {
      yield Buffer.from("transaction ");
      await opened;
      yield Buffer.from(String(scope.get("transaction")));
    });
    const response = await get();
    expect(ended).toEqual([]);
    open();
    expect(await response.text()).toBe("transaction 1");
    await endsAs("commit");
  });

  it("fails the scope of a client that leaves before the answer", async () => {
    const client = new AbortController();
    const { get, endsAs } = await serve(() => (client.abort(), never));
    await expect(get({ signal: client.signal })).rejects.toThrow("aborted");
    await endsAs(cutShort);
  });

  it("fails the scope of a client that leaves during a streamed body", async () => {
    const { get, endsAs } = await serve(async function* () {
      yield Buffer.from("a");
      await never;
    });
    await (await get()).body.cancel();
    await endsAs(cutShort);
  });

  it("commits for a client that leaves on the last byte of a body of known length", async () => {
    const stream = async function* () {
      yield Buffer.from("ab");
      await never;
    };
    const { port, endsAs } = await serve(stream, { headers: { "content-length": "2" } });
    const socket = connect(port, "127.0.0.1");
    socket.write("GET / HTTP/1.1\r\nhost: shop\r\n\r\n");
    socket.on("data", (data) => String(data).endsWith("ab") && socket.destroy());
    await endsAs("commit");
  });

  it("fails the scope of a body of known length whose stream breaks", async () => {
    const { open, opened } = gate();
    const stream = async function* () {
      yield Buffer.from("a");
      throw await opened;
    };
    const { get, endsAs } = await serve(stream, { headers: { "content-length": "2" } });
    const response = await get();
    open(Object.assign(new Error("the source broke off"), { code: "ECONNRESET" }));
    await expect(response.text()).rejects.toThrow("terminated");
    await endsAs(expect.any(Error));
  });

  it("fails the scope of a handler that the deadline of closing cuts short", async () => {
    const { container, get, begun, endsAs } = await serve(() => never);
    const answer = get().catch(String);
    await expect.poll(() => begun).toHaveLength(1);
    await expect(container.close({ timeoutMs: 50 })).rejects.toThrow("not cleanly");
    expect(await answer).toContain("fetch failed");
    await endsAs(expect.any(Error));
  });

  it("closes the scopes of pipelined requests, whether they are answered or left", async () => {
    const { port, begun, endsAs } = await serve((scope) =>
      scope.get("transaction") <= 2 ? "answered" : never,
    );
    const socket = connect(port, "127.0.0.1").resume();
    socket.write("GET / HTTP/1.1\r\nhost: shop\r\n\r\n".repeat(15));
    await expect.poll(() => begun).toHaveLength(15);
    await endsAs("commit", "commit");
    socket.destroy();
    await endsAs("commit", "commit", ...Array(13).fill(cutShort));
  });

  it.for([500, 422])("shows the transaction what a handler threw, at a %i", async (errorStatus) => {
    const error = new Error("out of stock");
    const { get, endsAs } = await serve(() => Promise.reject(error), { errorStatus });
    const response = await get();
    expect([response.status, await response.text()]).toEqual([errorStatus, "own"]);
    await endsAs(error);
  });

  it("fails the scope of a handler that answers 5xx, and not 4xx", async () => {
    const statuses = [404, 502];
    const { get, endsAs } = await serve(() => statuses.shift());
    expect([(await get()).status, (await get()).status]).toEqual([404, 502]);
    await endsAs("commit", new Error("The request was answered with 502."));
  });

  const open = new SwitchgearError("CIRCUIT_OPEN", "db.internal", { retryAfterMs: 4_200 });
  it.for([
    [open, "5", undefined],
    [new Error("db.internal", { cause: open }), "5", 500],
    [Object.assign(new Error("db.internal"), { code: "ECONNREFUSED" }), "1", 500],
  ])("answers an outage with 503 and names nothing (%#)", async ([error, after, errorStatus]) => {
    const { get, endsAs } = await serve(() => Promise.reject(error), { errorStatus });
    const response = await get();
    expect([response.status, response.headers.get("retry-after")]).toEqual([503, after]);
    expect(await response.json()).toEqual({ error: expect.stringContaining("unavailable") });
    await endsAs(error);
  });

  it("keeps from a 503 the headers that describe the intended body", async () => {
    const intended = { "cache-control": "max-age=60", "content-encoding": "gzip", etag: '"7"' };
    const headers = { ...intended, "access-control-allow-origin": "*" };
    const { get } = await serve(() => Promise.reject(open), { headers, errorStatus: 500 });
    const response = await get();
    expect(Object.keys(headers).filter((name) => response.headers.has(name))).toEqual([
      "access-control-allow-origin",
    ]);
    expect(await response.text()).toContain("unavailable");
  });

  it("reports a scope that fails to close", async () => {
    const onCloseError = vi.fn();
    const dispose = () => Promise.reject(new Error("could not commit"));
    const { get } = await serve((scope) => (scope.registerSingleton("x", {}, { dispose }), "ok"), {
      onCloseError,
    });
    await (await get()).text();
    await expect.poll(() => onCloseError.mock.calls).toMatchObject([[{ code: "CLOSE_FAILED" }]]);
  });

  it("serves and commits a request that is under way when the container closes", async () => {
    const { open, opened } = gate();
    const { container, get, begun, ended } = await serve(
      async (scope) => (await opened, String(scope.get("transaction"))),
    );
    const answer = get();
    await expect.poll(() => begun).toHaveLength(1);
    const server = container.get("http_server");
    const closing = container.close();
    await expect.poll(() => server.listening).toBe(false);
    open();
    expect(await (await answer).text()).toBe("1");
    await closing;
    expect(ended).toEqual(["commit"]);
  });
});

describe("without a socket", () => {
  const error = new Error("out of stock");
  const handle = (request, path) => {
    scopeOf(request).get("transaction");
    if (path === "/throws") throw error;
    return "ok";
  };

  it("closes the scopes of Fastify's inject", async () => {
    const { container, ended } = shop();
    const app = Fastify().register(fastifyScopes(container));
    app.get("/*", (request) => handle(request, request.url));
    for (const path of ["/", "/throws"]) await app.inject(path);
    await expect.poll(() => ended).toEqual(["commit", error]);
  });

  it("closes the scopes of Hono's request, at the end of the body", async () => {
    const { container, ended } = shop();
    const app = new Hono().use(honoScopes(container)).onError((_, c) => c.body(null, 400));
    app.get("/*", (context) => context.text(handle(context, context.req.path)));
    const response = await app.request("/");
    expect(ended).toEqual([]);
    expect(await response.text()).toBe("ok");
    await expect.poll(() => ended).toEqual(["commit"]);
    await app.request("/throws");
    await (await app.request("/")).body.cancel();
    await expect.poll(() => ended).toEqual(["commit", error, cutShort]);
  });
});

it("closes at once the scope of a client that left before the adapter's turn", async () => {
  const client = new AbortController();
  const { open, opened } = gate();
  const app = express()
    .use((_, response, next) => (response.on("close", next), client.abort()))
    .use(expressScopes(shop().container))
    .use((request) => open(scopeOf(request).state));
  const server = createServer(app).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  await fetch(`http://127.0.0.1:${server.address().port}`, client).catch(String);
  expect(await opened).toBe("closed");
});

it("gives a request one scope, though a sub-app uses the adapter too", async () => {
  const { container, ended } = shop();
  const error = new Error("out of stock");
  const inner = new Hono().use(honoScopes(container)).get("/", (context) => {
    scopeOf(context).get("transaction");
    throw error;
  });
  const app = new Hono().onError((_, c) => c.body(null, 400)).use(honoScopes(container));
  app.use((context, next) => (scopeOf(context).get("transaction"), next())).route("/", inner);
  await app.request("/");
  await expect.poll(() => ended).toEqual([error]);
});

it("does not dispose Express's request, even under a key that is not declared", async () => {
  const { open, opened } = gate();
  const app = express()
    .use(expressScopes(createContainer(), { request: "undeclared" }))
    .use(async (request, response) => {
      await scopeOf(request).close();
      open(request.destroyed);
      response.end();
    });
  const server = createServer(app).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  await fetch(`http://127.0.0.1:${server.address().port}`).catch(String);
  expect(await opened).toBe(false);
});

it("says what is missing when it is misused", () => {
  expect(() => scopeOf({})).toThrow("This request has no scope");
  expect(() => fastifyScopes(Fastify())).toThrow("fastifyScopes() takes a container");
  expect(() => honoScopes(createContainer(), { reqest: "a" })).toThrow('Did you mean "request"?');
});
