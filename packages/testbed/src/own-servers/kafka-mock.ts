import { waitUntil } from "./wait-until.js";
import { Workspace } from "./workspace.js";

/** It picks its own port and keeps its topics in memory, so it cannot be restarted. */
export interface KafkaMock extends AsyncDisposable {
  /** The address that the broker advertises, to which clients go after their first connection. */
  readonly url: string;
  readonly folder: string;
  /** Kills it and removes its folder. */
  close(): Promise<void>;
}

/** Starts librdkafka's mock cluster, with one broker that makes each topic on first use. */
export function startKafkaMock(): Promise<KafkaMock> {
  return Workspace.create("kafka", async (workspace) => {
    // The cluster lives inside a client, and a consumer runs until it is killed. kcat demands a
    // broker's address, which the mock's own replaces.
    const mock = ["-b", "127.0.0.1:1", "-X", "test.mock.num.brokers=1"];
    const pid = await workspace.launch(["kcat", ...mock, "-C", "-t", "keepalive"]);
    const address = () => /replaced with (127\.0\.0\.1:\d+)\n/.exec(workspace.readLog())?.[1];
    await waitUntil("the mock cluster's address", () => {
      if (!workspace.isRunning(pid)) throw new Error(`kcat exited.\n${workspace.readLog()}`);
      return address() !== undefined;
    });
    const close = () => workspace.close();
    const { folder } = workspace;
    return { url: `kafka://${address()}`, folder, close, [Symbol.asyncDispose]: close };
  });
}
