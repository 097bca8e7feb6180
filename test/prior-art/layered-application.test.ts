/**
 * The container that layered services write by hand: configuration, logger, database, transactions,
 * repositories chosen by driver, use cases, an HTTP server and an outbox worker.
 */
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { createApp, defineApp } from "@switchgear/app";
import { defineModule, key } from "@switchgear/core";
import { expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { recordingLogger } from "../../packages/app/test/recording-logger.js";

type Tables = { users: string[]; outbox: string[] };
type Repository = { add(tables: Tables, name: string): void };

const DatabaseSettings = key<{ driver: string }>("database_settings");
const Logger = key<ReturnType<typeof recordingLogger>>("logger");
const Database = key<{ tables: Tables }>("database");
const Transactions = key<(work: (tables: Tables) => void) => void>("transactions");
const Users = key<Repository>("user_repository");
const SignUp = key<(name: string) => void>("sign_up");
const HttpServer = key<Server>("http_server");
const OutboxWorker = key<() => void>("outbox_worker");

const infrastructure = defineModule("infrastructure", (registry) => {
  registry.registerLazy(Logger, recordingLogger);
  registry.registerLazy(Database, {
    deps: [DatabaseSettings, Logger],
    create({ driver }, logger, { defer }) {
      defer(() => logger.info(`${driver} closed`));
      return { tables: { users: [], outbox: [] } };
    },
  });
  registry.registerLazy(Transactions, {
    deps: [Database],
    create: (database) => (work: (tables: Tables) => void) => {
      const draft = structuredClone(database.tables);
      work(draft);
      database.tables = draft;
    },
  });
});

/** The two drivers differ as their default collations do: only one tells "Ada" from "ada". */
const repositories = (driver: string) =>
  defineModule("repositories", (registry) => {
    const comparing = (fold: (name: string) => string) => (): Repository => ({
      add({ users }, name) {
        if (users.map(fold).includes(fold(name))) throw new Error("taken");
        users.push(name);
      },
    });
    registry.registerLazy(Users.named("postgres"), comparing(String));
    registry.registerLazy(
      Users.named("mysql"),
      comparing((name) => name.toLowerCase()),
    );
    registry.registerAlias(Users, Users.named(driver));
  });

const useCases = defineModule("use cases", (registry) => {
  registry.registerLazy(SignUp, {
    deps: [Transactions, Users],
    create: (transact, users) => (name: string) =>
      transact((tables) => {
        tables.outbox.push(`welcome ${name}`);
        users.add(tables, name);
      }),
  });
});

const processes = defineModule("processes", (registry) => {
  registry.registerEager(HttpServer, {
    deps: [SignUp],
    create: (signUp) =>
      createServer((request, response) => {
        try {
          signUp(request.url!.slice(1));
          response.writeHead(201).end();
        } catch {
          response.writeHead(409).end();
        }
      }),
    start: (server) => once(server.listen(0, "127.0.0.1"), "listening"),
    stop: (server) => once(server.close(), "close"),
    dispose: false,
  });
  registry.registerEager(OutboxWorker, {
    deps: [Transactions, Logger],
    create: (transact, logger) => () =>
      transact(({ outbox }) => outbox.splice(0).forEach(logger.info)),
    async run(deliver, { signal }) {
      while (!signal.aborted) await pause(5).then(deliver);
    },
  });
});

const ROLES = { api: [HttpServer], worker: [OutboxWorker], all: [HttpServer, OutboxWorker] };

const service = defineApp({
  defaults: { role: "all", database: { driver: "postgres" } },
  env: { names: { DB_DRIVER: "database.driver" } },
  schema: z.object({
    role: z.enum(["api", "worker", "all"]),
    database: z.object({ driver: z.enum(["postgres", "mysql"]) }),
  }),
  sections: { database: DatabaseSettings },
  modules: ({ database }) => [infrastructure, repositories(database.driver), useCases, processes],
  logger: Logger,
  start: ({ role }) => ({ only: ROLES[role] }),
});

async function launch(processEnv = {}) {
  const app = await createApp({ ...service, processEnv });
  onTestFinished(app.close);
  await app.start();
  const { container } = app;
  const signUp = async (name: string) => {
    const { port } = container.get(HttpServer).address() as AddressInfo;
    return (await fetch(`http://127.0.0.1:${port}/${name}`, { method: "POST" })).status;
  };
  return { app, container, signUp, lines: container.get(Logger).lines };
}

it("takes a request through every layer, and closes the database last", async () => {
  const { app, signUp, lines } = await launch();
  expect(await signUp("Ada")).toBe(201);
  await vi.waitFor(() => expect(lines).toEqual(["info: welcome Ada"]), { timeout: 10_000 });
  await app.close();
  expect(lines.at(-1)).toBe("info: postgres closed");
});

it.each([
  ["postgres", 201, ["welcome Ada", "welcome ada"]],
  ["mysql", 409, ["welcome Ada"]],
])("uses the %s repository in a transaction with the outbox", async (driver, status, outbox) => {
  const { container, signUp } = await launch({ DB_DRIVER: driver, APP_ROLE: "api" });
  expect([await signUp("Ada"), await signUp("ada")]).toEqual([201, status]);
  expect(container.get(Database).tables.outbox).toEqual(outbox);
});

it("builds no HTTP server, use case or repository in a worker process", async () => {
  const { container } = await launch({ APP_ROLE: "worker" });
  const built = container.registrations().filter(({ initialized }) => initialized);
  expect(built.map(({ key }) => key)).toEqual([
    "database_settings",
    "logger",
    "database",
    "transactions",
    "outbox_worker",
  ]);
});

it("refuses a driver that has no repositories", async () => {
  await expect(launch({ DB_DRIVER: "oracle" })).rejects.toThrow(
    /database.driver \(DB_DRIVER\).*mysql/,
  );
});
