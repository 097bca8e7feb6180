export { isUnavailable } from "@switchgear/resilience";
export type { Cache, RedisCache, RedisSettings } from "./cache/cache.js";
export { redisModule } from "./cache/redis-module.js";
export type { ConnectionModuleOptions } from "./connection/connection-module.js";
export type { ConnectionSettings } from "./connection/settings.js";
export type { TlsSettings } from "./connection/tls-parameters.js";
export { databaseModule } from "./database/database-module.js";
export type { Database, DatabaseSettings, PooledDatabase } from "./database/database.js";
export {
  transactionModule,
  type DatabaseTransaction,
  type TransactionModuleOptions,
} from "./database/transaction-module.js";
export { standardKeys, type InfraConfig, type StandardKeys, type StandardTypes } from "./keys.js";
export {
  loggerModule,
  type Logger,
  type LoggerModuleOptions,
  type LoggerSettings,
} from "./logger/logger-module.js";
export { messagingModule } from "./messaging/messaging-module.js";
export type {
  Message,
  MessageHandler,
  Messaging,
  MessagingSettings,
  Route,
  SubscribeOptions,
  Subscription,
} from "./messaging/messaging.js";
export { rateStoreModule, type RateStoreModuleOptions } from "./rate/rate-store-module.js";
