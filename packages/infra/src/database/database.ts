import type { Kysely } from "kysely";
import type { ConnectionSettings } from "../connection/settings.js";

/** Settings of `databaseModule`. The URL is `postgres://`, `postgresql://` or `mysql://`. */
export interface DatabaseSettings extends ConnectionSettings {
  /** The most connections that the pool lends at once. Default 10. */
  poolSize?: number | undefined;
  /**
   * Whether the key is only for reading, as from a replica. A write that the server refuses is then
   * the caller's mistake, and not a sign of a failover. Default `false`.
   */
  readOnly?: boolean | undefined;
}

/** A Kysely instance over a team's `Tables`. The container closes it. */
export interface Database<Tables = unknown> extends Kysely<Tables> {
  /** Which SQL the server speaks. MariaDB is `mysql`. */
  readonly dialect: "postgres" | "mysql";
}
