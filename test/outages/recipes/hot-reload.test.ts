import { unwatchFile } from "node:fs";
import { rename, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished, vi } from "vitest";
import { eventually } from "../../../packages/infra/test/rig.js";
import { loadRecipe } from "../../docs/load-recipe.js";

const moduleOf = (body: string) => `
  import { defineModule } from "./recipe.mjs";
  export default defineModule("pricing", (registry) => { ${body} });`;

const pricing = (rate: number) =>
  moduleOf(`registry.registerEager("pricing", {
    deps: ["log"],
    create: (log) => ({ rate: ${rate}, log }),
    start: ({ log }) => log.push("start ${rate}"),
    stop: ({ log }) => log.push("stop ${rate}"),
  });`);

async function setUp() {
  const { createContainer, hotReload, key, url } = await loadRecipe("Hot reload");
  const file = new URL("pricing.mjs", url);
  // As editors save, so that no half-written file is seen.
  async function save(text: string) {
    await writeFile(new URL("draft", url), text);
    await rename(new URL("draft", url), file);
  }
  await save(pricing(10));

  const log: string[] = [];
  const container = createContainer({ modules: [createRequire(url)("./pricing.mjs").default] })
    .registerSingleton("log", log)
    .registerEager("checkout", {
      deps: ["pricing"],
      create: ({ rate }) => ({ total: 100 + rate }),
    });
  onTestFinished(() => container.close());
  await container.start();

  const errors = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => errors.mockRestore());
  hotReload(container, file, key("pricing"));
  onTestFinished(() => unwatchFile(fileURLToPath(file)));
  return { container, log, save, errors };
}

it("swaps in each edit, and rebuilds the dependents", async () => {
  const { container, log, save, errors } = await setUp();
  for (const rate of [20, 30]) {
    await save(pricing(rate));
    await eventually(() => expect(container.peek("checkout")).toEqual({ total: 100 + rate }));
  }
  expect(log).toEqual(["start 10", "stop 10", "start 20", "stop 20", "start 30"]);
  expect(errors).not.toHaveBeenCalled();
});

it.for([
  ["does not parse", "export default {", /SyntaxError/],
  ["exports nothing", "", /TypeError/],
  ["throws as it registers", moduleOf('throw new Error("halfway");'), /halfway/],
  ["drops a key that others need", moduleOf(""), /"pricing" is not registered/],
  [
    "has a constructor that fails",
    moduleOf('registry.registerEager("pricing", async () => { throw new Error("no rates"); });'),
    /no rates/,
  ],
] as const)("keeps the running module when an edit %s", async ([, text, message]) => {
  const { container, log, save, errors } = await setUp();
  const checkout = container.get("checkout");
  await save(text);
  await eventually(() => expect(String(errors.mock.lastCall)).toMatch(message));
  expect(container.peek("checkout")).toBe(checkout);
  expect(log).toEqual(["start 10"]);

  await save(pricing(20));
  await eventually(() => expect(container.peek("checkout")).toEqual({ total: 120 }));
});
