import { findServer } from "@switchgear/testbed";
import { sql as drizzleSql } from "drizzle-orm";
import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { drizzle as drizzlePostgres } from "drizzle-orm/node-postgres";
import { sql } from "kysely";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { databaseWithItems, isMariadb, run, serviceOn } from "../../test/databases.js";
import { withParameters } from "../../test/rig.js";

const [neighbour, big] = ["9100000000000000", "9100000000000001"];
const document = `{"id": ${big}, "ids": [-${big}, 7], "text": "a \\" ${big}", "round": 1${"0".repeat(22)}, "third": 0.3333333333333333}`;
const parsed = { id: big, ids: [`-${big}`, 7], text: `a " ${big}`, round: 1e22, third: 1 / 3 };

const mysql = await findServer("mariadb");

describe.skipIf(mysql.missing)(`values from ${mysql.title}`, () => {
  let database;
  beforeAll(async () => {
    database = await databaseWithItems(mysql.url);
    await database.query("create table big (id bigint primary key auto_increment, body json)");
  });
  afterAll(() => database.drop());
  const open = (parameters = "") =>
    serviceOn({ url: withParameters(database.url, parameters) }).open();

  it("deletes the row whose BIGINT it has read, and not its neighbour", async () => {
    const db = await open();
    await run(db, `insert into big (id) values (${neighbour}), (${big})`);
    const [{ id }] = await run(db, `select id from big where id = ${big}`);
    await db.deleteFrom("big").where("id", "=", id).execute();
    expect(await run(db, "select concat(id) as id from big")).toEqual([{ id: neighbour }]);
  });

  it.for(["query", "execute"])("gives a number where one fits, with %s", async (method) => {
    const text = `select count(*) as n, ${Number.MAX_SAFE_INTEGER} as most, -${big} as big, 0.10 as price`;
    const [rows] = await (await open()).pool[method](text);
    expect(rows).toEqual([{ n: 1, most: Number.MAX_SAFE_INTEGER, big: `-${big}`, price: "0.10" }]);
  });

  it("rounds as the driver does if the URL asks for that", async () => {
    const db = await open("supportBigNumbers=false");
    expect(await run(db, `select ${big} as id`)).toEqual([{ id: Number(big) }]);
  });

  it("gives the exact insertId", async () => {
    const id = 1_000_000_000_000_000_100n;
    const db = await open();
    expect((await db.insertInto("big").values({ id }).executeTakeFirst()).insertId).toBe(id);
    await db.deleteFrom("big").where("id", "=", id).execute();
  });

  it("has the server compute with a bigint exactly", async () => {
    const { rows } =
      await sql`select concat(${BigInt(neighbour)} + 1) as id, concat(1-${-BigInt(neighbour)}) as same`.execute(
        await open(),
      );
    expect(rows).toEqual([{ id: big, same: big }]);
  });

  it("sends an object as JSON, and never as SQL", async () => {
    const db = await open();
    await run(db, "insert into items values (1)");
    expect(await db.selectFrom("items").selectAll().where("id", "=", { id: 1 }).execute()).toEqual(
      [],
    );
    const { rows } = await sql`select concat(${{ a: [1] }}) as text`.execute(db);
    expect(rows).toEqual([{ text: '{"a":[1]}' }]);
  });

  it("leaves an object after SET to be a list of assignments", async () => {
    const db = await open();
    await db.pool.query("insert into items set ?", [{ id: 2 }]);
    expect(await run(db, "select id from items where id = 2")).toEqual([{ id: 2 }]);
  });

  it("rounds no integer in JSON, for Kysely, a prepared statement or Drizzle", async () => {
    const db = await open();
    const text = `select json_extract('${document.replace("\\", "\\\\")}', '$') as body, null as none`;
    const [prepared] = await db.pool.execute(text);
    const [drizzled] = await drizzleMysql(db.pool).execute(drizzleSql.raw(text));
    // An older mysql2 does not know that MariaDB's text is JSON, and leaves it whole.
    const asText = (await isMariadb(mysql)) && typeof prepared[0].body === "string";
    const expected = [{ body: asText ? expect.stringContaining(big) : parsed, none: null }];
    expect([await run(db, text), prepared, drizzled]).toEqual([expected, expected, expected]);
  });
});

const postgres = await findServer("postgres");

describe.skipIf(postgres.missing)(`values from ${postgres.title}`, () => {
  let database;
  beforeAll(async () => void (database = await databaseWithItems(postgres.url)));
  afterAll(() => database.drop());
  const open = () => serviceOn({ url: database.url }).open();

  it.for(["json", "jsonb"])("rounds no integer in %s, for Kysely or Drizzle", async (type) => {
    const db = await open();
    const text = `select body, array[body, null] as many from (select '${document}'::${type}) as one(body)`;
    const { rows } = await drizzlePostgres(db.pool).execute(drizzleSql.raw(text));
    const expected = [{ body: parsed, many: [parsed, null] }];
    expect([await run(db, text), rows]).toEqual([expected, expected]);
  });

  it("rounds no large number in an array of numeric, and leaves the others numbers", async () => {
    const text = `select array[[${big}, 1.5], [null, ${big}.25]]::numeric[] as amounts`;
    const amounts = [
      [big, 1.5],
      [null, `${big}.25`],
    ];
    expect(await run(await open(), text)).toEqual([{ amounts }]);
  });

  it("leaves a type to the parser that a program has set", async () => {
    const client = await (await open()).pool.connect();
    client.setTypeParser(114, (text) => text);
    const { rows } = await client.query(`select '[${big}]'::json as body`);
    client.release();
    expect(rows).toEqual([{ body: `[${big}]` }]);
  });
});
