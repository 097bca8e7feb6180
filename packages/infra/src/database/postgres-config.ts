import type { ClientConfig } from "pg";
import { invalid } from "../arguments.js";
import type { Address } from "../connection/addresses.js";
import type { Endpoint } from "../connection/settings.js";
import { readTlsRequest } from "../connection/tls-parameters.js";

const fileParameters = { ca: "sslrootcert", cert: "sslcert", key: "sslkey" };

/** What pg reads itself, or does anyway, and `channel_binding`, which is read here. */
const ownParameters = [
  ...Object.values(fileParameters),
  ...["sslmode", "sslnegotiation", "sslsni", "channel_binding"],
];

/** Checks the URL, and returns what gives pg's configuration for each of its hosts. */
export function postgresConfig({ url, tls }: Endpoint): (address: Address) => ClientConfig {
  const parameters = withTlsInOwnSpelling(url);
  if (tls) {
    // pg lets any TLS parameter of the URL replace the whole of its `ssl` option.
    for (const name of ["ssl", "sslmode"]) parameters.delete(name);
    const file = Object.values(fileParameters).find((name) => parameters.has(name));
    if (file) throw invalid(`Give either the tls setting or ${file} in the URL, not both.`);
  }
  for (const name of ["host", "port"]) parameters.delete(name);
  return (address) => {
    const authority = `${url.username}:${url.password}@${hostAndPort(address)}`;
    return {
      connectionString: `postgres://${authority}${url.pathname || "/"}?${parameters.toString()}`,
      keepAlive: true,
      keepAliveInitialDelayMillis: 30_000,
      enableChannelBinding: requiresChannelBinding(url),
      ...(tls && { ssl: { ...tls } }),
    };
  };
}

/** Not as parameters: pg 8.11.0 ignores `?port=`, and would log in at the default port. */
function hostAndPort({ host, port }: Address): string {
  if (!port) return encodeURIComponent(host);
  // A URL cannot have a port alone, so pg's default is spelt out.
  return `${encodeURIComponent(host || process.env.PGHOST || "localhost")}:${port}`;
}

export function requiresChannelBinding(url: URL): boolean {
  return url.searchParams.get("channel_binding") === "require";
}

function withTlsInOwnSpelling(url: URL): URLSearchParams {
  const { files, verify, rest, ...request } = readTlsRequest(url, ownParameters);
  const parameters = rest.searchParams;
  let askedBy = request.askedBy ?? (requiresChannelBinding(url) ? "channel_binding" : undefined);
  for (const { part, path } of files) parameters.set(fileParameters[part], path);
  // libpq's name for the machine's authorities, which pg would take for a file.
  if (parameters.get("sslrootcert") === "system") {
    parameters.delete("sslrootcert");
    askedBy ??= "sslrootcert";
  }

  const mode = parameters.get("sslmode");
  // A pg that does not know this parameter would stay plain.
  if (!mode && parameters.get("sslnegotiation") === "direct") askedBy ??= "sslnegotiation";
  if (askedBy && mode === "disable") {
    throw invalid(`The URL's "${askedBy}" asks for TLS, and its sslmode disables it. Remove one.`);
  }
  if (askedBy && (verify || !mode)) {
    parameters.set("sslmode", verify === false ? "no-verify" : "verify-full");
  }
  // It says no, which outranks PGSSLMODE.
  if (!askedBy && url.searchParams.has("ssl")) parameters.set("ssl", "0");
  return parameters;
}
