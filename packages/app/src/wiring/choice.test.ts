import { defineModule, key, type Policy } from "@switchgear/core";
import { expect, expectTypeOf, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { failure } from "../../test/failure.js";
import { folder } from "../../test/folder.js";
import { recordingLogger } from "../../test/recording-logger.js";
import { createApp, defineChoice, type AppOptions } from "../index.js";

const Sender = key<string>("sender");
const Mailer = key<{ to: string }>("mailer");

const mailer = defineChoice(Mailer)
  .offer("smtp", {
    params: z.strictObject({ host: z.string(), port: z.number().default(587) }),
    deps: [Sender],
    create({ host, port }, sender, context) {
      expectTypeOf([port, sender, context.key] as const).toEqualTypeOf<
        readonly [number, string, string]
      >();
      return { to: `${sender}@${host}:${port}` };
    },
  })
  .offer("log", { mode: "transient", create: () => ({ to: "log" }) });

async function wire(yaml: string, options: AppOptions = {}) {
  const files = folder({ "c.yaml": yaml });
  const app = await createApp({
    files: [files.path("c.yaml")],
    processEnv: {},
    wiring: { mailer },
    modules: [defineModule("sender", (registry) => void registry.registerSingleton(Sender, "me"))],
    logger: recordingLogger(),
    ...options,
  });
  onTestFinished(app.close);
  const info = () => app.container.registrations().find(({ key }) => key === "mailer");
  return { app, files, info, to: async () => (await app.container.resolve(Mailer)).to };
}

const SMTP = "mailer: { use: smtp, params: { host: a } }";

it("builds the pick with its parameters, their defaults and its dependencies", async () => {
  const { app, to, info } = await wire(SMTP, { schema: z.strictObject({}) });
  expect(await to()).toBe("me@a:587");
  expect(info()).toMatchObject({
    mode: "lazy",
    meta: { use: "smtp" },
    dependencies: ["params#mailer", "sender"],
  });
  expect(app.config).toEqual({});
});

it("takes the mode from the file, else from the implementation", async () => {
  expect((await wire("mailer: log")).info()?.mode).toBe("transient");
  const { app, info } = await wire("mailer: { use: log, mode: eager }");
  expect(info()).toMatchObject({ mode: "eager", initialized: false });
  await app.start();
  expect(info()?.initialized).toBe(true);
});

it("merges parameters across layers, unless the implementation changes", async () => {
  expect(await (await wire(SMTP, { processEnv: { APP_MAILER__PARAMS__PORT: "25" } })).to()).toBe(
    "me@a:25",
  );
  expect(await (await wire(SMTP, { processEnv: { APP_MAILER__USE: "log" } })).to()).toBe("log");
  const defaults = { mailer: "smtp" };
  expect(await (await wire("mailer: { params: { host: b } }", { defaults })).to()).toBe("me@b:587");
});

it("makes the policy from the file's settings", async () => {
  const twice: Policy = {
    attach: () => ({
      run: (build) => build.attempt(build.signal),
      describe: () => ({ circuit: "closed", failures: 2, retryAfterMs: null }),
      dispose() {},
    }),
  };
  const createPolicy = vi.fn(() => twice);
  const { info } = await wire("mailer: { use: log, mode: lazy, policy: { breaker: false } }", {
    createPolicy,
    processEnv: { APP_MAILER__POLICY__RETRY__MAX_ATTEMPTS: "2" },
  });
  expect(createPolicy).toHaveBeenCalledWith({ breaker: false, retry: { maxAttempts: 2 } });
  expect(info()?.policy?.failures).toBe(2);

  const optedOut = await wire("mailer: { use: log, mode: lazy, policy: false }", { policy: twice });
  expect(optedOut.info()?.policy).toBeNull();
});

it.each([
  ["mailer: smpt", /mailer.use \(.*c.yaml:1\): "smpt" is unknown. .*one of: smtp, log/],
  ["", /mailer.use \(not set\): Name an implementation. Expected one of: smtp, log/],
  ["mailer: { use: log, parms: {} }", /mailer.parms .*Did you mean "params"/],
  ["mailer: { use: log, params: { a: 1 } }", /mailer.params .*None are taken \(for "log"\)/],
  ["mailer: { use: smtp }", /mailer.params.host \(not set\)/],
  ["mailer: { use: log, mode: shared }", /one of: lazy, eager, transient, scoped/],
  ["mailer: { use: log, policy: {} }", /mailer.policy .*createPolicy/],
])("refuses %j", async (yaml, message) => {
  await expect(wire(yaml)).rejects.toThrow(message);
});

it("reports the schema's, the wiring's and the plugins' problems together", async () => {
  const schema = z.object({ port: z.number() });
  const error = await failure(wire("mailer: smtp\nplugins: [./absent.js]", { schema }));
  expect(error.errors).toMatchObject([
    { key: "port" },
    { key: "mailer.params.host" },
    { key: "plugins.0" },
  ]);
});

it("reloads parameters, but refuses a change that needs a restart", async () => {
  const { app, files, to } = await wire(SMTP);
  await to();
  files.write("c.yaml", "mailer: { use: smtp, params: { host: b } }");
  expect(await app.reload()).toEqual({ changed: ["mailer"] });
  expect(await to()).toBe("me@b:587");

  files.write("c.yaml", "mailer: log");
  await expect(app.reload()).rejects.toThrow(/mailer.use .*restart/);
  expect(await to()).toBe("me@b:587");
});

it("refuses an offer that is repeated or is not of the key's type", () => {
  expect(() => mailer.offer("log", { create: () => ({ to: "" }) })).toThrow("offered twice");
  // @ts-expect-error A number is not a mailer.
  mailer.offer("number", { create: () => 1 });
  expect([...mailer.implementations.keys()]).toEqual(["smtp", "log"]);
});

it("gives an implementation its named dependencies as one object, after the parameters", async () => {
  const named = mailer.offer("named", {
    params: z.object({ host: z.string() }),
    deps: { sender: Sender },
    create: ({ host }, deps, { key }) => ({ to: `${JSON.stringify(deps)} ${host} ${key}` }),
  });
  const { to } = await wire("mailer: { use: named, params: { host: h } }", {
    wiring: { mailer: named },
  });
  expect(await to()).toBe('{"sender":"me"} h mailer');
});
