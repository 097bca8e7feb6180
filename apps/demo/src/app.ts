import { defineApp } from "@switchgear/app";
import type { Module } from "@switchgear/core";
import { loggerModule } from "@switchgear/infra";
import { supervise } from "@switchgear/resilience";
import { api } from "./api/api.js";
import type { Role } from "./config/roles.js";
import { configSchema, type Config } from "./config/schema.js";
import { sections } from "./config/sections.js";
import { keys } from "./contracts/keys.js";
import { http } from "./http/http.js";
import { mailer } from "./mailer/mailer.js";
import { notifier } from "./notifier/notifier.js";
import { database } from "./platform/database.js";
import { mailerClient } from "./platform/mailer-client.js";
import { messaging } from "./platform/messaging.js";
import { policiesOf } from "./platform/policies.js";
import { standardOutput } from "./platform/terminal-log.js";
import { resend } from "./worker/resend.js";
import { worker } from "./worker/worker.js";

export interface DemoOptions {
  roles: readonly Role[];
  configFile?: string | undefined;
  /** Where an embedded database keeps its data. Default: in memory. */
  databaseFolder?: string | undefined;
  /** Guards the introspection endpoint if the configuration has no token. */
  fallbackToken: string;
}

/** One process of the demo, for `runApp` or `createApp`. */
export function demoApp(options: DemoOptions) {
  const { roles, configFile, fallbackToken } = options;
  return defineApp({
    files: configFile ? [configFile] : [],
    env: {
      prefix: "DEMO",
      names: {
        DATABASE_URL: "database.url",
        BROKER_URL: "messaging.url",
        REDIS_URL: "redis.url",
        MAILER_URL: "mailer.url",
        PORT: "http.port",
        SWITCHGEAR_TOKEN: "inspect.token",
      },
    },
    schema: configSchema(roles),
    sections,
    modules: (config) => modulesOf(config, options),
    logger: keys.logger,
    reload: { watch: true },
    close: (config) => config.close,
    beforeStart(container, config) {
      const { host, port = roles.includes("api") ? [3000, 0] : 0 } = config.http;
      const token = config.inspect.token ?? fallbackToken;
      container.load(http(container, { name: roles.join("+"), host, port, token }));
      supervise(container, config.supervisor);
    },
  });
}

function modulesOf(config: Config, { roles, databaseFolder }: DemoOptions): Module[] {
  const policies = policiesOf(config);
  const tables = database(policies, databaseFolder);
  const broker = messaging(policies.connection);
  const relaying = config.messaging.url?.startsWith("amqp") ? [worker] : [worker, resend];
  const services = {
    api: [tables, api(policies.connection)],
    worker: [tables, broker, ...relaying],
    notifier: [tables, broker, mailerClient(policies.mailer), notifier],
    mailer: [mailer],
  };
  return [
    loggerModule({ settings: sections.logger, destination: standardOutput }),
    ...roles.flatMap((role) => services[role]),
  ];
}
