import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { runSql, selectValue } from "../sql-session.js";
import { mysqlIsChosen } from "./binaries.js";
import { holdLock, type DatabaseOptions, type OwnDatabaseServer } from "./database-server.js";
import { freePort } from "./free-port.js";
import { mariadb } from "./mariadb.js";
import type { MysqlFlavour } from "./mysql-flavour.js";
import { mysql } from "./mysql.js";
import { startServer, type OwnServer } from "./own-server.js";
import { waitUntil } from "./wait-until.js";
import { Workspace } from "./workspace.js";

/** Starts MariaDB, or MySQL if `TEST_BINARIES` has it. */
export function startMariadb(options: DatabaseOptions = {}): Promise<OwnDatabaseServer> {
  const flavour = mysqlIsChosen() ? mysql : mariadb;
  return Workspace.create(flavour.name, (workspace) => serve(workspace, flavour, options));
}

function startStandby(primary: OwnServer, flavour: MysqlFlavour, options: DatabaseOptions) {
  return Workspace.create(flavour.name, async (workspace) => {
    const standby = await serve(workspace, flavour, options, primary);
    await runSql(standby.url, ...flavour.follow(primary.port));
    await standby.catchUp();
    return standby;
  });
}

async function serve(
  workspace: Workspace,
  flavour: MysqlFlavour,
  options: DatabaseOptions,
  primary?: OwnServer,
): Promise<OwnDatabaseServer> {
  const dataFolder = `--datadir=${workspace.path("data")}`;
  await workspace.run(...flavour.install, dataFolder);
  const port = await freePort();
  const url = `mysql://root@127.0.0.1:${port}`;
  const args = [
    ...[dataFolder, `--socket=${workspace.path("socket")}`],
    ...["--bind-address=127.0.0.1", `--port=${port}`, `--server-id=${port}`],
    // Every change since the first start is logged, so a standby needs no backup to begin from.
    "--log-bin=binlog",
  ];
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
    command: () => [...flavour.server, ...args, `--read-only=${readOnly}`, ...(options.args ?? [])],
    probe: () => runSql(url, "select 1"),
  });
  return {
    ...server,
    startStandby: () => startStandby(server, flavour, options),
    async catchUp() {
      if (!primary) throw new Error("Cannot catch up: this server is not a standby.");
      const sql = flavour.waitFor(String(await selectValue(primary.url, flavour.committed)));
      await waitUntil("the standby to catch up", async () => (await selectValue(url, sql)) === 0);
    },
    demote: () => setReadOnly(1),
    async promote() {
      if (primary) {
        await flavour.stopFollowing(workspace, server, await logFilesOf(primary));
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

/** A killed or frozen primary cannot send its log, so a promotion reads the files. */
async function logFilesOf(primary: OwnServer): Promise<string[]> {
  const data = join(primary.folder, "data");
  const index = await readFile(join(data, "binlog.index"), "utf8");
  return index
    .trim()
    .split("\n")
    .map((log) => resolve(data, log));
}
