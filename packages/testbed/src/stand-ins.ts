import { startMosquitto } from "./own-servers/mosquitto.js";
import { startMariadb } from "./own-servers/mysql-family.js";
import type { OwnServer } from "./own-servers/own-server.js";
import { startPostgres } from "./own-servers/postgres.js";
import { startRabbitmq } from "./own-servers/rabbitmq.js";
import { startRedis } from "./own-servers/redis.js";
import type { ServerName } from "./servers.js";

/** How to start an own server in the place of each shared one. */
export const standIns: Record<ServerName, () => Promise<OwnServer>> = {
  postgres: startPostgres,
  mariadb: startMariadb,
  rabbitmq: startRabbitmq,
  redis: startRedis,
  // Nothing kills a shared server, and saving after each change would slow every test.
  mqtt: () => startMosquitto({ config: ["persistence false"] }),
};
