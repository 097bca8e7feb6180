import { defineModule, redact, SwitchgearError } from "@switchgear/core";
import { expect, it, vi } from "vitest";
import { z } from "zod";
import { folder } from "../../test/folder.js";
import { createApp, loadConfig } from "../index.js";

it("hides the secrets of every source, even one that is overridden", async () => {
  await loadConfig({
    defaults: { mail: { apiKey: "Default-1" } },
    processEnv: { APP_MAIL__API_KEY: "Variable-1", APP_DB: "postgres://app:In%2FUrl-1@db" },
  });
  expect(redact("Default-1 Variable-1 In/Url-1 app")).toBe("*** *** *** app");
});

it("hides a webhook's URL, and not the profile among the credentials", async () => {
  await loadConfig({
    defaults: { aws: { credentials: { profile: "staging" } } },
    processEnv: { APP_ALERTS__WEBHOOK_URL: "https://chat.example/in/k7Rw2mQx9TbV" },
  });
  expect(redact("staging: https://chat.example/in/k7Rw2mQx9TbV failed")).toBe(
    "staging: *** failed",
  );
});

it("hides a secret that the schema supplies", async () => {
  const schema = z.object({ token: z.string().default("Schema-2") });
  await loadConfig({ schema, processEnv: {} });
  expect(redact("Schema-2")).toBe("***");
});

it("hides a URL's password in the message of a failed validation", async () => {
  const schema = z.object({ db: z.string() }).superRefine(({ db }, context) => {
    context.addIssue({ code: "custom", message: `${new URL(db).password} is too weak` });
  });
  const loading = loadConfig({ schema, processEnv: { APP_DB: "mysql://app:Refused-3@db" } });
  await expect(loading).rejects.toThrow("all settings: *** is too weak");
});

it("hides a rotated secret and its successor in events and the log", async () => {
  const files = folder({ "c.yaml": "password: Before-4" });
  const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  await using app = await createApp({ files: [files.path("c.yaml")], processEnv: {}, logger });
  await app.start();
  files.write("c.yaml", "password: After-4");
  await app.reload();

  const events = [];
  app.container.on((event) => events.push(event));
  app.container.registerLazy("db", () => Promise.reject(new Error("tried Before-4, After-4")));
  await app.container.tryResolve("db");
  expect(JSON.stringify(events)).toContain("tried ***, ***");
  expect(logger.warn).toHaveBeenCalledWith(expect.stringContaining("tried ***, ***"));
});

it("logs the whole notice of a key that is named like a secret", async () => {
  const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const wiring = defineModule("wiring", (registry) => {
    registry.registerEager("token", (context) => context.notice("renewal", "Renewed late."));
  });
  await using app = await createApp({ modules: [wiring], processEnv: {}, logger });
  await app.start();
  expect(logger.warn).toHaveBeenCalledWith("token reports: Renewed late.");
});

it("hides a secret in the log even if its error was made before it was known", async () => {
  const reason = new SwitchgearError("TIMEOUT", "sent Early-5");
  const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  await using app = await createApp({ defaults: { token: "Early-5" }, processEnv: {}, logger });
  await app.start();
  app.container.registerLazy("db", () => Promise.reject(reason));
  await app.container.tryResolve("db");
  expect(logger.warn).toHaveBeenCalledWith(expect.stringContaining("sent ***"));
});
