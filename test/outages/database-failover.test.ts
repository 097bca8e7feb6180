import { isUnavailable } from "@switchgear/infra";
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from "vitest";
import { databaseWithItems, run, serviceOn } from "../../packages/infra/test/databases.js";
import {
  eventually,
  failureOf,
  ownedByTest,
  proxyTo,
  withParameters,
} from "../../packages/infra/test/rig.js";
import {
  findBinaries,
  startPgBouncer,
  type OwnDatabaseServer,
  type TestDatabase,
} from "../../packages/testbed/src/index.js";
import { databaseServers } from "./database-servers.js";

let lastId = 0;
const write = () => `insert into items values (${++lastId})`;

for (const { title, missing, kind, start, portSql } of databaseServers) {
  describe.skipIf(missing)(title, () => {
    let primary: OwnDatabaseServer;
    /** `standby` is never promoted. */
    let standby: OwnDatabaseServer;
    /** A standby that was promoted, and has the table and the user. */
    let successor: OwnDatabaseServer;
    let database: TestDatabase;

    beforeAll(async () => {
      primary = await start();
      database = await databaseWithItems(primary.url);
      [standby, successor] = await Promise.all([primary.startStandby(), primary.startStandby()]);
      await successor.promote();
    });
    beforeEach(async () => void (await Promise.all([primary.promote(), successor.promote()])));
    afterAll(() => Promise.all([primary, standby, successor].map((server) => server?.close())));

    const portOf = async (db: Parameters<typeof run>[0]) =>
      Number((await run(db, portSql))[0]?.port);
    async function behindProxy(settings = {}, server = primary) {
      const proxy = await proxyTo(server.urlFor(database.url));
      const service = serviceOn({ url: proxy.url, ...settings });
      return { proxy, service, db: await service.open() };
    }
    function urlOf(ports: number[], target: string) {
      const hosts = ports.map((port) => `127.0.0.1:${port}`).join();
      const url = database.url.replace(/@[^/]*/, `@${hosts}`);
      return withParameters(url, `target_session_attrs=${target}`);
    }

    it("takes a refused write as unavailable, and moves to the new primary", async () => {
      const { proxy, service, db } = await behindProxy();
      await primary.demote();
      proxy.redirect(successor.url);
      const error = await failureOf(db.transaction().execute((trx) => run(trx, write())));
      const code = kind === "postgres" ? "25006" : "ER_OPTION_PREVENTS_STATEMENT";
      expect(error).toMatchObject({ code: "UNAVAILABLE", cause: { code } });
      await service.query(write());
      expect(await portOf(await service.open())).toBe(successor.port);
    });

    it("takes a refused write for the server's once a request to be read-only has ended", async () => {
      const { service, db } = await behindProxy();
      const failure = db.connection().execute(async (session) => {
        await run(session, "start transaction read only");
        await run(session, "commit");
        await run(session, "set transaction read only");
        await run(session, "select 1");
        await run(session, "select 'a; set session transaction read only'");
        await run(session, "commit");
        await primary.demote();
        await run(session, write());
      });
      expect(await failureOf(failure)).toSatisfy(isUnavailable);
      expect(service.current()).toBeUndefined();
    });

    it("takes a refused write for the server's if the server then refuses a login", async () => {
      const url = await database.addUser();
      const service = serviceOn({ url });
      const db = await service.open();
      await database.lockUser(url);
      await primary.demote();
      const error = await failureOf(db.transaction().execute((trx) => run(trx, write())));
      expect([isUnavailable(error), service.current()]).toEqual([true, undefined]);
    });

    if (kind === "postgres") {
      it.for([
        "start transaction isolation level serializable",
        "start transaction isolation level serializable read only",
        "start transaction read write",
        "select * from scratch",
      ])(
        "takes a standby's refusal of %s as unavailable, unless the key only reads",
        async (text) => {
          await database.query("create unlogged table if not exists scratch (id int)");
          await standby.catchUp();
          const { service, db } = await behindProxy({}, standby);
          const error = await failureOf(run(db, text));
          expect(error).toMatchObject({ code: "UNAVAILABLE", cause: { code: "0A000" } });
          expect(service.current()).toBeUndefined();

          const reader = await behindProxy({ readOnly: true }, standby);
          expect(await failureOf(run(reader.db, text))).toMatchObject({ code: "0A000" });
          expect(reader.service.current()).toBe(reader.db);
        },
      );

      it.for(["select count(*) from items for update", "set default_with_oids = on"])(
        "leaves %s, which no server supports, to the caller on a standby",
        async (text) => {
          const { service, db } = await behindProxy({}, standby);
          expect(await failureOf(run(db, text))).toMatchObject({ code: "0A000" });
          expect(service.current()).toBe(db);
        },
      );

      it("takes no block's END for that of a read-only transaction on a standby", async () => {
        const { service, db } = await behindProxy({}, standby);
        const trx = await db.startTransaction().setAccessMode("read only").execute();
        await run(trx, "do $$ begin perform 1; end $$");
        expect(await failureOf(run(trx, write()))).toMatchObject({ code: "25006" });
        await trx.rollback().execute();
        expect(service.current()).toBe(db);
      });
    }

    it("finds the demotion in a health check, and then the new primary, with no write", async () => {
      const { proxy, service, db } = await behindProxy();
      await primary.demote();
      await service.health();
      expect(await service.open()).not.toBe(db);
      proxy.redirect(successor.url);
      await eventually(async () => {
        await service.health();
        expect(await portOf(await service.open())).toBe(successor.port);
      });
    });

    it("never lends a connection to a second server", async () => {
      const { proxy, service, db } = await behindProxy();
      const held = await db.startTransaction().execute();
      proxy.redirect(successor.url);
      const queued = portOf(db);
      await eventually(() => expect(proxy.attempts).toBeGreaterThan(2));
      await held.commit().execute();
      expect(await queued).toBe(primary.port);
      expect(service.current()).toBe(db);
    });

    it("gives up a read-only server when the growing pool finds one that takes writes", async () => {
      await primary.demote();
      const { proxy, service, db } = await behindProxy();
      proxy.redirect(successor.url);
      expect(await db.connection().execute(() => failureOf(portOf(db)))).toSatisfy(isUnavailable);
      expect(await portOf(await service.open())).toBe(successor.port);
    });

    it("reads from an endpoint that balances over replicas, until one is promoted", async () => {
      await successor.demote();
      const { proxy, service, db } = await behindProxy({}, standby);
      proxy.redirect(successor.url);
      const ports = await db.connection().execute((one) => Promise.all([portOf(one), portOf(db)]));
      expect(ports).toEqual([standby.port, successor.port]);
      expect([await service.health(), await service.health()]).toEqual(["up", "up"]);
      expect(service.current()).toBe(db);
      await successor.promote();
      await service.health();
      await service.health();
      expect(service.current()).toBeUndefined();
    });

    it("leaves a refused write to the caller of a readOnly key or transaction", async () => {
      const reader = await behindProxy({ readOnly: true }, standby);
      expect(await failureOf(run(reader.db, write()))).not.toSatisfy(isUnavailable);
      expect(reader.service.current()).toBe(reader.db);

      const { service, db } = await behindProxy({}, standby);
      const readOnly = db.transaction().setAccessMode("read only");
      const error = await failureOf(readOnly.execute((trx) => run(trx, write())));
      expect(error).not.toSatisfy(isUnavailable);
      expect(service.current()).toBe(db);
    });

    it("paces the rebuilds of a read-only spell with the call circuit", async () => {
      const proxy = await proxyTo(standby.urlFor(database.url));
      const service = serviceOn({ url: proxy.url }, {});
      for (let count = 0; count < 100; count++) {
        expect(await failureOf(service.query(write()))).toSatisfy(isUnavailable);
      }
      expect(proxy.attempts).toBeLessThan(30);
    });

    it.each([
      ["any", "first"],
      ["read-write", "primary"],
      ["primary", "primary"],
      ["read-only", "standby"],
      ["standby", "standby"],
      ["prefer-standby", "standby"],
    ])("takes for target_session_attrs=%s the %s", async (target, expected) => {
      for (const order of [
        [primary, standby],
        [standby, primary],
      ]) {
        const ports = order.map(({ port }) => port);
        const db = await serviceOn({ url: urlOf(ports, target) }).open();
        expect(await portOf(db)).toBe({ first: order[0], primary, standby }[expected]?.port);
      }
    });

    it("passes over a dead and a silent host, and falls back from prefer-standby", async () => {
      const [dead, silent] = [await proxyTo(standby.url), await proxyTo(standby.url)];
      dead.refuse();
      silent.blackHole();
      const url = urlOf([silent.port, primary.port, dead.port], "prefer-standby");
      expect(await portOf(await serviceOn({ url, timeoutMs: 3_000 }).open())).toBe(primary.port);
    });

    it("takes lists of hosts and ports as parameters, and follows a failover", async () => {
      const lists = `host=127.0.0.1,127.0.0.1&port=${primary.port},${successor.port}`;
      const service = serviceOn({ url: `${urlOf([], "read-write")}&${lists}` });
      await service.query(write());
      await primary.demote();
      expect(await failureOf(service.query(write()))).toSatisfy(isUnavailable);
      expect(await portOf(await service.open())).toBe(successor.port);
    });

    it("says why each host was passed over", async () => {
      const dead = await proxyTo(standby.url);
      dead.refuse();
      const url = urlOf([dead.port, standby.port], "primary");
      const error = await failureOf(serviceOn({ url }).open());
      expect(error).toSatisfy(isUnavailable);
      expect(String(error)).toMatch(`${standby.port}: it is not primary`);
      expect(String(error)).toMatch(`${dead.port}: `);
      expect(String(error)).not.toContain(new URL(database.url).password);
    });

    const bouncer = findBinaries("pgbouncer");
    if (kind === "postgres")
      it.skipIf(bouncer.missing)(
        "grows again once PgBouncer has moved its clients to a new primary",
        async () => {
          const proxy = await proxyTo(primary.url);
          const pooler = await ownedByTest(startPgBouncer(proxy.url));
          const service = serviceOn({ url: pooler.urlFor(database.url) });
          const db = await service.open();
          proxy.redirect(successor.url);
          proxy.reset();
          await vi.waitUntil(() => proxy.openSockets === 0);
          await eventually(async () => expect(await service.health()).toBe("up"));
          const both = await db.transaction().execute((one) => Promise.all([one, db].map(portOf)));
          expect(both).toEqual([successor.port, successor.port]);
        },
      );
  });
}
