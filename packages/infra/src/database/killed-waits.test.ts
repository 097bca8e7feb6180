import { findServer, openSession, uniqueName } from "@switchgear/testbed";
import { Migrator } from "kysely";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { databaseWithItems, run, serviceOn } from "../../test/databases.js";
import { eventually, failureOf, ownedByTest } from "../../test/rig.js";
import { isUnavailable } from "../index.js";

const server = await findServer("mariadb");

// MariaDB ends a killed GET_LOCK with no error, and MySQL a killed SLEEP.
describe.skipIf(server.missing)(`a wait that is killed on ${server.title}`, () => {
  let database;
  beforeAll(async () => void (database = await databaseWithItems(server.url)));
  afterAll(() => database.drop());

  const open = (timeoutMs) => eventually(serviceOn({ url: database.url, timeoutMs }).open);

  it.for([
    (lock) => `select get_lock('${lock}', 60)`,
    (lock) => `/* leader */ do get_lock('${lock}', 60)`,
    () => "select sleep(60)",
    () => "set @slept = sleep(60)",
  ])("rejects as unavailable at the deadline (%#)", async (statement) => {
    const lock = uniqueName();
    const holder = await ownedByTest(openSession(database.url));
    await holder.query(`select get_lock('${lock}', 0)`);
    const db = await open();
    const waiting = db.pool.query({ sql: statement(lock), timeout: 50 });
    expect(await failureOf(waiting)).toSatisfy(isUnavailable);
    await run(db, "select 1");
  });

  it("keeps no lock for a caller who was told that the statement failed", async () => {
    const [db, lock] = [await open(), uniqueName()];
    const sql = `do get_lock('${lock}', 0), sleep(60)`;
    await failureOf(db.pool.query({ sql, timeout: 50 }));
    const free = `select is_free_lock('${lock}') as free`;
    await eventually(async () => expect(await database.query(free)).toEqual([{ free: 1 }]));
  });

  it.for(["its deadline", "an administrator"])(
    "runs no migration without the lock, when %s ends the wait",
    async (killer) => {
      const name = uniqueName();
      let [runs, finish] = [0, undefined];
      const up = () => (++runs === 1 ? new Promise((resolve) => (finish = resolve)) : undefined);
      const provider = { getMigrations: async () => ({ first: { up } }) };
      const migrate = (db) =>
        new Migrator({ db, provider, migrationTableName: name }).migrateToLatest();

      const first = migrate(await open());
      await eventually(() => expect(runs).toBe(1));
      const second = migrate(await open(killer === "its deadline" ? 500 : 60_000));
      if (killer === "an administrator") {
        const { username } = new URL(database.url);
        const waiters = `select id from information_schema.processlist
          where user = '${username}' and info like 'select get_lock%'`;
        const id = await eventually(async () => (await database.query(waiters))[0].id);
        await database.query(`kill query ${id}`);
      }
      const { error } = await second.finally(() => finish());
      expect([isUnavailable(error), runs, (await first).error]).toEqual([true, 1, undefined]);
    },
  );
});
