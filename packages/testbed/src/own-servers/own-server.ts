import { addressOf } from "../address.js";
import { freezeTree, thawTree } from "./process-tree.js";
import { waitUntil } from "./wait-until.js";
import type { Command, Workspace } from "./workspace.js";

/** A real server that belongs to one test, and ends with the test's process at the latest. */
export interface OwnServer extends AsyncDisposable {
  /** Its URL, with the administrator's account. */
  readonly url: string;
  readonly port: number;
  /** The temporary folder with its data, its `log` and, for a database, its Unix socket. */
  readonly folder: string;
  /** The same URL with this server's host and port. */
  urlFor(url: string): string;
  /** Sends SIGKILL to all of its processes, and resolves when they are gone. */
  kill(): Promise<void>;
  /** Kills it if it runs, and starts it on the same port and data. Resolves when it serves. */
  restart(): Promise<void>;
  /** Sends SIGSTOP to all of its processes. Connections are still accepted, but not answered. */
  freeze(): Promise<void>;
  /** Sends SIGCONT to all of its processes. */
  thaw(): Promise<void>;
  /** Kills it, in whatever state it is, and removes its folder. */
  close(): Promise<void>;
}

interface Recipe {
  url: string;
  /** Asked for at each start, since a server's role can change. */
  command(): Command;
  /** Rejects until the server serves. */
  probe(): Promise<unknown>;
  afterStart?(): Promise<unknown>;
}

/** Starts a server in a workspace that has been prepared for it. */
export async function startServer(workspace: Workspace, recipe: Recipe): Promise<OwnServer> {
  const { url } = recipe;
  const { name, folder } = workspace;
  let pid = await start(workspace, recipe);

  const runningPid = (verb: string) => {
    if (workspace.isRunning(pid)) return pid;
    throw new Error(`Cannot ${verb} ${name}: it is not running.`);
  };
  const close = () => workspace.close();
  return {
    url,
    port: addressOf(url).port,
    folder,
    urlFor: (other) => Object.assign(new URL(other), { host: new URL(url).host }).href,
    kill: () => workspace.kill(pid),
    async restart() {
      await workspace.kill(pid);
      pid = await start(workspace, recipe);
    },
    freeze: async () => void (await freezeTree(runningPid("freeze"))),
    thaw: () => Promise.resolve().then(() => thawTree(runningPid("thaw"))),
    close,
    [Symbol.asyncDispose]: close,
  };
}

async function start(workspace: Workspace, recipe: Recipe): Promise<number> {
  const pid = await workspace.launch(recipe.command());
  let refusal: unknown;
  try {
    await waitUntil("it to serve", async () => {
      if (!workspace.isRunning(pid)) throw new Error("It exited.");
      return recipe.probe().then(
        () => true,
        (error) => ((refusal = error), false),
      );
    });
  } catch (cause) {
    await workspace.kill(pid);
    const lines = [
      `Cannot start ${workspace.name}. ${(cause as Error).message}`,
      `Last probe: ${String(refusal)}`,
      `End of its log:\n${workspace.readLog().slice(-3_000)}`,
    ];
    throw new Error(lines.join("\n"), { cause });
  }
  await recipe.afterStart?.();
  return pid;
}
