import { describe, expect, it, vi } from "vitest";
import { journal, record } from "../../test/journal.js";
import { fakeTime, gate, idle, isPending, rejectionOf } from "../../test/outcomes.js";
import { createContainer, optional } from "../index.js";

/** A started db on a config, with the `hook` of its refresh held until `slow` settles. */
async function handingOver(hook: "stop" | "start", more = (_container, _service) => undefined) {
  const advance = fakeTime();
  const { service } = journal();
  const slow = gate();
  const held = hook === "stop" ? "db1" : "db2";
  const onDb = { deps: ["db"], create: (db) => db };
  const container = createContainer()
    .registerLazy("config", () => ({}))
    .registerEager("db", {
      ...service("db", ["config"]),
      [hook]: ({ id }) => id === held && slow.promise,
    })
    .registerEager("repo", onDb)
    .registerAlias("alias", "db")
    .registerScoped("unit", onDb)
    .registerLazy("unrelated", () => "unrelated");
  more(container, service);
  await container.start();
  const [scope, failures] = [container.createScope(), record(container, "hook:failure")];
  scope.get("unit");
  const refreshing = container.refresh("config");
  await idle();
  return { container, scope, slow, refreshing, advance, failures };
}

describe.each(["stop", "start"] as const)("while a refresh waits for a %s hook", (hook) => {
  it.each([
    ["resolve", (container) => container.resolve("db")],
    ["tryResolve", async (container) => (await container.tryResolve("db")).value],
    ["use", (container) => container.use("db", (db) => db)],
    ["acquire", async (container) => (await container.acquire("db")).value],
    ["call", (container) => container.call("db", (db) => db)],
    ["a ref", (container) => container.ref("db").resolve()],
    ["invoke", (container) => container.invoke(["db"], (db) => db)],
    ["an alias", (container) => container.resolve("alias")],
    ["a form", (container) => container.resolve(optional("db"))],
    ["a dependent with no hooks", (container) => container.resolve("repo")],
  ])("%s waits for the successor", async (_, ask) => {
    const { container, slow, advance } = await handingOver(hook);
    const asked = ask(container);
    await advance(5000);
    expect(await isPending(asked)).toBe(true);
    slow.open();
    expect((await asked).id).toBe("db2");
    expect(vi.getTimerCount()).toBe(0);
  });

  it("a new request is built on the successor", async () => {
    const { container, slow, advance } = await handingOver(hook);
    const asked = container.createScope().resolve("unit");
    await advance(900);
    slow.open();
    expect((await asked).id).toBe("db2");
  });

  it("a new request waits no more than a second, since the hook may be waiting for it", async () => {
    const { container, advance } = await handingOver(hook);
    const asked = container.createScope().resolve("unit");
    await advance(1000);
    expect((await asked).id).toBe("db1");
  });

  it("get, an unrelated key and what a scope already has do not wait", async () => {
    const { container, scope } = await handingOver(hook);
    expect(container.get("db").id).toBe("db1");
    expect(await container.resolve("unrelated")).toBe("unrelated");
    expect((await scope.resolve("unit")).id).toBe("db1");
  });

  it("a caller's signal ends its wait", async () => {
    const { container } = await handingOver(hook);
    const controller = new AbortController();
    const asked = rejectionOf(container.resolve("db", { signal: controller.signal }));
    controller.abort("gone");
    expect(await asked).toBe("gone");
  });
});

it("gives the old instance, started again, to those who waited for a refresh that fails", async () => {
  const { container, slow, refreshing } = await handingOver("start");
  const starts = record(container, "start");
  const asked = container.use("db", ({ id }) => [id, starts.length]);
  slow.fail(new Error("port in use"));
  await rejectionOf(refreshing);
  expect(await asked).toEqual(["db1", 1]);
});

it("waits no more than ten seconds for a successor that does not start", async () => {
  const { container, advance } = await handingOver("start");
  const asked = container.resolve("db");
  await advance(9999);
  expect(await isPending(asked)).toBe(true);
  await advance(1);
  expect((await asked).id).toBe("db1");
});

it("does not make a stop hook of the handover wait for it", async () => {
  const seen = [];
  const { slow, refreshing, failures } = await handingOver("stop", (container, service) => {
    const stop = async () => seen.push((await container.resolve("api")).id);
    container.registerEager("api", { ...service("api", ["config"]), stop });
  });
  slow.open();
  await refreshing;
  expect([seen, failures]).toEqual([["api1"], []]);
});

it("lets a request go on after a second if another stop hook may be draining it", async () => {
  const drained = gate();
  const { container, slow, refreshing, advance, failures } = await handingOver(
    "stop",
    (c, service) => {
      c.registerEager("server", { ...service("server", ["config"]), stop: drained.wait });
    },
  );
  slow.open();
  void container.use("db", () => drained.open());
  await advance(1000);
  await refreshing;
  expect(failures).toEqual([]);
});

it("gives at once an instance whose turn to stop has not come", async () => {
  const drained = gate();
  const { container } = await handingOver("stop", (c, service) => {
    c.registerEager("server", { ...service("server", ["alias"]), stop: drained.wait });
  });
  expect((await container.resolve("db")).id).toBe("db1");
});
