import { all, defineModule, ref, type Container, type Module } from "@switchgear/core";
import { createInspectHandler, toNodeListener } from "@switchgear/inspect";
import Fastify, { type FastifyInstance } from "fastify";
import { keys, Routes } from "../contracts/keys.js";
import { answerErrors } from "./errors.js";

export const INSPECT_PATH = "/_switchgear";

interface HttpOptions {
  name: string;
  host: string;
  /** The first of these that is free is used. */
  ports: readonly number[];
  token: string;
}

/** Every process's `http_server`: the introspection endpoint, and its services' routes. */
export function http(container: Container, { name, host, ports, token }: HttpOptions): Module {
  const inspect = toNodeListener(
    createInspectHandler(container, { name, basePath: INSPECT_PATH, auth: { token } }),
  );

  return defineModule("http", (registry) => {
    registry.registerEager(keys.http_server, {
      deps: [all(Routes), ref(keys.logger)],
      create(routes, logger) {
        // A request that has reached a closing server is served, not turned away.
        const server = Fastify({ bodyLimit: 16_384, return503OnClosing: false });
        server.setErrorHandler(answerErrors(logger));
        server.addHook("onSend", (_request, reply, _payload, done) => {
          // Clients leave one answer at a time, so none sends on a socket that is being closed.
          if (container.state === "closing") reply.header("connection", "close");
          done();
        });
        for (const path of [INSPECT_PATH, `${INSPECT_PATH}/*`]) {
          server.get(path, (request, reply) => inspect(request.raw, reply.hijack().raw));
        }
        for (const addRoutes of routes) addRoutes(server);
        return server;
      },
      start: (server) => listen(server, host, ports),
      stop: drain,
      dispose: false,
    });
  });
}

async function listen(server: FastifyInstance, host: string, ports: readonly number[]) {
  const [port, ...others] = ports;
  try {
    await server.listen({ host, port });
  } catch (error) {
    if (others.length === 0 || (error as { code?: string }).code !== "EADDRINUSE") throw error;
    await listen(server, host, others);
  }
}

/** Node closes the connections that are idle now, but not one that an ending event stream frees. */
async function drain(server: FastifyInstance): Promise<void> {
  const sweep = setInterval(() => server.server.closeIdleConnections(), 100);
  await server.close().finally(() => clearInterval(sweep));
}
