import type { IncomingMessage, ServerResponse } from "node:http";
import {
  SCOPE,
  scopeOpener,
  type Carrier,
  type ScopeSource,
  type ScopesOptions,
} from "./request-scope.js";
import { describesBody, unavailableAnswer } from "./unavailable.js";

type Next = (error?: unknown) => void;

/** Express middleware in two parts, since only what comes after a route hears its error. */
export interface ExpressScopes {
  /** Opens the scope. Use it before the routes. */
  (request: IncomingMessage, response: ServerResponse, next: Next): void;
  /**
   * Fails the scope, and answers 503 or passes the error on. Use it just after the routes. A router
   * that has an error handler of its own needs this before that handler too.
   */
  readonly errors: (
    error: unknown,
    request: IncomingMessage,
    response: ServerResponse,
    next: Next,
  ) => void;
}

/** Gives each request a scope, which `scopeOf(request)` finds, and answers an outage with 503. */
export function expressScopes(source: ScopeSource, options: ScopesOptions = {}): ExpressScopes {
  const open = scopeOpener("expressScopes", source, options);
  const middleware = (request: IncomingMessage, response: ServerResponse, next: Next) => {
    open(request as Carrier, request)?.closeAtEndOf(request, response);
    next();
  };
  return Object.assign(middleware, { errors });
}

function errors(error: unknown, request: IncomingMessage, response: ServerResponse, next: Next) {
  const opened = (request as Carrier)[SCOPE];
  if (opened) opened.thrown ??= { error };
  const answer = response.headersSent ? undefined : unavailableAnswer(error);
  if (!answer) return next(error);
  for (const name of response.getHeaderNames().filter(describesBody)) response.removeHeader(name);
  response.writeHead(answer.status, answer.headers).end(answer.body);
}
