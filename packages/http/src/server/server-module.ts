import { Server } from "node:http";
import { Server as NetServer } from "node:net";
import {
  checkOptions,
  defineModule,
  type Context,
  type Dependency,
  type KeyLike,
  type MaybeNamed,
  type Module,
  type NamedDependencies,
  type Spec,
} from "@switchgear/core";
import { invalid } from "../arguments.js";
import { listen, readAddress, type Address, type HttpServerSettings } from "./address.js";
import { Drain } from "./drain.js";

/** Options of {@link httpServerModule}. `deps` and `create` are those of a spec. */
export interface HttpServerModuleOptions<
  T = unknown,
  Deps extends readonly Dependency[] = readonly [],
  Named extends MaybeNamed = undefined,
> extends Pick<Spec<T, Deps, Server & NoInfer<T>, Named>, "deps" | "create"> {
  /** Default `http_server`. */
  key?: KeyLike<T> | undefined;
  /**
   * A key whose value is the settings. Refreshing it restarts the server. The port is closed until
   * the old server has drained, so keep these settings out of a reload if answers can be long.
   */
  settings: KeyLike<HttpServerSettings>;
}

/**
 * Registers the `node:http` or `node:https` server that `create` returns, eagerly. It listens when
 * the container starts. When it stops, it answers the requests that it has and lets its clients go.
 * A connection is then closed once it has been idle for a quarter of a second. The key's value is
 * the server, whose `address()` gives the port that it got.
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
  const { all, split } = withSettings(deps, settings);
  const built = new WeakMap<Server, { address: Address; drain: Drain }>();

  return defineModule(typeof key === "string" ? key : key.name, (registry) => {
    registry.registerEager(key, {
      deps: all,
      async create(...values) {
        const context = values.at(-1) as Context;
        const [given, ...args] = split(values) as [HttpServerSettings, ...unknown[], Context];
        const address = readAddress(context.key, given);
        const server = checkServer(context.key, await create(...args));
        built.set(server, { address, drain: new Drain(server) });
        return server;
      },
      start: (server) => listen(server, built.get(server)!.address),
      stop: (server, { signal }) => built.get(server)!.drain.run(signal),
      dispose: false,
    });
  });
}

/** Adds the settings to `deps`, and gives the way to take their value out of the arguments again. */
function withSettings(deps: Dependency[] | NamedDependencies = [], settings: KeyLike) {
  if (typeof deps !== "object" || deps === null) {
    throw invalid("The deps of httpServerModule() must be an array, or an object of names.");
  }
  if (Array.isArray(deps)) return { all: [settings, ...deps], split: (args: unknown[]) => args };
  const names = Object.keys(deps);
  const split = ([given, ...rest]: unknown[]) => {
    const named = Object.fromEntries(names.map((name, index) => [name, rest[index]]));
    return [given, named, rest.at(-1)];
  };
  return { all: [settings, ...Object.values(deps)], split };
}

function checkServer(name: string, server: Server): Server {
  // In Bun an HTTP server is no `net.Server`.
  const isServer = [NetServer, Server].some((type) => server instanceof type);
  if (!isServer || typeof server.closeIdleConnections !== "function") {
    throw invalid(
      `The create of "${name}" must return a node:http server: createServer(app) for Express, or ` +
        "app.server for Fastify, after await app.ready().",
    );
  }
  if (!server.listening) return server;
  server.close();
  throw invalid(`The create of "${name}" must not call listen. The server listens when it starts.`);
}
