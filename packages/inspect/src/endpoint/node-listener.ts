import type { IncomingMessage, ServerResponse } from "node:http";
import type { InspectHandler } from "./handler.js";

/**
 * Adapts a handler to `node:http`, Express, and Fastify's raw request and reply. The handler sees
 * the whole path, wherever it is mounted, so give it that prefix as `basePath`.
 */
export function toNodeListener(
  handler: InspectHandler,
): (request: IncomingMessage, response: ServerResponse) => void {
  let adapter: ReturnType<typeof adapt> | undefined;
  return (request: IncomingMessage & { originalUrl?: string }, response) => {
    // Express has cut the mount path off `url`.
    request.url = request.originalUrl ?? request.url;
    (adapter ??= adapt(handler))
      .then((listener) => listener(request, response))
      .catch((error: Error) => response.destroy(error));
  };
}

async function adapt(handler: InspectHandler) {
  const { getRequestListener } = await import("@hono/node-server");
  return getRequestListener((request) => handler(request), {
    overrideGlobalObjects: false,
    // For HTTP/1.0 health checkers, which send no Host.
    hostname: "localhost",
  });
}
