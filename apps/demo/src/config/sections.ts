import { key } from "@switchgear/core";
import type { Config } from "./schema.js";

const section = <Name extends keyof Config>(name: Name) => key<Config[Name]>(`config.${name}`);

/** The sections that a reload applies. `http` is not one, so that nothing restarts the listener. */
export const sections = {
  logger: section("logger"),
  database: section("database"),
  messaging: section("messaging"),
  redis: section("redis"),
  mailer: section("mailer"),
  outbox: section("outbox"),
};
