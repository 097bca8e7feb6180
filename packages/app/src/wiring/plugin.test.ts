import { fileURLToPath } from "node:url";
import { defineModule } from "@switchgear/core";
import { expect, it, onTestFinished, vi } from "vitest";
import { folder } from "../../test/folder.js";
import { recordingLogger } from "../../test/recording-logger.js";
import { createApp } from "../index.js";

const source = (path: string) => JSON.stringify(fileURLToPath(new URL(path, import.meta.url)));
const plugin = (body: string) => `
  import { defineModule } from ${source("../../../core/src/index.ts")};
  import { z } from ${source("../../node_modules/zod/index.js")};
  ${body}`;
const registering = (call: string) =>
  plugin(`export default defineModule("extra", (registry) => { registry.${call}; });`);

const AUDIT = plugin(`export default {
  params: z.object({ table: z.string().default("audit"), days: z.number() }),
  create: async (params) => defineModule("audit", (registry) => {
    registry.registerEager("audit", {
      create: () => ({ ...params, calls: [] }),
      start: (audit) => { audit.calls.push("start"); },
      stop: (audit) => { audit.calls.push("stop"); },
    });
  }),
};`);

async function load(contents: Record<string, string>, processEnv = {}) {
  const files = folder(contents);
  const app = await createApp({
    files: ["etc/c.yaml", "local.yaml", ".env"].map((name) => ({
      path: files.path(name),
      optional: true,
    })),
    processEnv,
    logger: recordingLogger(),
  });
  onTestFinished(app.close);
  return { app, files };
}

it("imports a plugin from beside the file that lists it, and runs it like any module", async () => {
  const { app } = await load({
    "etc/c.yaml": "plugins: [{ use: ./audit.mjs, params: { days: 7 } }]",
    "etc/audit.mjs": AUDIT,
    "local.yaml": "other: 1",
  });
  await app.start();
  const audit = app.container.get("audit");
  expect(app.container.registrations()).toMatchObject([{ key: "audit", module: "audit" }]);
  await app.close();
  expect(audit).toEqual({ table: "audit", days: 7, calls: ["start", "stop"] });
});

it("finds a package, even one that can only be imported, from the last file with a list", async () => {
  // Node itself loads a package, and cannot import core's sources.
  vi.stubGlobal(
    "extra",
    defineModule("extra", (registry) => registry.registerSingleton("extra", 1)),
  );
  const { app } = await load({
    "etc/c.yaml": "plugins: [./absent.mjs]",
    "local.yaml": "plugins: [extra]",
    "node_modules/extra/package.json": `{ "exports": { "import": "./main.mjs" } }`,
    "node_modules/extra/main.mjs": "export default { create: () => globalThis.extra };",
  });
  expect(app.container.get("extra")).toBe(1);
});

it.each([
  [{}, { APP_PLUGINS: `["./p.mjs"]` }],
  [{}, { APP_PLUGINS__0__USE: "./p.mjs" }],
  [{ ".env": `APP_PLUGINS=["./p.mjs"]` }, {}],
])("lets no variable add a plugin: %j %j", async (files, processEnv) => {
  const loading = load({ ...files, "p.mjs": `throw new Error("imported")` }, processEnv);
  await expect(loading).rejects.toThrow(/a problem:\n.*A variable cannot set plugins/);
});

it.each([
  ["is missing", undefined, /Cannot find module/],
  ["throws on import", `throw new Error("boom")`, /boom/],
  ["has no default export", "export const a = 1;", /default export/],
  ["exports something else", "export default {};", /module/],
  ["lacks a parameter", AUDIT, /plugins.0.params.days/],
  ["throws in its module", registering("nothing()"), /not a function/],
  ["lacks a dependency", registering(`registerLazy("x", { deps: ["y"], create() {} })`), /"y"/],
  ["fails to start", registering(`registerEager("x", () => { throw new Error("boom"); })`), /boom/],
])("names a plugin that %s", async (_, code, cause) => {
  const files = { "local.yaml": "plugins: [./p.mjs]", ...(code && { "p.mjs": code }) };
  const starting = load(files).then(({ app }) => app.start());
  await expect(starting).rejects.toThrow(`plugin "./p.mjs"`);
  await expect(starting).rejects.toThrow(cause);
});

it.each([
  ["plugins: ./p.mjs", /Expected a list/],
  ["plugins: [{ path: ./p.mjs }]", /Unknown field/],
  [`plugins: ["data:text/javascript,export default {}"]`, /Only a file or an installed package/],
])("refuses %j", async (yaml, message) => {
  await expect(load({ "local.yaml": yaml })).rejects.toThrow(message);
});

it("refuses to reload a changed list", async () => {
  const { app, files } = await load({});
  files.write("local.yaml", "plugins: [./p.mjs]");
  await expect(app.reload()).rejects.toThrow(/plugins .*restart/);
});
