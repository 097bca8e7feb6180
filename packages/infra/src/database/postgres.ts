import { Socket } from "node:net";
import type { Client as PgClient, DatabaseError } from "pg";
import { invalid } from "../arguments.js";
import type { Connection } from "../connection/connection.js";
import { explainMissing } from "../connection/missing-driver.js";
import type { Endpoint } from "../connection/settings.js";
import { expectingHost } from "../connection/tls-host.js";
import type { Driver, Fault, Query, ServerSession } from "./driver.js";
import { checkingCommits } from "./postgres-commits.js";
import { postgresConfig, requiresChannelBinding } from "./postgres-config.js";
import { postgresPool } from "./postgres-pool.js";
import { askForTls, prepareCancel, type Login } from "./postgres-requests.js";
import { withExactNumbers, type Types } from "./postgres-values.js";

const describeSql = `
  select concat_ws(' ', standby::int, (standby or (read_only and not asked))::int,
    (read_only and asked)::int, pg_backend_pid(), extract(epoch from clock_timestamp()),
    extract(epoch from pg_postmaster_start_time()), inet_server_port())
  from (
    select pg_is_in_recovery() as standby, setting = 'on' as read_only,
      source in ('client', 'session', 'user', 'database user') as asked
    from pg_settings where name = 'default_transaction_read_only'
  ) as state`;

/** pg's types describe a later release of this than the one that pg loads. */
interface ArrayParser {
  create(text: string, parseElement: (element: string) => unknown): { parse(): unknown };
}

/** PostgreSQL, through `pg`. */
export async function postgresDriver(endpoint: Endpoint): Promise<Driver> {
  const configFor = postgresConfig(endpoint);
  const { default: pg } = await import("pg").catch(explainMissing("pg"));
  const bindsChannel = requiresChannelBinding(endpoint.url);
  if (bindsChannel && !("enableChannelBinding" in new pg.Client({ ssl: true }))) {
    throw invalid("channel_binding=require needs pg 8.14 or later. Update it: npm install pg@8");
  }
  const { PostgresDialect } = await import("kysely");
  const arrays = pg.types.arrayParser as unknown as ArrayParser;
  const parseArray = (text: string) => arrays.create(text, String).parse();

  return {
    async open(connection, address) {
      const socket = new Socket({ signal: connection.signal });
      const client = new pg.Client({ ...configFor(address), stream: () => socket });
      expectingHost(socket, client.host);
      client.on("error", connection.fail);
      if (bindsChannel) insistOnChannelBinding(client, connection);
      await client.connect();
      connection.goodbye = () => client.end();

      const login = client as unknown as Login;
      // By address, since the name may lead to another server by the time that it is needed.
      const peer = socket.remoteAddress
        ? { host: socket.remoteAddress, port: login.port }
        : { path: `${login.host}/.s.PGSQL.${login.port}` };
      const query: Query = (text, values, options) => {
        const config: { types?: Types } | undefined = options?.config;
        const types = withExactNumbers(config?.types ?? client, parseArray);
        return client
          .query({ ...config, text, values: values as unknown[], types })
          .catch((error: unknown) => {
            if (error instanceof pg.DatabaseError && endsSession(error)) connection.fail(error);
            throw error;
          });
      };
      return {
        id: String(login.processID),
        native: client,
        query,
        prepareCancel: (side) => prepareCancel(side, peer, login),
        probe: (side) => askForTls(side, peer),
        terminate: (sessions) => query(terminateSql(sessions), []),
      };
    },
    adapt(lender) {
      const pool = postgresPool(pg.Pool, lender);
      return { pool, dialect: new PostgresDialect({ pool }) };
    },
    checkingCommits,
    describeSql,
    rowsOf: (result) => (result as { rows: unknown }).rows,
    faultOf: (error) => (error instanceof pg.DatabaseError ? faultOf(error) : undefined),
    mayHideCancel: () => false,
    readOnlyScope: "transaction",
    trustAdvice:
      "Unlike libpq, pg verifies the certificate under sslmode=require too. Give its authority as " +
      "the tls.ca setting or as sslrootcert=<file>, or accept any server with sslmode=no-verify",
  };
}

/** Where a standby refuses serializable and read-write transactions, and unlogged tables. */
const standbyChecks: readonly unknown[] = [
  "call_enum_check_hook",
  "GetSerializableTransactionSnapshot",
  "call_bool_check_hook",
  "get_relation_info",
];

/** Goes by the routine that raised an error where its code is not enough, since text is translated. */
function faultOf({ code, routine, message }: DatabaseError): Fault | undefined {
  switch (code) {
    case "25006": // read_only_sql_transaction
      return "read-only";
    case "0A000": // feature_not_supported. Every server's boolean check refuses `default_with_oids`.
      return standbyChecks.includes(routine) && !message.includes("OIDS") ? "standby" : undefined;
    case "55P03": // lock_not_available, which is also the answer to a caller's NOWAIT
      return routine === "ProcessInterrupts" ? "locked" : undefined;
    case "57014": // query_canceled
      return "interrupted";
    default:
      return undefined;
  }
}

/** A server that is ending a session tells the running query first. `severity` may be translated. */
function endsSession({ severity, code = "" }: { severity?: string; code?: string }): boolean {
  return severity === "FATAL" || severity === "PANIC" || code.startsWith("57P");
}

/** pg binds the login to the TLS channel if it can, and goes on without if it cannot. */
function insistOnChannelBinding({ connection: protocol }: PgClient, connection: Connection): void {
  let offered = false;
  const check = () => {
    if (!offered) connection.fail("channel_binding=require, but the server does not offer it");
  };
  protocol.on("authenticationSASL", ({ mechanisms }: { mechanisms: string[] }) => {
    offered = mechanisms.includes("SCRAM-SHA-256-PLUS");
  });
  for (const step of ["SASL", "CleartextPassword", "MD5Password", "Ok"]) {
    protocol.on(`authentication${step}`, check);
  }
}

/** A process id is used again, so its start is checked. Only the login's own role may end it. */
function terminateSql(sessions: readonly ServerSession[]): string {
  const matches = sessions.map(
    ({ id, seenAt }) => `pid = ${id} and extract(epoch from backend_start) <= ${seenAt}`,
  );
  return `set local role none;
    select pg_terminate_backend(pid) from pg_stat_activity
    where pid <> pg_backend_pid() and (${matches.join(" or ")})`;
}
