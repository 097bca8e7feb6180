import { once } from "node:events";
import { connect, createServer } from "node:net";
import { findServer } from "@switchgear/testbed";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { databaseWithItems, run, serviceOn } from "../../test/databases.js";
import { eventually, failureOf, proxyTo } from "../../test/rig.js";
import { isUnavailable } from "../index.js";

const dialects = [
  {
    server: await findServer("postgres"),
    ownId: "select pg_backend_pid() as id",
    kill: (id) => `select pg_terminate_backend(${id})`,
    killSelf: "set role none; select pg_terminate_backend(pg_backend_pid()), pg_sleep(30)",
    find: (id) => `select pid from pg_stat_activity where pid = ${id}`,
    endWhenIdle: "set idle_in_transaction_session_timeout = 100",
  },
  {
    server: await findServer("mariadb"),
    ownId: "select connection_id() as id",
    kill: (id) => `kill ${id}`,
    killSelf: "kill connection_id()",
    find: (id) => `select id from information_schema.processlist where id = ${id}`,
    endWhenIdle: "set wait_timeout = 1",
  },
];

/** A proxy that lets `count` logins after the first succeed, and then calls `end` with each one. */
async function endingLogins(url, count, end) {
  const { hostname, port } = new URL(url);
  let logins = 0;
  const proxy = createServer((client) => {
    const ends = ++logins > 1 && logins <= count + 1;
    const upstream = connect(Number(port), hostname);
    for (const socket of [client, upstream]) socket.on("error", () => undefined);
    upstream.pipe(client).on("close", () => upstream.destroy());
    client.on("data", (data) =>
      ends && data.includes("select") ? end(client) : upstream.write(data),
    );
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  return Object.assign(new URL(url), { host: `127.0.0.1:${proxy.address().port}` }).href;
}

for (const { server, ownId, kill, killSelf, find, endWhenIdle } of dialects) {
  describe.skipIf(server.missing)(`a session that ${server.title} ends`, () => {
    let database;
    beforeAll(async () => void (database = await databaseWithItems(server.url)));
    afterAll(() => database.drop());

    const idOf = async (db) => (await run(db, ownId))[0].id;
    const gone = (id) => eventually(async () => expect(await database.query(find(id))).toEqual([]));
    const end = (id) => database.query(kill(id)).then(() => gone(id));
    async function setUp(settings = {}, url = database.url) {
      const proxy = await proxyTo(url);
      const service = serviceOn({ url: proxy.url, ...settings }, {});
      return { proxy, service, db: await service.open() };
    }
    const fill = async (db, count) => {
      const begin = () => db.startTransaction().execute();
      const held = await Promise.all(Array.from({ length: count }, begin));
      await Promise.all(held.map((trx) => trx.commit().execute()));
    };

    it("is replaced while idle, although it was the only one", async () => {
      const { proxy, service, db } = await setUp();
      await end(await idOf(db));
      await eventually(() => expect(proxy.attempts).toBe(2));
      await run(db, "select 1");
      expect(service.current()).toBe(db);
    });

    it("fails its own transaction, and neither another nor the callers in the queue", async () => {
      const { service, db } = await setUp({ poolSize: 2 });
      const [victim, bystander] = [
        await db.startTransaction().execute(),
        await db.startTransaction().execute(),
      ];
      await run(bystander, "insert into items values (1)");
      await run(victim, "insert into items values (2)");
      const queued = Promise.all(Array.from({ length: 100 }, () => run(db, "select 1")));
      await run(victim, endWhenIdle);
      // They get its place, although its holder has not given it back.
      await queued;
      expect(await failureOf(victim.commit().execute())).toSatisfy(isUnavailable);
      await bystander.commit().execute();
      expect(await run(db, "select id from items")).toEqual([{ id: 1 }]);
      expect(service.current()).toBe(db);
    });

    it.for(["use", "call"])("opens no circuit, however often, under container.%s", async (verb) => {
      const { service, db } = await setUp({ poolSize: 1 });
      for (let count = 0; count < 30; count++) {
        const victim = service.container[verb]("database", (db) =>
          db.transaction().execute(async (trx) => {
            await database.query(kill(await idOf(trx)));
            await eventually(() => failureOf(run(trx, "select 1")));
          }),
        );
        expect(await failureOf(victim)).toSatisfy(isUnavailable);
      }
      await run(db, "select 1");
      expect([service.current(), await service.health()]).toEqual([db, "up"]);
    });

    it("fails the statement that it was running, and not the next in the queue", async () => {
      const { service, db } = await setUp({ poolSize: 1 });
      const [error, rows] = await Promise.all([
        failureOf(run(db, killSelf)),
        run(db, "select 1 as n"),
      ]);
      expect([isUnavailable(error), rows, service.current()]).toEqual([true, [{ n: 1 }], db]);
    });

    it("does not fail the health check that it was carrying", async () => {
      const { proxy, service, db } = await setUp();
      proxy.blackHole();
      proxy.restore();
      const health = service.health();
      proxy.reset();
      expect([await health, service.current()]).toEqual(["up", db]);
    });

    it("does not keep the pool from a server that is gone", async () => {
      const { proxy, service, db } = await setUp();
      await fill(db, 3);
      proxy.refuse();
      await eventually(() => expect(service.current()).toBeUndefined());
    });

    it("has the idle sessions checked, which may have died without a word", async () => {
      const { proxy, service, db } = await setUp({ timeoutMs: 1_000 });
      const victim = await db.connection().execute(() => {
        proxy.blackHole();
        proxy.restore();
        return db.startTransaction().execute();
      });
      await end(await idOf(victim));
      await eventually(() => expect(service.current()).toBeUndefined());
    });

    it("is replaced again if its replacement is ended as it logs in", async () => {
      const url = await endingLogins(database.url, 2, (client) => client.destroy());
      const { service, db } = await setUp({}, url);
      await end(await idOf(db));
      await run(db, "select 1");
      expect(service.current()).toBe(db);
    });

    if (server.url.startsWith("postgres")) {
      it("is replaced for as long as the server says that it ends logins on purpose", async () => {
        const user = await database.addUser();
        const sessions = `pg_stat_activity where usename = '${new URL(user).username}'`;
        const endAll = () => database.query(`select pg_terminate_backend(pid) from ${sessions}`);
        const { service, db } = await setUp({}, await endingLogins(user, 5, endAll));
        await end(await idOf(db));
        await run(db, "select 1");
        expect(service.current()).toBe(db);
      });
    }

    it("has the next host tried first, if its own has fallen silent", async () => {
      const [first, second] = [await proxyTo(database.url), await proxyTo(database.url)];
      const hosts = `@127.0.0.1:${first.port},127.0.0.1:${second.port}`;
      const service = serviceOn({ url: database.url.replace(/@[^/]*/, hosts), timeoutMs: 2_000 });
      await service.open();
      first.reset();
      first.blackHole();
      await eventually(() => expect(service.current()).toBeUndefined());
      await service.query("select 1");
      expect([first.attempts, second.attempts]).toEqual([2, 1]);
    });

    it("leaves the others to serve when no login can replace it", async () => {
      const url = await database.addUser();
      const { proxy, service, db } = await setUp({ poolSize: 2 }, url);
      await fill(db, 2);
      await database.lockUser(url);
      await end(await idOf(db));
      await eventually(() => expect([proxy.attempts, proxy.openSockets]).toEqual([3, 1]));
      await Promise.all(Array.from({ length: 20 }, () => run(db, "select 1")));
      expect(service.current()).toBe(db);
    });
  });
}
