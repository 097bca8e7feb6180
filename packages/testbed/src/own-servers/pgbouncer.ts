import { addressOf } from "../address.js";
import { runSql } from "../sql-session.js";
import { freePort } from "./free-port.js";
import { startServer, type OwnServer } from "./own-server.js";
import { Workspace } from "./workspace.js";

export interface PgBouncerOptions {
  /** For how long a client keeps a connection to the server. Default: `transaction`. */
  readonly poolMode?: "transaction" | "session";
  /** More lines for the `[pgbouncer]` section, such as `default_pool_size = 5`. */
  readonly config?: readonly string[];
}

/**
 * Starts PgBouncer in front of every database of a PostgreSQL server. Its `url` has the account and
 * database of `postgresUrl`. If that account is the administrator's, every other user can log in too.
 */
export function startPgBouncer(
  postgresUrl: string,
  { poolMode = "transaction", config = [] }: PgBouncerOptions = {},
): Promise<OwnServer> {
  return Workspace.create("pgbouncer", async (workspace) => {
    const target = addressOf(postgresUrl);
    const port = await freePort();
    const url = Object.assign(new URL(postgresUrl), { host: `127.0.0.1:${port}` });
    const user = decodeURIComponent(url.username);
    const password = decodeURIComponent(url.password);
    const account = [user, password].map((text) => `"${text.replaceAll('"', '""')}"`).join(" ");
    const file = workspace.write("pgbouncer.ini", [
      "[databases]",
      `* = host=${target.host} port=${target.port} auth_user=${user}`,
      "[pgbouncer]",
      "listen_addr = 127.0.0.1",
      `listen_port = ${port}`,
      `unix_socket_dir = ${workspace.folder}`,
      `auth_type = ${password ? "scram-sha-256" : "trust"}`,
      `auth_file = ${workspace.write("users", [account])}`,
      `admin_users = ${user}`,
      `pool_mode = ${poolMode}`,
      "max_client_conn = 1000",
      // The default would add 15 s to every outage of the server.
      "server_login_retry = 1",
      ...config,
    ]);
    // Its own console answers even while PostgreSQL is down.
    const consoleUrl = Object.assign(new URL(url), { pathname: "/pgbouncer", search: "" }).href;
    return startServer(workspace, {
      url: url.href,
      command: () => ["pgbouncer", file],
      probe: () => runSql(consoleUrl, "show version"),
    });
  });
}
