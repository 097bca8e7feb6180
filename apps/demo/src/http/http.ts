import { all, defineModule, key, ref, type Container, type Module } from "@switchgear/core";
import { fastifyScopes, httpServerModule, type HttpServerSettings } from "@switchgear/http";
import { createInspectHandler, toNodeListener } from "@switchgear/inspect";
import Fastify from "fastify";
import { keys, Routes } from "../contracts/keys.js";
import { answerErrors } from "./errors.js";

export const INSPECT_PATH = "/_switchgear";

const Address = key<HttpServerSettings>("http_address");

interface HttpOptions extends HttpServerSettings {
  name: string;
  token: string;
}

/** Every process's `http_server`: the introspection endpoint, and its services' routes. */
export function http(container: Container, options: HttpOptions): Module {
  const { name, host, port, token } = options;
  const inspect = toNodeListener(
    createInspectHandler(container, { name, basePath: INSPECT_PATH, auth: { token } }),
  );

  const server = httpServerModule({
    key: keys.http_server,
    settings: Address,
    deps: [all(Routes), ref(keys.logger)],
    async create(routes, logger, context) {
      const app = Fastify({ bodyLimit: 16_384 }).register(fastifyScopes(context));
      context.defer(() => app.close());
      app.setErrorHandler(answerErrors(logger));
      for (const path of [INSPECT_PATH, `${INSPECT_PATH}/*`]) {
        app.get(path, (request, reply) => inspect(request.raw, reply.hijack().raw));
      }
      for (const addRoutes of routes) addRoutes(app);
      await app.ready();
      return app.server;
    },
  });

  return defineModule("http", (registry) => {
    registry.registerSingleton(Address, { host, port }).load(server);
  });
}
