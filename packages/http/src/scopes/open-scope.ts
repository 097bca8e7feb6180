import { Readable } from "node:stream";
import { checkOptions, describeError, type Container, type KeyLike } from "@switchgear/core";
import { invalid } from "../arguments.js";
import { RequestScope } from "./request-scope.js";

/** What opens the scopes: a container, or the context of the server's constructor. */
export type ScopeSource = Pick<Container, "createScope">;

/** Options of `fastifyScopes`, `expressScopes` and `honoScopes`. */
export interface ScopesOptions {
  /** The key under which each scope is supplied the framework's request. */
  request?: KeyLike | undefined;
  /**
   * Makes an answer that is not streamed wait until its scope has closed, so that a success means
   * that its work is committed. If closing fails, the answer is 503 for an outage, and otherwise 500.
   */
  closeBeforeAnswer?: boolean | undefined;
  /**
   * Is told when a scope fails to close, unless it was cut short and its client got a 503 for that.
   * Default: print to stderr.
   */
  onCloseError?: ((error: unknown) => void) | undefined;
}

/** In the global registry, so that two copies of this package find each other's scopes. */
export const SCOPE = /* @__PURE__ */ Symbol.for("switchgear.requestScope");

/** What a framework hands to a handler, once an adapter has seen it. */
export interface Carrier {
  [SCOPE]?: RequestScope | undefined;
}

/**
 * The scope of a Fastify request, an Express request or a Hono context.
 *
 * @remarks
 * - The scope closes when the answer has ended or the client has left or, with `closeBeforeAnswer`,
 *   when an answer that is not streamed is given. Asking it for more is then `CLOSED`.
 * - It closes as failed if the request is cut short: by its client, by the deadline of closing, or
 *   by the death of what its instances are built on. An answer of known length counts as complete
 *   once it has begun.
 */
export function scopeOf(request: object): Container {
  const scope = (request as Carrier | undefined)?.[SCOPE]?.scope;
  if (scope) return scope;
  throw invalid(
    "This request has no scope. Add fastifyScopes, expressScopes or honoScopes before the routes, " +
      "and give scopeOf the request, or Hono's context.",
  );
}

/** Checks an adapter's arguments, and gives the way to open a request's scope, unless it has one. */
export function scopeOpener(adapter: string, source: ScopeSource, options: ScopesOptions) {
  if (typeof source?.createScope !== "function") {
    throw invalid(`${adapter}() takes a container, or a constructor's context. Call it with one.`);
  }
  checkOptions(`${adapter}()`, options, ["request", "closeBeforeAnswer", "onCloseError"]);
  const { request: key, closeBeforeAnswer = false, onCloseError = print } = options;
  if (typeof onCloseError !== "function") throw invalid("onCloseError must be a function.");
  if (typeof closeBeforeAnswer !== "boolean")
    throw invalid("closeBeforeAnswer must be true or false.");
  const settings = { source, closeBeforeAnswer, onCloseError };
  const createScope = source.createScope.bind(source);
  return (carrier: Carrier, request: unknown): RequestScope | undefined => {
    // A sub-app may use the adapter too. With a second scope, the first would miss its errors.
    const opened = carrier[SCOPE];
    if (opened?.settings.source === source) {
      if (closeBeforeAnswer) opened.closeBeforeAnswer = true;
      return undefined;
    }
    const scope = createScope();
    // A stream would otherwise be disposed, and its connection with it. Options cost each request.
    const options = request instanceof Readable ? NOT_DISPOSED : undefined;
    if (key !== undefined) scope.registerSingleton(key, request, options);
    return (carrier[SCOPE] = new RequestScope(settings, scope));
  };
}

const NOT_DISPOSED = { dispose: false } as const;

function print(error: unknown): void {
  console.error(describeError(error).message);
}
