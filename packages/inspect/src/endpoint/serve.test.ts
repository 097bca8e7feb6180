import { once } from "node:events";
import { createServer, get, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import fastify from "fastify";
import { Hono } from "hono";
import { describe, expect, it, vi } from "vitest";
import { gate, usersService } from "../../test/services.js";
import {
  createInspectHandler,
  serveInspect,
  toNodeListener,
  type InspectHandler,
} from "../index.js";

const mounts: Record<string, (handler: InspectHandler) => Promise<RequestListener>> = {
  "node:http": async (handler) => toNodeListener(handler),
  Express: async (handler) =>
    express().use(express.json()).use("/inspect", toNodeListener(handler)),
  async Fastify(handler) {
    const listener = toNodeListener(handler);
    const app = fastify().all("/inspect/*", (request, reply) => {
      reply.hijack();
      listener(request.raw, reply.raw);
    });
    await app.ready();
    return (request, response) => app.routing(request, response);
  },
  async Hono(handler) {
    const app = new Hono().all("/inspect/*", (context) => handler(context.req.raw));
    const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
    return (request, response) => void listener(request, response);
  },
};

it.each(Object.entries(mounts))("serves pages, actions and events in %s", async (_, mount) => {
  const globals = [Request, Response];
  const container = usersService();
  const options = { auth: { token: "s3cret" }, basePath: "/inspect", actions: true };
  const server = createServer(await mount(createInspectHandler(container, options)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}/inspect`;
  const headers = { authorization: "Bearer s3cret", "content-type": "application/json" };

  expect(await (await fetch(`${base}/`)).text()).toContain("<title>Switchgear</title>");
  expect((await fetch(`${base}/health`)).status).toBe(401);
  const events = await fetch(`${base}/events`, { headers });
  const action = { method: "POST", headers, body: "{}" };
  const refreshed = await fetch(`${base}/registrations/cache/refresh`, action);
  expect(await refreshed.json()).toMatchObject({ key: "cache", state: "ready" });
  await container.close();
  expect(await events.text()).toContain('"type":"build:success","key":"cache"');
  expect([Request, Response]).toEqual(globals);
  server.close().closeAllConnections();
});

describe("serveInspect", () => {
  it("listens on loopback, and answers only under its basePath", async () => {
    await using server = await serveInspect(usersService(), { auth: "none", basePath: "/ops/" });
    expect(server.url).toBe(`http://127.0.0.1:${server.port}/ops/`);
    const status = async (path: string) => (await fetch(new URL(path, server.url))).status;
    expect([await status("/ops"), await status("health"), await status("/health")]).toEqual([
      200, 200, 404,
    ]);
  });

  it.each(["0.0.0.0", "::", "127.0.0.1.example"])('refuses auth "none" on %s', async (host) => {
    await expect(serveInspect(usersService(), { auth: "none", host })).rejects.toThrow(
      "loopback only",
    );
  });

  it.each([
    ["none", "rebound.example", 403],
    ["none", "127.0.0.1.example", 403],
    ["none", "localhost:8080", 200],
    ["none", "[::1]:8080", 200],
    [{ token: "s3cret" }, "users.example", 200],
  ] as const)("with auth %j, answers Host %s with %i", async (auth, host, status) => {
    await using server = await serveInspect(usersService(), { auth });
    const headers = { host, authorization: "Bearer s3cret" };
    const [response] = await once(get(`${server.url}health`, { headers }), "response");
    expect(response.resume().statusCode).toBe(status);
  });

  it("says why it cannot listen", async () => {
    await using taken = await serveInspect(usersService(), { auth: "none" });
    const on = (port) => serveInspect(usersService(), { auth: "none", port });
    await expect(on(taken.port)).rejects.toThrow("EADDRINUSE");
    await expect(on("9000")).rejects.toThrow("not the string 9000");
  });

  it("answers the probes while the container drains, and closes with it", async () => {
    const draining = gate();
    const container = usersService().registerSingleton("http", {}, { stop: () => draining.opened });
    const server = await serveInspect(container, { auth: "none" });
    await container.start();
    const closed = container.close();
    expect((await fetch(`${server.url}readyz`)).status).toBe(503);
    draining.open();
    await closed;
    await expect(fetch(`${server.url}livez`)).rejects.toThrow("fetch failed");
    await server.close();
  });

  it("frees the place of an event client that disconnects", async () => {
    await using server = await serveInspect(usersService(), { auth: "none" });
    const open = () => fetch(`${server.url}events`);
    const clients = await Promise.all(Array.from({ length: 32 }, open));
    expect((await open()).status).toBe(503);
    await Promise.all(clients.map((client) => client.body!.cancel()));
    await vi.waitUntil(async () => (await open()).ok, 10_000);
  });
});
