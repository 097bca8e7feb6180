import { once } from "node:events";
import { connect } from "node:net";
import { addressOf } from "../address.js";
import { freePort } from "./free-port.js";
import { startServer, type OwnServer } from "./own-server.js";
import { Workspace } from "./workspace.js";

/** Starts NATS with JetStream, whose streams are files that outlast a restart. */
export function startNats(): Promise<OwnServer> {
  return Workspace.create("nats", async (workspace) => {
    const port = String(await freePort());
    const url = `nats://127.0.0.1:${port}`;
    const settings = ["--addr", "127.0.0.1", "--port", port, "--store_dir", workspace.folder];
    return startServer(workspace, {
      url,
      command: () => ["nats-server", "--jetstream", ...settings],
      // It listens only once JetStream has read its streams.
      async probe() {
        const socket = connect(addressOf(url));
        await once(socket, "data").finally(() => socket.destroy());
      },
    });
  });
}
