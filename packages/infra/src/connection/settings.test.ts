import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { containerOf, failureOf } from "../../test/rig.js";
import { databaseModule, isUnavailable, messagingModule, redisModule } from "../index.js";

const modules = { database: databaseModule, messaging: messagingModule, redis: redisModule };
const failureWith = (section, settings) =>
  failureOf(containerOf(modules[section](), { [section]: settings }).resolve(section));
const at = "app:hunter2@127.0.0.1:1";

describe("settings", () => {
  it.each([
    ["database", undefined, /no "database" section/],
    ["database", {}, /database.url is not set/],
    ["database", { url: `oracle://${at}` }, /unknown scheme "oracle".*postgres:\/\//],
    ["messaging", { url: `kafka://${at}` }, /unknown scheme "kafka".*amqps:\/\//],
    ["redis", { url: at }, /not a valid URL/],
    ["database", { url: "postgres://app:hunter2#x@127.0.0.1:1" }, /percent-encoded/],
    ["database", { url: "postgres://127.0.0.1:1/hunter2@127.0.0.1:1" }, /percent-encoded/],
    ["database", { url: "mysql://app:hunter2%@127.0.0.1:1" }, /percent-encoded/],
    ["database", { url: `postgres://${at}`, poolsize: 1 }, /poolSize/],
    ["database", { url: `postgres://${at}`, poolSize: 0 }, /poolSize must be/],
    ["redis", { url: `redis://${at}`, timeoutMs: Infinity }, /timeoutMs must be/],
    ["redis", { url: `redis://${at}/cache` }, /by number/],
    ["redis", { url: `redis://${at}?db=` }, /by number/],
    ["redis", { url: `redis://${at}`, tls: {} }, /rediss:\/\//],
    ["messaging", { url: `amqp://${at}`, tls: {} }, /amqps:\/\//],
    ["messaging", { url: `mqtt://${at}`, prefix: "#" }, /prefix must be/],
  ])("refuses %s %j without showing the password", async (section, settings, message) => {
    const error = await failureWith(section, settings);
    expect(error).toMatchObject({
      code: "INVALID_ARGUMENT",
      message: expect.stringMatching(message),
    });
    expect(inspect(error, { depth: null })).not.toContain("hunter2");
    expect(isUnavailable(error)).toBe(false);
  });

  it("refuses a module's misspelt option at once", () => {
    expect(() => databaseModule({ polcy: false })).toThrow(/policy/);
  });
});
