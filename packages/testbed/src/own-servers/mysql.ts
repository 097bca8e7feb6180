import { runSql, selectValue } from "../sql-session.js";
import type { MysqlFlavour } from "./mysql-flavour.js";

const storage = [
  "--no-defaults",
  "--innodb-buffer-pool-size=32M",
  "--innodb-redo-log-capacity=16M",
  // What was written survives a killed process. Only a crash of the machine would lose it.
  "--innodb-flush-log-at-trx-commit=2",
  "--innodb-flush-method=nosync",
  "--innodb-doublewrite=off",
  "--sync-binlog=0",
];

const committed = "select @@global.gtid_executed";

/** Logins are left as they come, so every user has `caching_sha2_password`. */
export const mysql: MysqlFlavour = {
  name: "mysql",
  install: ["mysqld", ...storage, "--initialize-insecure"],
  server: [
    "mysqld",
    ...storage,
    ...["--gtid-mode=on", "--enforce-gtid-consistency=on"],
    // The X protocol would listen on a fixed port.
    "--mysqlx=off",
  ],
  follow: (port) => [
    `change replication source to source_host = '127.0.0.1', source_port = ${port},
      source_user = 'root', source_auto_position = 1, source_connect_retry = 1`,
    "start replica",
  ],
  committed,
  waitFor: (position) => `select wait_for_executed_gtid_set('${position}', 1)`,
  async stopFollowing(workspace, standby, logs) {
    await runSql(standby.url, "stop replica");
    const applied = String(await selectValue(standby.url, committed));
    await workspace.run(
      "mysqlbinlog",
      ...["--no-defaults", "--result-file=rest.sql", `--exclude-gtids=${applied}`],
      ...logs,
    );
    await workspace.run(
      "mysql",
      ...["--no-defaults", "--user=root", `--socket=${workspace.path("socket")}`],
      ...["--commands", "--execute=source rest.sql"],
    );
    await runSql(standby.url, "reset replica all");
  },
};
