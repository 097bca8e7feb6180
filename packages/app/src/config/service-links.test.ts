import { expect, it } from "vitest";
import { z } from "zod";
import { loadConfig } from "../index.js";

/** What Kubernetes gives a pod for a Service with two named ports. */
function linksOf(service: string, address = "10.0.0.7") {
  const host = address.includes(":") ? `[${address}]` : address;
  const link = (protocol: string, port: string) => {
    const name = `${service}_PORT_${port}_${protocol.toUpperCase()}`;
    return {
      [name]: `${protocol}://${host}:${port}`,
      [`${name}_PROTO`]: protocol,
      [`${name}_PORT`]: port,
      [`${name}_ADDR`]: address,
    };
  };
  return {
    [`${service}_SERVICE_HOST`]: address,
    [`${service}_SERVICE_PORT`]: "443",
    [`${service}_SERVICE_PORT_HTTPS`]: "443",
    [`${service}_SERVICE_PORT_STATS_IN`]: "8125",
    [`${service}_PORT`]: `tcp://${host}:443`,
    ...link("tcp", "443"),
    ...link("udp", "8125"),
  };
}

const defaults = { port: 3000, database: { port: 5432 } };
const schema = z.strictObject({ port: z.number(), database: z.strictObject({ port: z.number() }) });
const env = { names: { DATABASE_PORT: "database.port" } };

it.each(["APP", "APP_DATABASE", "APP_DATABASE__MAIN", "APP_SERVICE", "DATABASE"])(
  "ignores what Kubernetes injects for the Service %s",
  async (service) => {
    for (const processEnv of [linksOf(service), linksOf(service, "fd00::7")]) {
      expect(await loadConfig({ defaults, env, processEnv })).toEqual(defaults);
      expect(await loadConfig({ defaults, env, schema, processEnv })).toEqual(defaults);
    }
  },
);

it("takes what the pod sets in place of an injected variable", async () => {
  const own = { APP_PORT: "443", APP_SERVICE_HOST: "users", APP_SERVICE_PORT_ADMIN: "9" };
  expect(await loadConfig({ processEnv: { ...linksOf("APP"), ...own } })).toEqual({
    port: 443,
    serviceHost: "users",
    servicePortAdmin: 9,
  });
});

it("takes variables that only resemble injected ones", async () => {
  const processEnv = { APP_PORT: "tcp://10.0.0.7:80", APP_SERVICE_HOST: "10.0.0.8" };
  expect(await loadConfig({ processEnv })).toEqual({
    port: "tcp://10.0.0.7:80",
    serviceHost: "10.0.0.8",
  });
});

it("takes an injected variable that env.names asks for", async () => {
  const names = { DB_SERVICE_HOST: "host", DB_SERVICE_PORT: "port", DB_PORT: "portal.transport" };
  expect(await loadConfig({ env: { names }, processEnv: linksOf("DB") })).toEqual({
    host: "10.0.0.7",
    port: 443,
    portal: { transport: "tcp://10.0.0.7:443" },
  });
});
