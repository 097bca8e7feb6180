import { describe, expect, it } from "vitest";
import { record } from "../../test/journal.js";
import { rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { simplePolicy } from "../../test/simple-policy.js";
import { createContainer, describeError, redact } from "../index.js";

describe("redact()", () => {
  it.each([
    ["postgres://app:hunter2@db:5432/x", "postgres://app:***@db:5432/x"],
    ["redis://:hunter2@cache", "redis://:***@cache"],
    ["amqp://app:p@ss/w:rd@mq and mqtt://a:b@c", "amqp://app:***@mq and mqtt://a:***@c"],
    ["https://x/?access_token=abc&page=2", "https://x/?access_token=***&page=2"],
    ["Server=db;Pwd=abc;Port=1", "Server=db;Pwd=***;Port=1"],
    ["AWS_SECRET_ACCESS_KEY = abc next", "AWS_SECRET_ACCESS_KEY = *** next"],
    ['{"password": "a \\" b","user":"ann"}', '{"password": ***,"user":"ann"}'],
    ["{ apiKey: 'a b', port: 1 }", "{ apiKey: ***, port: 1 }"],
    ["Authorization: Bearer abc.def", "Authorization: ***"],
    ["sent Bearer eyJhbGciOi.J9-x_y= today", "sent Bearer *** today"],
    ["https://ghp_abc@example.com/x", "https://***@example.com/x"],
    [String.raw`"pg:\/\/app:hunter2@db"`, String.raw`"pg:\/\/app:***@db"`],
    ["password=[a]bc next", "password=*** next"],
    ["password => abc", "password => ***"],
    ['{"tokens":["a","b"],"n":1}', '{"tokens":***,"n":1}'],
    ["sent Basic dXNlcjpwYXNz", "sent Basic ***"],
  ])("turns %s into %s", (text, expected) => {
    expect([redact(text), redact(expected)]).toEqual([expected, expected]);
  });

  it.each([
    "passwd",
    "passphrase",
    "secret",
    "api-key",
    "private_key",
    "accessKey",
    "credentials",
    "X-Amz-Signature",
    "DB_PASS",
    "AccountKey",
    "Cookie",
    "jwt",
    "sig",
  ])("hides the value of %s", (name) => {
    expect(redact(`${name}=abc`)).toBe(`${name}=***`);
  });

  it.each([
    "connect ECONNREFUSED 127.0.0.1:5432",
    "postgres://db:5432/x for ann@example.com",
    'password authentication failed for user "app"',
    "Basic setup failed",
    "second pass: bypass=1 passed=2 signal=3 jwt: expired",
    "postgres://app@db/x",
    "src/token-store.ts:41",
  ])("leaves alone %s", (text) => {
    expect(redact(text)).toBe(text);
  });

  it("gets through a megabyte of near misses", () => {
    for (const piece of ["a://b:", "token", 'secret="\\', "Bearer ", "token:[", "http://a"]) {
      expect(redact(`${piece.repeat(100_000)}\n" postgres://a:hunter2@db`)).not.toContain(
        "hunter2",
      );
    }
  });
});

describe("a secret in what a constructor or hook throws", () => {
  it("reaches no message, stack, event or report, and stays in the cause", async () => {
    const cause = new Error("cannot reach postgres://app:hunter2@db?token=hunter2");
    const fail = throwing(cause);
    const container = createContainer()
      .registerEager("db", { create: fail, policy: simplePolicy(), critical: false })
      .registerSingleton("cache", "hunter2", { health: fail, stop: fail, dispose: fail });
    const events = record(container);
    const built = await rejectionOf(container.resolve("db"));
    await container.start();
    await container.invalidate("cache", { reason: cause });
    const reports = [await container.health(), container.registrations(), container.tree()];
    const closed = await rejectionOf(container.close());
    const shown = JSON.stringify([events, reports, built, built.stack, closed, closed.stack]);
    expect(shown).toContain("postgres://app:***@db");
    expect(shown).not.toContain("hunter2");
    expect(built.cause).toBe(cause);
  });

  it("does not garble the message of a key whose name sounds like one", () => {
    const container = createContainer({ captureSites: false }).registerLazy(
      "token_store",
      throwing(),
    );
    expect(thrownBy(() => container.get("token_store")).message).toBe(
      'Cannot build "token_store": its constructor threw: boom',
    );
  });
});

describe("looser forms", () => {
  it.each([
    ["app:hunter2@tcp(db:3306)/x", "app:***@tcp(db:3306)/x"],
    ["postgres://app:hun ter2@db/x", "postgres://app:***@db/x"],
    ["http://db:5432 refused ops@example.com", "http://db:5432 refused ops@example.com"],
  ])("turns %s into %s", (text, expected) => {
    expect(redact(text)).toBe(expected);
  });

  it("gives an error's causes too, redacted, once each and not for ever", () => {
    const cause = new Error("no route to redis://a:secret@db");
    cause.cause = cause;
    expect(describeError(new Error("fetch failed", { cause })).message).toBe(
      "fetch failed: no route to redis://a:***@db",
    );
  });
});
