import { once } from "node:events";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { getRequestListener } from "@hono/node-server";
import { createContainer } from "@switchgear/core";
import { isUnavailable, UnavailableError } from "@switchgear/resilience";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { compress as honoCompress } from "hono/compress";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { frameworks } from "../../test/frameworks.js";
import { expressScopes, fastifyScopes, honoScopes, scopeOf } from "../index.js";

const turn = () => new Promise((resolve) => setImmediate(resolve));
const refusal = new Error("a deferred constraint failed");

/** A transaction on a database, and a cart on a cache. Committing takes a few turns. */
function shop(commit = () => {}) {
  const ended = [];
  const container = createContainer()
    .registerLazy("database", () => ({}))
    .registerLazy("cache", () => ({}))
    .registerScoped("cart", { deps: ["cache"], create: () => "cart" })
    .registerScoped("transaction", {
      deps: ["database"],
      create: (_, context) =>
        context.defer(async () => {
          const outcome = context.failure ? "rollback" : "commit";
          for (let turns = 0; turns < 20; turns++) await turn();
          if (outcome === "commit") commit();
          ended.push(outcome);
        }),
    });
  return { container, ended };
}

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return () => fetch(`http://127.0.0.1:${server.address().port}/`);
}

function throwing(error) {
  return () => {
    throw error;
  };
}

function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}

describe.for(Object.keys(frameworks))("on %s", (name) => {
  async function serve(handle, { commit, errorStatus, headers, ...options } = {}) {
    const { container, ended } = shop(commit);
    const onCloseError = vi.fn();
    const route = { handle: async (scope) => handle(scope, container), errorStatus, headers };
    const get = await listen(
      await frameworks[name](container, { onCloseError, ...options }, route),
    );
    return { container, ended, get, onCloseError };
  }

  describe.for([false, true])("a scope that is cut short (closeBeforeAnswer: %s)", (early) => {
    const options = { closeBeforeAnswer: early };
    const stream = async function* () {
      for (;;) yield (await turn(), Buffer.from("stored"));
    };

    it.for([
      ["a text", () => "stored"],
      ["a bare status", () => 201],
      ["a stream", stream],
      ["an error of the handler's", throwing(new Error("Client was closed"))],
    ])("is answered with 503 in place of %s", async ([, answer]) => {
      const headers = { location: "/orders/1", "set-cookie": "order=1", vary: "origin" };
      const { get, ended, onCloseError } = await serve(
        async (scope, root) => (
          scope.get("transaction"),
          await root.invalidate("database"),
          answer()
        ),
        { ...options, headers },
      );
      const response = await get();
      expect([response.status, response.headers.get("retry-after")]).toEqual([503, "1"]);
      expect(Object.keys(headers).filter((one) => response.headers.has(one))).toEqual(["vary"]);
      expect(await response.json()).toEqual({ error: expect.stringContaining("unavailable") });
      expect([ended, onCloseError.mock.calls]).toEqual([["rollback"], []]);
    });

    it("is answered with 503 if the transaction rolls back only as the scope closes", async () => {
      const { get, ended } = await serve(async (scope, root) => {
        await (scope.get("transaction"), scope.get("cart"), root.invalidate("cache"));
        return 201;
      }, options);
      expect([(await get()).status, ended]).toEqual([503, ["rollback"]]);
    });

    it("keeps its answer if nothing rolls back", async () => {
      const { get, onCloseError } = await serve(
        async (scope, root) => (
          scope.get("cart"),
          await root.invalidate("cache"),
          scope.get("cart")
        ),
        options,
      );
      const response = await get();
      expect([response.status, await response.text()]).toEqual([200, "cart"]);
      expect(onCloseError).not.toHaveBeenCalled();
    });

    it("keeps the status that the application gives to what its handler threw", async () => {
      const { get } = await serve(
        (scope, root) => (
          scope.get("transaction"),
          root.invalidate("database").then(throwing(refusal))
        ),
        { ...options, errorStatus: 422 },
      );
      expect((await get()).status).toBe(422);
    });

    it.for(["ends", "breaks"])("tells onCloseError if a stream has begun, and %s", async (how) => {
      const { open, opened } = gate();
      const { container, get, onCloseError } = await serve(async function* (scope) {
        yield (scope.get("transaction"), Buffer.from("a"));
        if ((await opened) === "breaks") throw refusal;
      }, options);
      const response = await get();
      await container.invalidate("database");
      open(how);
      await response.text().catch(String);
      expect(response.status).toBe(200);
      await expect.poll(() => onCloseError.mock.calls.flat().map(isUnavailable)).toEqual([true]);
    });
  });

  describe("closeBeforeAnswer", () => {
    const options = { closeBeforeAnswer: true };
    const storing = (answer) => (scope) => (scope.get("transaction"), answer);

    it.for(["stored", 201])("sends %s only once the work is committed", async (answer) => {
      const { get, ended } = await serve(storing(answer), { ...options, headers: { etag: '"1"' } });
      const response = await get();
      expect([ended, response.ok, response.headers.get("etag")]).toEqual([["commit"], true, '"1"']);
      expect(await response.text()).toBe(answer === 201 ? "" : answer);
    });

    it.for([
      [refusal, 500],
      [new UnavailableError("db.internal has gone"), 503],
    ])("replaces the answer if the commit fails with %s", async ([error, status]) => {
      const { get, onCloseError } = await serve(storing("stored"), {
        ...options,
        commit: throwing(error),
        headers: { location: "/orders/1" },
      });
      const response = await get();
      expect([response.status, response.headers.has("location")]).toEqual([status, false]);
      expect((await response.json()).error).not.toContain(error.message);
      expect(onCloseError.mock.calls).toMatchObject([[{ code: "CLOSE_FAILED", cause: error }]]);
    });

    it("is off by default, so that a failed commit follows the answer", async () => {
      const { get, onCloseError } = await serve(storing(201), { commit: throwing(refusal) });
      expect((await get()).status).toBe(201);
      await expect.poll(() => onCloseError.mock.calls).toMatchObject([[{ cause: refusal }]]);
    });

    it("rolls back before it sends an error, which a failed close leaves as it is", async () => {
      const { get, ended, onCloseError } = await serve(
        (scope) => {
          scope.registerSingleton("file", {}, { dispose: throwing(refusal) }).get("transaction");
          throw new Error("out of stock");
        },
        { ...options, errorStatus: 422 },
      );
      expect([(await get()).status, ended]).toEqual([422, ["rollback"]]);
      expect(onCloseError).toHaveBeenCalledOnce();
    });

    it("leaves a streamed answer its scope", async () => {
      const { open, opened } = gate();
      const { get, ended } = await serve(async function* (scope) {
        yield (scope.get("transaction"), Buffer.from("a "));
        yield (await opened, Buffer.from(scope.get("cart")));
      }, options);
      const response = await get();
      expect(ended).toEqual([]);
      open();
      expect(await response.text()).toBe("a cart");
      await expect.poll(() => ended).toEqual(["commit"]);
    });
  });
});

describe("closeBeforeAnswer holds back", () => {
  const options = { closeBeforeAnswer: true, onCloseError() {} };
  const late = new Error("after the answer");

  /** The route's 201 follows a commit, and a failed commit replaces it. */
  async function expectHeld(serve) {
    const commit = vi.fn();
    const { container, ended } = shop(commit);
    const get = await serve(container);
    const response = await get();
    expect([response.status, ended, await response.text()]).toEqual([201, ["commit"], "stored"]);
    expect(response.headers.get("content-type")).toContain("text/plain");
    commit.mockImplementation(throwing(refusal));
    const replaced = await get();
    expect([replaced.status, await replaced.json()]).toEqual([500, { error: expect.any(String) }]);
  }

  it.for([
    ["a send that is not returned", (reply) => void reply.code(201).send("stored")],
    ["a send that an error follows", (reply) => throwing(late)(reply.code(201).send("stored"))],
    [
      "a send that a second follows",
      (reply) => reply.code(201).send("stored").code(400).send("no"),
    ],
    ["a web Response", () => new Response("stored", { status: 201 })],
  ])("Fastify's %s", ([, answer]) =>
    expectHeld(async (container) => {
      const app = Fastify().register(fastifyScopes(container, options));
      app.get("/", async (request, reply) => (scopeOf(request).get("transaction"), answer(reply)));
      return listen((await app.ready()).server);
    }),
  );

  const plain = ["content-type", "text/plain"];
  const send = (response) => response.status(201).type("text").send("stored");
  const compress = (response) => {
    const end = response.end.bind(response);
    response.end = (body) => {
      response.removeHeader("content-length");
      response.setHeader("content-encoding", "gzip").write(gzipSync(body));
      return end();
    };
    return response;
  };
  it.for([
    ["writeHead and end", (res) => res.writeHead(201, Object.fromEntries([plain])).end("stored")],
    ["writeHead with a list", (res) => res.writeHead(201, "Stored", plain).end("stored")],
    ["send that an error follows", (res) => throwing(late)(send(res))],
    ["send that a second follows", (res) => send(res).status(400).send("again")],
    ["send that next() follows", (res, next) => (send(res), next())],
    ["send that later middleware compresses", (res) => send(compress(res))],
    [
      "end that later middleware compresses",
      (res) => compress(res).status(201).type("text").end("stored"),
    ],
  ])("Express's %s", ([, answer]) =>
    expectHeld((container) => {
      const scopes = expressScopes(container, options);
      const app = express().set("env", "test").use(scopes);
      app.get("/", (request, response, next) => {
        scopeOf(request).get("transaction");
        answer(response.set("connection", "close"), next);
      });
      return listen(createServer(app.use(scopes.errors)));
    }),
  );

  it("Hono's answer that later middleware compresses", () =>
    expectHeld((container) => {
      const app = new Hono().use(honoScopes(container, options), honoCompress({ threshold: 0 }));
      app.get("/", (c) => (scopeOf(c).get("transaction"), c.text("stored", 201)));
      const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
      return listen(createServer((request, response) => void listener(request, response)));
    }));

  it("Hono's answer without a socket, also if only a sub-app asks for that", () =>
    expectHeld((container) => {
      const inner = new Hono().use(honoScopes(container, options));
      inner.get("/", (c) => (scopeOf(c).get("transaction"), c.text("stored", 201)));
      const app = new Hono().use(honoScopes(container, { onCloseError() {} })).route("/", inner);
      return () => app.request("/");
    }));
});

it("rolls back the work of an Express handler whose answer cannot be made into JSON", async () => {
  const { container, ended } = shop();
  const scopes = expressScopes(container, { closeBeforeAnswer: true });
  const app = express().set("env", "test").use(scopes);
  app.get("/", (request, response) => (scopeOf(request).get("transaction"), response.send([1n])));
  const get = await listen(createServer(app.use(scopes.errors)));
  expect([(await get()).status, ended]).toEqual([500, ["rollback"]]);
});

it("loses nothing of an Express stream whose writes later middleware delays", async () => {
  const app = express().use(expressScopes(shop().container, { closeBeforeAnswer: true }));
  app.get("/", (request, response) => {
    scopeOf(request).get("transaction");
    for (const name of ["write", "end"]) {
      const beneath = response[name].bind(response);
      response[name] = (chunk) => setImmediate(() => beneath(chunk));
    }
    response.write("first ");
    response.end("last");
  });
  expect(await (await (await listen(createServer(app)))()).text()).toBe("first last");
});

it("commits for Express's complete answer, though an error follows it at once", async () => {
  const { container, ended } = shop();
  const scopes = expressScopes(container);
  const app = express().set("env", "test").use(scopes);
  app.get("/", (request, response) => {
    scopeOf(request).get("transaction");
    response.sendStatus(201);
    throw refusal;
  });
  await (await listen(createServer(app.use(scopes.errors))))().catch(String);
  await expect.poll(() => ended).toEqual(["commit"]);
});

it.for([
  ["is held back", false],
  ["is returned, and waits for a later hook", true],
])("does not run Fastify's handler while a hook's refusal %s", async ([, returned]) => {
  const handler = vi.fn();
  const app = Fastify().register(fastifyScopes(shop().container, { closeBeforeAnswer: true }));
  app.addHook("preHandler", async (request, reply) => {
    if (!returned) scopeOf(request).get("transaction");
    reply.code(401).send("who?");
    if (returned) {
      await reply;
      for (let hops = 0; hops < 50; hops++) await Promise.resolve();
    }
  });
  const response = await app.get("/", { onSend: () => turn().then(turn) }, handler).inject("/");
  expect([response.statusCode, response.body, handler.mock.calls]).toEqual([401, "who?", []]);
});

it("rolls back the work of a Fastify answer whose header cannot be sent", async () => {
  const { container, ended } = shop();
  const app = Fastify().register(fastifyScopes(container, { closeBeforeAnswer: true }));
  app.get("/", async (request, reply) => {
    await scopeOf(request).resolve("transaction");
    return reply.code(201).header("location", "/cities/Łódź").send({});
  });
  const get = await listen((await app.ready()).server);
  expect([(await get()).status, ended]).toEqual([500, ["rollback"]]);
});

it("answers 500 when a later hook spoils every answer that Fastify has held back", async () => {
  const app = Fastify().register(fastifyScopes(createContainer(), { closeBeforeAnswer: true }));
  const onSend = (_, reply, payload, done) => (reply.header("city", "Łódź"), done(null, payload));
  app.get("/", { onSend }, () => ({}));
  const get = await listen((await app.ready()).server);
  expect((await get()).status).toBe(500);
});

it("answers 500 when Fastify cannot send an answer that was held back", async () => {
  const app = Fastify().register(fastifyScopes(createContainer(), { closeBeforeAnswer: true }));
  app.get("/", (_, reply) =>
    reply
      .type("text/plain")
      .serializer(() => 7)
      .send({}),
  );
  const get = await listen((await app.ready()).server);
  expect((await get()).status).toBe(500);
});

it("refuses a closeBeforeAnswer that is not a boolean", () => {
  expect(() => honoScopes(createContainer(), { closeBeforeAnswer: "no" })).toThrow("true or false");
});
