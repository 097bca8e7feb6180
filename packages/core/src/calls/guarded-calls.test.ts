import { describe, expect, it, vi } from "vitest";
import { infoOf, journal, record } from "../../test/journal.js";
import { gate, hang, idle, rejectionOf, throwing } from "../../test/outcomes.js";
import { policyWith } from "../../test/simple-policy.js";
import { createContainer, SwitchgearError } from "../index.js";

const context = { attempt: 1, signal: new AbortController().signal };
const create = () => 1;

/** A guard that hands each call to the test, as the call's result. */
function handOver() {
  const [hosts, info] = [[], { circuit: "closed", error: null }];
  const guard = {
    call: async (call) => call,
    describe: () => ({ ...info }),
    setCircuit: vi.fn(),
    dispose: vi.fn(),
  };
  const policy = {
    ...policyWith({ setCircuit: vi.fn() }),
    guard: (host) => (hosts.push(host), guard),
  };
  return { policy, guard, hosts, info };
}
function guarded(method = "registerLazy", spec = {}) {
  const [log, parts] = [journal(), handOver()];
  const container = createContainer()[method]("db", {
    ...log.part("db"),
    policy: parts.policy,
    ...spec,
  });
  return { ...log, ...parts, container };
}
async function leaseOf(container, work = (value) => value) {
  const taken = await (await container.call("db", work)).lease(context);
  return taken.value ?? taken;
}
async function fromInside(spec = {}) {
  let own;
  const made = guarded("registerLazy", {
    create: ({ call }) => ((own = call), { id: "db" }),
    ...spec,
  });
  await made.container.resolve("db");
  return { ...made, own };
}

describe("a call's lease", () => {
  it.each([
    ["release", false],
    ["release", true],
    ["abandon", false],
    ["abandon", true],
  ])("is ended once by %s, whatever follows (built already: %s)", async (end, built) => {
    const { container, take } = guarded();
    if (built) await container.resolve("db");
    const [first, second] = [await leaseOf(container), await leaseOf(container)];
    await container.invalidate("db");
    for (const method of [end, "release", "abandon"]) await first[method]();
    expect(take("dispose")).toEqual([]);
    await second[end]();
    expect(take("dispose")).toEqual(["dispose db1"]);
  });

  it("retires nothing when it is abandoned on a shared key", async () => {
    const { container, part, take } = guarded("registerLazy", { deps: ["base"] });
    container.registerLazy("base", part("base"));
    (await leaseOf(container)).abandon();
    await idle();
    expect(take("dispose")).toEqual([]);
  });

  it.each([
    [["release"], "db1"],
    [["abandon"], "db2"],
    [["release", "abandon"], "db1"],
  ])("on a pool, after %j, is followed by a loan of %s", async (ends, next) => {
    const { container } = guarded("registerPooled", { max: 1 });
    const lease = await leaseOf(container);
    for (const end of ends) await lease[end]();
    expect(await container.use("db", ({ id }) => id)).toBe(next);
  });

  it("tells a transient's cleanup that its call was given up", async () => {
    let failure;
    const { container } = guarded("registerTransient", {
      create: (own) => own.defer(() => (failure = own.failure)),
    });
    (await leaseOf(container)).abandon();
    await idle();
    expect(failure.error).toMatchObject({ code: "TIMEOUT", message: "The call was given up." });
  });

  it("tells a transient's cleanup what the work threw", async () => {
    let failure;
    const container = createContainer().registerTransient("db", (own) =>
      own.defer(() => (failure = own.failure)),
    );
    const error = await rejectionOf(container.call("db", throwing()));
    expect(failure).toEqual({ error });
  });

  it("runs the work at once on a shared instance", async () => {
    expect((await leaseOf(guarded().container)).run(context).id).toBe("db1");
  });

  it("is superseded only once a successor is built", async () => {
    const { promise, open } = gate();
    const { container } = guarded(
      "registerLazy",
      journal().part("db", [], (n) => n > 1 && promise),
    );
    const lease = await leaseOf(container);
    const seen = [lease.superseded];
    await container.invalidate("db");
    seen.push(lease.superseded);
    const next = container.resolve("db");
    seen.push(lease.superseded);
    open();
    await next;
    expect([...seen, lease.superseded]).toEqual([false, false, false, true]);
  });

  it("invalidates its own instance with the reason, and never the successor", async () => {
    const { container } = guarded();
    const [lease, events] = [await leaseOf(container), record(container, "retire")];
    lease.invalidate(new Error("dead"));
    await container.resolve("db");
    lease.invalidate(new Error("again"));
    expect((await container.resolve("db")).id).toBe("db2");
    expect(events).toMatchObject([{ key: "db", error: { message: "dead" } }]);
  });

  it("does not invalidate an override, or what is built on it", async () => {
    const { container, part } = guarded();
    container.override("db", {});
    container.registerLazy("user", part("user", ["db"])).get("user");
    (await leaseOf(container)).invalidate(new Error("dead"));
    expect(container.get("user").id).toBe("user1");
  });

  it.each(["TIMEOUT", "CIRCUIT_OPEN", "OVERLOADED", "LIMIT_EXCEEDED", "NOT_READY", "CLOSED"])(
    "gives a build that ends in %s as a result",
    async (code) => {
      const { container } = guarded("registerLazy", {
        create: throwing(new SwitchgearError(code, "no")),
      });
      expect(await leaseOf(container)).toMatchObject({ ok: false, error: { code } });
    },
  );

  it("rejects when its signal aborts, even with a timeout as the reason", async () => {
    const [{ container }, controller] = [
      guarded("registerLazy", { create: hang }),
      new AbortController(),
    ];
    const taken = (await container.call("db", create)).lease({
      attempt: 1,
      signal: controller.signal,
    });
    controller.abort(new SwitchgearError("TIMEOUT", "late"));
    await expect(taken).rejects.toBe(controller.signal.reason);
  });
});

describe("a guarded call", () => {
  it.each(["scope", "root", "inside"])(
    "tells those still listening of a close: %s",
    async (which) => {
      const { container, own } = await fromInside();
      const scope = container.createScope();
      const call = await (which === "inside" ? own(create) : scope.call("db", create));
      const [kept, dropped] = [vi.fn(), vi.fn()];
      call.onClosing(kept);
      call.onClosing(dropped)();
      expect(call.closing).toBe(false);
      await (which === "scope" ? scope : container).close();
      expect([call.closing, kept.mock.calls.length > 0, dropped.mock.calls]).toEqual([
        true,
        true,
        [],
      ]);
    },
  );

  it("may nest only from outside a key that guards itself", async () => {
    const { container, own } = await fromInside();
    const calls = [
      container.call("db", create),
      own(create),
      guarded().container.call("db", create),
    ];
    expect((await Promise.all(calls)).map(({ mayNest }) => mayNest)).toEqual([true, false, false]);
  });

  it("from inside gives the work only the context, and ends nobody's lease", async () => {
    const { container, own, take } = await fromInside();
    await container.acquire("db");
    const lease = (await own((...args) => args)).lease(context);
    expect(lease.run(context)).toEqual([context]);
    await container.invalidate("db");
    await lease.release();
    lease.abandon();
    expect(take("dispose")).toEqual([]);
  });

  it("is exempt, and has no fallback, only during a health check", async () => {
    let during, signal;
    const options = { fallback: create, timeoutMs: 5 };
    const { container, own } = await fromInside({
      health: async (_, hook) => ([signal, during] = [hook.signal, await own(create, options)]),
    });
    await container.health();
    const after = await own(create, options);
    expect(during.exempt).toBe(signal);
    expect([during.options, after.options, after.exempt]).toEqual([
      { timeoutMs: 5 },
      options,
      undefined,
    ]);
  });

  it("is exempt in the constructor, under its signal", async () => {
    const { container } = guarded("registerLazy", {
      create: async ({ call, signal }) => (await call(create)).exempt === signal,
    });
    expect(await container.resolve("db")).toBe(true);
  });

  it("from inside rejects bad arguments", async () => {
    await expect((await fromInside()).own(5)).rejects.toThrow("The work given to call() must be");
  });
});

describe("a guard", () => {
  it("is made once, and its circuit's changes are events", async () => {
    const { container, hosts } = guarded();
    const events = record(container, "call:");
    await Promise.all([container.call("db", create), container.call("db", create)]);
    hosts[0].circuitChanged("open", null);
    expect(hosts).toMatchObject([{ key: "db" }]);
    expect(events).toMatchObject([
      { type: "call:circuit", key: "db", circuit: "open", error: null },
    ]);
  });

  it("has an observer only while somebody observes, and each stops alone", async () => {
    const { container, hosts } = guarded();
    await container.call("db", create);
    const [observe, call] = [vi.fn(throwing()), { key: "db" }];
    expect(hosts[0].observer).toBeUndefined();
    for (const stop of [container.observeCalls(observe), container.observeCalls(observe)]) {
      hosts[0].observer(call);
      stop();
    }
    expect([observe.mock.calls, hosts[0].observer]).toEqual([[[call], [call], [call]], undefined]);
    expect(() => container.observeCalls(5)).toThrow("An observer must be a function");
  });

  it.each([false, true])(
    "is disposed with its container (under an override: %s)",
    async (covered) => {
      const { container, guard } = guarded();
      await container.call("db", create);
      if (covered) container.override("db", 1);
      await container.close();
      expect(guard.dispose).toHaveBeenCalledOnce();
    },
  );

  it.each([
    ["closed", ""],
    ["half-open", ", call circuit half-open"],
  ])("that is %s shows in the reports", (circuit, note) => {
    const { container, info } = guarded();
    info.circuit = circuit;
    expect(container.tree()).toBe(`db [lazy, idle${note}]`);
    expect(infoOf(container, "db").policy).toStrictEqual({
      circuit: "closed",
      failures: 0,
      retryAfterMs: null,
      calls: info,
    });
  });
});

describe("health() with a call circuit that is not closed", () => {
  it.each([
    [{ circuit: "half-open" }, false, "Its call circuit is half-open."],
    [
      { circuit: "open", error: { message: "no" } },
      false,
      "Its call circuit is open. Last error: no",
    ],
    [{ circuit: "open" }, true, "Its call circuit is held open."],
  ])("is degraded, and says why: %j, held %s", async (state, held, message) => {
    const { container, info } = guarded("registerTransient");
    await container.call("db", create);
    if (held) container.setCircuit("db", "open");
    Object.assign(info, state);
    expect(await container.health()).toMatchObject({
      status: "degraded",
      components: [
        {
          status: "down",
          onlyCallCircuit: true,
          error: { code: "CIRCUIT_OPEN", key: "db", message },
        },
      ],
    });
  });

  it("keeps the error of the key's own check", async () => {
    const { container, info } = guarded("registerLazy", { health: throwing() });
    await leaseOf(container);
    info.circuit = "open";
    const {
      status,
      components: [db],
    } = await container.health();
    expect([status, db.error.message, db.onlyCallCircuit]).toEqual(["degraded", "boom", undefined]);
  });

  it.each([
    [["db"], new Error("no"), "degraded"],
    [[], new Error("no"), "down"],
    [[], new SwitchgearError("OVERLOADED", "full"), "degraded"],
  ])("with a key that needs %j and fails its check with %s is %s", async (deps, error, status) => {
    const { container, info } = guarded();
    await container.registerLazy("user", { deps, create, health: throwing(error) }).resolve("user");
    await leaseOf(container);
    info.circuit = "open";
    expect((await container.health()).status).toBe(status);
  });
});
