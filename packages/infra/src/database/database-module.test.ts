import { createDatabase, findServer } from "@switchgear/testbed";
import { sql } from "kysely";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { startPglite } from "../../test/embedded-servers.js";
import { containerOf, eventually, failureOf, proxyTo } from "../../test/rig.js";
import { databaseModule, isUnavailable, standardKeys } from "../index.js";

const keys = standardKeys();
const containerWith = (database) => containerOf(databaseModule({ policy: false }), { database });
const ping = (db) => sql`select 1`.execute(db);

/** Commits one row, rolls another back, and refuses a duplicate without losing the connection. */
async function expectTransactions(container) {
  const db = await container.resolve(keys.database);
  await db.schema
    .createTable("users")
    .addColumn("name", "varchar(50)", (column) => column.primaryKey())
    .execute();
  const name = "'); drop table users; -- é?";
  const insert = (into, name) => into.insertInto("users").values({ name }).executeTakeFirst();
  const inserted = await db.transaction().execute((trx) => insert(trx, name));
  expect(inserted.numInsertedOrUpdatedRows).toBe(1n);

  const duplicate = await failureOf(
    db.transaction().execute(async (trx) => {
      await insert(trx, "rolled back");
      await insert(trx, name);
    }),
  );
  expect(["23505", "ER_DUP_ENTRY"]).toContain(duplicate.code);
  expect(isUnavailable(duplicate)).toBe(false);
  expect(await db.selectFrom("users").selectAll().execute()).toEqual([{ name }]);
  expect(container.peek(keys.database)).toBe(db);
}

const dialects = [
  { server: await findServer("postgres"), dialect: "postgres" },
  { server: await findServer("mariadb"), dialect: "mysql" },
];

for (const { server, dialect } of dialects) {
  describe.skipIf(server.missing)(server.title, () => {
    let database;
    beforeAll(async () => void (database = await createDatabase(server.url)));
    afterAll(() => database.drop());

    it("runs transactions, and names its dialect", async () => {
      const container = containerWith({ url: database.url });
      await expectTransactions(container);
      expect(container.get(keys.database).dialect).toBe(dialect);
    });

    it("opens connections as callers queue, up to poolSize", async () => {
      const proxy = await proxyTo(database.url);
      const db = await containerWith({ url: proxy.url, poolSize: 3 }).resolve(keys.database);
      const held = await Promise.all([1, 2, 3].map(() => db.startTransaction().execute()));
      const queued = Promise.all(Array.from({ length: 20 }, () => ping(db)));
      await Promise.all(held.map((trx) => trx.commit().execute()));
      await queued;
      expect(proxy.attempts).toBe(3);
    });

    it("fails a caller that waits too long for a connection, and stays up", async () => {
      const container = containerWith({ url: database.url, poolSize: 1, timeoutMs: 1_000 });
      const db = await eventually(() => container.resolve(keys.database));
      const error = await db.connection().execute(() => failureOf(ping(db)));
      expect(error).toSatisfy(isUnavailable);
      expect(error.message).toContain("became free");
      await ping(db);
    });

    it("serves every query from its open connections once its login is revoked", async () => {
      const url = await database.addUser();
      const proxy = await proxyTo(url);
      const container = containerWith({ url: proxy.url });
      const db = await container.resolve(keys.database);
      await database.lockUser(url);
      await eventually(async () => {
        await Promise.all(Array.from({ length: 50 }, () => ping(db)));
        expect([proxy.attempts, proxy.openSockets]).toEqual([2, 1]);
      });
      await Promise.all(Array.from({ length: 50 }, () => ping(db)));
      expect(proxy.attempts).toBe(2);
      expect(container.peek(keys.database)).toBe(db);
    });

    it("registers a second database under another key", async () => {
      const replica = keys.database.named("replica");
      const container = containerWith({ url: database.url });
      container.load(databaseModule({ key: replica }));
      expect(await container.resolve(replica)).not.toBe(await container.resolve(keys.database));
    });
  });
}

describe("pglite", () => {
  let pglite;
  beforeAll(async () => void (pglite = await startPglite()), 60_000);
  afterAll(() => pglite.close());

  it("runs transactions, and comes back from a cut in the middle of one", async () => {
    const proxy = await proxyTo(pglite.url);
    const container = containerWith({ url: proxy.url, poolSize: 1 });
    await expectTransactions(container);
    const cut = container
      .get(keys.database)
      .transaction()
      .execute(async (trx) => {
        await trx.deleteFrom("users").execute();
        proxy.reset();
      });
    expect(await failureOf(cut)).toSatisfy(isUnavailable);
    const db = await container.resolve(keys.database);
    expect(await db.selectFrom("users").selectAll().execute()).toHaveLength(1);
  });

  it("is healthy while a transaction holds its one session", async () => {
    const container = containerWith({ url: pglite.url, poolSize: 1 });
    const db = await container.resolve(keys.database);
    const { status } = await db.transaction().execute(() => container.health());
    expect(status).toBe("up");
  });

  it("reports the real result of a slow statement, which it cannot cancel", async () => {
    const container = containerWith({ url: pglite.url, poolSize: 1, timeoutMs: 500 });
    const db = await eventually(() => container.resolve(keys.database));
    const { rows } = await sql`select 7 as n from pg_sleep(0.7)`.execute(db);
    expect(rows).toEqual([{ n: 7 }]);
    await eventually(() => container.use(keys.database, ping));
  });
});
