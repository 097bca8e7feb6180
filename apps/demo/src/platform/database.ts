import { defineModule, key, ref, type Module } from "@switchgear/core";
import { databaseModule, type DatabaseSettings } from "@switchgear/infra";
import { sections } from "../config/sections.js";
import { keys } from "../contracts/keys.js";
import { migrate } from "../contracts/migrations.js";
import type { EmbeddedServer } from "../embedded/embedded-server.js";
import { startPostgres } from "../embedded/postgres.js";
import type { Policies } from "./policies.js";

const Embedded = key<EmbeddedServer>("embedded_postgres");
const Settings = key<DatabaseSettings>("database_settings");

/** `database` and `tables`, on the configured server or else an embedded one kept in `folder`. */
export function database(policies: Policies, folder: string | undefined): Module {
  return defineModule("platform.database", (registry) => {
    registry
      .registerLazy(Embedded, {
        deps: [ref(keys.logger)],
        create(logger) {
          logger.get().info("Starting the embedded PostgreSQL.");
          return startPostgres(folder);
        },
      })
      // Eager, so that an embedded server that cannot start fails the process.
      .registerEager(Settings, {
        deps: [sections.database],
        create: async ({ url, ...rest }, { resolve }) =>
          url ? { ...rest, url } : { ...rest, url: (await resolve(Embedded)).url, poolSize: 1 },
      })
      .load(databaseModule({ key: keys.database, settings: Settings, policy: policies.database }))
      .registerLazy(keys.tables, {
        deps: [keys.database],
        create: (db) => migrate(db).then(() => db),
        policy: policies.building,
        dispose: false,
      });
  });
}
