import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { getRequestListener } from "@hono/node-server";
import { createContainer } from "@switchgear/core";
import { expressScopes, honoScopes, httpServerModule, scopeOf } from "@switchgear/http";
import { databaseModule, transactionModule } from "@switchgear/infra";
import express from "express";
import fc from "fast-check";
import { Hono } from "hono";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { ownedByTest } from "../../packages/infra/test/rig.js";
import { createDatabase, runSql } from "../../packages/testbed/src/index.js";
import { loadRecipe } from "../docs/load-recipe.js";
import { parsePage, root } from "../docs/pages.js";
import { databaseServers } from "./database-servers.js";

const CLIENTS_EACH = 8;
const SESSIONS_A_ROUND = 40;
const ROUNDS = 2;

const sessionsSql = {
  postgres: {
    list: (user) => `select pid as id from pg_stat_activity where usename = '${user}' order by pid`,
    end: (id) => `select pg_terminate_backend(${id})`,
  },
  mariadb: {
    list: (user) =>
      `select id from information_schema.processlist where user = '${user}' order by id`,
    end: (id) => `kill ${id}`,
  },
};

/** The manual's service on Fastify, as printed. */
async function manualsService() {
  const page = "docs/request-scopes.md";
  const [example] = parsePage(page, await readFile(join(root, page), "utf8")).examples;
  return (await loadRecipe(example)).container;
}

/** The same on another framework, with a pause in which a fault can land between the rows. */
function serviceOn(create) {
  const server = httpServerModule({ settings: "address", create });
  return createContainer({
    modules: [databaseModule(), transactionModule({ key: "transaction" }), server],
  });
}

async function store(request, { transfer, amount }) {
  for (const signed of [-amount, amount]) {
    const transaction = await scopeOf(request).resolve("transaction");
    await transaction.insertInto("entries").values({ transfer, amount: signed }).execute();
    await sleep(5);
  }
  return { transfer };
}

function onExpress(context) {
  const scopes = expressScopes(context, { closeBeforeAnswer: true });
  const app = express().use(scopes, express.json());
  app.post("/transfers", async (request, response) => {
    const stored = await store(request, request.body);
    response.status(201).json(stored);
  });
  return createServer(app.use(scopes.errors));
}

function onHono(context) {
  const app = new Hono().use(honoScopes(context, { closeBeforeAnswer: true }));
  app.post("/transfers", async (c) => c.json(await store(c, await c.req.json()), 201));
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  return createServer((request, response) => void listener(request, response));
}

/** Sends transfers to each port until it is stopped, and notes the status of every one. */
function startLoad(ports: Record<string, number>) {
  const answers: { transfer: string; service: string; status: number }[] = [];
  let [sent, running] = [0, true];
  async function client(service, port) {
    while (running) {
      const transfer = `${service}-${++sent}`;
      const response = await fetch(`http://127.0.0.1:${port}/transfers`, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ transfer, amount: 10 }),
      });
      await response.text();
      answers.push({ transfer, service, status: response.status });
      if (response.status !== 201) await sleep(20);
    }
  }
  const clients = Object.entries(ports).flatMap((entry) =>
    Array.from({ length: CLIENTS_EACH }, () => client(...entry)),
  );
  const stop = () => ((running = false), Promise.all(clients));
  onTestFinished(async () => void (await stop()));

  /** Waits until every service has given `count` more answers with this status. */
  function until(status: number, count: number) {
    const from = answers.length;
    const countAt = (service) =>
      answers.slice(from).filter((one) => one.service === service && one.status === status).length;
    const check = () => expect(Math.min(...Object.keys(ports).map(countAt))).toBeGreaterThan(count);
    return vi.waitFor(check, { timeout: 60_000 });
  }
  return { answers, stop, until };
}

for (const { title, missing, kind, start } of databaseServers) {
  describe.skipIf(missing)(title, () => {
    const name =
      "stores both rows of every 201, and never one alone, as sessions and the server die";
    it(name, { timeout: 240_000 }, async ({ annotate }) => {
      // The adapters print each commit that fails, and Hono each error.
      const printed = vi.spyOn(console, "error").mockImplementation(() => {});
      onTestFinished(() => printed.mockRestore());
      const server = await ownedByTest(start());
      const database = await createDatabase(server.url);
      await database.query("create table entries (transfer varchar(40), amount int)");
      if (kind === "postgres") await database.query("grant all on entries to public");

      const services = {
        fastify: await manualsService(),
        express: serviceOn(onExpress),
        hono: serviceOn(onHono),
      };
      const ports = {};
      for (const [name, container] of Object.entries(services)) {
        container.registerSingleton("config", { database: { url: database.url } });
        await container.registerSingleton("address", { host: "127.0.0.1", port: 0 }).start();
        onTestFinished(() => container.close());
        ports[name] = container.get("http_server").address().port;
      }

      const { list, end } = sessionsSql[kind];
      const picks = fc.sample(fc.noBias(fc.nat()), { seed: 1, numRuns: ROUNDS * SESSIONS_A_ROUND });
      const load = startLoad(ports);
      await load.until(201, 50);
      let lostToSessions = 0;
      for (let round = 0; round < ROUNDS; round++) {
        const from = load.answers.length;
        for (const pick of picks.splice(0, SESSIONS_A_ROUND)) {
          const sessions = await runSql(server.url, list(new URL(database.url).username));
          await runSql(server.url, end(sessions[pick % sessions.length].id)).catch((error) => {
            // The one that was ended before may have been slow to leave the list.
            if (error.code !== "ER_NO_SUCH_THREAD") throw error;
          });
          await sleep(100);
        }
        await load.until(201, 50);
        lostToSessions += load.answers.slice(from).filter(({ status }) => status !== 201).length;

        await server.kill();
        await load.until(503, CLIENTS_EACH);
        await server.restart();
        await load.until(201, 50);
      }
      await load.stop();

      const rows = await database.query(
        "select transfer, count(*) as count, sum(amount) as sum from entries group by transfer",
      );
      const stored = new Set(rows.map(({ transfer }) => transfer));
      const created = load.answers.filter(({ status }) => status === 201);
      await annotate(
        `${load.answers.length} transfers: ${created.length} got 201 and ${stored.size} are stored. ` +
          `${ROUNDS * SESSIONS_A_ROUND} ended sessions cost ${lostToSessions}.`,
      );
      expect(rows.filter(({ count, sum }) => Number(count) !== 2 || Number(sum) !== 0)).toEqual([]);
      expect(created.filter(({ transfer }) => !stored.has(transfer))).toEqual([]);
      expect(new Set(load.answers.map(({ status }) => status))).toEqual(new Set([201, 503]));
      // A session's end costs the one transfer that was on it, and some were.
      expect(lostToSessions).toBeGreaterThan(0);
      expect(lostToSessions).toBeLessThanOrEqual(ROUNDS * SESSIONS_A_ROUND);
    });
  });
}
