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
  /** Whether the latest request has had a final status, and headers. */
  answered = false;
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
    private readonly bodyTimeoutMs: number | undefined,
  ) {}

  dispatch(request: Dispatcher.DispatchOptions, handler: Handler): boolean {
    const { base, connections } = this;
    if (this.progress === "unchecked") this.progress = "unsent";
    this.answered = false;
    this.#watch(handler);
    const toService = request.origin === base.origin;
    // Once it has left, the other origin chooses the path, and must not do so with our credentials.
    this.leftService ||= !toService;
    const given = request.headers as Record<string, string>;
    const headers = this.leftService ? forAnotherOrigin(given, base.headers) : given;
    request.headers = headers;
    request.bodyTimeout = this.bodyTimeoutMs;
    if (!toService) return connections.elsewhere.dispatch(request, handler);
    // undici takes the TLS name from this too.
    headers.host = base.host;
    return connections.dispatch(this.replica, request, handler);
  }

  /** A request that is still waiting for its connection will never be sent. */
  abort(reason: Error): void {
    this.#aborted = { reason };
    this.#abort?.(reason);
  }

  /** A handler has one of two sets of methods, by the version of Node whose `fetch` made it. */
  #watch(handler: Handler): void {
    const answered = (status: number) => (this.answered = status >= 200);
    if (handler.onRequestStart) {
      after(handler, "onRequestStart", (controller: Dispatcher.DispatchController) =>
        this.#connected((reason) => controller.abort(reason)),
      );
      after(handler, "onResponseStart", (_: unknown, status: number) => answered(status));
    } else {
      after(handler, "onConnect", (abort: Abort) => this.#connected(abort));
      after(handler, "onHeaders", answered);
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

/** Has a method of the handler go on to call `observe` with its arguments. */
function after(handler: Handler, name: keyof Handler, observe: (...args: never[]) => unknown) {
  const method = Reflect.get(handler, name) as (...args: never[]) => unknown;
  Reflect.set(handler, name, (...args: never[]) => {
    const result = method.apply(handler, args);
    observe(...args);
    return result;
  });
}
