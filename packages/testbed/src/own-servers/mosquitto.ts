import { freePort } from "./free-port.js";
import { startServer, type OwnServer } from "./own-server.js";
import { Workspace } from "./workspace.js";

export interface MosquittoOptions {
  /** More lines for `mosquitto.conf`, such as `max_queued_messages 0`. */
  readonly config?: readonly string[];
}

/**
 * Starts Mosquitto, which saves after each change to a session or its backlog. A message that goes
 * straight to a connected subscriber is no such change, so a kill can lose it.
 */
export function startMosquitto({ config = [] }: MosquittoOptions = {}): Promise<OwnServer> {
  return Workspace.create("mosquitto", async (workspace) => {
    const port = await freePort();
    const url = `mqtt://127.0.0.1:${port}`;
    const file = workspace.write("mosquitto.conf", [
      `listener ${port} 127.0.0.1`,
      "allow_anonymous true",
      "persistence true",
      `persistence_location ${workspace.folder}/`,
      "autosave_on_changes true",
      "autosave_interval 1",
      ...config,
    ]);
    return startServer(workspace, {
      url,
      command: () => ["mosquitto", "-c", file],
      async probe() {
        const { connectAsync } = await import("mqtt");
        await (await connectAsync(url, { reconnectPeriod: 0 }, false)).endAsync();
      },
    });
  });
}
