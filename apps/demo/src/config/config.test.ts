import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadConfig, type ConfigOptions } from "@switchgear/app";
import { expect, it, onTestFinished } from "vitest";
import { readCommandLine } from "./command-line.js";
import { defaultRoles, type Role } from "./roles.js";
import { configSchema } from "./schema.js";
import { writeStarterFile } from "./starter-file.js";

const load = (options: Omit<ConfigOptions, "schema">, running: readonly Role[] = defaultRoles) =>
  loadConfig({ ...options, processEnv: {}, schema: configSchema(running) });

it("accepts the file of release 0.1", async () => {
  const files = [new URL("../../test/release-0.1/config.yaml", import.meta.url)];
  expect(await load({ files })).toMatchObject({ inspect: { token: "from-the-file" } });
});

it("writes a starter file that means the defaults, and never replaces an edited one", async () => {
  const folder = await mkdtemp(join(tmpdir(), "switchgear-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const path = join(folder, "data", "config.yaml");
  await writeStarterFile(path);
  expect(await load({ files: [path] })).toEqual(await load({}));

  await writeFile(path, "edited");
  await writeStarterFile(path);
  expect(await readFile(path, "utf8")).toBe("edited");
});

it("names a misspelt setting", async () => {
  await expect(load({ defaults: { database: { uri: "postgres://db" } } })).rejects.toThrow("uri");
});

it("asks each separate service for the servers that it shares, and no others", async () => {
  const defaults = { database: { url: "mysql://db/users" } };
  await expect(load({}, ["api"])).rejects.toThrow("DATABASE_URL");
  await expect(load({ defaults }, ["api"])).resolves.toMatchObject(defaults);
  await expect(load({ defaults }, ["api", "notifier"])).rejects.toThrow("BROKER_URL");
  await expect(load({}, ["mailer"])).resolves.toMatchObject({ database: {} });
  await expect(load({ defaults }, ["api", "mailer"])).resolves.toMatchObject(defaults);
});

it("takes one URL for the mailer or a list, also from a variable, and nothing else", async () => {
  const urlOf = async (DEMO_MAILER__URL: string) => {
    const schema = configSchema(defaultRoles);
    const processEnv = { DEMO_MAILER__URL };
    return (await loadConfig({ schema, env: { prefix: "DEMO" }, processEnv })).mailer.url;
  };
  expect(await urlOf("http://a:1")).toBe("http://a:1");
  expect(await urlOf('["http://a:1","https://b"]')).toEqual(["http://a:1", "https://b"]);
  for (const text of ["[]", "smtp://a", "http://a:1,http://b:2"]) {
    await expect(urlOf(text)).rejects.toThrow("mailer.url");
  }
});

it("runs the services that the command line names, each once, or else all but the mailer", () => {
  expect(readCommandLine([]).roles).toEqual(["api", "worker", "notifier"]);
  expect(readCommandLine(["worker", "api", "worker"]).roles).toEqual(["api", "worker"]);
});
