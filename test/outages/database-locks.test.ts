import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";
import { isUnavailable } from "@switchgear/infra";
import { resilient } from "@switchgear/resilience";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { databaseWithItems, run, serviceOn } from "../../packages/infra/test/databases.js";
import {
  eventually,
  failureOf,
  ownedByTest,
  proxyTo,
  withParameters,
} from "../../packages/infra/test/rig.js";
import { certificateFor } from "../../packages/infra/test/tls-front.js";
import {
  findBinaries,
  startPgBouncer,
  type OwnDatabaseServer,
  type TestDatabase,
} from "../../packages/testbed/src/index.js";
import { databaseServers } from "./database-servers.js";

const identity = await certificateFor("127.0.0.1");
const tls = { ca: identity.cert };
const timeoutMs = 500;
let lastId = 0;
const write = () => `insert into items values (${++lastId})`;

/**
 * A balancer that treats cancel requests with `hold`, and that keeps its connection to the server
 * when a client hangs up.
 */
async function meddlingProxy(url: string, hold: (isCancel: boolean) => Promise<unknown>) {
  const sockets: Socket[] = [];
  const server = createServer((client) => {
    const upstream = connect(Number(new URL(url).port), "127.0.0.1");
    for (const socket of [client, upstream]) sockets.push(socket.on("error", () => undefined));
    upstream.pipe(client);
    client.on("data", (data) => {
      const isCancel = data.includes("kill query") || data.includes("04d2162e", 4, "hex");
      void hold(isCancel).then(() => upstream.write(data));
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return Object.assign(new URL(url), { port: (server.address() as AddressInfo).port }).href;
}

for (const { title, missing, kind, start, sleepSql, ...dialect } of databaseServers) {
  describe.skipIf(missing)(title, () => {
    let server: OwnDatabaseServer;
    let database: TestDatabase;
    beforeAll(async () => {
      server = await start({ tls: identity });
      database = await databaseWithItems(server.url);
    });
    afterAll(() => server?.close());

    async function lock() {
      const held = await server.lockTable(database.url, "items");
      onTestFinished(() => held.release());
      return held;
    }
    /** Locking again waits for every statement that had queued behind the first lock. */
    async function expectNothingWritten(held: { release(): Promise<void> }) {
      await held.release();
      await (await lock()).release();
      expect(await database.query("select id from items")).toEqual([]);
    }
    /** The most sessions that the user in `url` has at once, while `work` runs. */
    async function peakSessions(url: string, work: Promise<unknown>) {
      let [peak, working] = [0, true];
      const done = work.finally(() => (working = false));
      while (working) peak = Math.max(peak, await server.countSessions(url));
      await done;
      return peak;
    }

    const routes: Record<string, (url: string) => Promise<{ url: string; tls?: typeof tls }>> = {
      TCP: async (url) => ({ url }),
      TLS: async (url) => ({ url, tls }),
      "a Unix socket": async (url) => ({
        url: withParameters(
          url.replace(/@[^/]*/, "@"),
          dialect.socketParameters(server.folder, server.port),
        ),
      }),
    };
    if (kind === "postgres" && !findBinaries("pgbouncer").missing) {
      const through = async (url: string, config: string[]) =>
        (await ownedByTest(startPgBouncer(server.url, { config }))).urlFor(url);
      routes.PgBouncer = async (url) => ({ url: await through(url, []) });
      routes["PgBouncer with TLS"] = async (url) => ({
        tls,
        url: await through(url, [
          "client_tls_sslmode = allow",
          `client_tls_cert_file = ${server.folder}/cert.pem`,
          `client_tls_key_file = ${server.folder}/key.pem`,
        ]),
      });
      routes["a PgBouncer with fewer connections"] = async (url) => ({
        url: await through(url, ["default_pool_size = 2"]),
      });
    }

    it.each(Object.entries(routes))(
      "cancels writes that wait for a lock, and keeps a healthy pool, over %s",
      async (_name, route) => {
        const url = await database.addUser();
        const service = serviceOn({ ...(await route(url)), poolSize: 3, timeoutMs });
        const db = await eventually(service.open);
        const held = await lock();
        const caller = async () => {
          for (let count = 0; count < 3; count++) {
            expect(await failureOf(run(db, write()))).toSatisfy(isUnavailable);
          }
        };
        const checker = async () => {
          for (let count = 0; count < 5; count++) expect(await service.health()).toBe("up");
        };
        const load = Promise.all([...Array.from({ length: 8 }, caller), checker()]);
        expect(await peakSessions(url, load)).toBeLessThanOrEqual(6);
        expect(service.current()).toBe(db);
        await expectNothingWritten(held);
      },
    );

    it("ends the sessions of replaced pools when no cancel gets through", async () => {
      const user = await database.addUser();
      const url = await meddlingProxy(user, async (isCancel) => isCancel && new Promise(() => {}));
      const service = serviceOn({ url, poolSize: 2, timeoutMs });
      const held = await lock();
      for (let round = 0; round < 3; round++) {
        const db = await eventually(service.open);
        await Promise.all([1, 2].map(() => failureOf(run(db, write()))));
        expect(service.current()).toBeUndefined();
      }
      await eventually(service.open);
      await eventually(async () => expect(await server.countSessions(user)).toBe(1));
      await expectNothingWritten(held);
    });

    it("holds replaced pools that are still leased to twice poolSize", async () => {
      const { container, open } = serviceOn({ url: database.url, poolSize: 1, timeoutMs });
      const first = await eventually(() => container.acquire("database"));
      await container.refresh("database");
      const second = await container.acquire("database");
      await expect(container.refresh("database")).rejects.toThrow(/twice poolSize/);
      await Promise.all([first.release(), second.release()]);
      await eventually(() => container.refresh("database"));
      await run(await open(), "select 1");
    });

    it("reports a statement that ends before its cancel lands, and spares the next", async () => {
      const held = await lock();
      const url = await meddlingProxy(database.url, async (isCancel) => {
        if (!isCancel) return;
        await held.release();
        await eventually(async () => expect(await database.query(all)).toHaveLength(1));
      });
      const all = "select id from items";
      onTestFinished(async () => void (await database.query("delete from items")));
      const service = serviceOn({ url, poolSize: 1, timeoutMs });
      const db = await eventually(service.open);
      await run(db, write());
      await run(db, sleepSql(0.2));
      expect(service.current()).toBe(db);
    });

    it("cancels a running statement when it is disposed", async () => {
      const url = await meddlingProxy(database.url, async () => {});
      const service = serviceOn({ url, timeoutMs: 60_000 });
      const held = await lock();
      const db = await service.open();
      const transaction = await db.startTransaction().execute();
      const failure = failureOf(run(transaction, write()));
      await service.container.close();
      expect(String(await failure)).toContain("cancelled");
      await expectNothingWritten(held);
    });

    it("takes the server's own lock time-out as unavailable, but not NOWAIT", async () => {
      const service = serviceOn({ url: database.url, poolSize: 1 });
      const db = await service.open();
      await lock();
      const nowait = kind === "postgres" ? "lock items nowait" : "lock tables items write nowait";
      const refused = await failureOf(db.transaction().execute((trx) => run(trx, nowait)));
      expect(refused).not.toSatisfy(isUnavailable);
      await run(db, dialect.lockTimeoutSql);
      const code = kind === "postgres" ? "55P03" : "ER_LOCK_WAIT_TIMEOUT";
      const error = await failureOf(run(db, write()));
      expect(error).toMatchObject({ code: "UNAVAILABLE", cause: { code } });
      expect(service.current()).toBe(db);
    });

    it("opens no circuit over the server's own lock time-outs", async () => {
      const policy = resilient({ calls: true });
      const db = await serviceOn({ url: database.url, poolSize: 1 }, { policy }).open();
      await lock();
      await run(db, dialect.lockTimeoutSql);
      for (let count = 0; count < 25; count++) await failureOf(run(db, write()));
      expect(await run(db, "select 1 as one")).toEqual([{ one: 1 }]);
    });

    it("finds a frozen server behind a busy pool, and replaces the pool at the deadline", async () => {
      const service = serviceOn({ url: database.url, poolSize: 1, timeoutMs });
      const db = await eventually(service.open);
      onTestFinished(() => server.thaw());
      await db.connection().execute(async (session) => {
        await server.freeze();
        expect(await service.health()).toBe("down");
        expect(String(await failureOf(run(session, "select 1")))).toContain("to cancel it");
      });
      expect(service.current()).toBeUndefined();
    });

    if (kind === "postgres") {
      it("binds the login to the channel when the URL requires it", async () => {
        const url = `${database.url}?channel_binding=require`;
        await serviceOn({ url, tls }).query("select 1");
        const pooler = await routes["PgBouncer with TLS"]?.(url);
        if (pooler) await expect(serviceOn(pooler).open()).rejects.toThrow(/does not offer it/);
      });
    } else {
      it("lends nobody the session that the server ends over a packet that is too large", async () => {
        await database.query("set global max_allowed_packet = 16384");
        onTestFinished(
          async () => void (await database.query("set global max_allowed_packet = default")),
        );
        const service = serviceOn({ url: database.url, poolSize: 1 });
        const db = await service.open();
        const large = failureOf(run(db, `select '${"a".repeat(20_000)}'`));
        await run(db, "select 1");
        expect([await large, service.current()]).toMatchObject([{ errno: 1153 }, db]);
      });

      it("logs in over a socket that is given as the host, with no public key", async () => {
        const url = (await database.addUser()).replace(/@[^/]*/, "@").replace(/\?.*/, "");
        await serviceOn({ url: `${url}?host=${server.folder}/socket` }).query("select 1");
      });

      it("kills no query on another server that the address has come to lead to", async () => {
        const other = await ownedByTest(server.startStandby());
        const proxy = await proxyTo(database.url);
        const service = serviceOn({ url: proxy.url, poolSize: 1, timeoutMs });
        const db = await eventually(service.open);
        proxy.redirect(other.url);
        expect(await failureOf(run(db, sleepSql(3)))).toSatisfy(isUnavailable);
        const kills = "show global status like 'Com_kill'";
        expect(await serviceOn({ url: other.url }).query(kills)).toMatchObject([{ Value: "0" }]);
      });
    }
  });
}
