import { addressOf } from "../address.js";
import { freePort } from "./free-port.js";
import { startServer, type OwnServer } from "./own-server.js";
import { waitUntil } from "./wait-until.js";
import { Workspace } from "./workspace.js";

export interface RedisOptions {
  /** More arguments for `redis-server`, such as `["--min-replicas-to-write", "1"]`. */
  readonly args?: readonly string[];
}

export interface OwnRedis extends OwnServer {
  /** Runs one command and returns the reply as `redis-cli` prints it. Rejects on an error reply. */
  command(...args: string[]): Promise<string>;
  /** Makes it a read-only replica, and resolves when it has the data. A restart keeps this. */
  replicaOf(primaryUrl: string): Promise<void>;
  /** Makes a replica stop following its primary and accept writes. */
  promote(): Promise<void>;
}

/** Starts Redis, which appends each write to a file before it answers. */
export function startRedis({ args = [] }: RedisOptions = {}): Promise<OwnRedis> {
  return Workspace.create("redis", async (workspace) => {
    const port = String(await freePort());
    const settings = [
      ...["--bind", "127.0.0.1", "--port", port, "--save", ""],
      ...["--appendonly", "yes", "--appendfsync", "no", "--repl-diskless-sync-delay", "0"],
    ];
    let role: string[] = [];
    const command = (...words: string[]) => workspace.run("redis-cli", "-e", "-p", port, ...words);
    const server = await startServer(workspace, {
      url: `redis://127.0.0.1:${port}`,
      command: () => ["redis-server", ...settings, ...role, ...args],
      probe: () =>
        command("ping").catch((error: Error) => {
          // These refusals come from a server that runs as `args` asked.
          if (!/NOAUTH|MASTERDOWN/.test(error.message)) throw error;
        }),
    });
    return {
      ...server,
      command,
      async replicaOf(primaryUrl) {
        const primary = addressOf(primaryUrl);
        const address = [primary.host, String(primary.port)];
        await command("replicaof", ...address);
        role = ["--replicaof", ...address];
        await waitUntil("the replica to have the data, and to have saved it", async () => {
          const info = await command("info");
          return (
            info.includes("link_status:up") && !/aof_rewrite_(in_progress|scheduled):1/.test(info)
          );
        });
      },
      async promote() {
        await command("replicaof", "no", "one");
        role = [];
      },
    };
  });
}
