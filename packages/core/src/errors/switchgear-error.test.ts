import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { infoOf } from "../../test/journal.js";
import { rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { createContainer, describeError, SwitchgearError } from "../index.js";

const needing = (name) => ({ deps: [name], create: () => 1 });

describe("an error", () => {
  it("says what, where and what next", () => {
    const container = createContainer()
      .registerSingleton("database", 1)
      .registerLazy("users", needing("databse"))
      .registerLazy("http_server", needing("users"));
    const error = thrownBy(() => container.get("http_server"));
    expect(error).toBeInstanceOf(SwitchgearError);
    expect(error).toMatchObject({
      name: "SwitchgearError",
      code: "NOT_REGISTERED",
      key: "databse",
      path: ["http_server", "users", "databse"],
      errors: [],
    });
    expect(error.message.split("\n")).toEqual([
      'Cannot build "users": "databse" is not registered. Did you mean "database"?',
      "  path: http_server → users → databse",
      `  "users" was registered at ${infoOf(container, "users").site}`,
    ]);
    expect("cause" in error).toBe(false);
  });

  it("suggests a parent's key, and no key when none is near", () => {
    const scope = createContainer().registerSingleton("database", 1).createScope();
    expect(thrownBy(() => scope.get("Databas")).message).toContain('Did you mean "database"?');
    expect(thrownBy(() => scope.get("mailer")).message).toBe(
      '"mailer" is not registered. Register it, or load the module that does.',
    );
  });

  it.each([
    [new TypeError("typed"), "typed"],
    [runInNewContext('new Error("foreign")'), "foreign"],
    ["text", "text"],
    [undefined, "undefined"],
    [null, "null"],
    [Symbol("s"), "Symbol(s)"],
    [Object.create(null), "a value that cannot be shown as text"],
  ])("has what the constructor threw as its cause, however deep (%#)", async (thrown, text) => {
    const container = createContainer({ captureSites: false })
      .registerLazy("db", () => Promise.reject(thrown))
      .registerLazy("repo", ({ resolve }) => resolve("db"))
      .registerLazy("api", needing("repo"));
    const error = await rejectionOf(container.resolve("api"));
    expect(error).toMatchObject({
      code: "CONSTRUCTION_FAILED",
      key: "db",
      message: `Cannot build "db": its constructor threw: ${text}\n  path: api → repo → db`,
    });
    expect("cause" in error).toBe(true);
    expect(error.cause).toBe(thrown);
  });

  it("keeps its code and fields when a constructor throws it, and is itself left alone", () => {
    const mine = new SwitchgearError("CIRCUIT_OPEN", "wait.", {
      retryAfterMs: 5,
      cause: "why",
      errors: [new SwitchgearError("TIMEOUT", "slow")],
    });
    const container = createContainer({ captureSites: false }).registerLazy("db", throwing(mine));
    expect(thrownBy(() => container.get("db"))).toMatchObject({
      code: "CIRCUIT_OPEN",
      message: 'Cannot build "db": wait.',
      key: "db",
      retryAfterMs: 5,
      cause: "why",
      errors: mine.errors,
    });
    expect([mine.key, mine.path, mine.message]).toEqual([undefined, [], "wait."]);
  });

  it.each([
    [20, false],
    [21, true],
  ])("with a path of %i keys abridges it: %s", (length, abridged) => {
    const container = createContainer();
    for (let index = 1; index < length; index++)
      container.registerLazy(`k${index}`, needing(`k${index + 1}`));
    const error = thrownBy(() => container.get("k1"));
    expect(error.path).toHaveLength(length);
    expect(error.message).toContain(abridged ? "k10 → … → k12" : "k10 → k11 → k12");
  });

  it("is an instance of a subclass only if it is one, and nothing else passes for it", () => {
    class Mine extends SwitchgearError {}
    const errors = [
      new Mine("CLOSED", ""),
      new SwitchgearError("CLOSED", ""),
      Object.assign(new Error(), { name: "SwitchgearError" }),
      null,
    ];
    expect(
      errors.map((error) => [error instanceof SwitchgearError, error instanceof Mine]),
    ).toEqual([
      [true, true],
      [true, false],
      [false, false],
      [false, false],
    ]);
  });
});

describe("describeError()", () => {
  it("gives a code, a message and a key, without the path, site or other fields", () => {
    const cause = Object.assign(new Error("refused"), { code: "ECONNREFUSED", config: "secret" });
    const container = createContainer()
      .registerLazy("db", throwing(cause))
      .registerLazy("api", needing("db"));
    expect(describeError(cause)).toStrictEqual({
      code: "ECONNREFUSED",
      message: "refused",
      key: null,
    });
    expect(describeError(thrownBy(() => container.get("api")))).toStrictEqual({
      code: "CONSTRUCTION_FAILED",
      message: 'Cannot build "db": its constructor threw: refused',
      key: "db",
    });
    expect(describeError({ code: 5, message: "numbered" }).code).toBeNull();
  });

  it("looks inside an AggregateError that has no message", () => {
    expect(describeError(new AggregateError([new Error("inner")])).message).toBe("inner");
    expect(describeError(new AggregateError([new Error("inner")], "outer")).message).toBe("outer");
  });

  it("cuts a message at 2,000 characters", () => {
    const long = "x".repeat(3000);
    for (const error of [new Error(long), new SwitchgearError("CLOSED", long)])
      expect(describeError(error).message).toHaveLength(2000);
  });
});
