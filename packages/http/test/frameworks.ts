import { createServer, type Server } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { getRequestListener } from "@hono/node-server";
import type { Container } from "@switchgear/core";
import express, { type ErrorRequestHandler } from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import {
  expressScopes,
  fastifyScopes,
  honoScopes,
  scopeOf,
  type ScopeSource,
  type ScopesOptions,
} from "../src/index.js";

interface Route {
  /** Answers with a text, a stream of them or a bare status. `request` is the framework's own. */
  handle: (scope: Container, request: unknown) => Promise<string | AsyncIterable<Buffer> | number>;
  /** The status that an error handler of the application's own gives to every error. */
  errorStatus?: number;
  /** Set before `handle` is called. */
  headers?: Record<string, string>;
}

type Serve = (
  source: ScopeSource,
  options: ScopesOptions,
  route: Route,
) => Server | Promise<Server>;

/** The same one route on each real framework. */
export const frameworks: Record<string, Serve> = {
  async Fastify(source, options, { handle, errorStatus, headers = {} }) {
    const app = Fastify();
    await app.register(fastifyScopes(source, options));
    if (errorStatus) app.setErrorHandler((_, __, reply) => reply.code(errorStatus).send("own"));
    app.get("/", async (request, reply) => {
      reply.headers(headers);
      const answer = await handle(scopeOf(request), request);
      if (typeof answer === "number") return reply.code(answer).send();
      return reply.send(typeof answer === "string" ? answer : Readable.from(answer));
    });
    await app.ready();
    return app.server;
  },

  Express(source, options, { handle, errorStatus, headers = {} }) {
    const scopes = expressScopes(source, options);
    const app = express().set("env", "test").use(scopes);
    app.get("/", async (request, response) => {
      response.set(headers);
      const answer = await handle(scopeOf(request), request);
      if (typeof answer === "number") response.status(answer).end();
      else if (typeof answer === "string") response.send(answer);
      else await pipeline(answer, response);
    });
    app.use(scopes.errors);
    const own: ErrorRequestHandler = (_, __, response, _next) =>
      void response.status(errorStatus!).send("own");
    return createServer(errorStatus ? app.use(own) : app);
  },

  Hono(source, options, { handle, errorStatus = 500, headers = {} }) {
    const app = new Hono().use(honoScopes(source, options));
    app.onError((_, context) => context.text("own", errorStatus as 500));
    app.get("/", async (context) => {
      for (const [name, value] of Object.entries(headers)) context.header(name, value);
      const answer = await handle(scopeOf(context), context.req);
      if (typeof answer === "number") return new Response(null, { status: answer, headers });
      return new Response(answer, { headers });
    });
    const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
    return createServer((request, response) => void listener(request, response));
  },
};
