import { byHand } from "../libraries/by-hand.js";
import { awilix } from "../libraries/peers.js";
import { switchgear } from "../libraries/switchgear.js";
import { needsScope } from "../service.js";
import type { Case } from "./case.js";
import { requestGraph } from "./graphs.js";
import { inService, make } from "./loops.js";

const services = requestGraph();
const perRequest = services.filter(needsScope);

/** The manual's recipe for a scope for each request, behind a real server. */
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
app.decorateRequest("scope");
app.addHook("onRequest", async (request, reply) => {
${library.openScope(perRequest)}
  request.scope = scope;
  unfinished++;
  finished(reply.raw, () => {
    unfinished--;
    ${library.closeScope(perRequest)}.catch(wrongResult);
  });
});
app.get("/orders", (request) => {
  const handler = ${make(library, "request.scope", perRequest.at(-1)!)};
  if (handler.request !== request || handler.logger.request !== request) wrongResult();
  return { path: handler.request.url, disposed: handler.repository.transaction.disposed };
});

const origin = await app.listen({ host: "127.0.0.1", port: 0 });
await timeRequests(origin + "/orders", JSON.stringify({ path: "/orders", disposed: false }));
await app.close();
// Node never finishes a pipelined response that was still queued when its client left.
process.once("beforeExit", () => disposables.open === unfinished || wrongResult());`,
    ),
};
