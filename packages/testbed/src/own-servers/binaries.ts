import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { reportMissing, type Availability } from "../availability.js";

/** The programs that each kind of server needs, and the Debian package that brings them. */
export const requirements = {
  postgres: { package: "postgresql", programs: ["postgres", "initdb", "pg_basebackup"] },
  mariadb: {
    package: "mariadb-server",
    programs: ["mariadbd", "mariadb-install-db", "mariadb-binlog", "mariadb"],
  },
  rabbitmq: { package: "rabbitmq-server", programs: ["rabbitmq-server", "rabbitmqctl", "epmd"] },
  mosquitto: { package: "mosquitto", programs: ["mosquitto"] },
  redis: { package: "redis-server", programs: ["redis-server", "redis-cli"] },
  pgbouncer: { package: "pgbouncer", programs: ["pgbouncer"] },
  dnsmasq: { package: "dnsmasq-base", programs: ["dnsmasq"] },
  nats: { package: "nats-server", programs: ["nats-server"] },
  kafka: { package: "kcat", programs: ["kcat"] },
};

export type ServerKind = keyof typeof requirements;

/**
 * Finds out whether these kinds of server can be started here. If one cannot, it says why on stderr
 * or, when `CI` is `true`, throws.
 */
export function findBinaries(...kinds: [ServerKind, ...ServerKind[]]): Availability {
  const name = kinds.join(" and ");
  if (process.platform !== "linux") return reportMissing(name, "own servers run only on Linux");
  const absent = kinds.filter((kind) => !isInstalled(kind));
  if (absent.length === 0) return { missing: false, title: name };
  const packages = absent.map((kind) => requirements[kind].package).join(" ");
  return reportMissing(name, `binaries are missing; run apt-get install ${packages}`);
}

export function isInstalled(kind: ServerKind): boolean {
  if (kind === "mariadb" && mysqlIsChosen()) return true;
  return requirements[kind].programs.every((program) => locate(program) !== undefined);
}

/** The folders in `TEST_BINARIES`, whose programs are used ahead of the system's. */
export function chosenFolders(): string[] {
  return (process.env.TEST_BINARIES ?? "").split(delimiter).filter(Boolean);
}

/** Whether `TEST_BINARIES` has MySQL, to stand in for MariaDB. MariaDB has a `mysqld` too. */
export function mysqlIsChosen(): boolean {
  return chosenFolders().some(
    (folder) => existsSync(join(folder, "mysqld")) && !existsSync(join(folder, "mariadbd")),
  );
}

/** The full path of a program, if it is installed. */
export function locate(program: string): string | undefined {
  const folders = [
    // conda-forge's RabbitMQ commands in `bin` are wrappers that leave the server's own folder.
    ...chosenFolders().flatMap((folder) => [join(folder, "../lib/rabbitmq/sbin"), folder]),
    ...postgresFolders(),
    // Ahead of PATH, whose RabbitMQ commands are wrappers that switch to the system's node.
    "/usr/lib/rabbitmq/bin",
    ...(process.env.PATH ?? "").split(delimiter).filter(Boolean),
    // Debian leaves it out of an ordinary user's PATH.
    "/usr/sbin",
  ];
  return folders.map((folder) => join(folder, program)).find((path) => existsSync(path));
}

/** Debian keeps a folder for each version. The newest comes first. */
function postgresFolders(): string[] {
  const root = "/usr/lib/postgresql";
  return (existsSync(root) ? readdirSync(root) : [])
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(root, version, "bin"))
    .filter((folder) => existsSync(join(folder, "postgres")));
}
