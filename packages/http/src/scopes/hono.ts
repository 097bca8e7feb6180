import type { IncomingMessage, ServerResponse } from "node:http";
import { unavailableAnswer, type Answer } from "./answers.js";
import { scopeOpener, type Carrier, type ScopeSource, type ScopesOptions } from "./open-scope.js";
import type { RequestScope } from "./request-scope.js";
import { probe, reviewResponse, type Probe } from "./review-response.js";

/** The part of Hono's context that is used. */
interface HonoContext {
  readonly req: { readonly method: string };
  readonly env: unknown;
  readonly error: Error | undefined;
  readonly finalized: boolean;
  get res(): Response;
  set res(response: Response | undefined);
}

/** What `@hono/node-server` puts in `env`. */
interface NodeBindings {
  incoming?: IncomingMessage;
  outgoing?: ServerResponse;
}

/** The answer that each request's handler gave, once it has. */
const origins = new WeakMap<HonoContext, Probe | undefined>();

/**
 * Hono middleware that gives each request a scope, which `scopeOf(context)` finds. It turns the 500
 * that an error handler gives to an outage into 503. Without a socket, as under `app.request()`, a
 * scope closes when the answer's body has been read or cancelled.
 */
export function honoScopes(
  source: ScopeSource,
  options: ScopesOptions = {},
): (context: object, next: () => Promise<void>) => Promise<void> {
  const open = scopeOpener("honoScopes", source, options);
  return async (given, next) => {
    const context = given as HonoContext & Carrier;
    const opened = open(context, context.req);
    if (options.closeBeforeAnswer && !origins.has(context)) probeFirstAnswer(context);
    if (!opened) return next();
    const { incoming, outgoing } = (context.env ?? {}) as NodeBindings;
    const onNode = incoming && outgoing;
    if (onNode) opened.closeAtEndOf(incoming, outgoing);
    try {
      await next();
    } catch (error) {
      // Hono's error handler takes only an `Error`.
      opened.thrown = { error };
      if (!onNode) opened.close(500, true);
      throw error;
    }
    if (context.error) answerError(context, opened);
    if (opened.needsReview && context.finalized && !outgoing?.headersSent)
      await review(context, opened);
    if (!onNode) closeAtEndOfBody(context, opened);
  };
}

/** Looks at the handler's answer before middleware that follows the adapter can make a stream of it. */
function probeFirstAnswer(context: HonoContext): void {
  origins.set(context, undefined);
  Object.defineProperty(context, "res", {
    configurable: true,
    get: () => Reflect.get(Object.getPrototypeOf(context) as HonoContext, "res", context),
    set(response: Response | undefined) {
      Reflect.deleteProperty(context, "res");
      const origin = response && probe(response);
      origins.set(context, origin);
      context.res = origin?.response;
    },
  });
}

function answerError(context: HonoContext, opened: RequestScope): void {
  opened.thrown = { error: context.error };
  const answer = context.res.status === 500 && unavailableAnswer(context.error);
  if (answer) replace(context, answer);
}

async function review(context: HonoContext, opened: RequestScope): Promise<void> {
  const given = context.res;
  const { answer, response } = await reviewResponse(opened, given, origins.get(context));
  if (answer) replace(context, answer);
  else if (response !== given) setResponse(context, response);
}

function replace(context: HonoContext, answer: Answer): void {
  const kept = [...context.res.headers].filter(([name]) => !answer.drops(name));
  const headers = new Headers(kept);
  for (const [name, value] of Object.entries(answer.headers)) headers.set(name, value);
  setResponse(context, new Response(answer.body, { status: answer.status, headers }));
}

function setResponse(context: HonoContext, response: Response): void {
  // Hono would otherwise copy the old answer's headers over the new one's.
  context.res = undefined;
  context.res = response;
}

/** For `app.request()` in a test, where there is no connection to watch. */
function closeAtEndOfBody(context: HonoContext, opened: RequestScope): void {
  const { body, status, statusText, headers } = context.res;
  if (!body || context.req.method === "HEAD") return opened.close(status, true);
  const { readable, writable } = new TransformStream();
  body.pipeTo(writable).then(
    () => opened.close(status, true),
    () => opened.close(status, false),
  );
  context.res = new Response(readable, { status, statusText, headers });
}
