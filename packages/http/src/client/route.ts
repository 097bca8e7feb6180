import type { Dispatcher } from "undici";
import type { Connections } from "./connections.js";
import { forAnotherOrigin } from "./headers.js";
import type { Base } from "./settings.js";

type Handler = Dispatcher.DispatchHandler;
type Abort = (reason: Error) => void;

/**
 * The dispatcher that one attempt gives to `fetch`. `fetch` sees only the service's name, and this
 * takes each request that it makes, redirects included, to one replica.
 */
export class Route {
  /** `unsent`: `fetch` accepted the request, but no byte of it has been written to a connection. */
  progress: "unchecked" | "unsent" | "sent" = "unchecked";
  /** What undici last reported, as opposed to an objection of `fetch`'s own. */
  connectionError: Error | undefined;
  /** Whether a redirect has led to another origin. */
  leftService = false;
  /** Called just before the first byte is written. */
  onSend: (() => void) | undefined;
  #abort: Abort | undefined;
  #aborted: { readonly reason: Error } | undefined;

  constructor(
    private readonly connections: Connections,
    private readonly base: Base,
    private readonly replica: string,
    private readonly own: {
      readonly timeoutMs: number | undefined;
      readonly headers: ReadonlyMap<string, string>;
    },
  ) {}

  get aborted(): boolean {
    return this.#aborted !== undefined;
  }

  dispatch(request: Dispatcher.DispatchOptions, handler: Handler): boolean {
    const { base, connections, own } = this;
    if (this.progress === "unchecked") this.progress = "unsent";
    this.#watch(handler);
    const toService = request.origin === base.origin;
    // Once it has left, the other origin chooses the path, and must not do so with our credentials.
    this.leftService ||= !toService;
    const given = request.headers as Record<string, string>;
    const headers = this.leftService ? forAnotherOrigin(given) : given;
    // `fetch` never has the service's headers, so it cannot take them anywhere else.
    if (!this.leftService) {
      for (const [name, value] of base.headers) if (!own.headers.has(name)) headers[name] = value;
    }
    request.headers = headers;
    request.bodyTimeout = own.timeoutMs;
    if (!toService) return connections.dispatchElsewhere(request, handler);
    // undici takes the TLS name from this too.
    if (this.replica !== base.origin) headers.host = base.host;
    return connections.dispatch(this.replica, request, handler);
  }

  /** A request that is still waiting for its connection will never be sent. */
  abort(reason: Error): void {
    this.#aborted = { reason };
    this.#abort?.(reason);
  }

  /** A handler has one of two sets of methods, by the version of Node whose `fetch` made it. */
  #watch(handler: Handler): void {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- each is called on the handler
    const { onRequestStart, onResponseError, onConnect, onError } = handler;
    if (onRequestStart) {
      handler.onRequestStart = (controller, context) => {
        onRequestStart.call(handler, controller, context);
        this.#connected((reason) => controller.abort(reason));
      };
      handler.onResponseError = (controller, error) => {
        this.connectionError = error;
        onResponseError?.call(handler, controller, error);
      };
    } else {
      handler.onConnect = (abort) => {
        onConnect?.call(handler, abort);
        this.#connected(abort);
      };
      handler.onError = (error) => {
        this.connectionError = error;
        onError?.call(handler, error);
      };
    }
  }

  /** undici is about to write. */
  #connected(abort: Abort): void {
    if (this.#aborted) return abort(this.#aborted.reason);
    this.#abort = abort;
    this.progress = "sent";
    this.onSend?.();
  }
}
