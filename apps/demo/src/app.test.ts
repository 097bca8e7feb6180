import { readFile } from "node:fs/promises";
import { createApp } from "@switchgear/app";
import type { RegistrationsReport } from "@switchgear/inspect";
import { startProxy } from "@switchgear/testbed/proxy";
import { sql } from "kysely";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import type { User } from "./api/users.js";
import { demoApp } from "./app.js";
import { roles } from "./config/roles.js";
import { keys } from "./contracts/keys.js";
import { welcomeRoute } from "./contracts/user-created.js";
import type { EmbeddedServer } from "./embedded/embedded-server.js";
import { startPostgres } from "./embedded/postgres.js";
import { until } from "./story/until.js";

let postgres: EmbeddedServer;
beforeAll(async () => void (postgres = await startPostgres()), 120_000);
afterAll(() => postgres.close());

/** The demo on an empty database, or on the one that `script` makes. */
async function startDemo({ running = [...roles], script = "", resending = false } = {}) {
  const proxy = await startProxy(postgres.url);
  const app = await createApp({
    ...demoApp({ roles: running, fallbackToken: "token" }),
    processEnv: {},
    defaults: {
      http: { port: 0 },
      logger: { level: "silent" },
      database: { url: proxy.url, poolSize: 1, timeoutMs: 30_000 },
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

  const origin = container.get(keys.http_server).listeningOrigin;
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
  it("keeps the first welcome when an event comes again", async () => {
    const { container, create, welcomed } = await startDemo();
    const { id } = await create(ada);
    const before = await welcomed(id);
    const messaging = await container.resolve(keys.messaging);
    await messaging.publish(welcomeRoute.topic, { id, name: "Again" });
    // MQTT delivers in order, so once a later user is welcomed the repeat has been handled.
    await welcomed((await create({ ...ada, email: "later@example.com" })).id);
    expect(await welcomed(id)).toEqual(before);
  });
});

it("welcomes a user whose event was lost with the embedded broker", async () => {
  const script = `${await releasedDatabase()}; delete from outbox`;
  const { welcomed } = await startDemo({ script, resending: true });
  expect(await welcomed("22222222-2222-4222-8222-222222222222")).toMatchObject({ name: "Grace" });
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

  // PostgreSQL cannot read another major version's folder. Write a conversion before changing this.
  it("is in the format of the embedded server's major version", async () => {
    const { query } = await startDemo({ running: ["api"] });
    expect(await query("show server_version")).toEqual([
      { server_version: expect.stringMatching(/^19\./) },
    ]);
  });
});
