import { once } from "node:events";
import { connect } from "node:net";
import { addressOf } from "./address.js";
import { reportMissing, type Availability } from "./availability.js";

const defaultUrls = {
  postgres: "postgres://postgres@127.0.0.1:5432/postgres",
  mariadb: "mysql://root@127.0.0.1:3306",
  rabbitmq: "amqp://guest:guest@127.0.0.1:5672",
  redis: "redis://127.0.0.1:6379",
  mqtt: "mqtt://127.0.0.1:1883",
};

export type ServerName = keyof typeof defaultUrls;

/** The environment variable that says where a shared server is. */
export const urlVariable = (name: ServerName) => `TEST_${name.toUpperCase()}_URL`;

/** A real server that tests can use, if it is there. */
export interface Server extends Availability {
  /** Its URL, with an account that may make databases, users and queues. */
  readonly url: string;
}

/**
 * Looks for a server at `TEST_<NAME>_URL`, or else on its usual loopback port. If nothing listens
 * there it says so on stderr or, when `CI` is `true`, throws.
 */
export async function findServer(name: ServerName): Promise<Server> {
  const variable = urlVariable(name);
  const url = process.env[variable] || defaultUrls[name];
  const address = addressOf(url);
  const socket = connect(address);
  try {
    await once(socket, "connect", { signal: AbortSignal.timeout(5_000) });
    return { url, missing: false, title: name };
  } catch (cause) {
    const reason = `nothing listens on ${address.host}:${address.port}; start it or set ${variable}`;
    return { url, ...reportMissing(name, reason, { cause }) };
  } finally {
    socket.destroy();
  }
}
