import { validateHeaderName, validateHeaderValue } from "node:http";
import type { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import type { FastifyInstance, FastifyReply } from "fastify";
import { unavailableAnswer, type Answer } from "./answers.js";
import { untangleClosing } from "./fastify-closing.js";
import {
  SCOPE,
  scopeOpener,
  type Carrier,
  type ScopeSource,
  type ScopesOptions,
} from "./open-scope.js";
import type { RequestScope } from "./request-scope.js";
import { reviewResponse } from "./review-response.js";

/**
 * A Fastify plugin that gives each request a scope, which `scopeOf(request)` finds. It turns the
 * 500 that an error handler gives to an outage into 503. An app that is itself a component may
 * close its container from `onClose`, if `source` is that container. The container then waits for
 * the app's requests, but not for its other `onClose` hooks.
 */
export function fastifyScopes(
  source: ScopeSource,
  options: ScopesOptions = {},
): (app: unknown) => Promise<void> {
  const open = scopeOpener("fastifyScopes", source, options);
  const plugin = (instance: unknown) => {
    // Its type is in no signature, so that a project without Fastify can import this package.
    const app = instance as FastifyInstance;
    if (!app.hasRequestDecorator(SCOPE)) app.decorateRequest(SCOPE);
    app.addHook("onRequest", (request, reply, done) => {
      open(request as Carrier, request)?.closeAtEndOf(request.raw, reply.raw);
      done();
    });
    app.addHook("onError", (request, _reply, error, done) => {
      const opened = (request as Carrier)[SCOPE];
      if (opened) opened.thrown ??= { error };
      done();
    });
    app.addHook("onSend", (request, reply, payload, done) => {
      const opened = (request as Carrier)[SCOPE];
      const thrown = reply.statusCode === 500 ? opened?.thrown : undefined;
      const answer = thrown && unavailableAnswer(thrown.error);
      const sent = answer ? replace(reply, answer) : payload;
      if (!opened?.needsReview) return done(null, sent);
      // Sending can throw, which Fastify catches only from a hook that does not wait.
      hold(opened, reply, sent)
        .then((result) => done(null, result))
        .catch(done);
    });
    untangleClosing(app, source);
    return Promise.resolve();
  };
  // Without the first, Fastify would apply the hooks only to the plugin's own routes.
  return Object.assign(plugin, {
    [Symbol.for("skip-override")]: true,
    [Symbol.for("fastify.display-name")]: "switchgear",
  });
}

/** To Fastify the answer has gone meanwhile, or it would go on to the handler, or send again. */
async function hold(opened: RequestScope, reply: FastifyReply, payload: unknown) {
  Object.defineProperty(reply, "sent", { value: true, configurable: true });
  // What awaits the reply is let go at once, and must still find it sent.
  const nextTurn = setImmediate();
  try {
    return await review(opened, reply, payload);
  } finally {
    await nextTurn;
    Reflect.deleteProperty(reply, "sent");
  }
}

/** Gives the payload to send. */
async function review(opened: RequestScope, reply: FastifyReply, payload: unknown) {
  const status = reply.statusCode;
  checkHeaders(reply);
  let answer: Answer | undefined;
  if (Object.prototype.toString.call(payload) === "[object Response]") {
    ({ answer, response: payload } = await reviewResponse(opened, payload as Response));
  } else if (typeof payload === "object" && payload !== null && !ArrayBuffer.isView(payload)) {
    answer = opened.reviewStream(status);
    if (answer) discard(payload);
  } else answer = await opened.reviewWhole(status);
  if (answer) return replace(reply, answer);
  // A second answer is not sent, but it may have set its status.
  reply.code(status);
  return payload;
}

/** Node would refuse a header, such as one with a user's text in it, only after the commit. */
function checkHeaders(reply: FastifyReply): void {
  for (const [name, value] of Object.entries(reply.getHeaders())) {
    try {
      validateHeaderName(name);
      validateHeaderValue(name, String(value));
    } catch (error) {
      // So that the error's own answer can be sent.
      reply.removeHeader(name);
      throw error;
    }
  }
}

function replace(reply: FastifyReply, answer: Answer): string {
  for (const name of Object.keys(reply.getHeaders()).filter(answer.drops)) reply.removeHeader(name);
  reply.code(answer.status).headers(answer.headers);
  return answer.body;
}

function discard(stream: Partial<Pick<Readable, "destroy"> & Pick<ReadableStream, "cancel">>) {
  stream.destroy?.();
  stream.cancel?.().catch(() => undefined);
}
