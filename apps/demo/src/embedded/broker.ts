import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import type { EmbeddedServer } from "./embedded-server.js";

/** Starts Aedes, an MQTT broker. Its queues are in memory, and end with it. */
export async function startBroker(): Promise<EmbeddedServer> {
  const { Aedes } = await import("aedes");
  const broker = await Aedes.createBroker();
  const server = createServer({ noDelay: true }, broker.handle);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `mqtt://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close();
      await new Promise<void>((resolve) => broker.close(resolve));
    },
  };
}
