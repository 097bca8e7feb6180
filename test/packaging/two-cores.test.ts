import { expect, it } from "vitest";
import { Project } from "./project.js";

const project = new Project("two-cores");

/** Evaluates the body of an async function, where `one` and `two` are copies of core. */
async function evaluate(body: string): Promise<unknown> {
  const code = `
    import * as one from "switchgear";
    import * as two from "@switchgear/core";
    import { resetDefaultContainer } from "@switchgear/core/testing";
    import { resilient } from "switchgear/resilience";
    console.log(JSON.stringify(await (async () => { ${body} })()));
  `;
  return JSON.parse((await project.run(process.execPath, project.write("main.mjs", code)))[0]!);
}

it("has two copies", async () => {
  expect(await evaluate("return one.SwitchgearError === two.SwitchgearError")).toBe(false);
});

it("shares keys, tags and dependency forms", async () => {
  const values = await evaluate(`
    const container = one.createContainer().registerLazy(two.key("a"), {
      create: () => 1,
      tags: [two.tag("numbers")],
    });
    const asked = [one.key("a"), two.key("a"), two.optional("b"), two.all(one.tag("numbers"))];
    return [...asked.map((it) => container.get(it)), container.get(two.ref("a")).get()];
  `);
  expect(values).toEqual([1, 1, null, [1], 1]);
});

it("keeps two containers' values apart under one key", async () => {
  const values = await evaluate(`
    const key = one.key("a");
    const first = one.createContainer().registerSingleton(key, 1);
    const second = two.createContainer().registerSingleton("b", 0).registerSingleton(key, 2);
    return [first, first, second, second, first, second].map((container) => container.get(key));
  `);
  expect(values).toEqual([1, 1, 2, 2, 1, 2]);
});

it("shares the default container", async () => {
  const values = await evaluate(`
    one.registerSingleton("a", 1);
    const value = two.get("a");
    await resetDefaultContainer();
    return [one.defaultContainer() === two.defaultContainer(), value, one.has("a")];
  `);
  expect(values).toEqual([true, 1, false]);
});

it("recognises the other's errors", async () => {
  const values = await evaluate(`
    const { error } = await one.createContainer().tryResolve("absent");
    return [error, new Error("other")].map((it) => it instanceof two.SwitchgearError);
  `);
  expect(values).toEqual([true, false]);
});

it("does not retry the other's wiring error, and keeps its code", async () => {
  const values = await evaluate(`
    let calls = 0;
    const create = (context) => (calls++, context.get("absent"));
    const container = two.createContainer().registerLazy("a", { create, policy: resilient() });
    const { error } = await container.tryResolve("a");
    return [calls, error.code, error.path];
  `);
  expect(values).toEqual([1, "NOT_REGISTERED", ["a", "absent"]]);
});
