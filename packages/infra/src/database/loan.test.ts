import { resilient } from "@switchgear/resilience";
import { findServer } from "@switchgear/testbed";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { databaseWithItems, isMariadb, run, serviceOn } from "../../test/databases.js";
import { eventually, failureOf } from "../../test/rig.js";
import { isUnavailable } from "../index.js";

const mysql = await findServer("mariadb");
const dialects = [
  {
    server: await findServer("postgres"),
    sleep: "select pg_sleep(60)",
    timedOut: "set local statement_timeout = 1; select pg_sleep(60)",
  },
  {
    server: mysql,
    sleep: "select sleep(60)",
    timedOut: (await isMariadb(mysql))
      ? "set statement max_statement_time = 0.03 for select sleep(60)"
      : "select /*+ max_execution_time(1) */ sleep(60) from (select 1 union select 2) as two",
  },
];
const callsOf = ({ container }) =>
  container.registrations().find(({ key }) => key === "database").policy.calls;

for (const { server, sleep, timedOut } of dialects) {
  describe.skipIf(server.missing)(`${server.title} under the guard`, () => {
    let database;
    beforeAll(async () => void (database = await databaseWithItems(server.url)));
    afterAll(() => database.drop());
    const serviceWith = (calls, settings = {}) =>
      serviceOn({ url: database.url, ...settings }, calls ? { policy: resilient({ calls }) } : {});

    it("serves a burst of 1,000 queries by default", async () => {
      const service = serviceWith();
      await Promise.all(Array.from({ length: 1_000 }, () => service.query("select 1")));
      await eventually(() => expect(callsOf(service)).toMatchObject({ succeeded: 1_000 }));
    });

    it("never counts a duplicate key", async () => {
      const service = serviceWith(true);
      for (let count = 0; count < 30; count++) {
        const error = await failureOf(service.query("insert into items values (1), (1)"));
        expect(["23505", "ER_DUP_ENTRY"]).toContain(error.code);
      }
      expect(callsOf(service)).toMatchObject({ circuit: "closed", failed: 0 });
    });

    it("does not count one under container.call either", async () => {
      const service = serviceWith(true);
      const insert = (db) => run(db, "insert into items values (1), (1)");
      for (let count = 0; count < 30; count++) {
        await failureOf(service.container.call("database", insert));
      }
      expect(callsOf(service)).toMatchObject({ circuit: "closed", succeeded: 30 });
    });

    it("serves a repository's fallback for every failure, and holds none against it", async () => {
      const service = serviceWith({ breaker: { minimumCalls: 4 } });
      let runs = 0;
      service.container.registerLazy("users", {
        deps: ["database"],
        create:
          (db, { call }) =>
          () =>
            call(() => (runs++, run(db, timedOut)), { idempotent: true, fallback: () => "stale" }),
        policy: resilient({ calls: true }),
      });
      const list = await service.container.resolve("users");
      for (let count = 0; count < 8; count++) expect(await list()).toBe("stale");

      expect([runs, callsOf(service).circuit]).toEqual([8, "open"]);
      const { calls } = service.container.select("users")[0].policy;
      expect(calls).toMatchObject({ ignored: 8, failed: 0, fallbacks: 8 });
    });

    it("counts a transaction once, and then refuses callers but not an open commit", async () => {
      const service = serviceWith();
      const db = await service.open();
      const open = await db.startTransaction().execute();
      for (let count = 0; count < 20; count++) {
        const error = await failureOf(db.transaction().execute((trx) => run(trx, timedOut)));
        expect(error).toMatchObject({
          code: "UNAVAILABLE",
          cause: { message: expect.stringMatching(/statement.(execution )?time/) },
        });
      }
      await eventually(() => expect(callsOf(service).circuit).toBe("open"));
      expect(callsOf(service)).toMatchObject({ failed: 20, succeeded: 0 });
      expect(await failureOf(run(db, "select 1"))).toMatchObject({
        code: "UNAVAILABLE",
        cause: { code: "CIRCUIT_OPEN" },
      });
      await open.commit().execute();
      expect(await service.health()).toBe("degraded");
      expect(callsOf(service).refused).toBe(1);
      expect(service.current()).toBe(db);
    });

    it("cancels the running statement at the guard's deadline", async () => {
      const service = serviceWith({ timeoutMs: 300 }, { timeoutMs: 60_000 });
      const db = await service.open();
      expect((await failureOf(run(db, sleep))).message).toContain("cancelled");
      expect(service.current()).toBe(db);
    });

    it("leaves the queue at the guard's deadline, and lets a late loan only roll back", async () => {
      const service = serviceWith({ timeoutMs: 500 }, { timeoutMs: 60_000, poolSize: 1 });
      const db = await service.open();
      const late = await db.startTransaction().execute();
      await run(late, "insert into items values (2)");
      expect(await failureOf(run(db, "insert into items values (3)"))).toSatisfy(isUnavailable);
      expect(await failureOf(late.commit().execute())).toSatisfy(isUnavailable);
      await late.rollback().execute();
      expect(await eventually(() => run(db, "select id from items"))).toEqual([]);
      expect(service.current()).toBe(db);
    });

    it("is healthy while callers hold every connection", async () => {
      const service = serviceWith(undefined, { poolSize: 1 });
      const db = await service.open();
      expect(await db.connection().execute(() => service.health())).toBe("up");
    });
  });
}
