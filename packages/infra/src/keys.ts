import { key, type Key } from "@switchgear/core";
import type { Cache, RedisSettings } from "./cache/cache.js";
import type { Database, DatabaseSettings } from "./database/database.js";
import type { Logger, LoggerSettings } from "./logger/logger-module.js";
import type { Messaging, MessagingSettings } from "./messaging/messaging.js";

/** The sections of `config` that the modules read, unless each is given a `settings` key. */
export interface InfraConfig {
  logger?: LoggerSettings | undefined;
  database?: DatabaseSettings | undefined;
  messaging?: MessagingSettings | undefined;
  redis?: RedisSettings | undefined;
}

/** The standard keys' names, with the type that each has until a team supplies its own. */
export interface StandardTypes {
  config: InfraConfig;
  logger: Logger;
  database: Database;
  messaging: Messaging;
  redis: Cache;
  storage: unknown;
  workload: unknown;
  service_registry: unknown;
  service_discovery: unknown;
  http_server: unknown;
  grpc_server: unknown;
  unified_server: unknown;
  kafka_producer: unknown;
  kafka_consumer: unknown;
  kafka_consumer_group: unknown;
  sse_hub: unknown;
}

/** The standard keys by name, typed by `Types` where it names them. */
export type StandardKeys<Types = object> = {
  readonly [Name in keyof StandardTypes]: Key<
    Name extends keyof Types ? Types[Name] : StandardTypes[Name]
  >;
};

/**
 * The standard keys, with a team's own types: `standardKeys<{ database: Database<Tables> }>()`. A
 * key's identity is its name, so every call gives the same keys. Spread them to add others.
 */
export function standardKeys<
  Types extends { [Name in keyof Types]: Name extends keyof StandardTypes ? unknown : never } =
    object,
>(): StandardKeys<Types> {
  return {
    config: key("config"),
    logger: key("logger"),
    database: key("database"),
    messaging: key("messaging"),
    redis: key("redis"),
    storage: key("storage"),
    workload: key("workload"),
    service_registry: key("service_registry"),
    service_discovery: key("service_discovery"),
    http_server: key("http_server"),
    grpc_server: key("grpc_server"),
    unified_server: key("unified_server"),
    kafka_producer: key("kafka_producer"),
    kafka_consumer: key("kafka_consumer"),
    kafka_consumer_group: key("kafka_consumer_group"),
    sse_hub: key("sse_hub"),
  };
}
