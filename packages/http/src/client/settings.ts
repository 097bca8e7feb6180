import { isIP } from "node:net";
import { createSecureContext, type SecureContext } from "node:tls";
import { checkOptions, describeError, rememberSecrets } from "@switchgear/core";
import { checkWholeNumber, invalid } from "../arguments.js";
import { readHeaders } from "./headers.js";

/** Gives the URL of each replica, of which the host and port are used. */
export type Discover = (context: {
  signal: AbortSignal;
}) => readonly (string | URL)[] | PromiseLike<readonly (string | URL)[]>;

/** Where another service is, and how to talk to it. */
export interface HttpServiceSettings {
  /**
   * The service, or each of its replicas. A path in it comes before the path of every request. Its
   * credentials are sent as `Basic` authorization.
   */
  url: string | readonly string[];
  /**
   * Finds the replicas: as the addresses of the URL's host, as its SRV records, or by asking. A
   * lookup that fails, is empty or takes over 5 s keeps the last good list. Until one has
   * succeeded, each request looks again. For `srv`, the name in `Host` and in the certificate is
   * the host less its `_http._tcp.` labels.
   */
  discovery?: "dns" | "srv" | Discover | undefined;
  /**
   * How often discovery looks the replicas up. Default 5,000. It also looks after each ejection.
   */
  lookupIntervalMs?: number | undefined;
  /** The servers that `dns` and `srv` ask, such as `127.0.0.1:8600`. Default: the system's. */
  dnsServers?: readonly string[] | undefined;
  /**
   * The deadline of a request, in place of the policy's, and the longest silence in a body. A third
   * of it is the limit for connecting.
   */
  timeoutMs?: number | undefined;
  /**
   * Sent with every request, unless it has a header of that name. No error or report holds a
   * header's value.
   */
  headers?: Readonly<Record<string, string>> | undefined;
  /** PEM text: a private authority to trust, and a client certificate with its key. */
  tls?:
    { ca?: string | undefined; cert?: string | undefined; key?: string | undefined } | undefined;
}

/** One URL of the settings. */
export interface Base {
  /** The URL whose host discovery looks up. */
  readonly lookupUrl: URL;
  /** The service's name, wherever its replicas are. */
  readonly origin: string;
  readonly host: string;
  /** With no final slash. */
  readonly path: string;
  /** Those of the settings, and the URL's credentials. */
  readonly headers: ReadonlyMap<string, string>;
}

/** Settings that have been checked. */
export interface Service {
  /** The name of its key. */
  readonly name: string;
  readonly bases: readonly Base[];
  readonly discovery: HttpServiceSettings["discovery"];
  readonly lookupIntervalMs: number;
  readonly dnsServers: readonly string[] | undefined;
  readonly timeoutMs: number | undefined;
  readonly secureContext: SecureContext | undefined;
}

const NAMES = ["url", "discovery", "lookupIntervalMs", "dnsServers", "timeoutMs", "headers", "tls"];

/** No message repeats a value, which may be a secret. */
export function readSettings(name: string, settings: HttpServiceSettings): Service {
  checkOptions(`${name} settings`, settings ?? null, NAMES);
  rememberSecrets(settings);
  const { discovery, lookupIntervalMs = 5_000, dnsServers, timeoutMs, tls } = settings;
  const usesDns = discovery === "dns" || discovery === "srv";
  if (discovery !== undefined && !usesDns && typeof discovery !== "function") {
    throw invalid(`${name}.discovery must be "dns", "srv" or a function that returns URLs.`);
  }
  checkWholeNumber(`${name}.lookupIntervalMs`, lookupIntervalMs);
  if (timeoutMs !== undefined) checkWholeNumber(`${name}.timeoutMs`, timeoutMs);
  if (dnsServers !== undefined) checkDnsServers(`${name}.dnsServers`, dnsServers, usesDns);

  const headers = readHeaders(`${name}.headers`, settings.headers ?? {});
  if (headers.has("host")) throw invalid(`${name}.headers cannot set "host". It is that of url.`);
  const urls = readUrls(`${name}.url`, settings.url);
  if (typeof discovery === "function" && urls.length > 1) {
    throw invalid(`${name}.url must be one URL, the service's name, when discovery is a function.`);
  }
  if (discovery === "srv" && urls.some(({ port }) => port !== "")) {
    throw invalid(`${name}.url must have no port: with "srv", each record gives its own.`);
  }
  if (tls !== undefined && urls.some(({ protocol }) => protocol !== "https:")) {
    throw invalid(`${name}.tls needs a url that starts with https://.`);
  }
  return {
    name,
    bases: urls.map((url) => baseOf(url, headers, discovery === "srv")),
    discovery,
    lookupIntervalMs,
    dnsServers,
    timeoutMs,
    secureContext: tls === undefined ? undefined : readTls(`${name}.tls`, tls),
  };
}

function readUrls(name: string, given: unknown): URL[] {
  const list: unknown[] = Array.isArray(given) ? given : [given];
  if (!given || list.length === 0) throw invalid(`${name} is not set. Give a URL, or a list.`);
  return list.map((entry, index) => {
    const label = Array.isArray(given) ? `${name}[${index}]` : name;
    // A list that was joined with commas can pass for one URL with an odd path.
    if (typeof entry === "string" && /[,\s]https?:\/\//i.test(entry.trim())) {
      throw invalid(`${label} holds several URLs in one text. Give them as a list.`);
    }
    const url = URL.parse(String(entry));
    if (url?.protocol !== "http:" && url?.protocol !== "https:") {
      throw invalid(`${label} must be a valid URL that starts with http:// or https://.`);
    }
    if (url.search || url.hash) {
      throw invalid(`${label} cannot have a query or a fragment. Percent-encode any ? or #.`);
    }
    return url;
  });
}

function baseOf(lookupUrl: URL, common: ReadonlyMap<string, string>, srv: boolean): Base {
  const url = new URL(lookupUrl);
  // The labels of `_http._tcp.billing.example` pick the records, and are in no certificate.
  if (srv) url.hostname = url.hostname.replace(/^(_[^.]*\.)+/, "");
  const headers = new Map(common);
  if ((url.username || url.password) && !headers.has("authorization")) {
    const credentials = Buffer.from(unescape(`${url.username}:${url.password}`), "latin1");
    headers.set("authorization", `Basic ${credentials.toString("base64")}`);
  }
  const path = url.pathname.replace(/\/$/, "");
  return { lookupUrl, origin: url.origin, host: url.host, path, headers };
}

function checkDnsServers(name: string, servers: readonly string[], usesDns: boolean): void {
  if (!usesDns) throw invalid(`${name} has no use unless discovery is "dns" or "srv".`);
  if (Array.isArray(servers) && servers.length > 0 && servers.every(isDnsServer)) return;
  throw invalid(`${name} must be a list of IP addresses, such as ["127.0.0.1:8600"].`);
}

/** Node's resolver takes any number for a port, and at 0 it aborts the process. */
function isDnsServer(server: unknown): boolean {
  if (typeof server !== "string") return false;
  const [, v6, v4 = server, port = "53"] = /^(?:\[(.*)\]|([^:]*))(?::(\d+))?$/.exec(server) ?? [];
  return isIP(v6 ?? v4) !== 0 && Number(port) >= 1 && Number(port) <= 65_535;
}

function readTls(name: string, tls: NonNullable<HttpServiceSettings["tls"]>): SecureContext {
  checkOptions(name, tls, ["ca", "cert", "key"]);
  for (const [part, pem] of Object.entries(tls)) {
    if (pem === undefined || String(pem).includes("-----BEGIN ")) continue;
    throw invalid(`${name}.${part} must be PEM text. If it is the path of a file, read the file.`);
  }
  if ((tls.cert === undefined) !== (tls.key === undefined)) {
    throw invalid(`${name}.cert and ${name}.key go together. Give both, or neither.`);
  }
  try {
    return createSecureContext(tls);
  } catch (error) {
    throw invalid(`${name} cannot be used: ${describeError(error).message}`);
  }
}
