import { Socket } from "node:net";
import type { Dialect, PostgresPoolClient } from "kysely";
import type { ClientConfig } from "pg";
import { invalid } from "../arguments.js";
import type { Link } from "../connection/link.js";
import { explainMissing } from "../connection/missing-driver.js";
import type { Endpoint } from "../connection/settings.js";
import { Pool } from "./pool.js";

/** Connects to PostgreSQL with `pg`. */
export async function connectPostgres(link: Link, poolSize: number): Promise<Dialect> {
  const config = configOf(link.endpoint);
  const { default: pg } = await import("pg").catch(explainMissing("pg"));
  const { PostgresDialect } = await import("kysely");

  const pool = await Pool.open(link, poolSize, async (connection) => {
    const stream = () => new Socket({ signal: connection.signal });
    const client = new pg.Client({ ...config, stream });
    client.on("error", connection.fail);
    await client.connect();
    connection.goodbye = () => client.end();

    const query = (sql: string, parameters: readonly unknown[]) =>
      client.query(sql, [...parameters]).catch((error: unknown) => {
        if (error instanceof pg.DatabaseError && endsSession(error)) connection.fail(error);
        throw error;
      });
    return { connection, query: (...args) => connection.run("a query", () => query(...args)) };
  });

  const connect = async () => {
    const session = await pool.acquire();
    return {
      query: (sql: string, parameters: readonly unknown[]) => session.query(sql, parameters),
      release(broken?: boolean) {
        if (broken) session.connection.fail("a transaction could not be rolled back");
        pool.release(session);
      },
    } as PostgresPoolClient;
  };
  return new PostgresDialect({ pool: { connect, end: () => Promise.resolve() } });
}

/** A server that is ending a session tells the running query first. `severity` may be translated. */
function endsSession({ severity, code = "" }: { severity?: string; code?: string }): boolean {
  return severity === "FATAL" || severity === "PANIC" || code.startsWith("57P");
}

function configOf({ url, tls }: Endpoint): ClientConfig {
  const config = { keepAlive: true, keepAliveInitialDelayMillis: 30_000 };
  if (!tls) return { ...config, connectionString: url.href };

  // pg lets any TLS parameter of the URL replace the whole of its `ssl` option.
  const plain = new URL(url);
  for (const name of ["ssl", "sslmode"]) plain.searchParams.delete(name);
  const file = ["sslrootcert", "sslcert", "sslkey"].find((name) => plain.searchParams.has(name));
  if (file) throw invalid(`Give either the tls setting or ${file} in the URL, not both.`);
  return { ...config, connectionString: plain.href, ssl: { ...tls } };
}
