import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { runSql, selectValue } from "../sql-session.js";
import { holdLock, type DatabaseOptions, type OwnDatabaseServer } from "./database-server.js";
import { freePort } from "./free-port.js";
import { startServer, type OwnServer } from "./own-server.js";
import { waitUntil } from "./wait-until.js";
import { Workspace } from "./workspace.js";

const storageSettings = [
  "--innodb-buffer-pool-size=16M",
  "--innodb-log-file-size=8M",
  // What was written survives a killed process. Only a crash of the machine would lose it.
  "--innodb-flush-log-at-trx-commit=2",
  "--innodb-flush-method=nosync",
  "--debug-no-sync",
];

const serverSettings = [
  "--bind-address=127.0.0.1",
  "--skip-name-resolve",
  "--character-set-server=utf8mb4",
  // Every change since the first start is logged, so a standby needs no backup to begin from.
  "--log-bin=binlog",
  "--log-slave-updates",
  "--binlog-format=row",
];

/** Starts MariaDB. */
export function startMariadb(options: DatabaseOptions = {}): Promise<OwnDatabaseServer> {
  return Workspace.create("mariadb", (workspace) => serve(workspace, options));
}

function startStandby(primary: OwnServer, options: DatabaseOptions): Promise<OwnDatabaseServer> {
  return Workspace.create("mariadb", async (workspace) => {
    const standby = await serve(workspace, options, primary);
    await runSql(
      standby.url,
      `change master to master_host = '127.0.0.1', master_port = ${primary.port},
        master_user = 'root', master_use_gtid = slave_pos, master_connect_retry = 1`,
      "start slave",
    );
    await standby.catchUp();
    return standby;
  });
}

async function serve(
  workspace: Workspace,
  options: DatabaseOptions,
  primary?: OwnServer,
): Promise<OwnDatabaseServer> {
  const storage = ["--no-defaults", `--datadir=${workspace.path("data")}`, ...storageSettings];
  await workspace.run(
    "mariadb-install-db",
    ...storage,
    ...["--auth-root-authentication-method=normal", "--skip-test-db", "--skip-name-resolve"],
  );
  const port = await freePort();
  const url = `mysql://root@127.0.0.1:${port}`;
  const args = [...storage, ...serverSettings, `--port=${port}`, `--server-id=${port}`];
  args.push(`--socket=${workspace.path("socket")}`);
  if (options.tls) {
    args.push(`--ssl-cert=${workspace.write("cert.pem", [options.tls.cert])}`);
    args.push(`--ssl-key=${workspace.write("key.pem", [options.tls.key])}`);
  }

  let readOnly = primary ? 1 : 0;
  const setReadOnly = async (value: 0 | 1) => {
    await runSql(url, `set global read_only = ${value}`);
    readOnly = value;
  };
  const server = await startServer(workspace, {
    url,
    command: () => ["mariadbd", ...args, `--read-only=${readOnly}`, ...(options.args ?? [])],
    probe: () => runSql(url, "select 1"),
  });
  return {
    ...server,
    startStandby: () => startStandby(server, options),
    async catchUp() {
      if (!primary) throw new Error("Cannot catch up: this server is not a standby.");
      const target = String(await selectValue(primary.url, "select @@gtid_binlog_pos"));
      const sql = `select master_gtid_wait('${target}', 1)`;
      await waitUntil("the standby to catch up", async () => (await selectValue(url, sql)) === 0);
    },
    demote: () => setReadOnly(1),
    async promote() {
      if (primary) {
        await runSql(url, "stop slave");
        await applyRestOfLog(workspace, server, primary);
        await runSql(url, "reset slave all");
        primary = undefined;
      }
      await setReadOnly(0);
    },
    lockTable: (databaseUrl, table) =>
      holdLock(server, databaseUrl, [`lock tables ${table} write`]),
    async countSessions(databaseUrl) {
      const sql = `select count(*) from information_schema.processlist
        where user = '${new URL(databaseUrl).username}' and id <> connection_id()`;
      return Number(await selectValue(url, sql));
    },
  };
}

/** Reads the primary's log from its folder, since a killed or frozen primary cannot send it. */
async function applyRestOfLog(workspace: Workspace, standby: OwnServer, primary: OwnServer) {
  const data = join(primary.folder, "data");
  const logs = (await readFile(join(data, "binlog.index"), "utf8")).trim().split("\n");
  const applied = String(await selectValue(standby.url, "select @@gtid_slave_pos"));
  await workspace.run(
    "mariadb-binlog",
    ...["--no-defaults", "--result-file=rest.sql"],
    // Its check of the order fails when the start position is the log's last transaction.
    "--skip-gtid-strict-mode",
    ...(applied ? [`--start-position=${applied}`] : []),
    ...logs.map((log) => resolve(data, log)),
  );
  await workspace.run(
    "mariadb",
    ...["--no-defaults", "--user=root", `--socket=${workspace.path("socket")}`],
    ...["--abort-source-on-error", "--execute=source rest.sql"],
  );
}
