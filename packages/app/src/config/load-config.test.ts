import { pathToFileURL } from "node:url";
import * as v from "valibot";
import { describe, expect, expectTypeOf, it } from "vitest";
import { z } from "zod";
import { failure } from "../../test/failure.js";
import { folder } from "../../test/folder.js";
import { loadConfig } from "../index.js";

describe("layers", () => {
  it("applies defaults, then each file in order, then the environment", async () => {
    const { path } = folder({
      "a.json": `{ "b": "json", "c": "json", "d": "json", "e": "json" }`,
      ".env": "APP_C=dotenv\nAPP_D=dotenv\nAPP_E=dotenv",
      "b.yaml": "d: yaml\ne: yaml",
    });
    const config = await loadConfig({
      defaults: { a: "default", b: "default" },
      files: [path("a.json"), path(".env"), pathToFileURL(path("b.yaml"))],
      processEnv: { APP_E: "env" },
    });
    expect(config).toEqual({ a: "default", b: "json", c: "dotenv", d: "yaml", e: "env" });
    expect(process.env.APP_C).toBeUndefined();
  });

  it("merges objects, replaces arrays and null, and leaves the defaults alone", async () => {
    const defaults = { db: { host: "a", port: 1, hosts: ["a", "b"], tls: { ca: "x" } } };
    const copy = structuredClone(defaults);
    const { path } = folder({ "c.yaml": "db: { port: 2, hosts: [c], tls: null }" });
    const config = await loadConfig({ defaults, files: [path("c.yaml")], processEnv: {} });
    expect(config).toEqual({ db: { host: "a", port: 2, hosts: ["c"], tls: null } });
    expect(defaults).toEqual(copy);
  });

  describe("a YAML key with nothing after it", () => {
    const load = (yaml: string, options) =>
      loadConfig({
        files: [folder({ "c.yaml": yaml }).path("c.yaml")],
        processEnv: {},
        ...options,
      });
    const defaults = { mail: { retry: { times: 3 } } };

    it.each(["mail:\n  # retry: false", "mail:\n  retry:\n    # times: 1", "mail: { retry }"])(
      "leaves the section beneath it, in %j",
      async (yaml) => expect(await load(yaml, { defaults })).toEqual(defaults),
    );

    it.each(["null", "~", "!!null"])("replaces the section once %s is written", async (word) => {
      expect(await load(`mail: ${word}`, { defaults })).toEqual({ mail: null });
    });

    it("leaves a section that << brings in", async () => {
      const { b } = await load("a: &a { mail: { to: x } }\nb:\n  <<: *a\n  mail:", {});
      expect(b).toEqual({ mail: { to: "x" } });
    });

    it.each([
      z.object({ mail: z.object({ times: z.number() }).default({ times: 3 }) }),
      z.object({ mail: z.object({ times: z.number().default(3) }) }),
      v.object({ mail: v.optional(v.object({ times: v.number() }), { times: 3 }) }),
    ])("leaves the defaults of schema %#, which a written null does not", async (schema) => {
      expect(await load("mail:\n  # times: 1", { schema })).toEqual({ mail: { times: 3 } });
      await expect(load("mail: ~", { schema })).rejects.toThrow("mail (");
    });

    it("is null over anything but a section", async () => {
      const defaults = { port: 1, hosts: ["a"] };
      expect(await load("port:\nhosts:", { defaults })).toEqual({ port: null, hosts: null });
      const schema = z.object({ port: z.number().default(2) });
      await expect(load("port:", { defaults, schema })).rejects.toThrow("received null");
    });
  });

  it("forgives an optional file only for being missing", async () => {
    const { path } = folder({ "bad.json": "{", "folder.yaml/x": "" });
    const optional = (name: string) => ({ path: path(name), optional: true });
    const error = await failure(
      loadConfig({
        files: [
          optional("absent.json"),
          optional("bad.json"),
          optional("folder.yaml"),
          path("needed.json"),
        ],
      }),
    );
    expect(error.errors?.map(String)).toEqual([
      expect.stringMatching(/bad.json:1: Not valid JSON/),
      expect.stringMatching(/folder.yaml: Cannot be read: EISDIR/),
      expect.stringMatching(/needed.json: No file at/),
    ]);
  });

  it.each([
    [{ file: [] }, /"files"/],
    [{ files: "a.yaml" }, /must be a list/],
    [{ files: [{ path: "a.yaml", optinal: true }] }, /"optional"/],
    [{ files: [{}] }, /needs a path/],
    [{ schema: {} }, /Standard Schema/],
    [{ defaults: [] }, /plain object/],
    [{ env: { prefix: "" } }, /must be a name/],
    [{ env: { names: { X: "__proto__.x" } } }, /must map X/],
  ])("refuses the options %j", async (options, message) => {
    const error = await failure(loadConfig(options as never));
    expect(error).toMatchObject({
      code: "INVALID_ARGUMENT",
      message: expect.stringMatching(message),
    });
  });
});

describe("variables", () => {
  it("names settings in camel case, or as a lower layer spells them", async () => {
    const config = await loadConfig({
      defaults: { db: { "max-idle": 1, baseURL: "" } },
      env: { prefix: "USERS_" },
      processEnv: {
        USERS_DB__POOL_SIZE: "5",
        USERS_DB__MAX_IDLE: "2",
        USERS_DB__BASE_URL: "u",
        APP_X: "1",
      },
    });
    expect(config).toEqual({ db: { poolSize: 5, "max-idle": 2, baseURL: "u" } });
  });

  it("maps plain variables, below the prefixed ones, and takes an empty one as unset", async () => {
    const config = await loadConfig({
      defaults: { host: "kept" },
      env: { names: { DATABASE_URL: "database.url", PORT: "port", HOST: "host" } },
      processEnv: { APP_PORT: "2", PORT: "1", DATABASE_URL: "postgres://db", HOST: "" },
    });
    expect(config).toEqual({ host: "kept", port: 2, database: { url: "postgres://db" } });
  });

  it("reads no prefixed variable when the prefix is false", async () => {
    expect(await loadConfig({ env: { prefix: false }, processEnv: { APP_A: "1" } })).toEqual({});
  });

  it("without a schema, follows the overridden type, or converts only what loses nothing", async () => {
    const config = await loadConfig({
      defaults: { pin: "", on: false },
      processEnv: {
        ...{ APP_PIN: "1234", APP_ON: "1", APP_N: "1", APP_B: "false", APP_AGENT: "007" },
        ...{ APP_V: "1.10", APP_ID: "12345678901234567890", APP_L: `["a"]`, APP_IP: "[::1]" },
      },
    });
    expect(config).toEqual({
      ...{ pin: "1234", on: true, n: 1, b: false, agent: "007" },
      ...{ v: "1.10", id: "12345678901234567890", l: ["a"], ip: "[::1]" },
    });
  });

  it("keeps 007 as text even where it overrides a number, unless a schema wants one", async () => {
    const options = { defaults: { pin: 1234 }, processEnv: { APP_PIN: "007" } };
    expect(await loadConfig(options)).toEqual({ pin: "007" });
    const schema = z.object({ pin: z.number() });
    expect(await loadConfig({ ...options, schema })).toEqual({ pin: 7 });
  });

  it.each([
    [{ APP_DB: "x", APP_DB__URL: "y" }, /APP_DB__URL.*Conflicts with APP_DB/],
    [{ APP_DB__URL: "y", APP_DB: "x" }, /APP_DB\).*Conflicts with APP_DB__URL/],
    [{ APP_HOSTS__0: "x" }, /replaced whole/],
    [{ APP___proto____polluted: "x" }, /Not a setting's name/],
  ])("refuses %j", async (processEnv, message) => {
    await expect(loadConfig({ defaults: { hosts: ["a"] }, processEnv })).rejects.toThrow(message);
  });
});

const schemas = {
  zod: z.object({
    port: z.number().max(65535),
    debug: z.boolean().default(true),
    hosts: z.array(z.string()).default([]),
    db: z.object({ password: z.string().min(3), url: z.url().optional() }),
    cache: z
      .union([z.literal(false), z.object({ pin: z.string(), size: z.number(), lru: z.boolean() })])
      .optional(),
  }),
  valibot: v.object({
    port: v.pipe(v.number(), v.maxValue(65535)),
    debug: v.optional(v.boolean(), true),
    hosts: v.optional(v.array(v.string()), []),
    db: v.object({
      password: v.pipe(v.string(), v.minLength(3)),
      url: v.optional(v.pipe(v.string(), v.toLowerCase(), v.url())),
    }),
    cache: v.optional(
      v.union([
        v.literal(false),
        v.object({ pin: v.string(), size: v.number(), lru: v.boolean() }),
      ]),
    ),
  }),
};

describe.each(Object.entries(schemas))("a %s schema", (_, schema) => {
  const load = (processEnv: object, files: string[] = []) =>
    loadConfig({
      schema,
      files,
      processEnv: { APP_PORT: "80", APP_DB__PASSWORD: "007", ...processEnv },
    });

  it("gets each variable as the type it wants, and types the result", async () => {
    const config = await load({ APP_DEBUG: "FALSE", APP_HOSTS: `["a","b"]` });
    expect(config).toEqual({ port: 80, debug: false, hosts: ["a", "b"], db: { password: "007" } });
    expectTypeOf(config.port).toEqualTypeOf<number>();
  });

  it.each(["12345", "true", "[1]"])("keeps the password %s as text", async (password) => {
    expect((await load({ APP_DB__PASSWORD: password })).db.password).toBe(password);
  });

  it("finds the types of variables inside a union", async () => {
    const processEnv = { APP_CACHE__PIN: "1", APP_CACHE__SIZE: "1", APP_CACHE__LRU: "1" };
    expect((await load(processEnv)).cache).toEqual({ pin: "1", size: 1, lru: true });
    expect((await load({ APP_CACHE: "false" })).cache).toBe(false);
  });

  it("reports the rule that a variable breaks, not its type", async () => {
    const { message } = await failure(load({ APP_PORT: "99999", APP_DB__PASSWORD: "12" }));
    expect(message).toMatch(/port \(APP_PORT\).*<=65535/);
    expect(message).toMatch(/db.password \(APP_DB__PASSWORD\).*>=3/);
  });

  it("reports every problem with its setting and source, and no value", async () => {
    const { path } = folder({ "c.yaml": "debug: true\nhosts:\n  - a\n  - 77123\n" });
    const error = await failure(
      load({ APP_PORT: "Hunter2", APP_DB__URL: "Hunter2 x", APP_DB__PASSWORD: "" }, [
        path("c.yaml"),
      ]),
    );
    expect(error.code).toBe("VALIDATION_FAILED");
    expect(error.errors).toMatchObject([
      { key: "port", message: expect.stringContaining("(APP_PORT)") },
      { key: "hosts.1", message: expect.stringContaining("c.yaml:4)") },
      { key: "db.password", message: expect.stringContaining("(not set)") },
      { key: "db.url", message: expect.stringContaining("(APP_DB__URL)") },
    ]);
    expect(error.message).not.toMatch(/hunter2|77123/i);
  });
});

describe("a setting that only a variable and the schema name", () => {
  const processEnv = { APP_POOL_SIZE: "5", APP_MAIL_SERVER__BASE_URL: "prod" };

  it.each(
    Object.entries({
      "has a default in zod": z.object({
        pool_size: z.number().default(10),
        "mail-server": z.object({ baseURL: z.string().default("dev") }).prefault({}),
      }),
      "is required by a strict zod": z.strictObject({
        pool_size: z.number(),
        "mail-server": z.strictObject({ baseURL: z.string() }),
      }),
      "is required by valibot, or has a default there": v.object({
        pool_size: v.optional(v.number(), 10),
        "mail-server": v.object({ baseURL: v.string() }),
      }),
    }),
  )("takes the schema's spelling when it %s", async (_, schema) => {
    const config = await loadConfig({ schema, processEnv });
    expect(config).toEqual({ pool_size: 5, "mail-server": { baseURL: "prod" } });
  });

  it("keeps its spelling for a schema that renames it on the way out", async () => {
    const schema = z
      .object({ poolSize: z.number().default(10) })
      .transform(({ poolSize }) => ({ pool_size: poolSize * 2 }));
    expect(await loadConfig({ schema, processEnv })).toEqual({ pool_size: 10 });
  });
});

describe("a schema's own code", () => {
  const processEnv = { APP_DSN: "s3cret-dsn", APP_TOKEN: "t0k" };

  it("cannot quote a secret in its message", async () => {
    const schema = z
      .object({ dsn: z.string(), token: z.string() })
      .superRefine((value, context) => {
        context.addIssue({
          code: "custom",
          path: ["dsn"],
          message: `${value.dsn} rejects ${value.token}`,
        });
      });
    await expect(loadConfig({ schema, processEnv })).rejects.toThrow(
      "dsn (APP_DSN): *** rejects ***",
    );
  });

  it("cannot quote a piece of a secret that it fails to parse, or blame one source", async () => {
    const schema = z.object({ login: z.string().transform((text) => JSON.parse(text)) });
    const processEnv = { APP_LOGIN: `{ "user": "application", "word": 'hunter2', "port": 5432 }` };
    const { errors } = await failure(loadConfig({ schema, processEnv }));
    expect(errors).toMatchObject([{ message: "all settings: The schema threw: a SyntaxError" }]);
  });

  it("is reported when it throws", async () => {
    const schema = v.object({
      dsn: v.pipe(
        v.string(),
        v.transform((dsn) => {
          throw new Error(`cannot parse ${dsn}`);
        }),
      ),
    });
    await expect(loadConfig({ schema, processEnv })).rejects.toThrow("threw: cannot parse ***");
  });

  it("is not quoted without end", async () => {
    const schema = z.object({ ids: z.array(z.string()) });
    const error = await failure(loadConfig({ schema, defaults: { ids: Array(5_000).fill(1) } }));
    expect(error.errors).toHaveLength(101);
    expect(error.message).toContain("found 4900 more");
  });

  it("may be asynchronous", async () => {
    const schema = z.object({ token: z.string().transform(async (token) => token.length) });
    expect(await loadConfig({ schema, processEnv })).toEqual({ token: 3 });
  });
});
