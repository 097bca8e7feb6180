import type { Module } from "@switchgear/core";
import { createDatabase, findServer, runSql, uniqueName, type Server } from "@switchgear/testbed";
import { sql } from "kysely";
import {
  databaseModule,
  messagingModule,
  redisModule,
  type Cache,
  type ConnectionModuleOptions,
  type Database,
  type Messaging,
} from "../src/index.js";
import { startAedes } from "./embedded-servers.js";

/** One driver against one server, as the tests that hold for all of them see it. */
interface Driver {
  title: string;
  missing: boolean;
  key: string;
  module(options: ConnectionModuleOptions<never, never>): Module;
  /** One round trip to the server. */
  use(client: never): Promise<unknown>;
  open(): Promise<{ url: string; close(): Promise<void> }>;
}

/** Stands where a `Server` does, for one that the test starts itself. */
export const embedded = (title: string) => ({ title, missing: false });

const shared = (server: Server) => ({
  ...server,
  open: () => Promise.resolve({ url: server.url, close: () => Promise.resolve() }),
});

const database = (server: Server) => ({
  ...server,
  key: "database",
  module: databaseModule,
  use: (db: Database) => sql`select 1`.execute(db),
  async open() {
    const made = await createDatabase(server.url);
    // MySQL then has the password cached, and does not ask for it behind a TLS front.
    await runSql(made.url, "select 1");
    return { url: made.url, close: () => made.drop() };
  },
});

const messaging = {
  key: "messaging",
  module: messagingModule,
  use: (client: Messaging) => client.publish(uniqueName(), null),
};

export const drivers: Driver[] = [
  database(await findServer("postgres")),
  database(await findServer("mariadb")),
  { ...shared(await findServer("rabbitmq")), ...messaging },
  { ...shared(await findServer("mqtt")), ...messaging },
  { ...embedded("aedes"), ...messaging, open: startAedes },
  {
    ...shared(await findServer("redis")),
    key: "redis",
    module: redisModule,
    use: (cache: Cache) => cache.get(uniqueName()),
  },
];
