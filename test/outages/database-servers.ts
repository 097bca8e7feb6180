import { findBinaries, startMariadb, startPostgres } from "../../packages/testbed/src/index.js";

/** The two kinds of database server that tests start, and the SQL in which they differ. */
export const databaseServers = [
  {
    ...findBinaries("postgres"),
    kind: "postgres",
    start: startPostgres,
    portSql: "select inet_server_port() as port",
    lockTimeoutSql: "set lock_timeout = 50",
    sleepSql: (seconds: number) => `select pg_sleep(${seconds})`,
    socketParameters: (folder: string, port: number) => `host=${folder}&port=${port}`,
  },
  {
    ...findBinaries("mariadb"),
    kind: "mariadb",
    start: startMariadb,
    portSql: "select @@port as port",
    lockTimeoutSql: "set lock_wait_timeout = 0",
    sleepSql: (seconds: number) => `select sleep(${seconds})`,
    socketParameters: (folder: string) => `socketPath=${folder}/socket`,
  },
];
