import { setMaxListeners } from "node:events";
import type { Context } from "@switchgear/core";
import { nameOf } from "./addresses.js";
import { Connection } from "./connection.js";
import { isolate } from "./isolation.js";
import type { Endpoint } from "./settings.js";
import { SilenceError, UnavailableError } from "./unavailable.js";

/**
 * All the connections of one instance. Once the link is lost, the instance invalidates itself and
 * never dials again: reconnecting is the container's job, at the pace of the key's policy.
 */
export class Link {
  readonly endpoint: Endpoint;
  /** Names the server in errors, without credentials. */
  readonly server: string;
  readonly notice: Context["notice"];

  readonly #call: Context["call"];
  /** Aborts when the instance dies of anything but the server's silence. */
  readonly #cut = new AbortController();
  readonly #invalidate: Context["invalidate"];
  readonly #ended = new AbortController();
  readonly #connections = new Set<Connection>();

  constructor(endpoint: Endpoint, { signal, defer, invalidate, call, notice }: Context) {
    signal.throwIfAborted();
    this.endpoint = endpoint;
    this.server = `${endpoint.scheme}://${endpoint.addresses.map(nameOf).join(",")}`;
    this.notice = notice;
    this.#call = call;
    this.#invalidate = invalidate;
    // Each subscription listens, and so does each call in flight.
    setMaxListeners(0, this.signal, this.#cut.signal);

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

  /**
   * Opens a connection with `dial`. Failing to open one does not end the link. Losing one does,
   * unless the caller can replace it and the server has not fallen silent.
   */
  async connect<T>(
    dial: (connection: Connection) => Promise<T>,
    { timeoutMs = this.endpoint.timeoutMs, replaceable = false } = {},
  ): Promise<T> {
    this.signal.throwIfAborted();
    const connection = new Connection(this.server, timeoutMs);
    let established = false;
    this.#connections.add(connection);
    connection.signal.addEventListener("abort", () => {
      this.#connections.delete(connection);
      if (!established || connection.closing) return;
      const reason = connection.signal.reason as UnavailableError;
      if (replaceable && !(reason instanceof SilenceError)) isolate(reason);
      else this.lose(reason);
    });

    const client = await connection
      .run("connecting", () => dial(connection))
      .catch(connection.fail);
    connection.signal.throwIfAborted();
    established = true;
    return client as T;
  }

  /**
   * Runs one use of the server under the key's guard. A refusal or the guard's deadline is an
   * `UnavailableError`, and `giveUp` hears of it if `work` had begun.
   */
  async call<T>(work: () => Promise<T>, giveUp?: (error: UnavailableError) => void): Promise<T> {
    let result: Promise<T> | undefined;
    let failure: unknown;
    const guarded = () =>
      (result = work()).catch((error: unknown) => {
        throw (failure = error);
      });
    // All the calls on a connection that is cut fail together. Counted, they would open the circuit
    // against its successor, which may be well at once.
    const { signal } = this.#cut;
    try {
      return await this.#call(guarded, { signal });
    } catch (error) {
      if (error === failure || error === signal.reason) return result ?? Promise.reject(error);
      const unavailable = new UnavailableError(this.server, error);
      if (result) giveUp?.(unavailable);
      throw unavailable;
    }
  }

  /** Reports that the instance has died. Work on its other connections may still finish. */
  lose(reason: unknown): void {
    if (this.signal.aborted) return;
    if (!(reason instanceof SilenceError)) this.#cut.abort(reason);
    this.#ended.abort(reason);
    this.#invalidate(reason);
  }

  #end(): void {
    this.#ended.abort(new UnavailableError(this.server, "this instance has been disposed"));
  }
}
