import type { Server } from "node:http";

/**
 * Makes a server whose port is taken listen on a free one, and report no error. Looking for a free
 * port beforehand would not do: two processes that start together would both find the same one.
 */
export function fallBackToFreePort(server: Server, host: string): void {
  const emit = server.emit.bind(server);
  server.emit = (event: string, ...args: unknown[]) => {
    const isTaken = event === "error" && (args[0] as NodeJS.ErrnoException).code === "EADDRINUSE";
    if (!isTaken) return emit(event, ...args);
    server.emit = emit;
    server.listen({ host, port: 0 });
    return true;
  };
}
