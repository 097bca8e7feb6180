const defaultPorts: Record<string, number> = {
  "postgres:": 5432,
  "postgresql:": 5432,
  "mysql:": 3306,
  "amqp:": 5672,
  "mqtt:": 1883,
  "redis:": 6379,
};

/** Where the server that `url` names listens. */
export function addressOf(url: string): { host: string; port: number } {
  const { hostname, port, protocol } = new URL(url);
  const number = port ? Number(port) : defaultPorts[protocol];
  if (number === undefined) throw new Error(`A ${protocol}// URL needs a port.`);
  return { host: hostname.replace(/^\[|\]$/g, ""), port: number };
}
