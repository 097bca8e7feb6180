import type { StandardSchemaV1 } from "@standard-schema/spec";
import { key, redact } from "@switchgear/core";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { failure } from "../../test/failure.js";
import { folder } from "../../test/folder.js";
import { createApp, defineChoice, loadConfig, type ConfigOptions } from "../index.js";

const fileOf = (content: string | Uint8Array) => folder({ secret: content }).path("secret");
const env = { fromFiles: true };
const load = (processEnv: Record<string, string>, options: ConfigOptions<unknown> = {}) =>
  loadConfig({ env, processEnv, ...options });

it.each([
  ["hunter2", "hunter2"],
  ["hunter2\n", "hunter2"],
  ["hunter2\r\n", "hunter2"],
  ["hunter2\n\n", "hunter2"],
  ["hunter2 \r\r\n\r\n", "hunter2 "],
  ["hunter2\n  \n", "hunter2"],
  ["a\nb\n\n", "a\nb\n"],
  [` "a" # b\r\nc \n`, ` "a" # b\r\nc `],
  ["\uFEFFcafé\n", "café"],
  [Buffer.from("\uFEFFcafé\r\n", "utf16le"), "café"],
  ["12345\n", "12345"],
  ["true", "true"],
  ["", ""],
])("gives a setting the text of a file that holds %j", async (content, password) => {
  expect(await load({ APP_DB__PASSWORD_FILE: fileOf(content) })).toEqual({ db: { password } });
});

it("makes a file's text a known secret, whatever its setting is named", async () => {
  await load({ APP_LICENCE_FILE: fileOf("Vw93-of-a-file\n") });
  expect(redact("Vw93-of-a-file has expired")).toBe("*** has expired");
});

it("reads no file unless fromFiles is set", async () => {
  expect(await load({ APP_KEY_FILE: "/k" }, { env: {} })).toEqual({ keyFile: "/k" });
  await expect(load({}, { env: { fromFiles: "no" as never } })).rejects.toThrow("true or false");
});

it("gives the text the type and the spelling that the schema wants", async () => {
  const schema = z.object({ pool_size: z.number(), pin: z.string() });
  const processEnv = { APP_POOL_SIZE_FILE: fileOf("5\n"), APP_PIN_FILE: fileOf("5\n") };
  expect(await load(processEnv, { schema })).toEqual({ pool_size: 5, pin: "5" });
});

it("has a file form for each of env.names, unless that is one of the names too", async () => {
  const names = { DB_URL: "db.url", CA: "ca", CA_FILE: "caPath" };
  const processEnv = { DB_URL_FILE: fileOf("u"), CA_FILE: "/ca", OTHER_FILE: "/absent" };
  expect(await load(processEnv, { env: { ...env, names } })).toEqual({
    db: { url: "u" },
    caPath: "/ca",
  });
});

it("lets a later source override either form with the other, and takes an empty variable as unset", async () => {
  const files = [folder({ ".env": `APP_A=old\nAPP_B_FILE=${fileOf("old")}` }).path(".env")];
  const processEnv = { APP_A_FILE: fileOf("new"), APP_A: "", APP_B: "new", APP_B_FILE: "" };
  expect(await load(processEnv, { files })).toEqual({ a: "new", b: "new" });
});

describe("a setting whose own name ends in File", () => {
  it("is known from the defaults, a later file, env.names or its own level", async () => {
    const { path } = folder({ ".env": "APP_B_FILE=/b", "c.yaml": "b_file: later" });
    const config = await load(
      { APP_A_FILE: "/a", APP_C_FILE: "/c", APP_D__FILE: "/d", APP_FILE: "/e" },
      {
        defaults: { "a-file": "" },
        files: [path(".env"), path("c.yaml")],
        env: { ...env, names: { C: "cFile" } },
      },
    );
    expect(config).toMatchObject({
      "a-file": "/a",
      b_file: "later",
      cFile: "/c",
      d: { file: "/d" },
      file: "/e",
    });
  });

  const [zText, vText] = [z.string(), v.string()];
  const zTls = z.object({ key: zText, caFile: zText.optional() });
  const vTls = v.strictObject({ key: vText, caFile: v.optional(vText) });
  const loadTls = (schema: StandardSchemaV1, ca: string) =>
    load({ APP_TLS__KEY_FILE: fileOf("k"), APP_TLS__CA_FILE: ca }, { schema });

  it.each([
    ["requires it", z.object({ tls: zTls.required() }), "caFile"],
    ["lets it be left out", z.object({ tls: zTls.optional() }), "caFile"],
    ["is strict", z.strictObject({ tls: zTls.strict() }), "caFile"],
    ["is a strict valibot", v.strictObject({ tls: vTls }), "caFile"],
    ["has it in a union", z.object({ tls: z.union([z.literal(false), zTls]) }), "caFile"],
    ["has it in a valibot union", v.object({ tls: v.union([v.literal(false), vTls]) }), "caFile"],
    [
      "has a default",
      z.object({ tls: z.object({ key: zText, ca_file: zText.default("") }) }),
      "ca_file",
    ],
    ["has an odd spelling", z.object({ tls: z.object({ key: zText, CAFile: zText }) }), "CAFile"],
  ])("is known from a schema that %s", async (_, schema, name) => {
    expect(await loadTls(schema, "/ca")).toEqual({ tls: { key: "k", [name]: "/ca" } });
  });

  it.each([
    ["zod", z.object({ tls: z.record(zText, zText) })],
    ["valibot", v.object({ tls: v.record(vText, vText) })],
  ])("is not known from a %s record, which takes any name", async (_, schema) => {
    expect(await loadTls(schema, fileOf("c"))).toEqual({ tls: { key: "k", ca: "c" } });
  });

  it("is known from the parameters of the implementation that a wiring section picks", async () => {
    const Mailer = key<object>("mailer");
    const mailer = defineChoice(Mailer).offer("smtp", { params: zTls, create: (params) => params });
    await using app = await createApp({
      env,
      wiring: { mailer },
      defaults: { mailer: "smtp" },
      processEnv: { APP_MAILER__PARAMS__KEY_FILE: fileOf("k"), APP_MAILER__PARAMS__CA_FILE: "/ca" },
    });
    expect(await app.container.resolve(Mailer)).toEqual({ key: "k", caFile: "/ca" });
  });
});

describe("an error", () => {
  it("names each variable whose file cannot be used, and shows no text or path", async () => {
    const { errors, message } = await failure(
      load({
        APP_A_FILE: fileOf("hunter2"),
        APP_A: "hunter2",
        APP_B_FILE: "hunter2",
        APP_C_FILE: folder().root,
        APP_D_FILE: fileOf(Buffer.from("hunter2é", "latin1")),
        APP_E_FILE: fileOf("hunter2".repeat(2 ** 20)),
        APP_F_FILE: "hunter2".repeat(1_000),
      }),
    );
    expect(errors?.map(String)).toEqual([
      expect.stringMatching(/APP_A_FILE: APP_A is set too/),
      expect.stringMatching(/APP_B_FILE: No file/),
      expect.stringMatching(/APP_C_FILE: Cannot be read: EISDIR/),
      expect.stringMatching(/APP_D_FILE:1: Not valid UTF-8/),
      expect.stringMatching(/APP_E_FILE: Larger than 5 MB/),
      expect.stringMatching(/APP_F_FILE: Cannot be read/),
    ]);
    expect(message).not.toContain("hunter2");
  });

  it("hides a file's text, whatever its setting is named and wherever a schema quotes it", async () => {
    const schema = z.object({ host: z.string(), word: z.string() }).superRefine((it, context) => {
      context.addIssue({ code: "custom", path: ["host"], message: `refuses ${it.word}` });
    });
    const loading = load({ APP_HOST: "db", APP_WORD_FILE: fileOf("h2\n") }, { schema });
    await expect(loading).rejects.toThrow("host (APP_HOST): refuses ***");
  });

  it("hides a file's text that picks no implementation", async () => {
    const mailer = defineChoice(key<object>("mailer")).offer("smtp", { create: () => ({}) });
    const processEnv = { APP_MAILER_FILE: fileOf("hunter2") };
    await expect(createApp({ env, wiring: { mailer }, processEnv })).rejects.toThrow(
      `mailer.use (APP_MAILER_FILE): "***" is unknown`,
    );
  });
});
