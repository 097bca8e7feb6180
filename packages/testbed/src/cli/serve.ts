// Starts a stand-in for the shared server that the argument names, and prints its URL. The server
// runs until this process gets SIGTERM or loses its parent.
import { startMariadb } from "../own-servers/mariadb.js";
import { startMosquitto } from "../own-servers/mosquitto.js";
import type { OwnServer } from "../own-servers/own-server.js";
import { startPostgres } from "../own-servers/postgres.js";
import { startRabbitmq } from "../own-servers/rabbitmq.js";
import { startRedis } from "../own-servers/redis.js";
import type { ServerName } from "../servers.js";

const starters: Record<ServerName, () => Promise<OwnServer>> = {
  postgres: startPostgres,
  mariadb: startMariadb,
  rabbitmq: startRabbitmq,
  redis: startRedis,
  // Nothing kills a shared server, and saving after each change would slow every test.
  mqtt: () => startMosquitto({ config: ["persistence false"] }),
};

const parent = process.ppid;
const [, start] = Object.entries(starters).find(([name]) => name === process.argv[2]) ?? [];
if (!start) throw new Error(`Name one of: ${Object.keys(starters).join(", ")}.`);
const server = await start();

const timer = setInterval(() => process.ppid === parent || stop(), 1_000);
process.once("SIGTERM", stop);
console.log(server.url);

function stop(): void {
  clearInterval(timer);
  void server.close();
}
