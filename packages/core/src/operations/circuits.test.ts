import { describe, expect, it, vi } from "vitest";
import { infoOf } from "../../test/journal.js";
import { rejectionOf, thrownBy } from "../../test/outcomes.js";
import { policyWith, simplePolicy } from "../../test/simple-policy.js";
import { createContainer, defineModule, optional, ref } from "../index.js";

function connect(url: unknown) {
  if (url !== "good") throw new Error("access denied");
  return "connected";
}

/** A db whose circuit has opened because the url is bad. */
async function tripped(spec = { deps: ["url"], create: connect }) {
  const container = createContainer()
    .load(defineModule("settings", (registry) => registry.registerSingleton("url", "bad")))
    .registerLazy("derived", { deps: ["url"], create: (url) => url })
    .registerAlias("alias", "url")
    .registerSingleton("other", 1)
    .registerLazy("db", { ...spec, policy: simplePolicy({ attempts: 1 }) });
  await rejectionOf(container.resolve("db"));
  expect((await rejectionOf(container.resolve("db"))).code).toBe("CIRCUIT_OPEN");
  return container;
}

describe("a dependent's circuit closes", () => {
  const mended = defineModule("settings", (registry) => registry.registerSingleton("url", "good"));

  it.each([
    ["override", (c) => c.override("url", "good")],
    ["replace", (c) => c.registerSingleton("url", "good", { replace: true })],
    ["unregister", (c) => c.unregister("url") && c.registerSingleton("url", "good")],
    ["decorate", (c) => c.decorate("url", { wrap: () => "good" })],
    ["unload", (c) => c.unload("settings").load(mended)],
  ])("after %s of a bad setting", async (_, mend) => {
    const container = await tripped();
    mend(container);
    expect(await container.resolve("db")).toBe("connected");
  });

  it("after a bad override is restored", async () => {
    const container = await tripped();
    container.override("url", "good");
    const bad = container.override("url", "bad");
    await rejectionOf(container.resolve("db"));
    bad.restore();
    expect(await container.resolve("db")).toBe("connected");
  });

  it("after an optional setting that it lacked is registered", async () => {
    const container = await tripped({ deps: [optional("late")], create: connect });
    expect(await container.registerSingleton("late", "good").resolve("db")).toBe("connected");
  });

  it.each([
    ["another key", { deps: ["derived"], create: connect }],
    ["an alias", { deps: ["alias"], create: connect }],
    ["its context", { create: ({ get }) => connect(get("url")) }],
  ])("if it took the setting through %s", async (_, spec) => {
    const container = await tripped(spec);
    container.override("url", "good");
    expect(await container.resolve("db")).toBe("connected");
  });
});

describe("a circuit stays open", () => {
  it.each([
    ["an unrelated key is replaced", (c) => c.registerSingleton("other", 2, { replace: true })],
    ["a scope overrides the setting", (c) => c.createScope().override("url", "good")],
    ["a key that it only has a ref to is overridden", (c) => c.override("alias", 1)],
  ])("when %s", async (_, change) => {
    const container = await tripped({ deps: ["url", ref("alias")], create: connect });
    change(container);
    expect(infoOf(container, "db").policy.circuit).toBe("open");
  });
});

describe("setCircuit()", () => {
  it("sets the circuit of an alias's target, whose policy need not guard calls", () => {
    const setCircuit = vi.fn();
    const container = createContainer()
      .registerLazy("db", { create: () => 1, policy: policyWith({ setCircuit }) })
      .registerAlias("alias", "db");
    container.setCircuit("alias", "open");
    container.setCircuit("db", "closed");
    expect(setCircuit.mock.calls).toEqual([["open"], ["closed"]]);
  });

  it.each([
    ["ajar", undefined, /The state given to setCircuit\(\).*"open" or "closed"/],
    ["open", undefined, /"db" has no circuit/],
    ["open", policyWith(), /"db" has no circuit/],
  ])("refuses %s with the policy %j", (state, policy, message) => {
    const container = createContainer().registerLazy("db", { create: () => 1, policy });
    expect(thrownBy(() => container.setCircuit("db", state)).message).toMatch(message);
  });

  it("refuses a closed container", async () => {
    const container = createContainer().registerLazy("db", {
      create: () => 1,
      policy: policyWith({ setCircuit: vi.fn() }),
    });
    await container.close();
    expect(thrownBy(() => container.setCircuit("db", "open")).code).toBe("CLOSED");
  });
});
