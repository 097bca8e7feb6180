import { findServer, openSession } from "@switchgear/testbed";
import { isAbortedTransactionError } from "kysely";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { databaseWithItems, run, serviceOn } from "../../test/databases.js";
import { eventually, failureOf, ownedByTest, proxyTo } from "../../test/rig.js";
import { isUnavailable } from "../index.js";

const insert = (db, id) => run(db, `insert into items values (${id})`);

const postgres = {
  server: await findServer("postgres"),
  /** Has the server give up the transaction that `query` runs in, and resolves to the error. */
  spoil: (query) => failureOf(query("select 1 / 0")),
  borrow: (pool) => pool.connect(),
};
const mysql = {
  server: await findServer("mariadb"),
  /** A deadlock, whose victim is the transaction that has written less. */
  async spoil(query, url) {
    const rival = await ownedByTest(openSession(url));
    await rival.query("begin");
    const ids = Array.from({ length: 50 }, (_, index) => `(${101 + index})`);
    await rival.query(`insert into items values ${ids.join()}`);
    await query("insert into items values (100)");
    const [error] = await Promise.all([
      failureOf(query("insert into items values (101)")),
      rival.query("insert into items values (100)"),
    ]);
    await rival.query("rollback");
    expect(error.code).toBe("ER_LOCK_DEADLOCK");
    return error;
  },
  borrow: (pool) => pool.getConnection(),
};

for (const dialect of [postgres, mysql]) {
  const { server } = dialect;

  describe.skipIf(server.missing)(`a transaction on ${server.title}`, () => {
    let database;
    beforeAll(async () => void (database = await databaseWithItems(server.url)));
    beforeEach(() => database.query("delete from items"));
    afterAll(() => database.drop());

    const spoil = (trx) => dialect.spoil((text) => run(trx, text), database.url);
    async function setUp(settings = {}) {
      const proxy = await proxyTo(database.url);
      const service = serviceOn({ url: proxy.url, poolSize: 1, timeoutMs: 5_000, ...settings }, {});
      const db = await service.open();
      const calls = () =>
        service.container.registrations().find(({ key }) => key === "database").policy.calls;
      /** Reading needs the pool's one connection, so the transaction must have freed it. */
      async function expectStored(ids) {
        expect(await run(db, "select id from items order by id")).toEqual(
          ids.map((id) => ({ id })),
        );
        await eventually(() => expect(calls().inFlight).toBe(0));
      }
      return { proxy, db, expectStored };
    }

    it("rejects if the server gave it up, with the error that was caught as the cause", async () => {
      const { db, expectStored } = await setUp();
      let caught;
      const error = await failureOf(
        db.transaction().execute(async (trx) => {
          await insert(trx, 1);
          caught = await spoil(trx);
          await failureOf(insert(trx, 2));
        }),
      );
      expect(error).toSatisfy(isAbortedTransactionError);
      expect(error.cause).toBe(caught);
      await expectStored([]);
    });

    it("rejects a commit by hand likewise, and lets a rollback follow", async () => {
      const { db, expectStored } = await setUp();
      const trx = await db.startTransaction().execute();
      const caught = await spoil(trx);
      expect((await failureOf(trx.commit().execute())).cause).toBe(caught);
      await trx.rollback().execute();
      await expectStored([]);
    });

    it("rolls back after the server has, and leaves the connection fit", async () => {
      const { proxy, db, expectStored } = await setUp();
      const trx = await db.startTransaction().execute();
      await spoil(trx);
      await failureOf(insert(trx, 1));
      await trx.rollback().execute();
      await db.transaction().execute((next) => insert(next, 2));
      await expectStored([2]);
      expect(proxy.attempts).toBe(1);
    });

    it("can be tried again on the same connection", async () => {
      const { db, expectStored } = await setUp();
      await db.connection().execute(async (held) => {
        await failureOf(held.transaction().execute(spoil));
        await held.transaction().execute((trx) => insert(trx, 1));
      });
      await expectStored([1]);
    });

    it("is rolled back when it fails with the error of another's commit", async () => {
      const [{ db, expectStored }, other] = [await setUp(), await setUp()];
      const outer = db.transaction().execute(async (trx) => {
        await insert(trx, 1);
        await other.db.transaction().execute(spoil);
      });
      await failureOf(outer);
      await expectStored([]);
    });

    it("commits what a savepoint has recovered", async () => {
      const { db, expectStored } = await setUp();
      const trx = await db.startTransaction().execute();
      await insert(trx, 1);
      const saved = await trx.savepoint("before").execute();
      await failureOf(insert(trx, 1));
      await saved.rollbackToSavepoint("before").execute();
      await insert(trx, 2);
      await trx.commit().execute();
      await expectStored([1, 2]);
    });

    it.for(["commit", "rollback"])("frees its place when its %s meets a cut", async (verb) => {
      const { proxy, db, expectStored } = await setUp();
      const trx = await db.startTransaction().execute();
      await insert(trx, 1);
      proxy.reset();
      const error = await failureOf(trx[verb]().execute());
      expect([isUnavailable(error), isAbortedTransactionError(error)]).toEqual([true, false]);
      await expectStored([]);
    });

    it("does not commit falsely on the driver's pool either", async () => {
      const { db, expectStored } = await setUp();
      const connection = await dialect.borrow(db.pool);
      await connection.query("begin");
      const caught = await dialect.spoil((text) => connection.query(text), database.url);
      expect((await failureOf(connection.query("/* done */ COMMIT;"))).cause).toBe(caught);
      await connection.query("insert into items values (1)");
      connection.release();
      await expectStored([1]);
    });

    if (dialect === postgres) {
      it("frees its connection when the commit is refused, with the driver's error", async () => {
        const { db, expectStored } = await setUp();
        const trx = await db.startTransaction().execute();
        await run(trx, "create table late (id int unique deferrable initially deferred)");
        await run(trx, "insert into late values (1), (1)");
        expect((await failureOf(trx.commit().execute())).code).toBe("23505");
        await expectStored([]);
        await trx.rollback().execute();
      });

      it("blames the error that no savepoint recovered, which may be an outage", async () => {
        const { db } = await setUp();
        const trx = await db.startTransaction().execute();
        await run(trx, "savepoint before");
        await spoil(trx);
        await run(trx, "rollback to before");
        await failureOf(run(trx, "set local statement_timeout = 1; select pg_sleep(60)"));
        expect(await failureOf(trx.commit().execute())).toSatisfy(isUnavailable);
      });
    } else {
      it("commits the rest after an error that undid one statement", async () => {
        const { db, expectStored } = await setUp();
        await db.transaction().execute(async (trx) => {
          await insert(trx, 1);
          await failureOf(insert(trx, 1));
          expect(await run(trx, "show warnings")).toMatchObject([{ Code: 1062 }]);
          await insert(trx, 2);
        });
        await expectStored([1, 2]);
      });

      it.for(["create table if not exists items (id int)", "create table items (id int)"])(
        "goes on after the implicit commit of %s",
        async (ddl) => {
          const { db, expectStored } = await setUp();
          await db.transaction().execute(async (trx) => {
            await insert(trx, 1);
            await run(trx, ddl).catch(() => undefined);
            await failureOf(insert(trx, 1));
            await insert(trx, 2);
          });
          await expectStored([1, 2]);
        },
      );

      it("rejects after a routine has rolled it back and failed", async () => {
        const { db, expectStored } = await setUp();
        await run(db, "create procedure give_up() begin rollback; signal sqlstate '45000'; end");
        const trx = await db.startTransaction().execute();
        const caught = await failureOf(run(trx, "call give_up()"));
        expect((await failureOf(insert(trx, 1))).cause).toBe(caught);
        await trx.rollback().execute();
        await expectStored([]);
      });

      it("leaves an XA transaction to be rolled back after a deadlock", async () => {
        const { db, expectStored } = await setUp();
        await db.connection().execute(async (held) => {
          await run(held, "xa start 'spoilt'");
          await spoil(held);
          // MySQL needs this, and MariaDB refuses it.
          await run(held, "xa end 'spoilt'").catch(() => undefined);
          await run(held, "xa rollback 'spoilt'");
        });
        await expectStored([]);
      });

      it("can begin again after a deadlock, with no rollback", async () => {
        const { db, expectStored } = await setUp();
        await db.connection().execute(async (held) => {
          await run(held, "start transaction");
          await spoil(held);
          for (const text of ["start transaction", "insert into items values (1)", "commit"]) {
            await run(held, text);
          }
        });
        await expectStored([1]);
      });
    }
  });
}
