import type { IncomingMessage, ServerResponse } from "node:http";
import { unavailableAnswer } from "./answers.js";
import { endOfHold, holdAnswer } from "./hold-answer.js";
import {
  SCOPE,
  scopeOpener,
  type Carrier,
  type ScopeSource,
  type ScopesOptions,
} from "./open-scope.js";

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
    const opened = open(request as Carrier, request);
    if (opened) {
      opened.closeAtEndOf(request, response);
      holdAnswer(opened, response);
    }
    next();
  };
  return Object.assign(middleware, { errors });
}

function errors(error: unknown, request: IncomingMessage, response: ServerResponse, next: Next) {
  // Express cuts the connection for an error that follows an answer, so the answer must go first.
  const held = endOfHold(response);
  if (held) return void held.then(() => next(error));
  const opened = (request as Carrier)[SCOPE];
  // An answer that is complete has been given, and rolling back would make it untrue.
  if (opened && !response.writableEnded) opened.thrown ??= { error };
  const answer = response.headersSent ? undefined : unavailableAnswer(error);
  if (!answer) return next(error);
  for (const name of response.getHeaderNames().filter(answer.drops)) response.removeHeader(name);
  response.writeHead(answer.status, answer.headers).end(answer.body);
}
