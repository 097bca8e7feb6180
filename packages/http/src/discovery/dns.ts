import { lookup, Resolver } from "node:dns/promises";
import { isIP, isIPv6 } from "node:net";

/** The server answered, and has nothing of that kind. One with no upstream refuses such a query. */
const NO_RECORD: readonly unknown[] = ["ENODATA", "ENOTFOUND", "EREFUSED"];

const isNoRecord = (error: unknown) => NO_RECORD.includes((error as { code?: unknown }).code);

/** Asks the servers that the settings name, or else those of the system. */
export class Dns {
  readonly #resolver = new Resolver({ timeout: 1_000, tries: 2 });

  constructor(private readonly servers: readonly string[] | undefined) {
    if (servers) this.#resolver.setServers(servers);
  }

  /** The origin of each address of the URL's host. */
  async byAddress(url: URL): Promise<string[]> {
    const addresses = await this.#addressesOf(url.hostname.replace(/^\[|\]$/g, ""));
    return addresses.map((address) => originOf(url, address, url.port));
  }

  /** The origin of each address of each SRV record of the URL's host. */
  async bySrv(url: URL): Promise<string[]> {
    const records = await this.#resolver.resolveSrv(url.hostname);
    // A record whose target is "." says that there is no such service.
    const targets = records.filter(({ name }) => name !== "");
    return unionOf(
      targets.map(async ({ name, port }) =>
        (await this.#addressesOf(name)).map((address) => originOf(url, address, String(port))),
      ),
    );
  }

  cancel(): void {
    this.#resolver.cancel();
  }

  async #addressesOf(host: string): Promise<string[]> {
    if (isIP(host)) return [host];
    // Only the system's lookup knows the hosts file, and the search domains that short names need.
    if (!this.servers) return (await lookup(host, { all: true })).map(({ address }) => address);
    return unionOf([this.#resolver.resolve4(host), this.#resolver.resolve6(host)]);
  }
}

/** A query with no record adds nothing. Any other failure fails all: a part of the list is no list. */
async function unionOf(queries: Promise<string[]>[]): Promise<string[]> {
  const results = await Promise.allSettled(queries);
  const found = results.flatMap((result) => (result.status === "fulfilled" ? result.value : []));
  const errors = results.flatMap((result) =>
    result.status === "rejected" ? [result.reason as Error] : [],
  );
  const error = errors.find((each) => !isNoRecord(each)) ?? (found.length ? undefined : errors[0]);
  if (error) throw error;
  return found;
}

function originOf({ protocol }: URL, address: string, port: string): string {
  return new URL(`${protocol}//${isIPv6(address) ? `[${address}]` : address}:${port}`).origin;
}
