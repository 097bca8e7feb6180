import { describe, expect, it, vi } from "vitest";
import { infoOf, journal, record } from "../../test/journal.js";
import { fakeTime, gate, idle, rejectionOf, throwing, thrownBy } from "../../test/outcomes.js";
import { policyWith, simplePolicy } from "../../test/simple-policy.js";
import { createContainer } from "../index.js";

const failingUntil =
  (last) =>
  ({ attempt }) =>
    attempt < last ? throwing(new Error(`down ${attempt}`))() : attempt;

describe("which keys have a policy", () => {
  it("the container's default covers lazy and eager keys, unless they opt out", () => {
    const container = createContainer({ policy: simplePolicy() })
      .registerSingleton("singleton", 1)
      .registerLazy("lazy", () => 1)
      .registerEager("eager", () => 1)
      .registerLazy("out", { create: () => 1, policy: false })
      .registerTransient("transient", () => 1)
      .registerScoped("scoped", () => 1)
      .registerPooled("pooled", () => 1)
      .registerScoped("own", { create: () => 1, policy: simplePolicy() });
    expect(container.select(({ policy }) => policy !== null).map(({ key }) => key)).toEqual([
      "lazy",
      "eager",
      "own",
    ]);
    expect(container.get("out")).toBe(1);
  });

  it("each key in each container gets its own state, once", async () => {
    const policy = simplePolicy({ attempts: 1 });
    const attach = vi.spyOn(policy, "attach");
    const container = createContainer({ policy })
      .registerLazy("a", throwing())
      .registerLazy("b", throwing());
    const codes = [];
    for (const [where, name] of [
      [container, "a"],
      [container, "a"],
      [container, "b"],
      [container.fork(), "a"],
    ]) {
      codes.push((await rejectionOf(where.resolve(name))).code);
    }
    expect(codes).toEqual([
      "CONSTRUCTION_FAILED",
      "CIRCUIT_OPEN",
      "CONSTRUCTION_FAILED",
      "CONSTRUCTION_FAILED",
    ]);
    expect(attach.mock.calls.map(([host]) => host.key)).toEqual(["a", "b", "a"]);
  });

  it.each([
    ["close", (container) => container.close()],
    ["reset", (container) => container.reset({ keepRegistrations: true })],
    ["unregister", (container) => container.unregister("db")],
    ["replace", (container) => container.registerSingleton("db", 1, { replace: true })],
    ["close under an override", (container) => (container.override("db", 1), container.close())],
  ])("its state is disposed once on %s", async (_, end) => {
    const dispose = vi.fn();
    const container = createContainer({ policy: policyWith({ dispose }) }).registerLazy(
      "db",
      () => 1,
    );
    await container.resolve("db");
    await end(container);
    expect(dispose).toHaveBeenCalledOnce();
  });
});

describe("a build under a policy", () => {
  it("is asynchronous until it is built, and then never consults the policy", async () => {
    const run = vi.fn((build) => build.attempt(build.signal));
    const container = createContainer({ policy: policyWith({ run }) }).registerLazy("db", () => 1);
    expect(thrownBy(() => container.get("db")).code).toBe("NOT_READY");
    expect([await container.resolve("db"), container.get("db")]).toEqual([1, 1]);
    expect(run).toHaveBeenCalledOnce();
  });

  it("numbers its attempts, and tells listeners of each retry", async () => {
    const container = createContainer({ policy: simplePolicy() }).registerLazy(
      "db",
      failingUntil(3),
    );
    const events = record(container);
    expect(await container.resolve("db")).toBe(3);
    expect(events).toMatchObject([
      { type: "build:start" },
      { type: "retry", key: "db", attempt: 1, delayMs: 0, error: { message: "down 1" } },
      { type: "retry", attempt: 2 },
      { type: "build:success" },
    ]);
    expect(infoOf(container, "db").lastError).toMatchObject({ key: "db", message: "down 2" });
  });

  it("fails with the last attempt's error, then with the policy's own, given a path", async () => {
    const container = createContainer({ policy: simplePolicy() })
      .registerLazy("db", failingUntil(9))
      .registerLazy("api", { deps: ["db"], create: () => 1 });
    const circuits = record(container, "circuit");
    expect(await rejectionOf(container.resolve("db"))).toMatchObject({
      code: "CONSTRUCTION_FAILED",
      cause: { message: "down 3" },
    });
    expect(await rejectionOf(container.resolve("api"))).toMatchObject({
      code: "CIRCUIT_OPEN",
      key: "db",
      path: ["api", "db"],
      retryAfterMs: 7,
    });
    expect(circuits).toMatchObject([{ key: "db", circuit: "open" }]);
    expect(infoOf(container, "db")).toMatchObject({
      policy: { circuit: "open", failures: 3 },
      lastError: { code: "CONSTRUCTION_FAILED" },
    });
    expect(container.tree("db")).toBe("db [lazy, failed, circuit open]");
  });

  it("shows a dependency's failure as one, so three levels make three calls", async () => {
    const create = vi.fn(throwing());
    const container = createContainer({ policy: simplePolicy() })
      .registerLazy("db", () => create())
      .registerLazy("repo", ({ resolve }) => resolve("db"))
      .registerLazy("api", { deps: ["repo"], create: () => 1 });
    expect((await rejectionOf(container.resolve("api"))).path).toEqual(["api", "repo", "db"]);
    expect(create).toHaveBeenCalledTimes(3);
  });

  it("finishes one attempt's cleanups before the next attempt", async () => {
    const log = [];
    const container = createContainer({ policy: simplePolicy() });
    let attempts = 0;
    const create = ({ defer }) => {
      const number = ++attempts;
      log.push(`lock ${number}`);
      defer(() => idle().then(() => log.push(`unlock ${number}`)));
      return number === 1 ? Promise.reject(new Error("later")) : number === 2 ? throwing()() : 3;
    };
    await container.registerLazy("db", create).resolve("db");
    expect(log).toEqual(["lock 1", "unlock 1", "lock 2", "unlock 2", "lock 3"]);
  });

  it("disposes a result that arrives after its attempt was given up, and ignores its death", async () => {
    const advance = fakeTime();
    const { part, take } = journal();
    const [slow, cleanup, contexts] = [gate(), vi.fn(), []];
    const db = part("db", [], (n) => n === 1 && slow.promise);
    const create = (context) => (
      contexts.push(context),
      context.defer(cleanup),
      db.create(context)
    );
    const container = createContainer({ policy: simplePolicy({ timeoutMs: 10 }) }).registerEager(
      "db",
      { ...db, create },
    );
    await advance(10);
    expect(contexts.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    expect(cleanup).toHaveBeenCalledOnce();
    slow.open();
    contexts[0].invalidate();
    await idle();
    expect([container.get("db").id, ...take("dispose")]).toEqual(["db2", "dispose db1"]);
  });

  it("does not keep the transients or dependencies of an attempt that failed", async () => {
    const { part, take } = journal();
    const container = createContainer({ policy: simplePolicy() })
      .registerTransient("socket", part("socket"))
      .registerLazy("db", (context) => (context.get("socket"), failingUntil(3)(context)));
    await container.resolve("db");
    expect(take("dispose")).toEqual(["dispose socket1", "dispose socket2"]);
  });

  it("disposes a result that the policy does not accept", async () => {
    const { part, take } = journal();
    const run = async (build) => {
      await build.attempt(build.signal);
      await build.attempt(build.signal);
      throw new Error("changed my mind");
    };
    await rejectionOf(
      createContainer({ policy: policyWith({ run }) })
        .registerLazy("db", part("db"))
        .resolve("db"),
    );
    expect(take("dispose")).toEqual(["dispose db1", "dispose db2"]);
  });

  it.each([async () => undefined, (build) => build.attempt(build.signal).catch(String)])(
    "fails if the policy ends with no success",
    async (run) => {
      const container = createContainer({ policy: policyWith({ run }) }).registerLazy(
        "db",
        throwing(),
      );
      expect((await rejectionOf(container.resolve("db"))).message).toContain(
        "its policy finished without a successful attempt.",
      );
    },
  );

  it("has its backoff ended at once by close()", async () => {
    fakeTime();
    const container = createContainer({ policy: simplePolicy({ delayMs: 60_000 }) }).registerLazy(
      "db",
      throwing(),
    );
    const waiting = rejectionOf(container.resolve("db"));
    await idle();
    await container.close();
    expect([(await waiting).code, vi.getTimerCount()]).toEqual(["CLOSED", 0]);
  });

  it("is not retried for a request that drains during stop", async () => {
    const create = vi.fn(throwing());
    const container = createContainer({ policy: simplePolicy() })
      .registerLazy("db", () => create())
      .registerSingleton("server", 1, { stop: () => container.tryResolve("db") });
    await container.start();
    await container.close();
    expect(create).toHaveBeenCalledOnce();
  });

  it("tells the policy how long it waited for dependencies, counting overlaps once", async () => {
    const advance = fakeTime();
    const after = (ms) => () => new Promise((done) => setTimeout(done, ms));
    const run = vi.fn((build) => build.attempt(build.signal));
    const create = async ({ resolve }) => {
      await after(100)();
      await Promise.all([resolve("a"), resolve("b")]);
      await after(100)();
    };
    createContainer()
      .registerLazy("a", after(30))
      .registerLazy("b", after(50))
      .registerEager("api", { create, policy: policyWith({ run }) });
    const waited = [];
    for (const ms of [100, 40, 100])
      waited.push(await advance(ms).then(() => run.mock.calls[0][0].waitedMs()));
    expect(waited).toEqual([0, 40, 50]);
  });

  it("is refreshed past an open circuit, and a failed refresh does not count", async () => {
    let up = false;
    const container = createContainer({ policy: simplePolicy() }).registerLazy(
      "db",
      () => up || throwing()(),
    );
    await rejectionOf(container.refresh("db"));
    expect(infoOf(container, "db").policy.failures).toBe(0);
    await rejectionOf(container.resolve("db"));
    up = true;
    await container.refresh("db");
    expect([container.get("db"), infoOf(container, "db").policy.circuit]).toEqual([true, "closed"]);
  });

  it("tells the policy of instances that die young", async () => {
    const advance = fakeTime();
    const diedEarly = vi.fn();
    const container = createContainer({ policy: policyWith({ diedEarly }) }).registerLazy(
      "db",
      ({ invalidate }) => invalidate,
    );
    for (const ageMs of [0, 999, 1000, 5]) {
      const die = await container.resolve("db");
      await advance(ageMs);
      die(ageMs);
    }
    expect(diedEarly.mock.calls).toEqual([
      [1, 0],
      [2, 999],
      [1, 5],
    ]);
  });
});
