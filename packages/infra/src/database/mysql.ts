import { connect } from "node:net";
import type { Dialect, MysqlPool, MysqlPoolConnection } from "kysely";
import type { ConnectionOptions, QueryError } from "mysql2";
import { invalid } from "../arguments.js";
import type { Link } from "../connection/link.js";
import { explainMissing } from "../connection/missing-driver.js";
import type { Endpoint } from "../connection/settings.js";
import { Pool, type Session } from "./pool.js";

/** ER_SERVER_SHUTDOWN and MariaDB's ER_CONNECTION_KILLED, which mysql2 does not mark as fatal. */
const sessionEnded: readonly unknown[] = [1053, 1927];

/** Connects to MySQL or MariaDB with `mysql2`. */
export async function connectMysql(link: Link, poolSize: number): Promise<Dialect> {
  const options = optionsOf(link.endpoint);
  const { default: mysql } = await import("mysql2").catch(explainMissing("mysql2"));
  const { MysqlDialect } = await import("kysely");
  const { host, url } = link.endpoint;
  const path = url.searchParams.get("socketPath");
  const address = path ? { path } : { host, port: Number(url.port || 3306) };

  const pool = await Pool.open(link, poolSize, async (connection) => {
    // mysql2 gives TLS no host for an IP address, and Node would check the certificate against
    // "localhost". `_host` is where Node looks before that.
    const stream = () =>
      Object.assign(connect({ ...address, signal: connection.signal }), { _host: host })
        .setNoDelay(true)
        .setKeepAlive(true, 30_000)
        .on("error", connection.fail)
        .on("close", () => connection.fail());
    const client = mysql.createConnection({ ...options, stream });
    client.on("error", connection.fail);
    const promised = client.promise();
    await promised.connect();
    connection.goodbye = () => promised.end();

    const query = (sql: string, parameters: readonly unknown[]) =>
      new Promise((resolve, reject) => {
        client.query(sql, [...parameters], (error: QueryError | null, result) => {
          if (!error) return resolve(result);
          if (error.fatal || sessionEnded.includes(error.errno)) connection.fail(error);
          reject(error);
        });
      });
    return { connection, query: (...args) => connection.run("a query", () => query(...args)) };
  });

  const getConnection: MysqlPool["getConnection"] = (callback) => {
    pool.acquire().then(
      (session) => callback(null, lend(session, pool)),
      (error) => callback(error, undefined as never),
    );
  };
  return new MysqlDialect({ pool: { getConnection, end: (callback) => callback(null) } });
}

function lend(session: Session, pool: Pool): MysqlPoolConnection {
  type Callback = (error: unknown, result?: unknown) => void;
  const query = (sql: string, parameters: unknown[], callback?: Callback) => {
    if (!callback) throw invalid("stream() is not supported. Read the rows in pages.");
    session.query(sql, parameters).then((result) => callback(null, result), callback);
  };
  return { query, release: () => pool.release(session) } as MysqlPoolConnection;
}

function optionsOf({ url, tls }: Endpoint): ConnectionOptions {
  // mysql2 would ignore `ssl-mode`, which hosting providers hand out, and connect in the clear.
  const uri = new URL(url);
  let secure = tls !== undefined;
  for (const [name, value] of url.searchParams) {
    const isSwitch = /^ssl([-_]?mode)?$/i.test(name) && !value.startsWith("{");
    if (!isSwitch) continue;
    uri.searchParams.delete(name);
    secure ||= !/^(false|0|disabled?)$/i.test(value);
  }
  const ssl = secure ? { ...tls, rejectUnauthorized: true, verifyIdentity: true } : undefined;
  return { uri: uri.href, connectTimeout: 0, ssl };
}
