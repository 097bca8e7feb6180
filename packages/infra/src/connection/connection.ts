import { SilenceError, UnavailableError } from "./unavailable.js";

/** How long closing waits for operations in flight and the server's goodbye, at most. */
const closeGraceMs = 1_000;

/**
 * The fate of one socket. Drivers wait for ever on a silent one, and each reports a dead one in its
 * own way; here every operation has a deadline, and the first sign of death fails them all.
 */
export class Connection {
  /** Tells the server that the client is leaving. A driver sets it once it has connected. */
  goodbye: (() => unknown) | undefined;

  readonly #server: string;
  readonly #timeoutMs: number;
  readonly #ended = new AbortController();
  readonly #pending = new Map<Promise<unknown>, (error: unknown) => void>();
  #closing: Promise<void> | undefined;

  constructor(server: string, timeoutMs: number) {
    this.#server = server;
    this.#timeoutMs = timeoutMs;
  }

  /** Aborts, with an `UnavailableError`, when the socket must be destroyed. */
  get signal(): AbortSignal {
    return this.#ended.signal;
  }

  /** Whether its end was asked for. */
  get closing(): boolean {
    return this.#closing !== undefined;
  }

  /** Destroys the socket and fails what is waiting on it. Only the first cause counts. */
  readonly fail = (cause: unknown = "the connection was closed"): void => {
    if (this.signal.aborted) return;
    const error =
      cause instanceof UnavailableError ? cause : new UnavailableError(this.#server, cause);
    for (const reject of this.#pending.values()) reject(error);
    this.#ended.abort(error);
  };

  /** Runs one exchange with the server. If it gets no answer in time, the connection has failed. */
  run<T>(action: string, operation: () => Promise<T>): Promise<T> {
    if (this.signal.aborted) return Promise.reject(this.signal.reason as Error);
    if (this.closing) {
      return Promise.reject(new UnavailableError(this.#server, "the connection is being closed"));
    }
    return this.#exchange(action, operation);
  }

  /** Ends it politely if the server answers soon, and by force if not. Never rejects. */
  close(): Promise<void> {
    return (this.#closing ??= this.#leave());
  }

  #exchange<T>(action: string, operation: () => Promise<T>): Promise<T> {
    const expire = () =>
      this.fail(
        new SilenceError(this.#server, `no answer to ${action} within ${this.#timeoutMs} ms`),
      );
    const timer = setTimeout(expire, this.#timeoutMs);
    let interrupt!: (error: unknown) => void;
    const result = new Promise<T>((resolve, reject) => {
      interrupt = reject;
      operation().then(resolve, reject);
    }).finally(() => {
      clearTimeout(timer);
      this.#pending.delete(result);
    });
    this.#pending.set(result, interrupt);
    return result;
  }

  async #leave(): Promise<void> {
    const timer = setTimeout(this.fail, closeGraceMs);
    await Promise.allSettled(this.#pending.keys());
    const goodbye = async () => await this.goodbye?.();
    if (!this.signal.aborted) await Promise.allSettled([this.#exchange("a goodbye", goodbye)]);
    clearTimeout(timer);
    this.fail();
  }
}
