import { invalid } from "../arguments.js";

/** Where one server listens. An empty part is left to the driver's default. */
export interface Address {
  /** A name, an IP address without brackets, or the path of a Unix socket. */
  readonly host: string;
  readonly port: string;
}

interface ParsedUrl {
  /** With the first host alone. */
  readonly url: URL;
  readonly addresses: readonly Address[];
  /** Whether `url` has a stand-in for a host that was left out. */
  readonly lacksHost: boolean;
}

export function nameOf({ host, port }: Address): string {
  return (host.includes(":") ? `[${host}]` : host) + (port && `:${port}`);
}

/** Parses a URL that may have several hosts, or credentials and no host. `URL` takes neither. */
export function parseUrl(text: unknown): ParsedUrl | undefined {
  if (typeof text !== "string") return undefined;
  const [, start, hosts = "", end] = /^([^/]+:\/\/(?:[^/?#]*@)?)([^/?#]*)(.*)$/s.exec(text) ?? [];
  if (start === undefined) return undefined;
  try {
    const entries = hosts.split(",").map((entry) => {
      const unnamed = entry === "" || entry.startsWith(":");
      const lacksHost = unnamed && !URL.canParse(`${start}${entry}${end}`);
      const url = new URL(`${start}${lacksHost ? "localhost" : ""}${entry}${end}`);
      const host = unnamed ? "" : decodeURIComponent(url.hostname).replace(/^\[|\]$/g, "");
      return { url, lacksHost, address: { host, port: url.port } };
    });
    const { url, lacksHost } = entries[0]!;
    decodeURIComponent(`${url.username}:${url.password}`);
    // An @ after the host means that a delimiter in the password has cut the URL in the wrong place.
    if ((lacksHost || !url.username) && `${url.pathname}${url.hash}`.includes("@"))
      return undefined;
    return { url, lacksHost, addresses: entries.map(({ address }) => address) };
  } catch {
    return undefined;
  }
}

/** Applies the `host` and `port` parameters, which are lists and outrank the URL's own hosts. */
export function addressesOf({ searchParams }: URL, own: readonly Address[]): Address[] {
  const listOf = (part: keyof Address) => {
    const given = searchParams.getAll(part).at(-1);
    return given ? given.split(",") : own.map((address) => address[part]);
  };
  const [hosts, ports] = [listOf("host"), listOf("port")];
  if (ports.length !== 1 && ports.length !== hosts.length) {
    throw invalid(
      `The URL has ${ports.length} ports for ${hosts.length} hosts. Give one, or one for each.`,
    );
  }
  if (ports.some((port) => !/^\d*$/.test(port) || Number(port) > 65_535)) {
    throw invalid(`The URL's "port" parameter must be port numbers, separated by commas.`);
  }
  return hosts.map((host, index) => ({ host, port: ports[index] ?? ports[0] ?? "" }));
}
