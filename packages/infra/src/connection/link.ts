import { setMaxListeners } from "node:events";
import type { Context } from "@switchgear/core";
import { Connection } from "./connection.js";
import type { Endpoint } from "./settings.js";
import { UnavailableError } from "./unavailable.js";

/**
 * All the connections of one instance. When one of them dies, the instance invalidates itself and
 * never dials again: reconnecting is the container's job, at the pace of the key's policy.
 */
export class Link {
  readonly endpoint: Endpoint;
  /** Names the server in errors, without credentials. */
  readonly server: string;

  readonly #invalidate: Context["invalidate"];
  readonly #ended = new AbortController();
  readonly #connections = new Set<Connection>();

  constructor(endpoint: Endpoint, { signal, defer, invalidate }: Context) {
    signal.throwIfAborted();
    this.endpoint = endpoint;
    this.server = `${endpoint.scheme}://${endpoint.url.host}`;
    this.#invalidate = invalidate;
    // Each subscription listens.
    setMaxListeners(0, this.signal);

    signal.addEventListener("abort", () => {
      this.#end();
      for (const connection of this.#connections) connection.fail(signal.reason);
    });
    defer(async () => {
      this.#end();
      await Promise.all([...this.#connections].map((connection) => connection.close()));
    });
  }

  /** Aborts, with an `UnavailableError`, once the instance has died or is being disposed. */
  get signal(): AbortSignal {
    return this.#ended.signal;
  }

  /** Opens a connection with `dial`. Failing to open one does not end the link; losing one does. */
  async connect<T>(dial: (connection: Connection) => Promise<T>): Promise<T> {
    this.signal.throwIfAborted();
    const connection = new Connection(this.server, this.endpoint.timeoutMs);
    let established = false;
    this.#connections.add(connection);
    connection.signal.addEventListener("abort", () => {
      this.#connections.delete(connection);
      if (established && !connection.closing) this.lose(connection.signal.reason);
    });

    const client = await connection
      .run("connecting", () => dial(connection))
      .catch(connection.fail);
    connection.signal.throwIfAborted();
    established = true;
    return client as T;
  }

  /** Reports that the instance has died. Work on its other connections may still finish. */
  lose(reason: unknown): void {
    if (this.signal.aborted) return;
    this.#ended.abort(reason);
    this.#invalidate(reason);
  }

  #end(): void {
    this.#ended.abort(new UnavailableError(this.server, "this instance has been disposed"));
  }
}
