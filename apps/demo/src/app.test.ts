import { readFile } from "node:fs/promises";
import { createApp } from "@switchgear/app";
import type { RegistrationsReport } from "@switchgear/inspect";
import { startProxy } from "@switchgear/testbed/proxy";
import { sql } from "kysely";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import type { User } from "./api/users.js";
import { demoApp } from "./app.js";
import { defaultRoles, type Role } from "./config/roles.js";
import { keys } from "./contracts/keys.js";
import { welcomeRoute } from "./contracts/user-created.js";
import { startBroker } from "./embedded/broker.js";
import type { EmbeddedServer } from "./embedded/embedded-server.js";
import { startPostgres } from "./embedded/postgres.js";
import { originOf } from "./http/origin.js";
import { startFaultyMailer } from "./story/faulty-mailer.js";
import { until } from "./story/until.js";

let postgres: EmbeddedServer;
beforeAll(async () => void (postgres = await startPostgres()), 120_000);
afterAll(() => postgres.close());

interface Options {
  running?: readonly Role[];
  script?: string;
  resending?: boolean;
  mailerUrl?: string[];
  brokerUrl?: string;
}

/** The demo on an empty database, or on the one that `script` makes. */
async function startDemo({
  running = defaultRoles,
  script = "",
  resending = false,
  mailerUrl,
  brokerUrl,
}: Options = {}) {
  const proxy = await startProxy(postgres.url);
  const app = await createApp({
    ...demoApp({ roles: running, fallbackToken: "token" }),
    processEnv: {},
    defaults: {
      http: { port: 0 },
      logger: { level: "silent" },
      database: { url: proxy.url, poolSize: 1, timeoutMs: 30_000 },
      mailer: { url: mailerUrl },
      messaging: { url: brokerUrl },
      outbox: { pollMs: 10 },
      policy: { retry: { initialDelayMs: 1 }, breaker: { resetTimeoutMs: 50 } },
      supervisor: { intervalMs: 50 },
    },
  });
  onTestFinished(() => app.close().finally(proxy.close));
  const { container } = app;
  const query = (text: string) =>
    container.use(keys.database, async (db) => (await sql.raw(text).execute(db)).rows);
  await query(`drop schema public cascade; create schema public; ${script}`);
  // It would hide an event that the outbox had lost.
  if (!resending) container.unregister("resend");
  await app.start();

  const origin = originOf(container.get(keys.http_server));
  const get = (path: string, init?: RequestInit) => fetch(origin + path, init);
  const post = (body: unknown) =>
    get("/users", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
  const welcomed = (id: string) =>
    until("a welcome", async () => {
      const user = (await (await get(`/users/${id}`)).json()) as User;
      return user.welcome && user;
    });
  const create = async (body: unknown) => (await (await post(body)).json()) as { id: string };
  return { container, proxy, query, get, post, create, welcomed };
}

const releasedDatabase = () =>
  readFile(new URL("../test/release-0.1/database.sql", import.meta.url), "utf8");

const ada = { email: "ada@example.com", name: "Ada" };

describe("the users API", () => {
  it("stores a user, who is then welcomed", async () => {
    const { post, welcomed } = await startDemo();
    const name = `Zoë "李" <b>'; drop table users; --`;
    const response = await post({ email: "Zoe@Example.xn--p1ai", name });
    const user = (await response.json()) as { id: string };

    expect(response.status).toBe(201);
    expect(response.headers.get("location")).toBe(`/users/${user.id}`);
    expect(user).toMatchObject({ email: "zoe@example.xn--p1ai", name, welcome: null });
    expect(await welcomed(user.id)).toEqual({
      ...user,
      welcome: { message: `Welcome, ${name}!`, sentAt: expect.any(String) },
    });
  });

  it("answers a bad body with 400 and its cause, and stores nothing", async () => {
    const { post, query } = await startDemo();
    const bodies = [
      [{ name: "Ada" }, "email"],
      [{ ...ada, email: "ada" }, "email"],
      [{ ...ada, email: "ada@example" }, "email"],
      [{ ...ada, email: "a..da@example.com" }, "email"],
      [{ ...ada, name: " " }, "name"],
      [{ ...ada, name: "a".repeat(201) }, "name"],
      [{ ...ada, name: "A\0da" }, "Control characters"],
      [{ ...ada, name: "Jos\uFFFD" }, "broken Unicode"],
      [{ ...ada, admin: true }, "admin"],
      [[], "body"],
      ["{", "JSON"],
    ] as const;
    for (const [body, cause] of bodies) {
      const response = await post(body);
      expect([response.status, await response.json()]).toEqual([
        400,
        { error: expect.stringContaining(cause) },
      ]);
    }
    expect(await query("select * from users")).toEqual([]);
  });

  it("stores the longest name and an email with every sign", async () => {
    const { create, welcomed } = await startDemo();
    const user = { email: "r&d!#$%'*+-/=?^_`{|}~@example.com", name: "𠮷".repeat(200) };
    expect(await welcomed((await create(user)).id)).toMatchObject(user);
  });

  it("takes a body of 16,384 bytes, and answers a longer one with 413 and the limit", async () => {
    const { post } = await startDemo({ running: ["api"] });
    const response = await post(JSON.stringify(ada).padEnd(16_385));
    expect([response.status, await response.json()]).toEqual([
      413,
      { error: "The body is over the limit of 16384 bytes." },
    ]);
    expect((await post(JSON.stringify(ada).padEnd(16_384))).status).toBe(201);
  });

  it("answers a taken email with 409, in any case, and writes no second event", async () => {
    const { post, query } = await startDemo({ running: ["api"] });
    const responses = await Promise.all([post(ada), post({ ...ada, email: "ADA@example.com" })]);
    expect(responses.map(({ status }) => status).sort()).toEqual([201, 409]);
    expect(await query("select * from outbox")).toHaveLength(1);
  });

  it("stores no user whose event cannot be stored", async () => {
    const { container, post, query } = await startDemo({ running: ["api"] });
    await container.resolve(keys.tables);
    await query("alter table outbox add check (topic = '')");
    const response = await post(ada);
    expect([response.status, await response.json()]).toEqual([
      500,
      { error: "The request failed." },
    ]);
    expect(await query("select * from users")).toEqual([]);
  });

  it("answers an unknown or malformed id with 404", async () => {
    const { get } = await startDemo({ running: ["api"] });
    for (const id of [crypto.randomUUID(), "ada", "%00"]) {
      expect((await get(`/users/${id}`)).status).toBe(404);
    }
  });

  it("answers 503 with Retry-After during an outage, and heals afterwards", async () => {
    const { proxy, post, create, welcomed } = await startDemo();
    proxy.refuse();
    const response = await post(ada);
    expect([response.status, response.headers.get("retry-after")]).toEqual([503, "1"]);
    expect(await response.text()).not.toContain("127.0.0.1");

    proxy.restore();
    const id = await until("a 201", async () => (await create(ada)).id);
    expect(await welcomed(id)).toMatchObject(ada);
  });
});

describe("the notifier", () => {
  it("keeps the first welcome, and asks for no second mail, when an event comes again", async () => {
    await using mailer = await startFaultyMailer();
    const { container, create, welcomed } = await startDemo({ mailerUrl: mailer.urls });
    const { id } = await create(ada);
    const before = await welcomed(id);
    const messaging = await container.resolve(keys.messaging);
    await messaging.publish(welcomeRoute.topic, { id, name: "Again" });
    // MQTT delivers in order, so once a later user is welcomed the repeat has been handled.
    await welcomed((await create({ ...ada, email: "later@example.com" })).id);
    expect(await welcomed(id)).toEqual(before);
    const requests = mailer.replicas.flatMap(({ requests }) => requests);
    expect(requests.filter((key) => key === `welcome-${id}`)).toHaveLength(1);
    expect(mailer.sent[0]).toEqual({ to: ada.email, text: "Welcome, Ada!" });
  });

  it("outlasts more mailer failures than would dead-letter an event", async () => {
    await using mailer = await startFaultyMailer();
    const { container, create, query, welcomed } = await startDemo({ mailerUrl: mailer.urls });
    const notices: string[] = [];
    container.on((event) => {
      if (event.type === "notice" && event.key === "messaging") notices.push(event.name);
    });
    // A 404 opens no circuit, whose refusals would pass as an outage whatever the notifier did.
    mailer.setAll(404);
    const { id } = await create(ada);
    await until("five failures", () => notices.length >= 5);
    expect(await query("select * from welcomes")).toEqual([]);

    mailer.setAll(undefined);
    await welcomed(id);
    expect(new Set(notices)).toEqual(new Set(["retry_unavailable"]));
    expect(mailer.sent).toHaveLength(1);
  }, 60_000);

  it("sends no second mail when the first could not be recorded", async () => {
    await using mailer = await startFaultyMailer();
    const { container, create, query, welcomed } = await startDemo({ mailerUrl: mailer.urls });
    await container.resolve(keys.tables);
    await query("alter table welcomes add constraint refuse check (message = '')");
    const { id } = await create(ada);
    await until("a second request", () => mailer.replicas.flatMap((one) => one.requests)[1]);
    await query("alter table welcomes drop constraint refuse");
    await welcomed(id);
    expect(mailer.sent).toHaveLength(1);
  });

  it("has three embedded replicas if no mailer is configured", async () => {
    const { container, create, welcomed } = await startDemo();
    await welcomed((await create(ada)).id);
    const replica = { url: expect.stringContaining("http://127.0.0.1:"), state: "up" };
    expect(container.select([keys.mailer])[0]?.details).toMatchObject({
      replicas: [replica, replica, replica],
    });
  });
});

it("welcomes a user whose event was lost with the embedded broker", async () => {
  const script = `${await releasedDatabase()}; delete from outbox`;
  const { welcomed } = await startDemo({ script, resending: true });
  expect(await welcomed("22222222-2222-4222-8222-222222222222")).toMatchObject({ name: "Grace" });
});

it("stays ready, and accepts users, while the broker is down", async () => {
  const broker = await startBroker();
  const proxy = await startProxy(broker.url);
  onTestFinished(() => proxy.close().finally(broker.close));
  const { container, get, post } = await startDemo({ brokerUrl: proxy.url, resending: true });
  proxy.refuse();
  await until("the broker's loss", () => container.peek(keys.messaging) === undefined);
  expect((await get("/_switchgear/readyz")).status).toBe(200);
  expect((await post(ada)).status).toBe(201);
});

describe("the introspection endpoint", () => {
  it("needs the token, and shows that an API alone has no broker", async () => {
    const { get } = await startDemo({ running: ["api"] });
    expect((await get("/_switchgear/registrations")).status).toBe(401);
    const headers = { authorization: "Bearer token" };
    const response = await get("/_switchgear/registrations", { headers });
    const report = (await response.json()) as RegistrationsReport;
    const names = report.registrations.map(({ key }) => key);
    expect(names).toContain("database");
    expect(names).not.toContain("messaging");
  });
});

describe("a database of release 0.1", () => {
  it("opens, with its users and the events that it had not sent", async () => {
    const { welcomed } = await startDemo({ script: await releasedDatabase() });
    expect(await welcomed("11111111-1111-4111-8111-111111111111")).toMatchObject({
      ...ada,
      welcome: { message: "Welcome, Ada!", sentAt: "2025-01-01T00:00:01.000Z" },
    });
    expect(await welcomed("22222222-2222-4222-8222-222222222222")).toMatchObject({ name: "Grace" });
  });

  it("welcomes and shows a user whom the API would now refuse", async () => {
    const user = { email: "old@example-.com", name: "\u200B" };
    const script = `${await releasedDatabase()}; delete from outbox;
      update users set email = '${user.email}', name = '${user.name}' where name = 'Grace'`;
    const { welcomed } = await startDemo({ script, resending: true });
    expect(await welcomed("22222222-2222-4222-8222-222222222222")).toMatchObject({
      ...user,
      welcome: { message: "Welcome, \u200B!" },
    });
  });

  // PostgreSQL cannot read another major version's folder. Write a conversion before changing this.
  it("is in the format of the embedded server's major version", async () => {
    const { query } = await startDemo({ running: ["api"] });
    expect(await query("show server_version")).toEqual([
      { server_version: expect.stringMatching(/^19\./) },
    ]);
  });
});
