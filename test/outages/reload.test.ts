import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { stringify } from "yaml";
import { deploy, type Deployment } from "../../apps/demo/drills/deployment.js";
import { Load } from "../../apps/demo/drills/load.js";
import type { Service } from "../../apps/demo/drills/service.js";
import { until } from "../../apps/demo/src/story/until.js";
import { expectNothingLost, mariadb, postgres, statusesOf } from "./stacks.js";

const sessionQueries = {
  postgres:
    "select pid as id, usename as name from pg_stat_activity where datname = current_database()",
  mariadb: "select id, user as name from information_schema.processlist where db = database()",
};

for (const stack of [postgres, mariadb]) {
  describe.skipIf(stack.missing)(
    stack.titled(`Editing the running demo's file, on ${stack.name}`),
    () => {
      let deployment: Deployment;
      let service: Service;

      /** The server's own list of the sessions of the user in `url`. */
      async function sessionsOf(url: string) {
        const sessions = await deployment.database.query(sessionQueries[stack.name]);
        return sessions.filter(({ name }) => name === new URL(url).username).map(({ id }) => id);
      }

      /** Saves the file under load, waits for the demo's verdict, and checks that no request failed. */
      async function edit(text: string, verdict: string) {
        await using load = new Load(service.origin);
        await load.more(20, 201);
        const from = service.output.length;
        await deployment.save(text);
        await service.printed(verdict, from);
        await load.more(20, 201);
        await expectNothingLost(deployment, load);
        expect(statusesOf(load.answers)).toEqual([200, 201]);
        expect(await service.registration("http_server")).toMatchObject({ builds: 1 });
        return service.output.slice(from);
      }

      const withUrl = (url: string) =>
        stringify({ ...deployment.config, database: { ...deployment.config.database, url } });

      async function moveTo(url: string) {
        const { url: oldUrl } = deployment.config.database;
        const old = await sessionsOf(oldUrl);
        expect(old).not.toEqual([]);
        const log = await edit(withUrl(url), "Reloaded the configuration. Changed: database.");
        deployment.config.database.url = url;

        await until("the old sessions to end", async () =>
          (await sessionsOf(oldUrl)).every((id) => !old.includes(id)),
        );
        expect(await sessionsOf(url)).not.toEqual([]);
        expect(log).not.toContain(new URL(url).password);
      }

      async function expectRefused(text: string, reason: string) {
        const { url } = deployment.config.database;
        const [sessions, { builds }] = [
          await sessionsOf(url),
          await service.registration("worker"),
        ];
        const log = await edit(text, "Not reloaded; the old values stay.");
        expect(log).toContain(reason);
        expect(await sessionsOf(url)).toEqual(expect.arrayContaining(sessions));
        expect(await service.registration("worker")).toMatchObject({ builds, state: "ready" });
        return log;
      }

      beforeAll(async () => {
        deployment = await deploy(stack.servers);
        await deployment.save();
        service = await deployment.start("main", []);
      });
      afterAll(() => deployment[Symbol.asyncDispose]());

      it("moves to a rotated password with no failed request", async () => {
        await moveTo(await deployment.database.changePassword(deployment.config.database.url));
      });

      it("moves to another user with no failed request", async () => {
        const next = await deployment.database.addUser();
        await deployment.database.lockUser(deployment.config.database.url);
        await moveTo(next);
      });

      it("changes nothing when the file is not YAML", async () => {
        await expectRefused("database: {\n", "config.yaml");
      });

      it("changes nothing when a setting is invalid", async () => {
        const log = await expectRefused(
          withUrl("oracle://demo:hunter2@127.0.0.1/demo"),
          "database.url",
        );
        expect(log).not.toContain("hunter2");
      });

      it("changes nothing when the server refuses the new credentials", async () => {
        const locked = await deployment.database.addUser();
        await deployment.database.lockUser(locked);
        const log = await expectRefused(withUrl(locked), "is unavailable");
        expect(log).not.toContain(new URL(locked).password);
      });
    },
  );
}
