import { once } from "node:events";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect, promisify } from "node:util";
import { resilient } from "@switchgear/resilience";
import { findServer } from "@switchgear/testbed";
import { sql } from "drizzle-orm";
import { int, mysqlTable } from "drizzle-orm/mysql-core";
import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { migrate as migrateMysql } from "drizzle-orm/mysql2/migrator";
import { drizzle as drizzlePostgres } from "drizzle-orm/node-postgres";
import { migrate as migratePostgres } from "drizzle-orm/node-postgres/migrator";
import { integer, pgTable } from "drizzle-orm/pg-core";
import pg from "pg";
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { databaseWithItems, run, serviceOn } from "../../test/databases.js";
import { eventually, failureOf, proxyTo } from "../../test/rig.js";
import { isUnavailable } from "../index.js";

const postgres = {
  server: await findServer("postgres"),
  drizzle: drizzlePostgres,
  migrate: (db, options) => migratePostgres(db, { ...options, migrationsSchema: "public" }),
  items: pgTable("items", { id: integer() }),
  sleep: "select pg_sleep(60)",
  withTimeout: (text, ms) => ({ text, query_timeout: ms }),
  borrow: (pool, ...callback) => pool.connect(...callback),
  discard: (client) => client.release(new Error("unfit")),
  rowsOf: (result) => result.rows,
  connectEvent: "connect",
};
const mysql = {
  server: await findServer("mariadb"),
  drizzle: drizzleMysql,
  migrate: migrateMysql,
  items: mysqlTable("items", { id: int() }),
  sleep: "select sleep(60)",
  withTimeout: (sql, ms) => ({ sql, timeout: ms }),
  borrow: (pool, ...callback) => pool.getConnection(...callback),
  discard: (connection) => connection.destroy(),
  rowsOf: ([rows]) => rows,
  connectEvent: "connection",
};

for (const dialect of [postgres, mysql]) {
  const { server, items, sleep, borrow, rowsOf } = dialect;

  describe.skipIf(server.missing)(`the pool of ${server.title}`, () => {
    let database;
    beforeAll(async () => void (database = await databaseWithItems(server.url)));
    beforeEach(() => database.query("delete from items"));
    afterAll(() => database.drop());

    async function setUp({ calls = undefined, ...settings } = {}) {
      const proxy = await proxyTo(database.url);
      const options = calls ? { policy: resilient({ calls }) } : {};
      const service = serviceOn({ url: proxy.url, ...settings }, options);
      const instance = await service.open();
      const { container } = service;
      return {
        proxy,
        container,
        instance,
        pool: instance.pool,
        db: dialect.drizzle(instance.pool),
        ids: async () =>
          (await service.query("select id from items order by id")).map(({ id }) => id),
        isCurrent: () => service.current() === instance,
        calls: () => container.registrations().find(({ key }) => key === "database").policy.calls,
      };
    }

    it("runs Drizzle's queries, with its row shapes and type parsers", async () => {
      const { db, calls } = await setUp();
      await db.insert(items).values({ id: 1 });
      const day = sql`cast('2020-01-02' as date)`;
      const query = db.select({ id: items.id, day }).from(items).prepare("days");
      expect(await query.execute()).toEqual([{ id: 1, day: "2020-01-02" }]);
      const duplicate = await failureOf(db.insert(items).values({ id: 1 }));
      expect(["23505", "ER_DUP_ENTRY"]).toContain(duplicate.cause.code);
      await eventually(() => expect(calls()).toMatchObject({ succeeded: 3, failed: 0 }));
    });

    it("gives each of many transactions its own connection", async () => {
      const { db, ids } = await setUp({ poolSize: 3 });
      const attempt = (id) =>
        db.transaction(async (tx) => {
          await Promise.all([id, id + 100].map((id) => tx.insert(items).values({ id })));
          await failureOf(tx.transaction((inner) => inner.insert(items).values({ id })));
          if (id % 2) tx.rollback();
        });
      await Promise.allSettled([0, 1, 2, 3, 4, 5, 6, 7].map(attempt));
      expect(await ids()).toEqual([0, 2, 4, 6, 100, 102, 104, 106]);
    });

    it("runs Drizzle's migrator", async () => {
      const { db, ids } = await setUp();
      const migrationsFolder = await mkdtemp(join(tmpdir(), "migrations-"));
      onTestFinished(() => rm(migrationsFolder, { recursive: true }));
      await mkdir(join(migrationsFolder, "meta"));
      const journal = JSON.stringify({ entries: [{ tag: "first", when: 1 }] });
      await writeFile(join(migrationsFolder, "meta/_journal.json"), journal);
      await writeFile(join(migrationsFolder, "first.sql"), "insert into items values (7)");
      await dialect.migrate(db, { migrationsFolder });
      await dialect.migrate(db, { migrationsFolder });
      expect(await ids()).toEqual([7]);
    });

    it("fails a transaction that is cut as unavailable, and keeps none of it", async () => {
      const { proxy, db, ids, isCurrent } = await setUp();
      const cut = db.transaction(async (tx) => {
        await tx.insert(items).values({ id: 1 });
        proxy.reset();
        await tx.insert(items).values({ id: 2 });
      });
      expect(await failureOf(cut)).toSatisfy(isUnavailable);
      expect([await ids(), isCurrent()]).toEqual([[], true]);
    });

    it("ends the call of a transaction that meets silence as it begins", async () => {
      const { proxy, db, calls, isCurrent } = await setUp({ timeoutMs: 300 });
      proxy.blackHole();
      expect(await failureOf(db.transaction(async () => {}))).toSatisfy(isUnavailable);
      await eventually(() => expect([calls().failed, isCurrent()]).toEqual([1, false]));
    });

    it("cancels a statement at its own deadline, with others waiting behind it", async () => {
      const { pool, isCurrent } = await setUp();
      const connection = await borrow(pool);
      const slow = failureOf(connection.query(dialect.withTimeout(sleep, 50)));
      const next = connection.query("select 1 as n");
      connection.release();
      expect((await slow).message).toContain("within 50 ms, so the statement was cancelled");
      expect([rowsOf(await next), isCurrent()]).toEqual([[{ n: 1 }], true]);
    });

    it("is refused by an open circuit", async () => {
      const { container, db } = await setUp();
      container.setCircuit("database", "open");
      expect(await failureOf(db.select().from(items))).toMatchObject({
        cause: { code: "UNAVAILABLE", cause: { code: "CIRCUIT_OPEN" } },
      });
    });

    it("lends a connection once after a double release, and refuses its old holder", async () => {
      const { pool, ids } = await setUp({ poolSize: 1 });
      const old = await borrow(pool);
      old.release();
      const current = await borrow(pool);
      old.release();
      dialect.discard(old);
      await current.query("begin");
      const waiting = pool.query("insert into items values (1)");
      await expect(old.query("commit")).rejects.toThrow("has been released");
      await current.query("insert into items values (2)");
      await current.query("rollback");
      current.release();
      await waiting;
      expect(await ids()).toEqual([1]);
    });

    it("closes a connection that is given back as unfit, and outlives end()", async () => {
      const { pool, ids, isCurrent } = await setUp({ poolSize: 1 });
      const connection = await borrow(pool);
      await connection.query("begin");
      await connection.query("insert into items values (1)");
      dialect.discard(connection);
      await pool.end();
      expect([await ids(), isCurrent()]).toEqual([[], true]);
    });

    it("lets a listener set up each connection once", async () => {
      const { pool, ids } = await setUp({ poolSize: 1 });
      let id = 0;
      pool.on(dialect.connectEvent, (made) => made.query(`insert into items values (${++id})`));
      expect(await ids()).toEqual([1]);
      dialect.discard(await borrow(pool));
      expect(await ids()).toEqual([1, 2]);
    });

    it("shows no password when it is logged", async () => {
      const { instance, pool } = await setUp();
      const connection = await borrow(pool);
      const shown = inspect([instance, pool, connection], { depth: null, showHidden: true });
      connection.release();
      expect(shown).not.toContain(new URL(database.url).password);
    });

    if (dialect === postgres) {
      it("is a pg Pool, with callbacks and counts", async () => {
        const { pool } = await setUp({ poolSize: 1 });
        expect(pool).toBeInstanceOf(pg.Pool);
        const [error, client, done] = await new Promise((resolve) =>
          pool.connect((...args) => resolve(args)),
        );
        const waiting = promisify(pool.query.bind(pool))("select $1::int as n", [2]);
        await eventually(() => expect(pool.waitingCount).toBe(1));
        expect([error, pool.totalCount, pool.idleCount]).toEqual([undefined, 1, 0]);
        const tagged = Object.create({ text: "select $1::int as n", values: [1] });
        expect((await promisify(client.query.bind(client))(tagged)).rows).toEqual([{ n: 1 }]);
        done();
        expect((await waiting).rows).toEqual([{ n: 2 }]);
      });

      it("tells a listening client of notifications, and of its end", async () => {
        const { proxy, pool, isCurrent } = await setUp();
        const client = await pool.connect();
        await client.query("listen news");
        const [[heard]] = await Promise.all([
          once(client, "notification"),
          pool.query("notify news, 'a'"),
        ]);
        expect(heard.payload).toBe("a");
        proxy.reset();
        expect((await once(client, "error"))[0]).toSatisfy(isUnavailable);
        client.release();
        expect(isCurrent()).toBe(true);
      });

      it("is replaced when a client dies that listens for notifications and not for its end", async () => {
        const { proxy, pool, isCurrent } = await setUp();
        const client = await pool.connect();
        await client.on("notification", () => undefined).query("listen news");
        proxy.reset();
        await eventually(() => expect(isCurrent()).toBe(false));
      });

      it("refuses a cursor", async () => {
        const { pool } = await setUp();
        expect(() => pool.query({ text: "select 1", submit() {} })).toThrow("Cursors");
      });
    } else {
      it("has both of mysql2's forms", async () => {
        const { pool, ids } = await setUp();
        const connection = await promisify(pool.getConnection.bind(pool))();
        await promisify(connection.beginTransaction.bind(connection))();
        await connection.execute("insert into items values (?)", [1]);
        await connection.promise().rollback();
        await connection.beginTransaction();
        await connection.query({ sql: "insert into ?? values (?)", values: ["items", 2] });
        await connection.commit();
        pool.releaseConnection(connection);
        const [error, rows, fields] = await new Promise((resolve) =>
          pool.execute("select ? as text", [pool.escape("a")], (...args) => resolve(args)),
        );
        expect([error, rows, fields[0].name]).toEqual([null, [{ text: "'a'" }], "text"]);
        expect(await ids()).toEqual([2]);
      });

      it("refuses a stream without running it or keeping its connection", async () => {
        const { instance, pool, db } = await setUp({ poolSize: 1, timeoutMs: 2_000 });
        expect(() => pool.query("insert into items values (1)").stream()).toThrow("stream()");
        await expect(db.select().from(items).iterator().next()).rejects.toThrow("stream()");
        expect(await run(instance, "select id from items")).toEqual([]);
      });
    }
  });
}
