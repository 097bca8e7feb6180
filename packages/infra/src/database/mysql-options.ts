import type { ConnectionOptions, SslOptions } from "mysql2";
import { invalid } from "../arguments.js";
import type { Endpoint } from "../connection/settings.js";
import { readTlsMaterial, readTlsRequest } from "../connection/tls-parameters.js";

/** mysql2's options for every host of the URL. It knows none of the usual TLS parameters. */
export function mysqlOptions({ url, tls }: Endpoint): ConnectionOptions {
  const json = url.searchParams.getAll("ssl").find((value) => value.startsWith("{"));
  const request = readTlsRequest(url, json ? ["ssl"] : []);
  const uri = request.rest;
  for (const name of ["ssl", "target_session_attrs"]) uri.searchParams.delete(name);
  // Without it, mysql2 rounds a BIGINT that a number cannot hold.
  if (!uri.searchParams.has("supportBigNumbers")) uri.searchParams.set("supportBigNumbers", "true");
  const options = { uri: uri.href, connectTimeout: 0 };
  if (!tls && !json && !request.askedBy) return options;

  const own = json && !tls ? parseSsl(json) : {};
  const verify = tls ? true : (request.verify ?? own.rejectUnauthorized !== false);
  const ssl = {
    ...own,
    ...readTlsMaterial(request, tls),
    rejectUnauthorized: verify,
    // Without this, mysql2 accepts a trusted certificate of any host.
    verifyIdentity: verify && own.verifyIdentity !== false,
  };
  return { ...options, ssl };
}

function parseSsl(json: string): SslOptions {
  try {
    return JSON.parse(json) as SslOptions;
  } catch {
    // The parser's message would quote the value, which may hold a private key.
    throw invalid(`The URL's "ssl" parameter is not valid JSON. Use ssl=true, or the tls setting.`);
  }
}
