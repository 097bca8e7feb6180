import { readFile } from "node:fs/promises";
import { runSql, selectValue } from "../sql-session.js";
import { uniqueName } from "../throwaway-queues.js";
import { holdLock, type DatabaseOptions, type OwnDatabaseServer } from "./database-server.js";
import { freePort } from "./free-port.js";
import { startServer, type OwnServer } from "./own-server.js";
import { waitUntil } from "./wait-until.js";
import { Workspace } from "./workspace.js";

const settings = [
  "--listen_addresses=127.0.0.1",
  "--shared_buffers=16MB",
  // What was written survives a killed process. Only a crash of the machine would lose it.
  "--fsync=off",
  // Files in the folder, where the default would leave segments in /dev/shm after a kill.
  "--dynamic_shared_memory_type=mmap",
  // For a standby that was down for a while.
  "--wal_keep_size=256MB",
  "--wal_retrieve_retry_interval=200ms",
];

/** Starts PostgreSQL. It checks passwords. */
export async function startPostgres(options: DatabaseOptions = {}): Promise<OwnDatabaseServer> {
  return Workspace.create("postgres", async (workspace) => {
    const password = uniqueName();
    await workspace.run(
      "initdb",
      ...["--pgdata=data", "--username=postgres", "--auth=scram-sha-256", "--encoding=UTF8"],
      ...[`--pwfile=${workspace.write("password", [password])}`, "--wal-segsize=1", "--no-sync"],
    );
    const server = await serve(workspace, password, options);
    // The administrator can still write after a demotion, as MariaDB's can.
    await runSql(server.url, "alter role postgres set default_transaction_read_only = off");
    return server;
  });
}

function startStandby(primary: OwnServer, options: DatabaseOptions): Promise<OwnDatabaseServer> {
  return Workspace.create("postgres", async (workspace) => {
    await workspace.run(
      "pg_basebackup",
      ...[`--dbname=${primary.url}`, "--pgdata=data", "--write-recovery-conf"],
      ...["--checkpoint=fast", "--no-sync"],
    );
    const standby = await serve(workspace, new URL(primary.url).password, options, primary);
    await standby.catchUp();
    return standby;
  });
}

async function serve(
  workspace: Workspace,
  password: string,
  options: DatabaseOptions,
  primary?: OwnServer,
): Promise<OwnDatabaseServer> {
  const port = await freePort();
  const url = `postgres://postgres:${password}@127.0.0.1:${port}/postgres`;
  const args = [...settings, `--port=${port}`, `--unix_socket_directories=${workspace.folder}`];
  if (options.tls) {
    args.push("--ssl=on", `--ssl_cert_file=${workspace.write("cert.pem", [options.tls.cert])}`);
    args.push(`--ssl_key_file=${workspace.write("key.pem", [options.tls.key])}`);
  }
  // A promotion reads this source to its end, and so finds what the primary never got to send.
  if (primary) args.push(`--restore_command=cp "${primary.folder}/data/pg_wal/%f" "%p"`);

  const server = await startServer(workspace, {
    url,
    command: () => ["postgres", "-D", "data", ...args, ...(options.args ?? [])],
    probe: () => runSql(url, "select 1"),
    afterStart: () => releaseSharedMemoryAtExit(workspace),
  });
  return {
    ...server,
    startStandby: () => startStandby(server, options),
    async catchUp() {
      if (!primary) throw new Error("Cannot catch up: this server is not a standby.");
      const target = String(await selectValue(primary.url, "select pg_current_wal_flush_lsn()"));
      await waitForTrue(url, "the standby to catch up", `pg_last_wal_replay_lsn() >= '${target}'`);
    },
    demote: () => setReadOnly(url, true),
    async promote() {
      if (primary) {
        await runSql(url, "select pg_promote(wait => false)");
        await waitForTrue(url, "the standby to be promoted", "not pg_is_in_recovery()");
        primary = undefined;
      }
      await setReadOnly(url, false);
    },
    lockTable: (databaseUrl, table) =>
      holdLock(server, databaseUrl, ["begin", `lock table ${table} in access exclusive mode`]),
    async countSessions(databaseUrl) {
      const sql = `select count(*) from pg_stat_activity where backend_type = 'client backend'
        and usename = '${new URL(databaseUrl).username}' and pid <> pg_backend_pid()`;
      return Number(await selectValue(url, sql));
    },
  };
}

async function setReadOnly(url: string, readOnly: boolean): Promise<void> {
  const [before] = await runSql(
    url,
    `alter system set default_transaction_read_only = ${readOnly}`,
    "select pg_conf_load_time()::text as loaded, pg_reload_conf()",
  );
  // By the time a new session sees the reload, the open ones have been signalled.
  await waitForTrue(url, "the reload", `pg_conf_load_time() > '${String(before?.loaded)}'`);
}

function waitForTrue(url: string, what: string, expression: string): Promise<void> {
  return waitUntil(what, async () => (await selectValue(url, `select ${expression}`)) === true);
}

/**
 * PostgreSQL always makes one System V segment, which SIGKILL would leave behind. A segment that is
 * removed while in use lasts until its last user ends.
 */
async function releaseSharedMemoryAtExit(workspace: Workspace): Promise<void> {
  const lines = (await readFile(workspace.path("data", "postmaster.pid"), "utf8")).split("\n");
  const [, id = ""] = (lines[6] ?? "").trim().split(/\s+/);
  await workspace.run("ipcrm", "-m", id);
}
