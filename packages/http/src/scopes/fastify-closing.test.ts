import { setImmediate } from "node:timers/promises";
import { createContainer } from "@switchgear/core";
import Fastify from "fastify";
import { expect, it } from "vitest";
import { fastifyScopes } from "../index.js";

/** An app that is a component of its container, and has one request under way. */
async function serving(onClose, options) {
  const steps = [];
  const app = Fastify();
  const container = createContainer()
    .registerSingleton("database", { close: () => steps.push("database") })
    .registerEager("app", { deps: ["database"], create: async () => app, ...options });
  app.register(fastifyScopes(container)).addHook("onClose", () => onClose(container, steps));
  app.get("/", async (_, reply) => {
    steps.push("request");
    while (app.server.listening) await setImmediate();
    steps.push("answer");
    return reply.header("connection", "close").send("ok");
  });
  const origin = await app.listen({ host: "127.0.0.1", port: 0 });
  await container.start();
  const answer = fetch(origin).then((response) => response.text());
  await expect.poll(() => steps).toEqual(["request"]);
  return { app, container, steps, answer };
}

const closeContainer = async (container) => await container.close({ timeoutMs: 2_000 });
const ways = [
  { by: "disposer", options: {} },
  { by: "stop hook", options: { stop: (app) => app.close(), dispose: false } },
];

it.for(ways.flatMap((way) => ["app", "container", "both"].map((first) => ({ ...way, first }))))(
  "lets onClose close the container that closes the app by its $by, with $first first",
  async ({ options, first }) => {
    const { app, container, steps, answer } = await serving(closeContainer, options);
    await Promise.all([
      first !== "container" && app.close(),
      first !== "app" && closeContainer(container),
    ]);
    expect([await answer, container.state]).toEqual(["ok", "closed"]);
    expect(steps).toEqual(["request", "answer", "database"]);
  },
);

it("still has the container wait for any other onClose hook", async () => {
  const flush = async (_, steps) => (
    await setImmediate(),
    await setImmediate(),
    steps.push("flush")
  );
  const { container, steps } = await serving(flush);
  await container.close();
  expect(steps).toEqual(["request", "answer", "flush", "database"]);
});
