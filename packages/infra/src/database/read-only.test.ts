import { findServer } from "@switchgear/testbed";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { databaseWithItems, run, serviceOn } from "../../test/databases.js";
import { failureOf } from "../../test/rig.js";
import { isUnavailable } from "../index.js";

const write = "insert into items values (1)";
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
    ],
    unseenRequest: "do $$ begin execute 'set default_transaction_read' || '_only = on'; end $$",
  },
  {
    server: await findServer("mariadb"),
    code: "ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION",
    requests: [
      ["start transaction read only"],
      ["set transaction read only"],
      ["set session transaction read only", "begin", "commit"],
      ["set @@session.tx_read_only = 1"],
    ],
    unseenRequest: "execute immediate concat('set tx_read', '_only = 1')",
  },
];

for (const { server, code, requests, unseenRequest } of dialects) {
  describe.skipIf(server.missing)(`a read-only error on ${server.title}`, () => {
    let database;
    beforeAll(async () => void (database = await databaseWithItems(server.url)));
    afterAll(() => database.drop());

    async function expectCallersOwn(work, parameters = "") {
      const service = serviceOn({ url: database.url + parameters, poolSize: 1 });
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
        expectCallersOwn((db) => run(db, write), "?options=-c%20default_transaction_read_only=on"));
    }

    it("is the server's once the request has ended, whatever a value says", async () => {
      const service = serviceOn({ url: database.url, poolSize: 1 });
      const db = await service.open();
      const failure = db.connection().execute(async (session) => {
        await run(session, "start transaction read only");
        await run(session, "commit");
        await run(session, "set transaction read only");
        await run(session, "select 1");
        await run(session, "select 'a; set session transaction read only'");
        await run(session, unseenRequest);
        await run(session, write);
      });
      expect(await failureOf(failure)).toMatchObject({ code: "UNAVAILABLE", cause: { code } });
      expect(service.current()).toBeUndefined();
    });
  });
}
