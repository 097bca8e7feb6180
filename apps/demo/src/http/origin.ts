import type { Server } from "node:http";
import type { AddressInfo } from "node:net";

/** Where a listening server is, as the start of a URL. */
export function originOf(server: Server): string {
  const { address, family, port } = server.address() as AddressInfo;
  return `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;
}
