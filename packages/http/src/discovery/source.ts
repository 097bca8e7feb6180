import { invalid } from "../arguments.js";
import type { Address } from "../balancing/replica.js";
import type { Discover, Service } from "../client/settings.js";
import { Dns } from "./dns.js";

/** Gives a service's replicas as they are now. */
export type Source = (signal: AbortSignal) => Promise<Address[]>;

/** `undefined` if the URLs themselves are the replicas. */
export function sourceOf(service: Service): Source | undefined {
  const { bases, discovery, dnsServers } = service;
  if (discovery === undefined) return undefined;
  const dns = new Dns(dnsServers);
  const originsOf = (url: URL, signal: AbortSignal) => {
    if (typeof discovery === "function") return ask(discovery, url, signal, service.name);
    return discovery === "dns" ? dns.byAddress(url) : dns.bySrv(url);
  };
  return async (signal) => {
    signal.addEventListener("abort", () => dns.cancel());
    const lists = await Promise.all(bases.map(({ lookupUrl }) => originsOf(lookupUrl, signal)));
    return lists.flatMap((origins, base) => origins.map((origin) => ({ origin, base })));
  };
}

async function ask(discover: Discover, { protocol }: URL, signal: AbortSignal, name: string) {
  const answer: unknown = await discover({ signal });
  // Another scheme could send the service's headers without TLS.
  const mistake = () =>
    invalid(`${name}.discovery must return an array of URLs that start with ${protocol}//.`);
  if (!Array.isArray(answer)) throw mistake();
  return answer.map((entry) => {
    const url = URL.parse(String(entry));
    if (url?.protocol !== protocol) throw mistake();
    return url.origin;
  });
}
