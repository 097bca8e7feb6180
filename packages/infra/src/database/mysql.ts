import { once } from "node:events";
import { connect, isIP, type NetConnectOpts } from "node:net";
import type { QueryError } from "mysql2";
import type { Connection } from "../connection/connection.js";
import { explainMissing } from "../connection/missing-driver.js";
import type { Endpoint } from "../connection/settings.js";
import { expectingHost } from "../connection/tls-host.js";
import { describe, firstValue } from "./description.js";
import type { Driver, Fault, Query, ServerSession } from "./driver.js";
import type { History } from "./history.js";
import { checkingCommits } from "./mysql-commits.js";
import { checkingMigrationLock } from "./mysql-migration-lock.js";
import { mysqlOptions } from "./mysql-options.js";
import { MysqlPool } from "./mysql-pool.js";
import { exactParameters, readJsonExactly, withExactInsertId } from "./mysql-values.js";
import { statementsOf } from "./statements.js";

/**
 * ER_SERVER_SHUTDOWN, MariaDB's ER_CONNECTION_KILLED and MySQL's ER_CLIENT_INTERACTION_TIMEOUT, which
 * mysql2 does not mark as fatal.
 */
const sessionEnded: readonly unknown[] = [1053, 1927, 4031];
const ER_QUERY_INTERRUPTED = 1317;

/**
 * Statements that can evaluate `get_lock`, `sleep` or `benchmark` outside a write. A kill ends those
 * functions with a value, while a write that it reaches always fails.
 */
const EVALUATES = /^(\(|(select|with|values|do|set|call|execute|begin not atomic)\b)/;

// MariaDB and MySQL name one variable differently, and each skips the other's comment. The upper
// bits of `uuid_short` are the server's start: after a restart, a session's id is someone else's.
const readOnly = `(@@global.read_only or @@global.innodb_read_only
  /*M! or @@global.tx_read_only */ /*!50720 or @@global.transaction_read_only */)`;
const describeSql = `select concat_ws(' ', ${readOnly}, ${readOnly}, 0, connection_id(),
  unix_timestamp(), @@hostname, @@port, @@server_id, uuid_short() >> 24)`;

/** MySQL or MariaDB, through `mysql2`. Its cancels and probes are sessions, which `history` counts. */
export async function mysqlDriver(
  endpoint: Endpoint,
  history: History,
  maxSessions: number,
): Promise<Driver> {
  const options = mysqlOptions(endpoint);
  const { default: mysql } = await import("mysql2").catch(explainMissing("mysql2"));
  const { MysqlDialect } = await import("kysely");

  async function logIn(connection: Connection, peer: NetConnectOpts, host: string) {
    const socket = expectingHost(connect({ ...peer, signal: connection.signal }), host)
      .setNoDelay(true)
      .setKeepAlive(true, 30_000)
      .on("error", connection.fail)
      .on("close", () => connection.fail());
    // mysql2 sends a password as it is only over TLS, or if it knows that the socket is local.
    const local = "path" in peer && { socketPath: peer.path };
    const client = mysql.createConnection({ ...options, ...local, host, stream: () => socket });
    client.on("error", connection.fail);
    // mysql2 3.11 makes the host its TLS server name, and Node 26 refuses an address there. Later
    // releases keep TLS sessions by the host and by `ssl`, so the copy keeps hosts apart.
    const { ssl } = options;
    const hidesHost = typeof ssl === "object" && isIP(host) !== 0;
    if (hidesHost) Object.assign(client.config, { host: undefined, ssl: { ...ssl } });
    const promised = client.promise();
    await promised.connect();
    client.config.host = host;
    // The session counts until the server hangs up.
    connection.goodbye = () => Promise.all([promised.end(), once(socket, "close")]);

    const query: Query = (sql, values, { config, prepared } = {}) =>
      new Promise((resolve, reject) => {
        const parameters = prepared ? values : exactParameters(sql, values);
        const statement = { ...config, sql, values: parameters as never };
        const sent = client[prepared ? "execute" : "query"](statement, (error, rows, fields) => {
          if (!error) return resolve([withExactInsertId(rows), fields]);
          if (error.fatal || sessionEnded.includes(error.errno)) connection.fail(error);
          if (error.errno !== ER_QUERY_INTERRUPTED) return reject(error);
          // MySQL says the same when the whole session is killed, and only then hangs up.
          client.ping((unanswered) => {
            if (unanswered?.fatal) connection.fail(error);
            reject(error);
          });
        });
        readJsonExactly(sent);
      });
    const { remoteAddress } = socket;
    return { id: String(client.threadId), native: client, query, remoteAddress };
  }

  const driver: Driver = {
    async open(connection, address) {
      const isPath = address.host.startsWith("/");
      const path = isPath ? address.host : endpoint.url.searchParams.get("socketPath");
      const host = (!isPath && address.host) || "localhost";
      const port = Number(address.port || 3306);
      const first = await logIn(connection, path ? { path } : { host, port }, host);
      // By address, since the name may lead to another server by the time that it is needed.
      const peer = path ? { path } : { host: first.remoteAddress, port };
      const logInAgain = (side: Connection) =>
        history.reserve(side, maxSessions).then(() => logIn(side, peer, host));
      const { id, native, query } = first;
      return {
        id,
        native,
        query,
        async prepareCancel(side, server) {
          const other = await logInAgain(side);
          const reached = await describe(driver, other.query);
          side.signal.addEventListener("abort", () => {
            if (!side.closing) history.noteEnded(reached, maxSessions);
          });
          // On another server, the same id is somebody else's session.
          if (reached.server !== server) throw new Error("The address leads to another server.");
          return async () => {
            await other.query(`kill query ${id}`, []);
            // A kill that comes as its statement ends can stay pending. This one takes the blow.
            await query("do 0", []).catch(() => undefined);
          };
        },
        // A whole login: the server blocks a host that keeps hanging up after the greeting.
        probe: logInAgain,
        terminate: (sessions) => terminate(query, sessions),
      };
    },
    adapt(lender) {
      const pool = new MysqlPool(lender);
      return { pool, dialect: checkingMigrationLock(new MysqlDialect({ pool })) };
    },
    checkingCommits,
    describeSql,
    rowsOf,
    faultOf,
    mayHideCancel: (sql) => statementsOf(sql).some((statement) => EVALUATES.test(statement)),
    readOnlyScope: "session",
    trustAdvice:
      "The certificate is verified under every ssl-mode. Give its authority as the tls.ca setting " +
      "or as ssl-ca=<file>, or accept any server with ssl-mode=no-verify",
  };
  return driver;
}

const rowsOf = (result: unknown) => (result as [rows: unknown[]])[0];

function faultOf(error: unknown, sql: string): Fault | undefined {
  const { errno, message } = error as QueryError;
  switch (errno) {
    case 1290: // ER_OPTION_PREVENTS_STATEMENT, which names other options too
      return /read.only/.test(message) ? "read-only server" : undefined;
    case 1836: // ER_READ_ONLY_MODE
      return "read-only server";
    case 1792: // ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION
      return "read-only";
    case 1153: // ER_NET_PACKET_TOO_LARGE
      return "hanging up";
    case 1205: // ER_LOCK_WAIT_TIMEOUT, which is also MariaDB's answer to a caller's NOWAIT
      return /\bnowait\b/i.test(sql) ? undefined : "locked";
    case 1028: // ER_FILSORT_ABORT
    case ER_QUERY_INTERRUPTED:
    case 1969: // MariaDB's ER_STATEMENT_TIMEOUT
    case 3024: // MySQL's ER_QUERY_TIMEOUT
      return "interrupted";
    default:
      return undefined;
  }
}

async function terminate(query: Query, sessions: readonly ServerSession[]): Promise<void> {
  const ids = sessions.map(({ id }) => id).join();
  const result = await query(
    `select id from information_schema.processlist where id in (${ids})`,
    [],
  );
  // One may have ended by now.
  await Promise.allSettled(rowsOf(result).map((row) => query(`kill ${firstValue(row)}`, [])));
}
