import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import { createServer as createTlsServer, type ServerOptions } from "node:https";
import type { AddressInfo, Socket } from "node:net";
import { text } from "node:stream/consumers";
import { createContainer, key, type ContainerEvent } from "@switchgear/core";
import { resilient, type CallsOptions } from "@switchgear/resilience";
import { onTestFinished } from "vitest";
import type { Replica } from "../src/balancing/replica.js";
import { httpServiceModule, type HttpService, type HttpServiceSettings } from "../src/index.js";

interface Received {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  body: string;
  socket: Socket;
}

export type Answer = (response: ServerResponse, request: Received) => unknown;

export const status =
  (code: number, headers = {}): Answer =>
  (response) =>
    response.writeHead(code, headers).end(`status ${code}`);
export const silence: Answer = () => {};
export const reset: Answer = (response) => response.destroy();

interface Place {
  host?: string;
  port?: number;
  tls?: ServerOptions;
}

/** A real server that keeps what it receives, and ends with the test. */
export async function startReplica(answer = status(200), place: Place = {}) {
  const { host = "127.0.0.1", tls } = place;
  const server = tls ? createTlsServer(tls) : createServer();
  const sockets = new Set<unknown>();
  server.on("connection", (socket: Socket) =>
    sockets.add(socket.on("close", () => sockets.delete(socket))),
  );
  server.on("request", (request, response) => {
    const { method = "", url = "", headers, socket } = request;
    const handle = (body: string) => {
      const received = { method, url, headers, body, socket };
      replica.received.push(received);
      replica.answer(response, received);
    };
    text(request).then(handle, () => {});
  });
  await once(server.listen(place.port ?? 0, host), "listening");
  const { port } = server.address() as AddressInfo;
  const replica = {
    url: `${tls ? "https" : "http"}://${host}:${port}`,
    port,
    answer,
    received: [] as Received[],
    server,
    sockets,
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
    restart: () => once(server.listen(port, host), "listening"),
  };
  onTestFinished(async () => void (await replica.stop()));
  return replica;
}

export const startReplicas = (...answers: Answer[]) =>
  Promise.all(answers.map((answer) => startReplica(answer)));

export const Billing = key<HttpService>("billing");

/** A container with a client of "billing", whose retries do not wait. It closes with the test. */
export function billingContainer(settings: HttpServiceSettings, calls: CallsOptions = {}) {
  const policy = resilient({ calls: { retry: { initialDelayMs: 0 }, ...calls } });
  const container = createContainer()
    .registerSingleton("settings", settings)
    .load(httpServiceModule({ key: Billing, settings: "settings", policy }));
  onTestFinished(() => container.close());
  return container;
}

export async function connect(settings: HttpServiceSettings, calls: CallsOptions = {}) {
  const container = billingContainer(settings, calls);
  const events: ContainerEvent[] = [];
  container.on((event) => events.push(event));
  const { fetch } = await container.resolve(Billing);
  const info = () => container.select(Billing)[0]!;
  const replicas = () => info().details!.replicas as ReturnType<Replica["describe"]>[];
  const statusOf: (...args: Parameters<typeof fetch>) => Promise<number> = async (...args) => {
    const response = await fetch(...args);
    await response.arrayBuffer();
    return response.status;
  };
  return {
    container,
    events,
    fetch,
    statusOf,
    info,
    replicas,
    calls: () => info().policy!.calls!,
    states: () => replicas().map(({ state }) => state),
    notices: () => events.flatMap((event) => (event.type === "notice" ? event.name : [])),
    /** The distinct statuses of that many requests, one after another. */
    repeat: async (times: number, init?: Parameters<typeof fetch>[1]) => {
      const statuses = new Set<number>();
      for (let sent = 0; sent < times; sent++) statuses.add(await statusOf("/", init));
      return [...statuses].sort();
    },
  };
}

export const urlsOf = (replicas: { url: string }[]) => replicas.map(({ url }) => url);
