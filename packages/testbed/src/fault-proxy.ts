import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";
import { addressOf } from "./address.js";

/** A loopback TCP proxy that stages outages of the server behind it. It starts out passing. */
export interface FaultProxy extends AsyncDisposable {
  /** The target's URL, with the proxy's host and port. */
  readonly url: string;
  readonly port: number;
  /** How many connections have arrived, whatever became of them. */
  readonly attempts: number;
  /** How many connections neither the client nor the proxy has closed. */
  readonly openSockets: number;
  /** Resets the open connections, and each new one as it arrives (so that it can be counted). */
  refuse(): void;
  /** Resets the open connections, once. New ones are treated as before. */
  reset(): void;
  /** Drops all traffic, on open and new connections, and tells neither end. */
  blackHole(): void;
  /** Passes new connections again. Black-holed ones stay silent: the client has to notice. */
  restore(): void;
  /** Sends new connections to the server that `url` names. Open ones stay, as after a DNS change. */
  redirect(url: string): void;
  close(): Promise<void>;
}

/** Starts a proxy on a free loopback port, in front of the server that `targetUrl` names. */
export async function startProxy(targetUrl: string): Promise<FaultProxy> {
  let target = addressOf(targetUrl);
  const tunnels = new Set<Tunnel>();
  let mode: "pass" | "refuse" | "black-hole" = "pass";
  let attempts = 0;

  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    attempts++;
    const tunnel = new Tunnel(client);
    tunnels.add(tunnel);
    client.once("close", () => tunnels.delete(tunnel));
    if (mode === "pass") tunnel.pass(connect({ ...target, noDelay: true }));
    else if (mode === "refuse") tunnel.reset();
    else tunnel.silence();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const { port } = server.address() as AddressInfo;
  const url = new URL(targetUrl);
  url.host = `127.0.0.1:${port}`;

  const reset = () => tunnels.forEach((tunnel) => tunnel.reset());
  const close = async () => {
    reset();
    await new Promise((resolve) => server.close(resolve));
  };
  return {
    url: url.href,
    port,
    get attempts() {
      return attempts;
    },
    get openSockets() {
      return [...tunnels].filter((tunnel) => tunnel.open).length;
    },
    refuse() {
      mode = "refuse";
      reset();
    },
    reset,
    blackHole() {
      mode = "black-hole";
      tunnels.forEach((tunnel) => tunnel.silence());
    },
    restore() {
      mode = "pass";
      // Nobody is left to be kept waiting on these.
      for (const tunnel of tunnels) if (!tunnel.open) tunnel.reset();
    },
    redirect(url) {
      target = addressOf(url);
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}

/** One client's connection and, if it was passed on, the one to the server. */
class Tunnel {
  readonly #client: Socket;
  #upstream: Socket | undefined;
  #silent = false;

  constructor(client: Socket) {
    this.#client = client;
    client.on("error", () => client.destroy());
    client.once("close", () => this.#upstream?.destroy());
    // A silent tunnel leaves the client's goodbye unanswered, but frees the server's locks.
    client.once("end", () => this.#silent && this.#upstream?.destroy());
  }

  get open(): boolean {
    return !this.#client.destroyed && !this.#client.readableEnded;
  }

  pass(upstream: Socket): void {
    this.#upstream = upstream;
    upstream.on("error", () => this.#silent || this.reset());
    // Unread bytes, such as a TLS goodbye, would hide the client's end.
    upstream.once("close", () => this.#client.unpipe().resume());
    this.#client.pipe(upstream).pipe(this.#client);
  }

  silence(): void {
    this.#silent = true;
    this.#client.unpipe().resume();
    this.#upstream?.unpipe().resume();
  }

  reset(): void {
    // A socket that is already shutting down cannot be reset.
    if (this.#client.writableEnded || this.#client.destroyed) this.#client.destroy();
    else this.#client.resetAndDestroy();
    this.#upstream?.destroy();
  }
}
