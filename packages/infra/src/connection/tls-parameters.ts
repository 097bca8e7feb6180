import { readFileSync } from "node:fs";
import { invalid } from "../arguments.js";

/** TLS material, as PEM text. The server's certificate and name are verified. */
export interface TlsSettings {
  /** The authorities to trust, in place of Node's. */
  ca?: string | undefined;
  /** The client's certificate. */
  cert?: string | undefined;
  /** The client's private key. */
  key?: string | undefined;
}

/** What a URL's parameters say about TLS, in whichever driver's spelling. */
export interface TlsRequest {
  /** The first parameter that asks for TLS. */
  askedBy?: string;
  /** Whether to verify the server, if a parameter says. Asking for it outranks waiving it. */
  verify?: boolean;
  readonly files: { part: keyof TlsSettings; parameter: string; path: string }[];
  /** The URL without these parameters. */
  readonly rest: URL;
}

// Names are matched in lower case and without `-`, `_` and `.`.
const SWITCH =
  /^((use|require|enable)?(ssl|tls)|(ssl|tls)(mode|accept|enabled?|required)|secure|encrypt|requiresecuretransport)$/;
const VERIFY =
  /^((ssl|tls)?verify(servercert(ificate)?|cert|identity|peer)?|sslcertreqs|sslcheckhostname|rejectunauthorized)$/;
const SKIP_VERIFY = /^(trustservercertificate|(ssl|tls)?(insecure|(insecure)?skipverify))$/;
const FILES = [
  ["ca", /^((ssl|tls)?(ca|cacerts?|rootcert)(file)?|serversslcert)$/],
  ["cert", /^(ssl|tls)?cert(file)?$/],
  ["key", /^((ssl|tls)key(file)?|keyfile)$/],
] as const;
/** Anything else about TLS: ciphers, versions, revocation lists, key stores. */
const OTHER =
  /(?<!le)ssl|tls|cert|keystore|truststore|^(gssencmode|channelbinding|servernameindication)$/;

const OFF = /^(false|0|no|off|none|disabled?|verify_none|cert_none)$/i;
const UNVERIFIED = /^(skip-verify|no-verify|accept_invalid_certs)$/i;
const VERIFIED = /^(strict|verify[-_](ca|full|identity))$/i;

/**
 * Reads every parameter about TLS but the driver's `own`, and refuses one that cannot be honoured.
 * Drivers ignore what they do not know, and connect in the clear. No message repeats a value.
 */
export function readTlsRequest(url: URL, own: readonly string[] = []): TlsRequest {
  const request: TlsRequest = { files: [], rest: new URL(url) };
  for (const [parameter, value] of url.searchParams) {
    if (own.includes(parameter)) continue;
    const name = parameter.toLowerCase().replace(/[-_.]/g, "");
    const on = !OFF.test(value);
    const [part] = FILES.find(([, pattern]) => pattern.test(name)) ?? [];
    let asks = on;
    if (SWITCH.test(name) && !value.startsWith("{")) {
      if (UNVERIFIED.test(value)) request.verify ??= false;
      if (VERIFIED.test(value)) request.verify = true;
    } else if (VERIFY.test(name) || SKIP_VERIFY.test(name)) {
      asks = on === VERIFY.test(name);
      request.verify ||= asks;
      // `insecure=false` says how to use TLS, and some drivers write it into every URL.
      asks &&= on;
    } else if (part) {
      asks = value !== "";
      if (asks) request.files.push({ part, parameter, path: value });
    } else if (!OTHER.test(name)) continue;
    else if (on && !(name === "gssencmode" && value === "prefer")) throw unsupported(parameter);
    else asks = false;
    if (asks) request.askedBy ??= parameter;
    request.rest.searchParams.delete(parameter);
  }
  return request;
}

/** The `tls` setting, or else the files that the URL names. */
export function readTlsMaterial({ files }: TlsRequest, tls: TlsSettings | undefined): TlsSettings {
  const material = { ...tls };
  for (const { part, parameter, path } of files) {
    if (tls) throw invalid(`Give either the tls setting or ${parameter} in the URL, not both.`);
    material[part] = readPem(parameter, path);
  }
  // A certificate without a key cannot be the client's. Prisma's `sslcert` names the authority.
  if (!tls && material.cert && !material.key) return { ca: material.ca ?? material.cert };
  return material;
}

/** Node skips authorities that it cannot parse, and takes an empty list for "trust the usual ones". */
function readPem(parameter: string, path: string): string {
  let text: string;
  try {
    text = readFileSync(path, "utf8");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw invalid(`Cannot read the file that the URL's ${parameter} names: ${code}.`);
  }
  if (/-----BEGIN [A-Z\d ]+-----\s*\n/.test(text)) return text;
  throw invalid(
    `The file that the URL's ${parameter} names is not PEM: it needs a "-----BEGIN" line, in UTF-8.`,
  );
}

function unsupported(parameter: string): Error {
  // With an unescaped ? in a password, the rest of the password would be read as a name.
  const shown = /^[\w.-]+$/.test(parameter) ? `The URL's parameter "${parameter}"` : "A parameter";
  return invalid(
    `${shown} asks for TLS in a way that is not supported. Remove it, and give any certificates ` +
      `as the tls setting: { ca, cert, key }.`,
  );
}
