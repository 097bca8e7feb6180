import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { setImmediate } from "node:timers/promises";
import { Server as TlsServer } from "node:tls";

/**
 * How long an idle connection is left open. Closing it at once would fail a request that is already
 * on its way, and its client could not tell whether that request was handled.
 */
const LINGER_MS = 250;
/** Bounds the wait for the queue of new connections to empty, which under heavy load it never does. */
const MAX_ACCEPT_TURNS = 100;

/** Follows a server's connections, so that it can stop without failing a request. */
export class Drain {
  /** Every TCP connection, one that is still in its TLS handshake too. */
  readonly #sockets = new Set<Socket>();
  /** The latest response on each connection that speaks HTTP. */
  readonly #latest = new Map<Socket, ServerResponse | undefined>();
  #accepted = 0;
  #draining = false;

  constructor(private readonly server: Server) {
    server.on("connection", (socket: Socket) => {
      this.#accepted++;
      this.#sockets.add(socket.once("close", () => this.#sockets.delete(socket)));
    });
    server.on(server instanceof TlsServer ? "secureConnection" : "connection", (socket: Socket) => {
      this.#latest.set(socket, undefined);
      socket.once("close", () => this.#latest.delete(socket));
    });
    // Listening for one of these changes what Node does, unless the server listens for it already.
    const events = ["checkContinue", "checkExpectation"].filter(
      (it) => server.listenerCount(it) > 0,
    );
    for (const event of ["request", ...events]) {
      server.prependListener(event, ({ socket }: IncomingMessage, response: ServerResponse) => {
        if (this.#latest.has(socket)) this.#latest.set(socket, response);
        if (this.#draining) endConnectionAfter(response);
      });
    }
  }

  /** Resolves when every connection has ended. If `signal` aborts, it cuts those that remain. */
  async run(signal: AbortSignal): Promise<void> {
    await this.#acceptWaiting();
    const closed = stopListening(this.server);
    // Only now: a client that is told to reconnect must be refused, not left in the queue.
    this.#draining = true;
    this.#latest.forEach(endConnectionAfter);

    let idle = this.#idleConnections();
    const sweep = async () => {
      // Timers run before sockets are read, so after a pause a request may be lying unread.
      await setImmediate();
      const wereIdle = idle;
      idle = this.#idleConnections();
      for (const [socket, response] of idle) {
        if (wereIdle.has(socket) && wereIdle.get(socket) === response) socket.destroy();
      }
      if (this.#latest.size === 0) this.#cut();
    };
    const timer = setInterval(() => void sweep(), LINGER_MS);
    signal.addEventListener("abort", () => this.#cut());
    await closed;
    clearInterval(timer);
    this.#draining = false;
  }

  /** Closing the port resets the connections in the kernel's queue. Node takes one in each turn. */
  async #acceptWaiting(): Promise<void> {
    await setImmediate();
    for (let turn = 0, before = -1; turn < MAX_ACCEPT_TURNS && before < this.#accepted; turn++) {
      before = this.#accepted;
      await setImmediate();
    }
  }

  #idleConnections(): Map<Socket, ServerResponse | undefined> {
    return new Map([...this.#latest].filter(([, response]) => response?.writableFinished ?? true));
  }

  #cut(): void {
    for (const socket of this.#sockets) socket.destroy();
  }
}

function endConnectionAfter(response: ServerResponse | undefined): void {
  if (response && !response.headersSent) response.setHeader("connection", "close");
}

/** Resolves when the last connection has ended. */
function stopListening(server: Server): Promise<unknown> {
  // `close` would cut idle connections, and also those whose answer is written but not yet sent.
  server.closeIdleConnections = () => {};
  const closed = new Promise((resolve) => server.close(resolve));
  Reflect.deleteProperty(server, "closeIdleConnections");
  return closed;
}
