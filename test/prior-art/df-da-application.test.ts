/** What people who know the application of the Go library df/da look for. */
import { fileURLToPath } from "node:url";
import { createApp } from "@switchgear/app";
import { defineModule, key } from "@switchgear/core";
import { formatTable, formatYaml } from "@switchgear/inspect";
import { expect, it, onTestFinished } from "vitest";
import { parse } from "yaml";
import { z } from "zod";
import { folder } from "../../packages/app/test/folder.js";

const StoreSettings = key<{ url: string; poolSize: number }>("store_settings");
const Store = key<{ url: string; poolSize: number; connected: boolean }>("store");

const store = defineModule("store", (registry) => {
  registry.registerEager(Store, {
    deps: [StoreSettings],
    create: (settings) => ({ ...settings, connected: false }),
    start: (it) => void (it.connected = true),
    stop: (it) => void (it.connected = false),
  });
});

const BASE = "store: { url: 'postgres://shop:hunter2@localhost/shop', poolSize: 2 }\n";

async function shop(contents: Record<string, string>, environment = "development") {
  const { path } = folder(contents);
  const app = await createApp({
    files: [path("shop.yaml"), { path: path(`shop.${environment}.json`), optional: true }],
    processEnv: {},
    schema: z.object({ store: z.object({ url: z.string(), poolSize: z.number() }) }),
    sections: { store: StoreSettings },
    modules: [store],
  });
  onTestFinished(app.close);
  await app.start();
  return app;
}

it("needs its required file and goes without its optional one", async () => {
  await expect(shop({})).rejects.toThrow(/shop.yaml: No file/);
  expect((await shop({ "shop.yaml": BASE })).config.store.poolSize).toBe(2);
});

it("does not pass over an optional file that is broken", async () => {
  const starting = shop({ "shop.yaml": BASE, "shop.development.json": "{ store" });
  await expect(starting).rejects.toThrow(/shop.development.json:1/);
});

it("lays an environment's file over the shared one", async () => {
  const files = { "shop.yaml": BASE, "shop.production.json": `{ "store": { "poolSize": 50 } }` };
  const [development, production] = [await shop(files), await shop(files, "production")];
  expect(development.container.get(Store).poolSize).toBe(2);
  expect(production.container.get(Store)).toEqual({
    ...development.container.get(Store),
    poolSize: 50,
  });
});

it("links a plugin to the application's objects, starting it after them and stopping it before", async () => {
  const core = fileURLToPath(new URL("../../packages/core/src/index.ts", import.meta.url));
  const app = await shop({
    "shop.yaml": `${BASE}plugins: [./plugins/audit.mjs]`,
    "plugins/audit.mjs": `
      import { defineModule } from ${JSON.stringify(core)};
      export default defineModule("audit", (registry) => {
        registry.registerEager("audit", {
          deps: ["store"],
          create: (store) => ({
            start() { this.connectedAtStart = store.connected; },
            stop() { this.connectedAtStop = store.connected; },
          }),
          lifecycle: true,
        });
      });`,
  });
  const [audit, connection] = [app.container.get("audit"), app.container.get(Store)];
  await app.close();
  expect(audit).toMatchObject({ connectedAtStart: true, connectedAtStop: true });
  expect(connection.connected).toBe(false);
});

it("shows its contents as a table, JSON and YAML, without the settings", async () => {
  const registrations = (await shop({ "shop.yaml": BASE })).container.registrations();
  const table = formatTable(registrations);
  const json = JSON.stringify(registrations);
  const yaml = await formatYaml(registrations);

  expect(table).toMatch(/^store +eager +ready .* store_settings/m);
  expect(JSON.parse(json)).toMatchObject([
    { key: "store_settings" },
    { key: "store", module: "store" },
  ]);
  expect(parse(yaml)).toEqual(JSON.parse(json));
  expect(table + json + yaml).not.toContain("hunter2");
});
