import { runSql, selectValue } from "../sql-session.js";
import type { MysqlFlavour } from "./mysql-flavour.js";

const storage = [
  "--no-defaults",
  "--innodb-buffer-pool-size=16M",
  "--innodb-log-file-size=8M",
  // What was written survives a killed process. Only a crash of the machine would lose it.
  "--innodb-flush-log-at-trx-commit=2",
  "--innodb-flush-method=nosync",
  "--debug-no-sync",
  "--skip-name-resolve",
];

export const mariadb: MysqlFlavour = {
  name: "mariadb",
  install: [
    "mariadb-install-db",
    ...storage,
    ...["--auth-root-authentication-method=normal", "--skip-test-db"],
  ],
  server: [
    "mariadbd",
    ...storage,
    ...["--character-set-server=utf8mb4", "--log-slave-updates", "--binlog-format=row"],
  ],
  follow: (port) => [
    `change master to master_host = '127.0.0.1', master_port = ${port},
      master_user = 'root', master_use_gtid = slave_pos, master_connect_retry = 1`,
    "start slave",
  ],
  committed: "select @@gtid_binlog_pos",
  waitFor: (position) => `select master_gtid_wait('${position}', 1)`,
  async stopFollowing(workspace, standby, logs) {
    await runSql(standby.url, "stop slave");
    const applied = String(await selectValue(standby.url, "select @@gtid_slave_pos"));
    await workspace.run(
      "mariadb-binlog",
      ...["--no-defaults", "--result-file=rest.sql"],
      // Its check of the order fails when the start position is the log's last transaction.
      "--skip-gtid-strict-mode",
      ...(applied ? [`--start-position=${applied}`] : []),
      ...logs,
    );
    await workspace.run(
      "mariadb",
      ...["--no-defaults", "--user=root", `--socket=${workspace.path("socket")}`],
      ...["--abort-source-on-error", "--execute=source rest.sql"],
    );
    await runSql(standby.url, "reset slave all");
  },
};
