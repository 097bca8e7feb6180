import { once } from "node:events";
import type { Server } from "node:http";
import { Server as NetServer } from "node:net";
import {
  checkOptions,
  defineModule,
  type Context,
  type Dependency,
  type KeyLike,
  type MaybeNamed,
  type Module,
  type Spec,
} from "@switchgear/core";
import { checkWholeNumber, invalid } from "../arguments.js";
import { Drain } from "./drain.js";

/** Where a server listens. */
export interface HttpServerSettings {
  /** Default: every address of the machine. */
  host?: string | undefined;
  /** 0 is any free port. */
  port: number;
}

/** Options of {@link httpServerModule}. `deps` and `create` are those of a spec. */
export interface HttpServerModuleOptions<
  T = unknown,
  Deps extends readonly Dependency[] = readonly [],
  Named extends MaybeNamed = undefined,
> extends Pick<Spec<T, Deps, Server & NoInfer<T>, Named>, "deps" | "create"> {
  /** Default `http_server`. */
  key?: KeyLike<T> | undefined;
  /** A key whose value is the settings. Refreshing it restarts the server. */
  settings: KeyLike<HttpServerSettings>;
}

/**
 * Registers the `node:http` or `node:https` server that `create` returns, eagerly. It listens when
 * the container starts. When it stops, it answers the requests that it has and lets its clients go.
 */
export function httpServerModule<
  T = unknown,
  const Deps extends readonly Dependency[] = readonly [],
  const Named extends MaybeNamed = undefined,
>(options: HttpServerModuleOptions<T, Deps, Named>): Module;
export function httpServerModule(options: HttpServerModuleOptions<unknown, Dependency[]>): Module {
  checkOptions("httpServerModule()", options ?? null, ["key", "deps", "create", "settings"]);
  const { key = "http_server", deps, create, settings } = options;
  if (typeof create !== "function" || !settings) {
    throw invalid("httpServerModule() needs a create function and a settings key.");
  }
  const built = new WeakMap<Server, { address: HttpServerSettings; drain: Drain }>();

  return defineModule(typeof key === "string" ? key : key.name, (registry) => {
    registry.registerEager(key, {
      deps,
      // It is resolved below, which leaves `deps` as they were given. This lets `validate` see it.
      after: [settings],
      async create(...args) {
        const context = args.at(-1) as Context;
        const address = readAddress(context.key, await context.resolve(settings));
        const server = checkServer(context.key, await create(...args));
        built.set(server, { address, drain: new Drain(server) });
        return server;
      },
      start: (server) => once(server.listen(built.get(server)!.address), "listening"),
      stop: (server, { signal }) => built.get(server)!.drain.run(signal),
      dispose: false,
    });
  });
}

function readAddress(name: string, settings: HttpServerSettings): HttpServerSettings {
  checkOptions(`${name} settings`, settings ?? null, ["host", "port"]);
  const { host, port } = settings;
  checkWholeNumber(`${name}.port`, port, 0, 65_535);
  if (host !== undefined && (typeof host !== "string" || host === "")) {
    throw invalid(`${name}.host must be an address, such as "127.0.0.1".`);
  }
  return { host, port };
}

function checkServer(name: string, server: Server): Server {
  if (!(server instanceof NetServer) || typeof server.closeIdleConnections !== "function") {
    throw invalid(
      `The create of "${name}" must return a node:http server: createServer(app) for Express, or ` +
        "app.server for Fastify, after await app.ready().",
    );
  }
  if (!server.listening) return server;
  server.close();
  throw invalid(`The create of "${name}" must not call listen. The server listens when it starts.`);
}
