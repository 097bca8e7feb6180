import { createApp } from "@switchgear/app";
import { key } from "@switchgear/core";
import { databaseModule, standardKeys, type DatabaseSettings } from "@switchgear/infra";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { folder } from "../../packages/app/test/folder.js";
import { recordingLogger } from "../../packages/app/test/recording-logger.js";
import { databaseWithItems, run } from "../../packages/infra/test/databases.js";
import { eventually } from "../../packages/infra/test/rig.js";
import type { OwnDatabaseServer } from "../../packages/testbed/src/index.js";
import { databaseServers } from "./database-servers.js";

const Database = standardKeys().database;
const Login = key<{ user: string; password: string }>("login");
const Settings = key<DatabaseSettings>("database_settings");

const secretOf = (url: string) => {
  const { username, password } = new URL(url);
  return { user: `${username}\n`, password: `${password}\n` };
};

for (const { title, missing, kind, start } of databaseServers) {
  describe.skipIf(missing)(`A rotated Kubernetes Secret, on ${title}`, () => {
    let server: OwnDatabaseServer;
    beforeAll(async () => void (server = await start()));
    afterAll(() => server?.close());

    it("moves the connection with no failed request, unless the server refuses it", async () => {
      await using database = await databaseWithItems(server.url);
      const volume = folder();
      volume.project(secretOf(database.url));
      const logger = recordingLogger();
      await using app = await createApp({
        env: { fromFiles: true },
        processEnv: {
          APP_DATABASE__USER_FILE: volume.path("user"),
          APP_DATABASE__PASSWORD_FILE: volume.path("password"),
        },
        sections: { database: Login },
        modules: [databaseModule({ settings: Settings })],
        reload: { watch: true, intervalMs: 20 },
        logger,
      });
      app.container.registerLazy(Settings, {
        deps: [Login],
        create: ({ user: username, password }) => ({
          url: Object.assign(new URL(database.url), { username, password }).href,
        }),
      });
      await app.start();

      const sessionSql = `select ${kind === "postgres" ? "pg_backend_pid" : "connection_id"}() as id`;
      const failures: unknown[] = [];
      const sessions: unknown[] = [];
      let [working, sent] = [true, 0];
      const request = () =>
        app.container.use(Database, async (db) => {
          await run(db, `insert into items values (${++sent})`);
          sessions.push((await run(db, sessionSql))[0]?.id);
        });
      const load = Array.from({ length: 4 }, async () => {
        while (working) await request().catch((error: unknown) => failures.push(error));
      });
      const moreRequests = (from = sessions.length) =>
        eventually(() => expect(sessions.length).toBeGreaterThan(from + 40));

      async function rotate(url: string, verdict: string) {
        const from = logger.lines.length;
        volume.project(secretOf(url));
        await eventually(() => expect(logger.lines.slice(from).join()).toContain(verdict));
        await moreRequests();
      }
      async function moveTo(url: string) {
        const old = new Set(sessions);
        await rotate(url, "Changed: database.");
        await eventually(() => expect(sessions.slice(-20).filter((id) => old.has(id))).toEqual([]));
      }

      const urls = [database.url];
      try {
        await moreRequests();
        const rotated = await database.changePassword(database.url);
        await moveTo(rotated);

        const wrong = Object.assign(new URL(rotated), { password: "hunter2" }).href;
        await rotate(wrong, "Not reloaded; the old values stay.");

        const otherUser = await database.addUser();
        await moveTo(otherUser);
        await eventually(async () => expect(await server.countSessions(rotated)).toBe(0));
        urls.push(rotated, wrong, otherUser);
      } finally {
        working = false;
        await Promise.all(load);
      }

      expect(failures).toEqual([]);
      expect(await database.query("select id from items")).toHaveLength(sent);
      for (const url of urls) expect(logger.lines.join()).not.toContain(new URL(url).password);
    });
  });
}
