import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { connect } from "node:net";
import { fileURLToPath } from "node:url";
import { jetstreamManager, type StreamAPI } from "@nats-io/jetstream";
import { connect as connectToNats } from "@nats-io/transport-node";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import {
  createDatabase,
  findBinaries,
  openSession,
  queueDepth,
  runSql,
  startKafkaMock,
  startMariadb,
  startMosquitto,
  startNats,
  startPgBouncer,
  startPostgres,
  startRabbitmq,
  startRedis,
  type OwnDatabaseServer,
  type OwnRabbitmq,
  type OwnServer,
  type ServerKind,
} from "../../packages/testbed/src/index.js";

const testbed = fileURLToPath(new URL("../../packages/testbed/", import.meta.url));
const driver = createRequire(testbed);
const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 20_000 });

function describeWith(kinds: [ServerKind, ...ServerKind[]], tests: () => void) {
  const { missing, title } = findBinaries(...kinds);
  describe.skipIf(missing)(title, tests);
}

async function closedAfterTest<T extends { close(): Promise<unknown> }>(opening: Promise<T>) {
  const opened = await opening;
  onTestFinished(async () => void (await opened.close()));
  return opened;
}

/** Found by working directory, so as not to depend on the way the testbed finds them. */
function processesIn(folder: string) {
  return readdirSync("/proc").flatMap((pid) => {
    try {
      if (!readlinkSync(`/proc/${pid}/cwd`).startsWith(folder)) return [];
      const [, name, state] = /\((.*)\) (.)/.exec(readFileSync(`/proc/${pid}/stat`, "utf8"))!;
      return [{ pid, name, state }];
    } catch {
      return [];
    }
  });
}

const serverProcesses = ({ folder }: OwnServer) =>
  processesIn(folder).filter(({ name }) => name !== "epmd");

/** Notes what runs in a folder now, and returns a function that lists what is left of it. */
function trackLeftovers(folder: string) {
  const pids = processesIn(folder).map(({ pid }) => pid);
  expect(pids).not.toEqual([]);
  return () => [
    ...processesIn(folder),
    ...(existsSync(folder) ? [folder] : []),
    ...readFileSync("/proc/sysvipc/shm", "utf8")
      .split("\n")
      .filter((segment) => pids.includes(segment.trim().split(/\s+/)[4]!)),
  ];
}

/** `read` uses a new connection, and finds `expected` once the server has been written to. */
async function expectToSurviveOutages(server: OwnServer, read: () => Promise<unknown>, expected) {
  await server.kill();
  expect(serverProcesses(server)).toEqual([]);
  await expect(once(connect(server.port, "127.0.0.1"), "connect")).rejects.toThrow("ECONNREFUSED");
  await server.restart();

  await server.freeze();
  expect(new Set(serverProcesses(server).map(({ state }) => state))).toEqual(new Set("T"));
  const reading = read();
  await server.thaw();
  expect(serverProcesses(server).map(({ state }) => state)).not.toContain("T");
  expect(await reading).toEqual(expected);
}

async function expectToCloseWhileFrozen(server: OwnServer) {
  await server.freeze();
  const leftovers = trackLeftovers(server.folder);
  await server.close();
  expect(leftovers()).toEqual([]);
  await expect(server.restart()).rejects.toThrow("is closed");
}

function selfSignedCertificate() {
  const pem = execFileSync(
    "openssl",
    "req -x509 -newkey rsa:2048 -nodes -keyout - -subj /CN=localhost".split(" "),
    { encoding: "utf8", stdio: "pipe" },
  );
  const [key, cert] = pem.split(/(?=-----BEGIN CERTIFICATE)/);
  return { key: key!, cert: cert! };
}

const databases = [
  {
    kind: "postgres",
    start: startPostgres,
    readOnly: { code: "25006" },
    limitLockWait: "set lock_timeout = 50",
    async connectWithTls(url: string, ca: string) {
      const ssl = { ca, servername: "localhost", checkServerIdentity: () => undefined };
      const client = new (driver("pg").Client)({ connectionString: url, ssl });
      await client.connect();
      return client;
    },
  },
  {
    kind: "mariadb",
    start: startMariadb,
    readOnly: { errno: 1290 },
    limitLockWait: "set lock_wait_timeout = 0",
    connectWithTls: (uri: string, ca: string) =>
      driver("mysql2/promise").createConnection({ uri, ssl: { ca } }),
  },
] as const;

for (const { kind, start, readOnly, limitLockWait, connectWithTls } of databases) {
  describeWith([kind], () => {
    let tls: { cert: string; key: string };
    let server: OwnDatabaseServer;
    beforeAll(async () => {
      tls = selfSignedCertificate();
      server = await start({ tls, args: ["--max-connections=33"] });
    });
    afterAll(() => server.close());

    const insert = (url: string, id: number) => runSql(url, `insert into items values (${id})`);
    const ids = async (url: string) =>
      (await runSql(url, "select id from items order by id")).map(({ id }) => id);
    async function createItems() {
      const { url } = await createDatabase(server.url);
      await runSql(url, "create table items (id int primary key)");
      await insert(url, 1);
      return url;
    }

    it("keeps committed rows through a kill and a freeze", async () => {
      const url = await createItems();
      await expectToSurviveOutages(server, () => ids(url), [1]);
    });

    it("takes extra arguments", async () => {
      const sql = kind === "postgres" ? "show max_connections" : "select @@max_connections";
      expect(JSON.stringify(await runSql(server.url, sql))).toContain("33");
    });

    it("offers TLS with the certificate that it was given", async () => {
      await (await connectWithTls(server.url, tls.cert)).end();
      const other = selfSignedCertificate().cert;
      await expect(connectWithTls(server.url, other)).rejects.toThrow(/self.signed|signature/);
    });

    it("refuses writes on open sessions and after a restart, until it is promoted", async () => {
      const url = await createItems();
      const session = await openSession(url);
      await server.demote();
      await expect(session.query("insert into items values (2)")).rejects.toMatchObject(readOnly);
      await session.close();
      await server.restart();
      const later = await closedAfterTest(openSession(url));
      await expect(later.query("insert into items values (3)")).rejects.toMatchObject(readOnly);
      await server.promote();
      await later.query("insert into items values (4)");
      expect(await ids(url)).toEqual([1, 4]);
    });

    it("keeps readers from a locked table until the lock is released", async () => {
      const url = await createItems();
      const lock = await server.lockTable(url, "items");
      await expect(runSql(url, limitLockWait, "select * from items")).rejects.toThrow(/timeout/);
      await lock.release();
      expect(await ids(url)).toEqual([1]);
    });

    it("counts the sessions of one user", async () => {
      const database = await createDatabase(server.url);
      for (const url of [database.url, database.url, await database.addUser()]) {
        await closedAfterTest(openSession(url));
      }
      expect(await server.countSessions(database.url)).toBe(2);
    });

    it("has a read-only standby that follows it until it is promoted", async () => {
      const earlier = await createItems();
      const standby = await closedAfterTest(server.startStandby());
      expect(await ids(standby.urlFor(earlier))).toEqual([1]);
      const url = await createItems();
      await standby.catchUp();
      await expect(insert(standby.urlFor(url), 9)).rejects.toMatchObject(readOnly);

      await insert(url, 2);
      await standby.promote();
      await insert(url, 3);
      await insert(standby.urlFor(url), 4);
      await standby.restart();
      await insert(standby.urlFor(url), 5);
      expect(await ids(standby.urlFor(url))).toEqual([1, 2, 4, 5]);
    });

    it.each(["kill", "freeze"] as const)(
      "promotes a standby with the commits that it had not received at its primary's %s",
      async (outage) => {
        const url = await createItems();
        const standby = await closedAfterTest(server.startStandby());
        onTestFinished(() => server.restart());
        await standby.kill();
        await insert(url, 2);
        await server[outage]();
        await standby.restart();
        await standby.promote();
        await insert(standby.urlFor(url), 3);
        expect(await ids(standby.urlFor(url))).toEqual([1, 2, 3]);
      },
    );

    it("leaves nothing behind when it is closed while frozen", () =>
      expectToCloseWhileFrozen(server));
  });
}

describeWith(["postgres", "pgbouncer"], () => {
  let postgres: OwnDatabaseServer;
  beforeAll(async () => void (postgres = await startPostgres()));
  afterAll(() => postgres.close());

  it.each([
    ["transaction", 1],
    ["session", 2],
  ] as const)("in %s mode, serves two idle clients with %i backends", async (poolMode, count) => {
    const { url } = await createDatabase(postgres.url);
    const bouncer = await closedAfterTest(startPgBouncer(url, { poolMode }));
    for (let client = 0; client < 2; client++) {
      await (await closedAfterTest(openSession(bouncer.url))).query("select 1");
    }
    expect(await postgres.countSessions(url)).toBe(count);
  });

  it("lets every user in when it has the administrator's URL, and survives outages", async () => {
    const bouncer = await closedAfterTest(startPgBouncer(postgres.url));
    const { url } = await createDatabase(bouncer.url);
    await expectToSurviveOutages(bouncer, () => runSql(url, "select 1 as one"), [{ one: 1 }]);
    await expectToCloseWhileFrozen(bouncer);
  });
});

describeWith(["rabbitmq"], () => {
  let server: OwnRabbitmq;
  beforeAll(async () => {
    server = await startRabbitmq({ config: ["max_message_size = 1024"] });
  });
  afterAll(() => server.close());

  async function openQueue(queue: string, url = server.url) {
    const connection = await driver("amqplib").connect(url);
    onTestFinished(() => connection.close().catch(() => {}));
    connection.on("error", () => {});
    const channel = (await connection.createConfirmChannel()).on("error", () => {});
    await channel.assertQueue(queue, { durable: true });
    const publish = (size = 1) => {
      channel.sendToQueue(queue, Buffer.alloc(size), { persistent: true });
      return channel.waitForConfirms();
    };
    return { connection, channel, publish };
  }

  it("keeps confirmed messages through a kill and a freeze", async () => {
    await (await openQueue("kept")).publish();
    await expectToSurviveOutages(server, () => queueDepth(server.url, "kept"), 1);
  });

  it("blocks a publisher until the memory alarm is cleared", async () => {
    const { connection, publish } = await openQueue("alarmed");
    await server.raiseMemoryAlarm();
    const publishing = publish();
    expect(await once(connection, "blocked")).toEqual(["low on memory"]);
    await server.clearMemoryAlarm();
    await publishing;
    expect(await queueDepth(server.url, "alarmed")).toBe(1);
  });

  it("takes extra configuration", async () => {
    const { channel, publish } = await openQueue("small");
    const failed = once(channel, "error");
    await expect(publish(2048)).rejects.toThrow();
    expect(await failed).toMatchObject([{ code: 406 }]);
  });

  it("runs rabbitmqctl against its own node", async () => {
    await server.ctl("add_user", "reader", "secret");
    await server.ctl("set_permissions", "reader", "^$", "^$", ".*");
    const url = server.urlFor("amqp://reader:secret@localhost");
    await expect(openQueue("forbidden", url)).rejects.toMatchObject({ code: 403 });
    await expect(server.ctl("change_password", "stranger", "secret")).rejects.toThrow(
      /rabbitmqctl .* failed/,
    );
  });

  it("leaves nothing behind when it is closed while frozen", () =>
    expectToCloseWhileFrozen(server));
});

describeWith(["mosquitto"], () => {
  it("keeps a session's messages through a kill and a freeze", async () => {
    const server = await closedAfterTest(startMosquitto());
    const mqtt = driver("mqtt");
    const session = { clientId: "reader", clean: false, reconnectPeriod: 0 };
    const reader = await mqtt.connectAsync(server.url, session);
    await reader.subscribeAsync("news", { qos: 1 });
    await reader.endAsync();
    const writer = await mqtt.connectAsync(server.url, { reconnectPeriod: 0 });
    await writer.publishAsync("news", "kept", { qos: 1 });
    // It saves after it acknowledges, and before it reads the next packet.
    await writer.unsubscribeAsync("news");
    await writer.endAsync();

    const read = async () => {
      const client = mqtt.connect(server.url, session);
      const [, payload] = await once(client, "message");
      await client.endAsync();
      return String(payload);
    };
    await expectToSurviveOutages(server, read, "kept");
    await expectToCloseWhileFrozen(server);
  });
});

describeWith(["redis"], () => {
  it("keeps its keys through a kill and a freeze", async () => {
    const server = await closedAfterTest(startRedis());
    await server.command("set", "key", "kept");
    await expectToSurviveOutages(server, () => server.command("get", "key"), "kept");
    await expectToCloseWhileFrozen(server);
  });

  it("is a read-only replica, even after a restart, until it is promoted", async () => {
    const primary = await closedAfterTest(startRedis());
    const replica = await closedAfterTest(startRedis());
    await primary.command("set", "key", "copied");
    await replica.replicaOf(primary.url);
    expect(await replica.command("get", "key")).toBe("copied");
    await replica.restart();
    await expect(replica.command("set", "key", "own")).rejects.toThrow("READONLY");
    await replica.promote();
    expect(await replica.command("set", "key", "own")).toBe("OK");
  });

  it("takes extra arguments, and can be closed when it is dead", async () => {
    const server = await closedAfterTest(startRedis({ args: ["--min-replicas-to-write", "1"] }));
    await expect(server.command("set", "key", "value")).rejects.toThrow("NOREPLICAS");
    const leftovers = trackLeftovers(server.folder);
    await server.kill();
    await expect(server.freeze()).rejects.toThrow("not running");
    await server.close();
    expect(leftovers()).toEqual([]);
  });

  it("shows the log of a server that does not start", async () => {
    await expect(startRedis({ args: ["--no-such-setting", "1"] })).rejects.toThrow(
      /Cannot start redis.*Bad directive/s,
    );
  });
});

describeWith(["nats"], () => {
  it("keeps its streams through a kill and a freeze", async () => {
    const server = await closedAfterTest(startNats());
    async function withStreams<T>(work: (streams: StreamAPI) => Promise<T>) {
      await using nats = await connectToNats({ servers: server.url });
      return await work((await jetstreamManager(nats)).streams);
    }
    await withStreams((streams) => streams.add({ name: "KEPT" }));
    const read = () => withStreams((streams) => streams.names().next());
    await expectToSurviveOutages(server, read, ["KEPT"]);
    await expectToCloseWhileFrozen(server);
  });
});

describeWith(["kafka"], () => {
  it("listens on its URL, and leaves nothing behind", async () => {
    const broker = await closedAfterTest(startKafkaMock());
    const socket = connect(Number(new URL(broker.url).port), "127.0.0.1");
    await once(socket, "connect").finally(() => socket.destroy());
    const leftovers = trackLeftovers(broker.folder);
    await broker.close();
    expect(leftovers()).toEqual([]);
  });
});

describeWith(["postgres"], () => {
  it("ends a frozen server when the process that started it is killed", async () => {
    const outfile = `${testbed}node_modules/.cache/frozen-server.mjs`;
    const contents = `
      import { startPostgres } from "./src/index.js";
      const server = await startPostgres();
      await server.freeze();
      console.log(server.folder);
      process.stdin.resume();`;
    const bundle = { bundle: true, packages: "external", platform: "node", format: "esm" } as const;
    buildSync({ ...bundle, stdin: { contents, resolveDir: testbed }, outfile });
    const owner = spawn(process.execPath, [outfile], { stdio: ["pipe", "pipe", "inherit"] });
    onTestFinished(() => void owner.kill("SIGKILL"));
    const leftovers = trackLeftovers(String(await once(owner.stdout, "data")).trim());
    owner.kill("SIGKILL");
    await eventually(leftovers).toEqual([]);
  });
});

it.runIf(process.platform === "linux")("reports missing binaries, and fails for them in CI", () => {
  const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => void (vi.unstubAllEnvs(), stderr.mockRestore()));
  vi.stubEnv("PATH", "").stubEnv("CI", "");
  const title = "redis (skipped: binaries are missing; run apt-get install redis-server)";
  expect(findBinaries("redis")).toEqual({ missing: true, title });
  expect(stderr).toHaveBeenCalledWith(`${title}\n`);
  vi.stubEnv("CI", "true");
  expect(() => findBinaries("redis")).toThrow("CI needs redis");
});
