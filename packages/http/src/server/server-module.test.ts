import { once } from "node:events";
import { Agent, createServer, get } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { connect } from "node:net";
import { buffer, text } from "node:stream/consumers";
import { connect as connectTls } from "node:tls";
import { createContainer } from "@switchgear/core";
import { freePort } from "@switchgear/testbed";
import { describe, expect, it, onTestFinished } from "vitest";
import { certificateFor } from "../../test/certificate.js";
import { httpServerModule } from "../index.js";

const host = "127.0.0.1";
const GET = "GET / HTTP/1.1\r\nhost: shop\r\n\r\n";
const hello = (_, response) => response.end("hello");

async function listening() {
  const server = createServer().listen(0, host);
  await once(server, "listening");
  return server;
}

function containerWith(options, settings = () => ({ host, port: 0 })) {
  const container = createContainer()
    .registerLazy("address", settings)
    .load(httpServerModule({ settings: "address", create: () => createServer(hello), ...options }));
  onTestFinished(() => container.close().catch(() => {}));
  return container;
}

async function serve(server) {
  const container = containerWith({ create: () => server });
  await container.start();
  return { container, server, port: server.address().port };
}

async function socketTo(port) {
  const socket = connect(port, host);
  onTestFinished(() => void socket.destroy());
  await once(socket, "connect");
  return socket;
}

describe("httpServerModule", () => {
  it.for([
    { deps: ["greeting"], read: (greeting) => greeting },
    { deps: { greeting: "greeting" }, read: ({ greeting }) => greeting },
  ])("listens from start to close, built from $deps", async ({ deps, read }) => {
    const create = (first, { key }) => createServer((_, out) => out.end(`${read(first)} ${key}`));
    const container = containerWith({ deps, create }).registerSingleton("greeting", "hello");
    const server = await container.resolve("http_server");
    expect(server.listening).toBe(false);
    await container.start();
    const response = await fetch(`http://${host}:${server.address().port}`);
    expect(await response.text()).toBe("hello http_server");
    await container.close();
    expect(server.listening).toBe(false);
  });

  it("listens on the first free port of a list", async () => {
    const [taken, free] = [(await serve(createServer())).port, await freePort()];
    const container = containerWith({}, () => ({ host, port: [taken, free, 0] }));
    await container.start();
    expect(container.get("http_server").address().port).toBe(free);
  });

  it("moves to a new port, and listens on the old one again if that is taken", async () => {
    let port = await freePort();
    const container = containerWith({ key: "admin" }, () => ({ host, port }));
    await container.start();
    const moved = (port = await freePort());
    await container.refresh("address");
    port = (await serve(createServer())).port;
    await expect(container.refresh("address")).rejects.toThrow("EADDRINUSE");
    const response = await fetch(`http://${host}:${moved}`);
    expect([response.status, response.headers.get("connection")]).toEqual([200, "keep-alive"]);
  });

  it.for([
    [{}, { port: "80" }, "http_server.port must be a whole number"],
    [{}, { host, port: [] }, "http_server.port is an empty list"],
    [{}, { host }, "http_server.port must be a whole number"],
    [{}, { host: "", port: 0 }, "http_server.host must be an address"],
    [{}, { hots: host, port: 0 }, 'Did you mean "host"?'],
    [{ settings: "adress" }, {}, '"adress" is not registered'],
    [{ create: () => hello }, { host, port: 0 }, "must return a node:http server"],
    [{ create: listening }, { host, port: 0 }, "must not call listen"],
  ])("names what is wrong with %j and %j", async ([options, settings, message]) => {
    await expect(containerWith(options, () => settings).start()).rejects.toThrow(message);
  });
});

describe("a server that stops", () => {
  it("lets go of keep-alive clients that keep calling, and fails none of their requests", async () => {
    let handled = 0;
    const { container, port } = await serve(
      createServer((_, response) => (handled++, setImmediate(() => response.end()))),
    );
    const agent = new Agent({ keepAlive: true });
    let answered = 0;
    const call = async () => {
      const [response] = await once(get({ host, port, agent }), "response");
      await text(response);
      answered++;
      return call();
    };
    const clients = Array.from({ length: 8 }, () => call().catch((error) => error.code));
    await expect.poll(() => answered).toBeGreaterThan(50);
    await container.close({ timeoutMs: 5_000 });
    expect(await Promise.all(clients)).toEqual(Array(8).fill("ECONNREFUSED"));
    expect(answered).toBe(handled);
  });

  it("answers a request on an idle connection that comes just after the port has closed", async () => {
    const { container, server, port } = await serve(createServer(hello));
    const socket = await socketTo(port);
    socket.setEncoding("utf8").write(GET);
    await once(socket, "data");
    const closing = container.close();
    while (server.listening) await new Promise(setImmediate);
    socket.write(GET);
    expect((await once(socket, "data"))[0]).toMatch(/200 OK.*connection: close.*hello/is);
    await closing;
  });

  it("answers the connections that were still in the kernel's queue", async () => {
    const { container, port } = await serve(createServer(hello));
    const sockets = Array.from({ length: 20 }, () => connect(port, host));
    const answers = sockets.map((socket) => (socket.write(GET), text(socket)));
    await container.close();
    expect(await Promise.all(answers)).toEqual(Array(20).fill(expect.stringMatching(/hello$/)));
  });

  it("waits for a slow handler, a stream and a slow reader, and then for no idle client", async () => {
    const responses = {};
    const { container, server, port } = await serve(
      createServer(({ url }, response) => {
        responses[url] = response;
        if (url === "/stream") response.write("a");
        if (url === "/large") response.end(Buffer.alloc(30_000_000));
      }),
    );
    const agent = new Agent({ keepAlive: true });
    const answers = ["/slow", "/stream", "/large"].map(
      async (path) => (await once(get({ host, port, path, agent }), "response"))[0],
    );
    const idle = await socketTo(port);
    await expect.poll(() => Object.keys(responses)).toHaveLength(3);
    server.keepAliveTimeout = 60_000;

    const closing = container.close();
    await once(idle.resume(), "close");
    responses["/slow"].end("bc");
    responses["/stream"].end("bc");
    const bodies = await Promise.all(answers.map(async (answer) => buffer(await answer)));
    expect(bodies.map(({ length }) => length)).toEqual([2, 3, 30_000_000]);
    await closing;
  });

  it("waits for a request that a checkContinue listener has taken", async () => {
    const { container, server, port } = await serve(createServer().on("checkContinue", () => {}));
    const [busy, idle] = [await socketTo(port), await socketTo(port)];
    busy.write("PUT / HTTP/1.1\r\nhost: shop\r\nexpect: 100-continue\r\n\r\n");
    const [, response] = await once(server, "checkContinue");
    const closing = container.close();
    await once(idle.resume(), "close");
    response.end("hello");
    expect(await text(busy)).toMatch(/hello$/);
    await closing;
  });

  it("cuts a response that outlasts the deadline", async () => {
    const { container, port } = await serve(createServer((_, response) => response.write("a")));
    const reading = (await fetch(`http://${host}:${port}`)).text().catch(String);
    await expect(container.close({ timeoutMs: 50 })).rejects.toMatchObject({
      code: "CLOSE_FAILED",
    });
    expect(await reading).toContain("terminated");
  });

  it("drains over TLS too, past a client that never shakes hands", async () => {
    const identity = await certificateFor("shop.test");
    const { container, server, port } = await serve(createTlsServer(identity));
    await socketTo(port);
    const [busy, idle] = [1, 2].map(() =>
      connectTls({ host, port, ca: identity.cert, servername: "shop.test" }),
    );
    busy.write(GET);
    const [[, response]] = await Promise.all([once(server, "request"), once(idle, "session")]);
    const closing = container.close();
    await once(idle.resume(), "close");
    response.end("hello");
    expect(await text(busy)).toMatch(/connection: close.*hello/is);
    await closing;
  });
});
