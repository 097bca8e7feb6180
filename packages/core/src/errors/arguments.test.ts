import { describe, expect, it } from "vitest";
import { rejectionOf, thrownBy } from "../../test/outcomes.js";
import {
  all,
  checkDuration,
  checkOptions,
  createContainer,
  defineModule,
  key,
  optional,
  ref,
  tag,
} from "../index.js";

const create = () => 1;
const lazy = (options) => (c) => c.registerLazy("x", { create, ...options });
const pool = (options) => (c) => c.registerPooled("x", { create, ...options });
const circular = {};
circular.self = circular;

describe("a bad argument", () => {
  it.each([
    ["A key's name must be a non-empty string, but is empty.", () => key("")],
    ["A tag's name must be a non-empty string, but is 5.", () => tag(5)],
    ["A qualifier must be a non-empty string, but is undefined.", () => key("a").named()],
    ['deps[0] of "x" is undefined. Look for an import cycle.', lazy({ deps: [undefined] })],
    ["A key must be a key(), a class or a non-empty string, but is null.", (c) => c.get(null)],
    ["A key must be a key(), a class or a non-empty string, but is empty.", (c) => c.has("")],
    [
      "A key must be a key(), a class or a non-empty string, but is a value of type object.",
      (c) => c.get(tag("t")),
    ],
    ["A key must be", () => optional(ref("a"))],
    ['all() has no option "bilt". Did you mean "built"?', () => all("a", { bilt: true })],
    [
      "The value given to createContainer() must be an object of options",
      () => createContainer([]),
    ],
    ["The options are: modules, policy, captureSites.", () => createContainer({ verbose: true })],
    ["modules must be an array", () => createContainer({ modules: defineModule("m", create) })],
    [
      "policy must be a policy, such as resilient(), or false, but is null.",
      () => createContainer({ policy: null }),
    ],
    ["A module must be made by defineModule()", (c) => c.load(create)],
    ["A module's name must be", () => defineModule("", create)],
    ['The function of the module "m" must be a function', () => defineModule("m")],
    ['The "create" of "x" must be a function, but is undefined.', (c) => c.registerLazy("x")],
    ['The spec of "x" must be an object, but is 5.', (c) => c.registerLazy("x", 5)],
    ['The spec of "x" must be an object, but is null.', (c) => c.registerLazy("x", null)],
    ['The spec of "x" must be an object', (c) => c.registerLazy("x", [create])],
    ['The "create" of "Map" must be a function', (c) => c.registerLazy(Map, { deps: ["a"] })],
    ['The lazy key "x" has no option "dispse". Did you mean "dispose"?', lazy({ dispse: create })],
    ['The lazy key "x" has no option "max".', lazy({ max: 1 })],
    ['The lazy key "x" has no option "supplied".', lazy({ supplied: true })],
    [
      'The singleton key "x" has no option "deps".',
      (c) => c.registerSingleton("x", 1, { deps: [] }),
    ],
    [
      'The alias key "x" has no option "dispose".',
      (c) => c.registerAlias("x", "a", { dispose: false }),
    ],
    ["deps must be an array", lazy({ deps: "a" })],
    ['The "after" of "x" must be an array', lazy({ after: "a" })],
    ['The "tags" of "x" must be an array', lazy({ tags: tag("t") })],
    ["A tag must be made by tag()", lazy({ tags: ["t"] })],
    ['The "policy" of "x" must be a policy', lazy({ policy: { retry: 3 } })],
    ...["dispose", "health", "start", "stop", "run"].map((name) => [
      `The "${name}" of "x" must be a function`,
      lazy({ [name]: true }),
    ]),
    ['The "health" of "x" must be a function', lazy({ health: false })],
    ...["replace", "lifecycle", "critical"].map((name) => [
      `The "${name}" of "x" must be true or false`,
      lazy({ [name]: "no" }),
    ]),
    ...[circular, { big: 1n }, [], null, "text"].map((meta) => [
      'The "meta" of "x" must be an object of JSON data',
      lazy({ meta }),
    ]),
    ['The "max" of "x" must be a whole number from 1, but is 0.', pool({ max: 0 })],
    ['The "max" of "x" must be a whole number from 1, but is 1.5.', pool({ max: 1.5 })],
    ['The "maxWaiting" of "x" must be a whole number from 0, but is -1.', pool({ maxWaiting: -1 })],
    [
      'The "acquireTimeoutMs" of "x" must be a number of milliseconds',
      pool({ acquireTimeoutMs: Infinity }),
    ],
    ['The "wrap" of a decorator must be a function', (c) => c.decorate("a")],
    ['decorate() has no option "dep".', (c) => c.decorate("a", { wrap: create, dep: [] })],
    ["A deferred cleanup must be a function", (c) => c.registerEager("x", ({ defer }) => defer(5))],
    ["or a non-empty string (an import cycle can leave it undefined), but", (c) => c.has()],
    [
      'The options of "x" belong in its spec, not in a third argument.',
      (c) => c.registerLazy("x", { create }, {}),
    ],
    ["The options are: create, deps, after, policy, tags,", lazy({ somethingElse: 1 })],
    ['The lazy key "x" has no option "create".', (c) => c.registerLazy("x", create, { create })],
    ['The "supplied" of "x" must be true or false', (c) => c.registerScoped("x", { supplied: 1 })],
    ["A notice's name must be", (c) => c.registerEager("x", ({ notice }) => notice("", "text"))],
    ["A notice's message must be", (c) => c.registerEager("x", ({ notice }) => notice("name"))],
    ['on() has no option "all".', (c) => c.on(create, { all: true })],
    ["A listener must be a function", (c) => c.on("build:start")],
    ["The argument of instancesOf() must be a function", (c) => c.instancesOf("a")],
    ['select() has no option "withDeps".', (c) => c.select("a", { withDeps: true })],
  ])("throws, and registers nothing: %s", (message, call) => {
    const container = createContainer().registerSingleton("a", 1);
    expect(thrownBy(() => call(container))).toMatchObject({
      code: "INVALID_ARGUMENT",
      message: expect.stringContaining(message),
    });
    expect(container.registrations()).toHaveLength(1);
  });

  it.each([
    ["A key must be", (c) => c.resolve(5)],
    ["A key must be", (c) => c.acquire(5)],
    ["A key must be", (c) => c.invalidate(5)],
    ["A key must be", (c) => c.refresh(["a", 5])],
    ["signal must be an AbortSignal", (c) => c.resolve("a", { signal: new AbortController() })],
    ["must be an object", (c) => c.resolve("a", 100)],
    ['has no option "timeoutMs".', (c) => c.resolve("a", { timeoutMs: 1 })],
    ["The work given to use() must be a function", (c) => c.use("a")],
    ["The work given to runInScope() must be a function", (c) => c.runInScope()],
    ["The function given to invoke() must be a function", (c) => c.invoke(["a"])],
    ["deps must be an array", (c) => c.invoke("a", create)],
    ["The class given to make() must be a function", (c) => c.make("a")],
    ["The target of inject() must be an object", (c) => c.inject(null)],
    ['inject() has no option "skip".', (c) => c.inject({}, {}, { skip: true })],
    ['invalidate() has no option "why".', (c) => c.invalidate("a", { why: 1 })],
    [
      "close() takes an object of options, such as { timeoutMs, delayMs, error }.",
      (c) => c.close(new Error("no")),
    ],
    [
      "refresh() takes an object of options, such as { signal }.",
      (c) => c.refresh("a", AbortSignal.abort()),
    ],
    ["A key must be", (c) => c.use(5, create)],
    ["A key must be", (c) => c.call(5, create)],
    ['refresh() has no option "why".', (c) => c.refresh("a", { why: 1 })],
    ...["start", "run", "close", "reset", "health"].flatMap((method) => [
      [
        `${method}() has no option "timeout". Did you mean "timeoutMs"?`,
        (c) => c[method]({ timeout: 1 }),
      ],
      [
        "timeoutMs must be a number of milliseconds from 0 to 2147483647, but is -1.",
        (c) => c[method]({ timeoutMs: -1 }),
      ],
    ]),
  ])("rejects, and changes nothing: %s", async (message, call) => {
    const container = createContainer().registerSingleton("a", 1);
    expect(await rejectionOf(call(container))).toMatchObject({
      code: "INVALID_ARGUMENT",
      message: expect.stringContaining(message),
    });
    expect([container.state, container.get("a")]).toEqual(["idle", 1]);
  });

  it("is not an option that is undefined", async () => {
    const container = lazy({ deps: undefined, dispose: undefined, policy: undefined })(
      createContainer({ modules: undefined, policy: false }),
    );
    await container.start({ only: undefined, signal: undefined, timeoutMs: undefined });
    expect(container.get("x")).toBe(1);
  });

  it("is not shown if it is text, which might be a secret", () => {
    expect(thrownBy(() => createContainer().registerLazy("db", "hunter2")).message).toBe(
      'The spec of "db" must be an object, but is a value of type string.',
    );
  });
});

describe("the checks for other packages", () => {
  it("checkDuration takes exactly the delays that a timer honours", () => {
    for (const ms of [undefined, 0, 0.5, 2 ** 31 - 1])
      expect(() => checkDuration("x", ms)).not.toThrow();
    for (const ms of [-1, 2 ** 31, Infinity, NaN, "5", null])
      expect(() => checkDuration("x", ms)).toThrow(/^x must be/);
  });

  it("checkOptions takes nothing, or an object of known names", () => {
    for (const options of [undefined, {}, { a: 1 }])
      expect(() => checkOptions("f()", options, ["a"])).not.toThrow();
    for (const options of [null, [], "a", { other: 1 }])
      expect(() => checkOptions("f()", options, ["a"])).toThrow("f()");
  });
});
