import { z } from "zod";
import { defaultRoles, type Role } from "./roles.js";

const count = z
  .int()
  .min(1)
  .max(2 ** 31 - 1);
const delayMs = z
  .int()
  .min(0)
  .max(2 ** 31 - 1);

function url(...schemes: string[]) {
  const error = `Expected a URL that starts with ${schemes.join(":// or ")}://`;
  return z.url({ protocol: new RegExp(`^(${schemes.join("|")})$`), error });
}

const httpUrl = url("http", "https");

/** A section that may be left out, or left empty, which YAML reads as `null`. */
const section = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.preprocess((value) => value ?? {}, z.strictObject(shape));

/** Files in use are read with this, so a later release may add settings but never drop one. */
const settings = z.strictObject({
  http: section({
    host: z.string().min(1).default("127.0.0.1"),
    port: z.int().min(0).max(65_535).optional(),
  }),
  inspect: section({ token: z.string().min(1).optional() }),
  logger: section({
    level: z.enum(["trace", "debug", "info", "warn", "error", "fatal", "silent"]).default("info"),
  }),
  database: section({
    url: url("postgres", "postgresql", "mysql").optional(),
    poolSize: count.default(10),
    timeoutMs: count.default(5_000),
  }),
  messaging: section({
    url: url("amqp", "amqps", "mqtt", "mqtts").optional(),
    prefix: z.string().default("switchgear-demo."),
    timeoutMs: count.default(5_000),
  }),
  redis: section({
    url: url("redis", "rediss").optional(),
    prefix: z.string().default("switchgear-demo:"),
    timeoutMs: count.default(1_000),
  }),
  mailer: section({
    url: z
      .union([httpUrl, z.array(httpUrl).min(1)], "Expected an http(s):// URL, or a list of them")
      .optional(),
  }),
  outbox: section({
    pollMs: count.default(100),
    batchSize: count.max(1_000).default(20),
    claimMs: count.default(10_000),
  }),
  policy: section({
    retry: section({
      maxAttempts: count.default(3),
      initialDelayMs: delayMs.default(200),
      jitter: z.boolean().default(true),
    }),
    breaker: section({
      failureThreshold: count.default(5),
      firstTrialMs: count.default(250),
      resetTimeoutMs: count.default(5_000),
    }),
    timeoutMs: count.default(10_000),
    mailerAttemptMs: count.default(2_000),
  }),
  shedding: section({
    max: count.default(50),
    maxWaiting: z.int().min(0).default(100),
    maxWaitMs: delayMs.default(200),
  }),
  supervisor: section({ intervalMs: count.default(1_000) }),
  close: section({ delayMs: delayMs.default(0), timeoutMs: count.default(15_000) }),
});

export type Config = z.infer<typeof settings>;

/** The configuration of a process that runs `running`. An embedded database or broker serves only one. */
export function configSchema(running: readonly Role[]) {
  return settings.superRefine((config, context) => {
    if (defaultRoles.every((role) => running.includes(role))) return;
    const demand = (name: "database" | "messaging", variable: string) => {
      if (config[name].url) return;
      const message = `Services in separate processes need a server to share. Set this, or ${variable}.`;
      context.addIssue({ code: "custom", path: [name, "url"], message });
    };
    if (running.some((role) => role !== "mailer")) demand("database", "DATABASE_URL");
    if (running.includes("worker") || running.includes("notifier"))
      demand("messaging", "BROKER_URL");
  });
}
