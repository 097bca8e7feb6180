import Fastify from "fastify";
import type { AddRoutes } from "../contracts/keys.js";

/** HTTP servers inside this process, each on a loopback port of its own. */
export interface Replicas {
  readonly urls: string[];
  close(): Promise<void>;
}

/** Starts a server for each entry of `routes`. Close their clients first: they do not drain. */
export async function startReplicas(routes: readonly AddRoutes[]): Promise<Replicas> {
  const servers = routes.map((addRoutes) => {
    const server = Fastify({ forceCloseConnections: true });
    addRoutes(server);
    return server;
  });
  return {
    urls: await Promise.all(servers.map((server) => server.listen({ host: "127.0.0.1", port: 0 }))),
    close: async () => void (await Promise.all(servers.map((server) => server.close()))),
  };
}
