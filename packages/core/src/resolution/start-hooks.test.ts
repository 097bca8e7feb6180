import { describe, expect, it, vi } from "vitest";
import { infoOf, journal, record } from "../../test/journal.js";
import { fakeTime, gate, hang, idle, isPending, rejectionOf } from "../../test/outcomes.js";
import { policyWith, simplePolicy } from "../../test/simple-policy.js";
import { createContainer, defineModule } from "../index.js";

const refusal = new Error("refused");
const refuse = () => Promise.reject(refusal);
const covering = (options) => ({ ...simplePolicy(options), coversStart: true });

/** A key "bus" whose nth start does what `starts[n]` does, and whose later ones succeed. */
function wired(policy, ...starts) {
  const { service, note, take } = journal();
  const signals: AbortSignal[] = [];
  function start(bus, { signal }) {
    note("start")(bus);
    return starts[signals.push(signal) - 1]?.(bus);
  }
  const container = createContainer().registerLazy("bus", { ...service("bus"), start, policy });
  return { container, take, signals, service };
}

describe("a policy that covers start", () => {
  it("disposes a value whose hook fails, and constructs another", async () => {
    const { container, take } = wired(covering(), refuse);
    const retries = record(container, "retry");
    await container.start();
    expect((await container.resolve("bus")).id).toBe("bus2");
    expect(take().join()).toBe("build bus1,start bus1,dispose bus1,build bus2,start bus2");
    expect(retries).toMatchObject([{ error: { message: "refused" } }]);
  });

  it.each([
    [true, 2],
    [undefined, 1],
  ])("blames the hook: with coversStart %s, after %i calls", async (coversStart, calls) => {
    const policy = { ...simplePolicy({ attempts: 2 }), coversStart };
    const { container, signals } = wired(policy, refuse, refuse);
    await container.start();
    expect(await rejectionOf(container.resolve("bus"))).toMatchObject({
      code: "CONSTRUCTION_FAILED",
      path: ["bus"],
      cause: refusal,
      message: expect.stringContaining("its start hook threw: refused"),
    });
    expect(signals).toHaveLength(calls);
  });

  it("reports the policy's own error rather than an earlier hook's", async () => {
    const gaveUp = new Error("gave up");
    const run = (build) => build.attempt(build.signal).catch(() => Promise.reject(gaveUp));
    const { container } = wired({ ...policyWith({ run }), coversStart: true }, refuse);
    await container.start();
    expect((await rejectionOf(container.resolve("bus"))).cause).toBe(gaveUp);
  });

  it("does not retry for the failure of a key that the hook asks for", async () => {
    const { container, signals } = wired(covering(), () => container.resolve("db"));
    await container.registerLazy("db", refuse).start();
    expect((await rejectionOf(container.resolve("bus"))).path).toEqual(["bus", "db"]);
    expect(signals).toHaveLength(1);
  });

  it("aborts a hook that times out, and stops it if it succeeds later", async () => {
    const [advance, slow] = [fakeTime(), gate()];
    const { container, take, signals } = wired(covering({ timeoutMs: 50 }), slow.wait);
    await container.start();
    const [bus] = await Promise.all([container.resolve("bus"), advance(50)]);
    expect([bus.id, ...signals.map(({ aborted }) => aborted)]).toEqual(["bus2", true, false]);
    expect(take("stop", "dispose")).toEqual(["dispose bus1"]);
    slow.open();
    await idle();
    expect(take()).toEqual(["stop bus1"]);
  });

  it.each([refuse, hang])("rebuilds what was built before start() and fails: %#", async (hook) => {
    const advance = fakeTime();
    const { container, take } = wired(covering({ timeoutMs: 50 }), hook);
    const retired = record(container, "retire");
    await container.registerEager("api", { deps: ["bus"], create: (bus) => bus }).resolve("api");
    await Promise.all([container.start(), advance(50)]);
    expect(container.get("api").id).toBe("bus2");
    expect(take("start", "dispose").sort()).toEqual(["dispose bus1", "start bus1", "start bus2"]);
    expect(retired[0]).toMatchObject({ reason: "invalidate", error: { key: "bus" } });
    expect(vi.getTimerCount()).toBe(0);
  });

  it("disposes the runner that timed a start of its own", async () => {
    const [dispose, slow] = [vi.fn(), gate()];
    const { container } = wired({ ...policyWith({ dispose }), coversStart: true }, slow.wait);
    await container.resolve("bus");
    const starting = container.start();
    await idle();
    expect(dispose).not.toHaveBeenCalled();
    slow.open();
    await starting.then(idle);
    expect(dispose).toHaveBeenCalledOnce();
  });

  it.each([refuse, hang])("keeps the old instance if a successor fails: %#", async (hook) => {
    const advance = fakeTime();
    const { container, take } = wired(covering({ timeoutMs: 50 }), undefined, hook);
    await container.start();
    await container.resolve("bus");
    await Promise.all([rejectionOf(container.refresh("bus")), advance(50)]);
    expect(container.get("bus").id).toBe("bus1");
    expect(take("start")).toEqual(["start bus1", "start bus2", "start bus1"]);
  });
});

it("does not time the start hook under a policy that does not cover it", async () => {
  const [advance, slow] = [fakeTime(), gate()];
  const { container, signals } = wired(simplePolicy({ timeoutMs: 50 }), slow.wait);
  await container.resolve("bus");
  const starting = container.start();
  await advance(100);
  slow.open();
  await starting;
  expect(signals.map(({ aborted }) => aborted)).toEqual([false]);
});

describe("a start", () => {
  it("is shared by all who need it", async () => {
    const slow = gate();
    const { container, take, service } = wired(undefined, slow.wait);
    container.registerTransient("job", service("job", ["bus"])).get("bus");
    const starting = container.start();
    await idle();
    const job = container.resolve("job");
    expect([await isPending(job), ...take("start")]).toEqual([true, "start bus1"]);
    slow.open();
    await Promise.all([starting, job]);
    expect(take("start")).toEqual(["start job1"]);
  });

  it("waits until the key's last instance has stopped", async () => {
    const { service, take } = journal();
    const stopping = gate();
    const container = createContainer().registerLazy("bus", {
      ...service("bus"),
      stop: stopping.wait,
    });
    await container.start();
    await container.resolve("bus");
    const invalidating = container.invalidate("bus");
    const next = container.resolve("bus");
    expect([await isPending(next), ...take("start")]).toEqual([true, "start bus1"]);
    stopping.open();
    await Promise.all([invalidating, next]);
    expect(take("start")).toEqual(["start bus2"]);
  });

  it("that succeeds after its instance was retired is stopped before the next", async () => {
    const slow = gate();
    const { container, take, signals } = wired(undefined, slow.wait);
    await container.start();
    const bus = container.resolve("bus");
    const invalidating = container.invalidate("bus");
    await idle();
    expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
    slow.open();
    await invalidating;
    expect((await bus).id).toBe("bus2");
    expect(take("start", "stop")).toEqual(["start bus1", "stop bus1", "start bus2"]);
  });

  it("that failed is tried again by the next start(), which clears the failure", async () => {
    const { container, take } = wired(undefined, refuse);
    container.get("bus");
    await rejectionOf(container.start());
    await container.start();
    expect(take("start")).toHaveLength(2);
    expect(infoOf(container, "bus").state).not.toBe("failed");
    expect((await container.health()).status).toBe("up");
  });

  it("reaches a dependency through a key that has no hooks", async () => {
    const { container, take, service } = wired(undefined, idle);
    container.registerLazy("repo", { deps: ["bus"], create: () => ({}) });
    const wire = (registry) => registry.registerEager("api", service("api", ["repo"]));
    container.load(defineModule("api", wire)).get("repo");
    await container.start();
    expect(take()).toEqual(["build bus1", "start bus1", "build api1", "start api1"]);
  });
});

describe("an instance that is asked for while a refresh starts its successor", () => {
  it.each([
    ["succeeds", "open", ["start bus2"]],
    ["fails", "fail", ["start bus2", "start bus1"]],
  ])("is never started beside it, when that %s", async (_, settle, starts) => {
    const [advance, slow] = [fakeTime(), gate()];
    const { container, take, service } = wired(undefined, undefined, slow.wait);
    await container.registerTransient("job", service("job", ["bus"])).start();
    container.get("bus");
    take();
    const refreshing = container.refresh("bus").catch(String);
    await idle();
    const job = container.resolve("job");
    await advance(1000);
    slow[settle](refusal);
    await Promise.all([refreshing, job]);
    expect(take("start bus")).toEqual(starts);
  });
});

describe("a key that is first built while a refresh is building a successor for it", () => {
  it.each([
    ["open", "bus1", ["start bus1"]],
    ["fail", "bus2", ["start bus1", "stop bus1", "start bus2"]],
  ])("is started anew only if the refresh fails: %s", async (settle, id, log) => {
    const [advance, slow] = [fakeTime(), gate()];
    const { container, take } = wired(undefined);
    let builds = 0;
    container.registerLazy("api", {
      create: (context) => ({ bus: builds++ > 0 && context.get("bus") }),
      start: ({ bus }) => bus && slow.promise,
    });
    await container.start();
    await container.resolve("api");
    const refreshing = container.refresh(["api", "bus"]).catch(String);
    await idle();
    const bus = container.resolve("bus");
    await advance(1000);
    slow[settle](refusal);
    await refreshing;
    expect([(await bus).id, take("start", "stop")]).toEqual([id, log]);
  });
});
