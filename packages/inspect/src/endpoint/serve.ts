import { once } from "node:events";
import { createServer } from "node:http";
import { isIPv4, isIPv6, type AddressInfo } from "node:net";
import { checkOptions, describeError, SwitchgearError, type Container } from "@switchgear/core";
import {
  inspectOptionNames,
  openEndpoint,
  type InspectHandler,
  type InspectOptions,
} from "./handler.js";
import { toNodeListener } from "./node-listener.js";
import { refusal } from "./responses.js";

/** Options of {@link serveInspect}. */
export interface ServeInspectOptions extends InspectOptions {
  /** Default `127.0.0.1`. Kubernetes probes need `0.0.0.0` or `::`. */
  host?: string | undefined;
  /** Default 0: any free port. */
  port?: number | undefined;
}

/** A running endpoint. */
export interface InspectServer extends AsyncDisposable {
  /** The dashboard's address, ending in a slash. */
  readonly url: string;
  readonly port: number;
  /** Stops listening and ends every connection. Calling it twice is safe. */
  close(): Promise<void>;
}

/**
 * Serves the endpoint on a port of its own, until the container has closed or `close()` is called.
 * `auth: "none"` is allowed only on loopback, and then only requests addressed to loopback are
 * answered.
 */
export async function serveInspect(
  container: Container,
  options: ServeInspectOptions,
): Promise<InspectServer> {
  checkOptions("serveInspect()", options ?? {}, [...inspectOptionNames, "host", "port"]);
  const { host = "127.0.0.1", port = 0, auth } = options ?? {};
  checkAddress(host, port);
  if (auth === "none" && !isLoopback(host)) {
    throw new SwitchgearError(
      "INVALID_ARGUMENT",
      `auth "none" is for loopback only, and the host is "${host}". Give auth: { token }; the probes stay open.`,
    );
  }

  const { handler, basePath, stop } = openEndpoint(container, options ?? {});
  const server = createServer(toNodeListener(auth === "none" ? loopbackOnly(handler) : handler));
  try {
    await once(server.listen(port, host), "listening");
  } catch (cause) {
    stop();
    throw new SwitchgearError(
      "START_FAILED",
      `The inspect endpoint cannot listen (${describeError(cause).message}). Choose another host or port.`,
      { cause },
    );
  }

  let closed: Promise<void> | undefined;
  const close = () =>
    (closed ??= new Promise((resolve) => {
      stopListening();
      stop();
      server.close(() => resolve());
      server.closeAllConnections();
    }));
  // Not on "closing": the probes must answer for as long as requests drain.
  const stopListening = container.on(
    (event) => {
      if (event.type === "state" && event.state === "closed") void close();
    },
    { routine: false },
  );

  const bound = (server.address() as AddressInfo).port;
  if (container.state === "closed") {
    await close();
    throw new SwitchgearError("CLOSED", "Cannot serve a container that has closed.");
  }
  const reachable = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  const url = `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${bound}${basePath}/`;
  return { url, port: bound, close, [Symbol.asyncDispose]: close };
}

function checkAddress(host: unknown, port: number): void {
  if (typeof host !== "string" || host === "") {
    throw new SwitchgearError("INVALID_ARGUMENT", 'host must be an address, such as "127.0.0.1".');
  }
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new SwitchgearError(
      "INVALID_ARGUMENT",
      `port must be a whole number from 0 to 65535, not the ${typeof port} ${String(port)}.`,
    );
  }
}

function isLoopback(host: string): boolean {
  return ["localhost", "::1", "[::1]"].includes(host) || (isIPv4(host) && host.startsWith("127."));
}

/** Stops DNS rebinding, by which a page from elsewhere reaches loopback under its own name. */
function loopbackOnly(handler: InspectHandler): InspectHandler {
  return async (request) =>
    isLoopback(new URL(request.url).hostname)
      ? handler(request)
      : refusal(403, "FORBIDDEN", 'With auth "none", the Host header must name loopback.');
}
