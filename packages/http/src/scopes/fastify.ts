import type { FastifyInstance } from "fastify";
import { untangleClosing } from "./fastify-closing.js";
import {
  SCOPE,
  scopeOpener,
  type Carrier,
  type ScopeSource,
  type ScopesOptions,
} from "./request-scope.js";
import { describesBody, unavailableAnswer } from "./unavailable.js";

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
    app.addHook("onSend", (request, reply, _payload, done) => {
      const thrown = reply.statusCode === 500 ? (request as Carrier)[SCOPE]?.thrown : undefined;
      const answer = thrown && unavailableAnswer(thrown.error);
      if (!answer) return done();
      for (const name of Object.keys(reply.getHeaders()).filter(describesBody))
        reply.removeHeader(name);
      reply.code(answer.status).headers(answer.headers);
      done(null, answer.body);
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
