import type { Server } from "node:http";
import { key, tag } from "@switchgear/core";
import type { HttpService } from "@switchgear/http";
import { standardKeys, type Database } from "@switchgear/infra";
import type { FastifyInstance } from "fastify";
import type { Tables } from "./tables.js";

/** The keys that every service can depend on. */
export const keys = {
  ...standardKeys<{ database: Database<Tables>; http_server: Server }>(),
  /** The database, once its migrations have run. */
  tables: key<Database<Tables>>("tables"),
  /** The client of the mailer's replicas. */
  mailer: key<HttpService>("mailer"),
};

/** Adds a service's routes to its process's HTTP server. */
export type AddRoutes = (server: FastifyInstance) => void;
export const Routes = tag<AddRoutes>("routes");
