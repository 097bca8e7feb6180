import { isIP } from "node:net";
import type { ConnectionOptions } from "node:tls";
import { checkOptions, rememberSecrets } from "@switchgear/core";
import { checkCount, invalid } from "../arguments.js";
import { addressesOf, parseUrl, type Address } from "./addresses.js";
import { readTlsMaterial, readTlsRequest, type TlsSettings } from "./tls-parameters.js";

/** What the database, messaging and Redis modules all read. */
export interface ConnectionSettings {
  /**
   * The server and credentials. Its scheme chooses the driver.
   *
   * @remarks
   * - The names of TLS parameters match in any case, with or without `-` and `_`.
   * - A switch (`ssl`, `tls`, `sslmode`, `useSSL`, `sslaccept=strict`) or a PEM file
   *   (`sslrootcert`, `ssl-ca`, `cacertfile`, `ssl-cert`, `ssl-key`) turns TLS on for a database or
   *   Redis. A broker also needs `amqps://` or `mqtts://`.
   * - A waiver (`sslmode=no-verify`, `tls=skip-verify`, `sslaccept=accept_invalid_certs`) lets a
   *   database take any certificate. Redis and the brokers still verify it.
   * - Only MySQL takes `ssl={…}`, and only PostgreSQL `channel_binding=require`.
   *   `gssencmode=require` is refused.
   */
  url: string;
  /** How long connecting, or any one operation, may take before it fails. Default 10,000. */
  timeoutMs?: number | undefined;
  /**
   * For a private authority or a client certificate. A connection that has this is never plain. It
   * turns TLS on for a database; Redis and the brokers also need their TLS scheme. It outranks a
   * waiver in the URL.
   */
  tls?: TlsSettings | undefined;
}

/** A server, as checked settings describe it. */
export interface Endpoint {
  /** With the first host alone, if the URL names several. */
  readonly url: URL;
  readonly scheme: string;
  readonly host: string;
  /** Every host that the URL names, in order. */
  readonly addresses: readonly Address[];
  readonly timeoutMs: number;
  readonly tls: TlsSettings | undefined;
}

/** Checks a section's shared settings. No message repeats the URL, which holds a password. */
export function readEndpoint(
  section: string,
  settings: ConnectionSettings,
  known: { schemes: readonly string[]; settings: readonly string[]; hostLists?: boolean },
): Endpoint {
  checkOptions(`${section} settings`, settings, ["url", "timeoutMs", "tls", ...known.settings]);
  const { timeoutMs = 10_000, tls } = settings;
  rememberSecrets({ url: settings.url, tls });
  checkCount(`${section}.timeoutMs`, timeoutMs);
  if (tls !== undefined) checkOptions(`${section}.tls`, tls, ["ca", "cert", "key"]);

  const expected = known.schemes.map((scheme) => `${scheme}://`).join(", ");
  const parsed = parseUrl(settings.url);
  if (!parsed || (parsed.lacksHost && !known.hostLists)) {
    throw invalid(
      `${section}.url is ${settings.url ? "not a valid URL" : "not set"}. It must start with one ` +
        `of ${expected}, and characters such as # / ? % in its password must be percent-encoded.`,
    );
  }
  const { url } = parsed;
  const scheme = url.protocol.slice(0, -1);
  if (!known.schemes.includes(scheme)) {
    throw invalid(`${section}.url has the unknown scheme "${scheme}". Use one of ${expected}.`);
  }
  if (parsed.addresses.length > 1 && !known.hostLists) {
    throw invalid(`${section}.url names several hosts, which only a database URL can. Give one.`);
  }
  const addresses = known.hostLists ? addressesOf(url, parsed.addresses) : parsed.addresses;
  return { url, scheme, host: url.hostname.replace(/^\[|\]$/g, ""), addresses, timeoutMs, tls };
}

/** The options of a TLS socket if the scheme is `secureScheme`, or `undefined` for a plain one. */
export function tlsOptions(
  { url, scheme, host, tls }: Endpoint,
  secureScheme: string,
): ConnectionOptions | undefined {
  const request = readTlsRequest(url);
  if (scheme === secureScheme) {
    return { ...readTlsMaterial(request, tls), servername: isIP(host) ? undefined : host };
  }
  const asker = tls ? "tls setting" : request.askedBy && `parameter "${request.askedBy}"`;
  if (asker) throw invalid(`The ${asker} needs a URL that starts with ${secureScheme}://.`);
  return undefined;
}
