import { once } from "node:events";
import type { Server } from "node:http";
import { checkOptions } from "@switchgear/core";
import { checkWholeNumber, invalid } from "../arguments.js";

/** Where a server listens. */
export interface HttpServerSettings {
  /** Default: every address of the machine. */
  host?: string | undefined;
  /** 0 is any free port. Of a list, the first that is free is used. */
  port: number | readonly number[];
}

/** Settings that have been checked. */
export interface Address {
  readonly host: string | undefined;
  readonly ports: readonly number[];
}

export function readAddress(name: string, settings: HttpServerSettings): Address {
  checkOptions(`${name} settings`, settings ?? null, ["host", "port"]);
  const { host, port } = settings;
  const ports = [port].flat();
  if (ports.length === 0) throw invalid(`${name}.port is an empty list. Give a port.`);
  for (const each of ports) checkWholeNumber(`${name}.port`, each, 0, 65_535);
  if (host !== undefined && (typeof host !== "string" || host === "")) {
    throw invalid(`${name}.host must be an address, such as "127.0.0.1".`);
  }
  return { host, ports };
}

export async function listen(server: Server, { host, ports }: Address): Promise<void> {
  const [port, ...others] = ports;
  try {
    await once(server.listen({ host, port }), "listening");
  } catch (error) {
    if (others.length === 0 || (error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    await listen(server, { host, ports: others });
  }
}
