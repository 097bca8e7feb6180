import { asUnavailable, SilenceError, UnavailableError } from "./unavailable.js";

/** How long closing waits for operations in flight and the server's goodbye, at most. */
const closeGraceMs = 1_000;
/** Node fires a longer timer at once. */
const longestTimerMs = 2 ** 31 - 1;

/**
 * The fate of one socket. Drivers wait for ever on a silent one, and each reports a dead one in its
 * own way; here every operation has a deadline, and the first sign of death fails them all.
 */
export class Connection {
  /** Tells the server that the client is leaving. A driver sets it once it has connected. */
  goodbye: (() => unknown) | undefined;
  /** Asks the server to stop the operation in flight, which would outlive a destroyed socket. */
  interrupt: ((reason: string) => void) | undefined;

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
    const error = asUnavailable(this.#server, cause);
    for (const reject of this.#pending.values()) reject(error);
    this.#ended.abort(error);
  };

  /** Fails this connection, which only serves another's purpose, when `signal` aborts. */
  endWith(signal: AbortSignal): this {
    if (signal.aborted) this.fail(signal.reason);
    else signal.addEventListener("abort", () => this.fail(signal.reason), { signal: this.signal });
    return this;
  }

  /** Runs one exchange with the server. If it gets no answer in time, the connection has failed. */
  run<T>(action: string, operation: () => Promise<T>): Promise<T> {
    return this.#refusal() ?? this.#withDeadline(action, operation);
  }

  /** Runs one exchange whose caller keeps the deadline. */
  runUntimed<T>(operation: () => Promise<T>): Promise<T> {
    return this.#refusal() ?? this.#track(operation);
  }

  /** Fails the connection at the deadline, put off by `extraMs`, unless the timer is cleared. */
  startDeadline(action: string, extraMs = 0): NodeJS.Timeout {
    const ms = this.#timeoutMs + extraMs;
    const expire = () =>
      this.fail(new SilenceError(this.#server, `no answer to ${action} within ${ms} ms`));
    return setTimeout(expire, Math.min(ms, longestTimerMs));
  }

  /** Ends it politely if the server answers soon, and by force if not. Never rejects. */
  close(): Promise<void> {
    return (this.#closing ??= this.#leave());
  }

  #refusal(): Promise<never> | undefined {
    if (this.signal.aborted) return Promise.reject(this.signal.reason as Error);
    if (!this.closing) return undefined;
    return Promise.reject(new UnavailableError(this.#server, "the connection is being closed"));
  }

  #withDeadline<T>(action: string, operation: () => Promise<T>): Promise<T> {
    const timer = this.startDeadline(action);
    return this.#track(operation).finally(() => clearTimeout(timer));
  }

  #track<T>(operation: () => Promise<T>): Promise<T> {
    let fail!: (error: unknown) => void;
    const result = new Promise<T>((resolve, reject) => {
      fail = reject;
      operation().then(resolve, reject);
    }).finally(() => this.#pending.delete(result));
    this.#pending.set(result, fail);
    return result;
  }

  async #leave(): Promise<void> {
    let timer = setTimeout(() => {
      if (!this.interrupt) return this.fail();
      this.interrupt("the connection is being closed");
      timer = setTimeout(this.fail, closeGraceMs);
    }, closeGraceMs);
    await Promise.allSettled(this.#pending.keys());
    const goodbye = async () => await this.goodbye?.();
    if (!this.signal.aborted) await Promise.allSettled([this.#withDeadline("a goodbye", goodbye)]);
    clearTimeout(timer);
    this.fail();
  }
}
