import { invalid } from "../arguments.js";
import { snapshotOf, streamIn } from "./body.js";
import type { Fetch } from "./dispatching-fetch.js";
import { readHeaders } from "./headers.js";
import { readPath } from "./path.js";
import type { Route } from "./route.js";
import type { Base, Service } from "./settings.js";
import { Upload } from "./upload.js";

/** The options of `fetch`, and one more. */
export interface HttpRequestInit extends Omit<RequestInit, "dispatcher"> {
  /** This request's deadline, and the longest silence in its body, in place of the settings'. */
  timeoutMs?: number | undefined;
}

const IDEMPOTENT_METHODS = ["GET", "HEAD", "OPTIONS", "PUT", "DELETE"];
const NO_HEADERS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map();

/** What a caller asked for, checked, in a form that can be given to `fetch` more than once. */
export class ServiceRequest {
  readonly headers: ReadonlyMap<string, string>;
  readonly timeoutMs: number | undefined;
  /** Present if the body is a stream. */
  readonly upload: Upload | undefined;
  readonly #path: string;
  /** A copy, which each attempt completes. `fetch` has read it by the time it returns. */
  readonly #init: HttpRequestInit;

  constructor({ name, bases, timeoutMs }: Service, path: unknown, init: HttpRequestInit) {
    if (typeof init !== "object" || init === null || init instanceof Request) {
      throw invalid(`The options of a request to "${name}" must be a plain object.`);
    }
    const { headers, body } = init;
    this.#path = readPath(name, path, bases);
    this.#init = Object.assign({}, init);
    if (body) this.#init.body = snapshotOf(body);
    this.headers = headers ? readHeaders("The request's headers", headers) : NO_HEADERS;
    if (headers) this.#init.headers = Object.fromEntries(this.headers);
    const stream = streamIn(name, body);
    this.upload = stream && new Upload(stream);
    this.timeoutMs = init.timeoutMs ?? timeoutMs;
  }

  get signal(): AbortSignal | undefined {
    return this.#init.signal ?? undefined;
  }

  get aborted(): boolean {
    return this.signal?.aborted === true;
  }

  /** Whether it may be sent again after a replica may have acted on it. */
  isRepeatable(): boolean {
    if (this.upload) return false;
    const method = this.#init.method?.toUpperCase() ?? "GET";
    return IDEMPOTENT_METHODS.includes(method) || Boolean(this.headers.get("idempotency-key"));
  }

  send(fetch: Fetch, base: Base, route: Route): Promise<Response> {
    // The route has the one method of a dispatcher that `fetch` calls.
    const init = this.#init as RequestInit;
    init.dispatcher = route as never;
    if (this.upload) {
      init.body = this.upload.readOnce(new Promise((sent) => (route.onSend = sent)));
      init.duplex = "half";
    }
    return fetch(base.origin + base.path + this.#path, init);
  }
}
