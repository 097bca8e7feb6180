import { findServer } from "@switchgear/testbed";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { databaseWithItems, isMariadb, run, serviceOn } from "../../test/databases.js";
import { failureOf, withParameters } from "../../test/rig.js";
import { isUnavailable } from "../index.js";

const write = "insert into items values (1)";
const mysql = await findServer("mariadb");
const variable = (await isMariadb(mysql)) ? "tx_read_only" : "transaction_read_only";
const dialects = [
  {
    server: await findServer("postgres"),
    code: "25006",
    requests: [
      ["/* report */ BEGIN ISOLATION LEVEL SERIALIZABLE, READ ONLY"],
      ["begin", "set transaction read only", "savepoint a", "rollback to a"],
      ["begin", "set local transaction_read_only = 'on'"],
      ["set session characteristics as transaction read only", "begin", "commit"],
      ["set default_transaction_read_only to on"],
      ["select set_config('default_transaction_read_only', 'on', false)"],
      ["begin read only", "do $$ begin perform 1; end $$"],
      ["begin read only", "do 'begin perform ''a''; end'"],
      ["do $$ begin execute 'set default_transaction_read' || '_only = on'; end $$"],
      ["begin", "do $$ begin execute 'set transaction read' || ' only'; end $$"],
    ],
  },
  {
    server: mysql,
    code: "ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION",
    requests: [
      ["start transaction read only"],
      ["set transaction read only"],
      ["set session transaction read only", "begin", "commit"],
      [`set @@session.${variable} = 1`],
      [`set @request = 'set ${variable} = 1'`, "prepare request from @request", "execute request"],
    ],
  },
];

for (const { server, code, requests } of dialects) {
  describe.skipIf(server.missing)(`a read-only error on ${server.title}`, () => {
    let database;
    beforeAll(async () => void (database = await databaseWithItems(server.url)));
    afterAll(() => database.drop());

    async function expectCallersOwn(work, parameters = "") {
      const service = serviceOn({ url: withParameters(database.url, parameters), poolSize: 1 });
      const db = await service.open();
      const error = await failureOf(work(db));
      expect(error.code).toBe(code);
      expect(isUnavailable(error)).toBe(false);
      expect(service.current()).toBe(db);
    }

    it("is the caller's after setAccessMode", () =>
      expectCallersOwn((db) =>
        db
          .transaction()
          .setAccessMode("read only")
          .execute((trx) => run(trx, write)),
      ));

    it.for(requests)("is the caller's after %s %s", (statements) =>
      expectCallersOwn((db) =>
        db.connection().execute(async (session) => {
          for (const statement of [...statements, write]) await run(session, statement);
        }),
      ),
    );

    if (code === "25006") {
      it("is the caller's when the URL's options ask for it", () =>
        expectCallersOwn((db) => run(db, write), "options=-c%20default_transaction_read_only=on"));
    }
  });
}
