import type { Socket } from "node:net";

/**
 * Says whose certificate a driver must get when it upgrades `socket` to TLS. For an IP address,
 * mysql2 and older releases of pg give TLS no host, and Node would accept one for "localhost".
 * `_host` is where Node looks before that.
 */
export function expectingHost(socket: Socket, host: string): Socket {
  return Object.assign(socket, { _host: host });
}
