import { delimiter } from "node:path";
import { reportMissing, type Availability } from "./availability.js";
import { installFromCondaForge } from "./conda-forge.js";
import { locate } from "./own-servers/binaries.js";
import { urlVariable } from "./servers.js";
import { standIns } from "./stand-ins.js";

/** The shared servers that have a newer stand-in, with its packages on conda-forge. */
export const newestServers = [
  { name: "postgres", version: "PostgreSQL 18", packages: ["postgresql=18"] },
  { name: "mariadb", version: "MySQL 9", packages: ["mysql-server=9", "mysql-client=9"] },
  { name: "rabbitmq", version: "RabbitMQ 4.2", packages: ["rabbitmq-server=4.2"] },
  { name: "redis", version: "Valkey 9", packages: ["valkey-server=9"] },
] as const;

export interface NewestServers extends AsyncDisposable {
  /** The variables that lead another process's tests to these servers, and to their binaries. */
  readonly env: Record<string, string>;
}

/** Finds out whether the newest servers can be installed here, as `findBinaries` does for others. */
export function findNewestServers(): Availability {
  const name = "the newest servers";
  if (process.platform !== "linux") return reportMissing(name, "own servers run only on Linux");
  if (!locate("micromamba")) return reportMissing(name, "micromamba is missing; put it on PATH");
  return { missing: false, title: name };
}

/** Installs the newest servers if need be, and starts one of each. */
export async function startNewestServers(): Promise<NewestServers> {
  const folders: string[] = [];
  for (const { packages } of newestServers) folders.push(await installFromCondaForge(packages));
  const env: Record<string, string> = { TEST_BINARIES: folders.join(delimiter) };

  const before = process.env.TEST_BINARIES ?? "";
  Object.assign(process.env, env);
  const starts = newestServers.map(async ({ name }) => {
    const server = await standIns[name]();
    env[urlVariable(name)] = server.url;
    return server;
  });
  const results = await Promise.allSettled(starts);
  process.env.TEST_BINARIES = before;

  const close = async () => {
    for (const result of results) if (result.status === "fulfilled") await result.value.close();
  };
  const failure = results.find((result) => result.status === "rejected");
  if (!failure) return { env, [Symbol.asyncDispose]: close };
  await close();
  throw failure.reason;
}
