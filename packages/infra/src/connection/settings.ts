import { isIP } from "node:net";
import type { ConnectionOptions } from "node:tls";
import { checkOptions } from "@switchgear/core";
import { checkCount, invalid } from "../arguments.js";

/** What the database, messaging and Redis modules all read. */
export interface ConnectionSettings {
  /** The server and credentials. Its scheme chooses the driver. */
  url: string;
  /** How long connecting, or any one operation, may take before it fails. Default 10,000. */
  timeoutMs?: number | undefined;
  /** For a private authority or a client certificate. A connection that has this is never plain. */
  tls?: TlsSettings | undefined;
}

/** TLS material, as PEM text. The server's certificate and name are verified. */
export interface TlsSettings {
  /** The authorities to trust, in place of Node's. */
  ca?: string | undefined;
  /** The client's certificate. */
  cert?: string | undefined;
  /** The client's private key. */
  key?: string | undefined;
}

/** A server, as checked settings describe it. */
export interface Endpoint {
  readonly url: URL;
  readonly scheme: string;
  readonly host: string;
  readonly timeoutMs: number;
  readonly tls: TlsSettings | undefined;
}

/** Checks a section's shared settings. No message repeats the URL, which holds a password. */
export function readEndpoint(
  section: string,
  settings: ConnectionSettings,
  known: { schemes: readonly string[]; settings: readonly string[] },
): Endpoint {
  checkOptions(`${section} settings`, settings, ["url", "timeoutMs", "tls", ...known.settings]);
  const { timeoutMs = 10_000, tls } = settings;
  checkCount(`${section}.timeoutMs`, timeoutMs);
  if (tls !== undefined) checkOptions(`${section}.tls`, tls, ["ca", "cert", "key"]);

  const expected = known.schemes.map((scheme) => `${scheme}://`).join(", ");
  const url = parseUrl(settings.url);
  if (!url) {
    throw invalid(
      `${section}.url is ${settings.url ? "not a valid URL" : "not set"}. It must start with one ` +
        `of ${expected}, and characters such as # / ? % in its password must be percent-encoded.`,
    );
  }
  const scheme = url.protocol.slice(0, -1);
  if (!known.schemes.includes(scheme)) {
    throw invalid(`${section}.url has the unknown scheme "${scheme}". Use one of ${expected}.`);
  }
  return { url, scheme, host: url.hostname.replace(/^\[|\]$/g, ""), timeoutMs, tls };
}

function parseUrl(text: unknown): URL | undefined {
  if (typeof text !== "string" || !text.includes("://")) return undefined;
  try {
    const url = new URL(text);
    decodeURIComponent(`${url.username}:${url.password}`);
    // An @ after the host means that a delimiter in the password has cut the URL in the wrong place.
    return !url.username && `${url.pathname}${url.hash}`.includes("@") ? undefined : url;
  } catch {
    return undefined;
  }
}

/** The options of a TLS socket if the scheme is `secureScheme`, or `undefined` for a plain one. */
export function tlsOptions(
  { scheme, host, tls }: Endpoint,
  secureScheme: string,
): ConnectionOptions | undefined {
  if (scheme === secureScheme) return { ...tls, servername: isIP(host) ? undefined : host };
  if (tls) throw invalid(`The tls setting needs a URL that starts with ${secureScheme}://.`);
  return undefined;
}
