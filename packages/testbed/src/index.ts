export type { Availability } from "./availability.js";
export { startProxy, type FaultProxy } from "./fault-proxy.js";
export {
  findNewestServers,
  newestServers,
  startNewestServers,
  type NewestServers,
} from "./newest-servers.js";
export { findBinaries, type ServerKind } from "./own-servers/binaries.js";
export type {
  DatabaseOptions,
  OwnDatabaseServer,
  TableLock,
} from "./own-servers/database-server.js";
export { startDns, type DnsRecords, type OwnDns } from "./own-servers/dnsmasq.js";
export { freePort } from "./own-servers/free-port.js";
export { startKafkaMock, type KafkaMock } from "./own-servers/kafka-mock.js";
export { startMosquitto, type MosquittoOptions } from "./own-servers/mosquitto.js";
export { startMariadb } from "./own-servers/mysql-family.js";
export { startNats } from "./own-servers/nats.js";
export type { OwnServer } from "./own-servers/own-server.js";
export { startPgBouncer, type PgBouncerOptions } from "./own-servers/pgbouncer.js";
export { startPostgres } from "./own-servers/postgres.js";
export { startRabbitmq, type OwnRabbitmq, type RabbitmqOptions } from "./own-servers/rabbitmq.js";
export { startRedis, type OwnRedis, type RedisOptions } from "./own-servers/redis.js";
export { serverVersion } from "./server-version.js";
export { findServer, type Server, type ServerName } from "./servers.js";
export { openSession, runSql, type SqlSession } from "./sql-session.js";
export { createDatabase, type TestDatabase } from "./throwaway-database.js";
export { dropQueues, queueDepth, uniqueName } from "./throwaway-queues.js";
