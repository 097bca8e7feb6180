import { findServer } from "@switchgear/testbed";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { databaseWithItems, run, serviceOn } from "../../test/databases.js";
import { eventually, failureOf } from "../../test/rig.js";
import { databaseModule, isUnavailable, transactionModule } from "../index.js";

const dialects = [
  {
    server: await findServer("postgres"),
    session: "select pg_backend_pid() as id",
    kill: (id) => `select pg_terminate_backend(${id})`,
  },
  {
    server: await findServer("mariadb"),
    session: "select connection_id() as id",
    kill: (id) => `kill ${id}`,
  },
];
const reason = new Error("the server has gone");

for (const { server, session, kill } of dialects) {
  describe.skipIf(server.missing)(`a scope's transaction on ${server.title}`, () => {
    let database;
    beforeAll(async () => void (database = await databaseWithItems(server.url)));
    beforeEach(() => database.query("delete from items"));
    afterAll(() => database.drop());
    const stored = async () =>
      (await database.query("select id from items order by id")).map(({ id }) => id);

    /** `inScope` gives its work a function that runs SQL in the scope's transaction. */
    function bank(settings = {}, options = {}) {
      const service = serviceOn({ url: database.url, ...settings }, {});
      const { container } = service;
      container.load(transactionModule({ key: "transaction", ...options }));
      const inScope = (work) =>
        container.runInScope((scope) =>
          work(async (text) => run(await scope.resolve("transaction"), text), scope),
        );
      return {
        ...service,
        inScope,
        replacePool: () => container.invalidate("database", { reason }),
      };
    }

    it("commits as its scope closes, and rolls back if the work throws", async () => {
      const { inScope } = bank({ poolSize: 1 });
      await inScope(async (sql) => {
        await sql("insert into items values (1)");
        expect(await stored()).toEqual([]);
      });
      const failing = inScope((sql) =>
        sql("insert into items values (2)").then(() => Promise.reject(reason)),
      );
      expect(await failureOf(failing)).toBe(reason);
      await inScope((sql) => sql("insert into items values (3)"));
      expect(await stored()).toEqual([1, 3]);
    });

    it.for([
      ["asks for it again", (sql) => sql("insert into items values (2)")],
      ["goes on with the one it has", (_, held) => run(held, "insert into items values (2)")],
      ["catches that", (sql) => sql("insert into items values (2)").catch(String)],
      ["writes no more", () => "done"],
    ])("stores nothing and says so if the pool is replaced, and the work %s", async ([, goOn]) => {
      const { inScope, replacePool } = bank();
      const work = inScope(async (sql, scope) => {
        await sql("insert into items values (1)");
        const held = scope.get("transaction");
        await replacePool();
        return goOn(sql, held);
      });
      expect([isUnavailable(await failureOf(work)), await stored()]).toEqual([true, []]);
    });

    it("stores nothing and says so if the pool is replaced under a lease", async () => {
      const { inScope, replacePool } = bank();
      const work = inScope((sql, scope) =>
        scope.use("transaction", () => sql("insert into items values (1)").then(replacePool)),
      );
      expect([isUnavailable(await failureOf(work)), await stored()]).toEqual([true, []]);
    });

    it("never runs a statement that was queued or sent late outside the transaction", async () => {
      const { container } = bank();
      const scope = container.createScope();
      const transaction = await scope.resolve("transaction");
      const insert = (id) => run(transaction, `insert into items values (${id})`);
      const queued = [1, 2, 3].map(insert);
      const closing = scope.close({ error: reason });
      expect(await failureOf(insert(4))).toMatchObject({ code: "CLOSED", cause: reason });
      await Promise.allSettled([...queued, closing]);
      expect(await stored()).toEqual([]);
    });

    it("commits both writes though the server ends another, idle session between them", async () => {
      const { inScope, query } = bank();
      await inScope(async (sql) => {
        await sql("insert into items values (1)");
        const [{ id }] = await query(session);
        await database.query(kill(id));
        await eventually(async () => expect(await query(session)).not.toEqual([{ id }]));
        await sql("insert into items values (2)");
      });
      expect(await stored()).toEqual([1, 2]);
    });

    it("says that it is lost if its own session is ended, and frees its connection", async () => {
      const { inScope } = bank({ poolSize: 1 });
      const work = inScope(async (sql) => {
        await sql("insert into items values (1)");
        await database.query(kill((await sql(session))[0].id));
        await eventually(() => failureOf(sql("select 1")));
      });
      expect(isUnavailable(await failureOf(work))).toBe(true);
      await inScope((sql) => sql("insert into items values (2)"));
      expect(await stored()).toEqual([2]);
    });

    it("closes cleanly after a caught error only if the server has committed", async () => {
      const { inScope } = bank({ poolSize: 1 });
      const [{ status }] = await Promise.allSettled([
        inScope(async (sql) => {
          await sql("insert into items values (1)");
          await failureOf(sql("insert into items values (1)"));
        }),
      ]);
      await inScope((sql) => sql("insert into items values (2)"));
      // A duplicate key aborts the transaction on PostgreSQL, and only the statement on MySQL.
      const aborts = server.url.startsWith("postgres");
      expect([status, await stored()]).toEqual(aborts ? ["rejected", [2]] : ["fulfilled", [1, 2]]);
    });

    it("stores nothing of a deadlock's loser that catches the error and goes on", async () => {
      await database.query("insert into items values (1), (2)");
      const { inScope } = bank();
      const locked = [];
      const cross = (mine, other) =>
        inScope(async (sql) => {
          await sql(`insert into items values (${mine}0)`);
          locked.push(await sql(`select id from items where id = ${mine} for update`));
          await eventually(() => expect(locked).toHaveLength(2));
          await sql(`select id from items where id = ${other} for update`).catch(String);
          await sql(`insert into items values (${mine}1)`).catch(String);
          return mine;
        });
      const outcomes = await Promise.allSettled([cross(1, 2), cross(2, 1)]);
      const [winner, ...others] = outcomes.flatMap(({ value }) => value ?? []);
      expect([others, await stored()]).toEqual([[], [1, 2, winner * 10, winner * 10 + 1]]);
    });

    it.for([
      ["read committed", [{ id: 1 }]],
      ["repeatable read", []],
    ])("sees what %s allows, on the database that it names", async ([isolationLevel, seen]) => {
      const { container, inScope } = bank({}, { isolationLevel, database: "other" });
      container.load(databaseModule({ key: "other" }));
      await inScope(async (sql) => {
        await sql("select id from items");
        await database.query("insert into items values (1)");
        expect(await sql("select id from items")).toEqual(seen);
      });
      expect(container.peek("database")).toBeUndefined();
    });
  });
}

it.for([
  [undefined, "needs the key"],
  [{ key: "a", isolation: "serializable" }, 'no option "isolation"'],
  [{ key: "a", isolationLevel: "snapshot" }, "must be one of"],
])("refuses the options %j", ([options, message]) => {
  expect(() => transactionModule(options)).toThrow(message);
});
