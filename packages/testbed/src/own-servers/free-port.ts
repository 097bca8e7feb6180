import { randomInt } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";

// A killed server does not listen, but still needs its port.
const handedOut = new Set<number>();

/**
 * A loopback port below the range from which Linux assigns ports, so that no other socket is given
 * it while its server is down.
 */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = randomInt(16_384, 32_768);
    if (handedOut.has(port)) continue;
    handedOut.add(port);
    const server = createServer();
    try {
      await once(server.listen(port, "127.0.0.1"), "listening");
      await once(server.close(), "close");
      return port;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    }
  }
}
