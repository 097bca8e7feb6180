import { createContainer } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { expect, it } from "vitest";
import { loggerModule, redisModule, standardKeys } from "../index.js";

const keys = standardKeys();

function setUp(options = {}) {
  const lines = [];
  const destination = { write: (line) => lines.push(JSON.parse(line)) };
  const modules = [loggerModule({ destination, ...options })];
  return { lines, container: createContainer({ modules, policy: resilient() }) };
}

it("is there at once, with no config and under a default policy", () => {
  const { lines, container } = setUp();
  container.get(keys.logger).debug("hidden");
  container.get(keys.logger).info({ ids: ["a", "b"] }, 'say "a":"b" \\\n');
  expect(lines).toMatchObject([{ ids: ["a", "b"], msg: 'say "a":"b" \\\n' }]);
});

it.each([
  ["config", {}, { logger: { level: "debug", name: "api" } }],
  ["log", { settings: "log" }, { level: "debug", name: "api" }],
])("takes its settings from %s", (name, options, value) => {
  const { lines, container } = setUp(options);
  container.registerSingleton(name, value).get(keys.logger).debug("shown");
  expect(lines).toMatchObject([{ name: "api", msg: "shown" }]);
});

it("lists the levels when given an unknown one", () => {
  const { container } = setUp();
  container.registerSingleton(keys.config, { logger: { level: "loud" } });
  expect(() => container.get(keys.logger)).toThrow(/"loud".*debug/);
});

it("hides secrets in messages, errors, bindings and nested fields", () => {
  const { lines, container } = setUp();
  const url = "postgres://app:hunter2@db/users";
  const logger = container.get(keys.logger).child({ apiKey: "hunter2" });
  logger.error({ err: new Error(url), a: { b: [{ password: "hunter2", user: "app" }] } }, url);
  expect(JSON.stringify(lines)).not.toContain("hunter2");
  expect(lines).toMatchObject([
    { msg: expect.stringContaining("@db/users"), a: { b: [{ user: "app" }] } },
  ]);
});

it("hides all the text in a list or an object that is named like a secret, and no more", () => {
  const { lines, container } = setUp();
  const fields = {
    tokens: ["a", ["]"]],
    secret: { value: "b", n: 1 },
    maxTokens: 5,
    user: ["app"],
  };
  container.get(keys.logger).info(fields, "done");
  expect(lines).toMatchObject([
    { ...fields, tokens: ["***", ["***"]], secret: { value: "***", n: 1 }, msg: "done" },
  ]);
});

it("hides the password that a module was given, even in settings that it refuses", async () => {
  const { lines, container } = setUp();
  container.registerSingleton(keys.config, { redis: { url: "rdis://:Tr0ub%2Fdor@cache" } });
  container.load(redisModule({ policy: false }));
  await expect(container.resolve(keys.redis)).rejects.toThrow("unknown scheme");
  container.get(keys.logger).warn({ args: ["Tr0ub/dor"] }, "sent Tr0ub/dor");
  expect(lines).toMatchObject([{ args: ["***"], msg: "sent ***" }]);
});
