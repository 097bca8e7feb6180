import { isIP } from "node:net";
import type { Variable } from "./variables.js";

const LINK_NAME = /^(.+)_PORT(?:_(\d+)_(?:TCP|UDP|SCTP))?$/;
const LINK_TEXT = /^(tcp|udp|sctp):\/\/\[?([\da-f.:]+)\]?:(\d+)$/i;

/**
 * The names of the variables that Kubernetes made for the Services in a pod's namespace. They are
 * known by agreeing with each other, so one that the pod sets to something else is not among them.
 */
export function serviceLinks(environment: readonly Variable[]): Set<string> {
  const texts = new Map(environment.map(({ name, text }) => [name, text]));
  const links = new Set<string>();
  const servicePorts = new Set<string>();
  for (const { name, text } of environment) {
    const [, service, portInName] = LINK_NAME.exec(name) ?? [];
    const [, protocol = "", address = "", port] = LINK_TEXT.exec(text) ?? [];
    if (!service || !isIP(address)) continue;
    if (portInName !== port && texts.get(`${service}_SERVICE_HOST`) !== address) continue;

    servicePorts.add(`${service}:${port}`);
    const link = `${service}_PORT_${port}_${protocol.toUpperCase()}`;
    const injected = {
      [`${service}_SERVICE_HOST`]: address,
      [`${service}_PORT`]: text,
      [link]: text,
      [`${link}_PROTO`]: protocol,
      [`${link}_ADDR`]: address,
      [`${link}_PORT`]: port,
    };
    for (const [name, text] of Object.entries(injected)) {
      if (texts.get(name) === text) links.add(name);
    }
  }
  for (const { name, text } of environment) {
    // The name of a port may follow.
    for (const { index } of name.matchAll(/_SERVICE_PORT(?=_|$)/g)) {
      if (servicePorts.has(`${name.slice(0, index)}:${text}`)) links.add(name);
    }
  }
  return links;
}
