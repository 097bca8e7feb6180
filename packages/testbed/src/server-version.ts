import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { addressOf } from "./address.js";
import { locate } from "./own-servers/binaries.js";
import { selectValue } from "./sql-session.js";

/** Asks a database, RabbitMQ or Redis server what it is, such as `MySQL 9.6.0` or `Valkey 9.1.0`. */
export async function serverVersion(url: string): Promise<string> {
  if (url.startsWith("postgres")) {
    return String(await selectValue(url, "select version()"))
      .split(" ", 2)
      .join(" ");
  }
  if (url.startsWith("mysql")) {
    const [number, suffix] = String(await selectValue(url, "select version()")).split("-");
    return `${suffix === "MariaDB" ? suffix : "MySQL"} ${number}`;
  }
  if (url.startsWith("amqp")) {
    const { connect } = await import("amqplib");
    const client = await connect(url);
    const { product, version } = client.connection.serverProperties;
    await client.close();
    return `${product} ${version}`;
  }
  const { host, port } = addressOf(url);
  const args = ["-h", host, "-p", String(port), "info", "server"];
  const { stdout } = await promisify(execFile)(locate("redis-cli") ?? "redis-cli", args);
  // Valkey gives a `redis_version` too.
  const valkey = /^valkey_version:(\S+)/m.exec(stdout);
  return valkey ? `Valkey ${valkey[1]}` : `Redis ${/^redis_version:(\S+)/m.exec(stdout)?.[1]}`;
}
