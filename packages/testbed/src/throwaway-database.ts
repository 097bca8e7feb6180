import { serverVersion } from "./server-version.js";
import { runSql, type Row } from "./sql-session.js";
import { uniqueName } from "./throwaway-queues.js";

/** An empty database with a user of its own. */
export interface TestDatabase extends AsyncDisposable {
  /** The URL of its first user. */
  readonly url: string;
  /** Runs one statement in it as the administrator, on a connection of its own. */
  query(sql: string): Promise<Row[]>;
  /** Adds a user with the same rights as the first, and returns that user's URL. */
  addUser(): Promise<string>;
  /** Gives the user in `url` a new password, and returns the new URL. Open connections stay. */
  changePassword(url: string): Promise<string>;
  /** Refuses new logins by the user in `url`, even where passwords are not checked. */
  lockUser(url: string): Promise<void>;
  /** Drops the database and its users. */
  drop(): Promise<void>;
}

/** How one kind of server is administered. Each statement list runs in order. */
interface Administration {
  create(database: string): string[];
  addUser(database: string, user: string, password: string): string[];
  changePassword(user: string, password: string): string[];
  lockUser(user: string): string[];
  drop(database: string, users: string[]): string[];
  /** For a server whose `drop` would wait for the users' open transactions. */
  endSessions?(adminUrl: string, users: string[]): Promise<void>;
}

const postgres: Administration = {
  // Every user acts as one owning role, so each can use the tables that another made.
  create: (database) => [
    `create role ${database}`,
    `create database ${database} owner ${database}`,
  ],
  addUser: (database, user, password) => [
    `create role ${user} login password '${password}' in role ${database}`,
    `alter role ${user} set role ${database}`,
  ],
  changePassword: (user, password) => [`alter role ${user} password '${password}'`],
  lockUser: (user) => [`alter role ${user} nologin`],
  drop: (database, users) => [
    `drop database if exists ${database} with (force)`,
    `drop role if exists ${[...users, database].join(", ")}`,
  ],
};

const mariadb: Administration = {
  create: (database) => [`create database ${database}`],
  addUser: (database, user, password) => [
    `create user ${user} identified by '${password}'`,
    `grant all on ${database}.* to ${user}`,
  ],
  changePassword: (user, password) => [`alter user ${user} identified by '${password}'`],
  lockUser: (user) => [`alter user ${user} account lock`],
  drop: (database, users) => [
    `drop user if exists ${users.join(", ")}`,
    `drop database if exists ${database}`,
  ],
  // One at a time, since MySQL lacks MariaDB's `kill user`.
  async endSessions(adminUrl, users) {
    const sql = `select id as id from information_schema.processlist
      where user in ('${users.join("', '")}')`;
    for (const { id } of await runSql(adminUrl, sql)) {
      await runSql(adminUrl, `kill ${Number(id)}`).catch((error: { code?: string }) => {
        if (error.code !== "ER_NO_SUCH_THREAD") throw error;
      });
    }
  },
};

/** Makes a database on the PostgreSQL, MariaDB or MySQL server that `adminUrl` administers. */
export async function createDatabase(adminUrl: string): Promise<TestDatabase> {
  const server = adminUrl.startsWith("mysql") ? mariadb : postgres;
  const name = uniqueName();
  const users: string[] = [];
  const urlWith = (base: string, parts: Partial<URL>) => Object.assign(new URL(base), parts).href;
  const insideUrl = urlWith(adminUrl, { pathname: `/${name}` });
  // Stock MySQL takes a password without TLS only if it is encrypted with the server's key.
  const isMysql = server === mariadb && (await serverVersion(adminUrl)).startsWith("MySQL");
  const login = new URL(insideUrl);
  if (isMysql) login.searchParams.set("allowPublicKeyRetrieval", "true");
  const administer = async (statements: string[]) => void (await runSql(adminUrl, ...statements));

  const addUser = async () => {
    const [username, password] = [uniqueName(), uniqueName()];
    users.push(username);
    await administer(server.addUser(name, username, password));
    return urlWith(login.href, { username, password });
  };
  const drop = async () => {
    await server.endSessions?.(adminUrl, users);
    await administer(server.drop(name, users));
  };

  await administer(server.create(name));
  return {
    url: await addUser(),
    query: (sql) => runSql(insideUrl, sql),
    addUser,
    async changePassword(url) {
      const password = uniqueName();
      await administer(server.changePassword(new URL(url).username, password));
      return urlWith(url, { password });
    },
    lockUser: (url) => administer(server.lockUser(new URL(url).username)),
    drop,
    [Symbol.asyncDispose]: drop,
  };
}
