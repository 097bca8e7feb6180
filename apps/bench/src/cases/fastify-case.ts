import { byHand } from "../libraries/by-hand.js";
import type { Library } from "../libraries/library.js";
import { awilix } from "../libraries/peers.js";
import { switchgear } from "../libraries/switchgear.js";
import { keyOf, needsScope } from "../service.js";
import type { Case } from "./case.js";
import { requestGraph } from "./graphs.js";
import { inService, make } from "./loops.js";

const services = requestGraph();
const perRequest = services.filter(needsScope);

/** The hook that a library with no adapter needs. */
const scopeHook = (library: Library) => `const scopeOf = (request) => request.scope;
app.decorateRequest("scope");
app.addHook("onRequest", async (request, reply) => {
${library.openScope(perRequest)}
  request.scope = scope;
  unfinished++;
  finished(reply.raw, () => {
    unfinished--;
    ${library.closeScope(perRequest)}.catch(wrongResult);
  });
});`;

const adapter = `const { fastifyScopes, scopeOf } = await import("@switchgear/http");
const options = { request: ${keyOf(perRequest.find(({ supplied }) => supplied)!)}, onCloseError: wrongResult };
app.register(fastifyScopes(container, options));`;

/** A scope for each request, behind a real server. */
export const fastify: Case = {
  name: "fastify",
  title: "one Fastify route with a scope for each request",
  target: { against: { name: "hand wiring", libraries: [byHand] }, atMost: 1 / 0.95 },
  libraries: [switchgear, ...awilix, byHand],
  services,
  throughput: true,
  imports: `import { finished } from "node:stream";\nimport Fastify from "fastify";`,
  main: (library) =>
    inService(
      services,
      library,
      `let unfinished = 0;
const app = Fastify();
${library === switchgear ? adapter : scopeHook(library)}
app.get("/orders", (request) => {
  const handler = ${make(library, "scopeOf(request)", perRequest.at(-1)!)};
  if (handler.request !== request || handler.logger.request !== request) wrongResult();
  return { path: handler.request.url, disposed: handler.repository.transaction.disposed };
});

const origin = await app.listen({ host: "127.0.0.1", port: 0 });
await timeRequests(origin + "/orders", JSON.stringify({ path: "/orders", disposed: false }));
await app.close();
// The hook never hears of a pipelined response that was still queued when its client left.
process.once("beforeExit", () => disposables.open === unfinished || wrongResult());`,
    ),
};
