import { spawn, type ChildProcess, type StdioOptions } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chosenFolders, locate } from "./binaries.js";
import { killTree } from "./process-tree.js";
import { waitUntil } from "./wait-until.js";
import { startWatchdog, type Watchdog } from "./watchdog.js";

// PostgreSQL and PgBouncer refuse to run as root, so root runs every server as `nobody`.
const owner = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;

export type Command = readonly [program: string, ...args: string[]];

/** One server's temporary folder, and the processes that run in it. */
export class Workspace {
  readonly folder: string;
  /** Made from scratch, so that no `PG…` or `RABBITMQ_…` variable leads to another server. */
  readonly env: NodeJS.ProcessEnv;
  readonly #watchdog: Watchdog;
  /** Newest first, since a process may depend on an earlier one. */
  #running: number[] = [];
  #closed: Promise<void> | undefined;

  /** Calls `start` with a new workspace, which is closed if that fails. */
  static async create<T>(name: string, start: (workspace: Workspace) => Promise<T>): Promise<T> {
    const workspace = new Workspace(name);
    try {
      return await start(workspace);
    } catch (error) {
      await workspace.close();
      throw error;
    }
  }

  private constructor(readonly name: string) {
    this.folder = fs.mkdtempSync(join(tmpdir(), `switchgear-${name}-`));
    this.#watchdog = startWatchdog(this.folder);
    // RabbitMQ's scripts look for Erlang on PATH.
    const PATH = [...chosenFolders(), process.env.PATH].join(delimiter);
    this.env = { PATH, HOME: this.folder, TMPDIR: this.folder, LANG: "C.UTF-8" };
    if (owner) fs.chownSync(this.folder, owner.uid, owner.gid);
  }

  path(...parts: string[]): string {
    return join(this.folder, ...parts);
  }

  /** Writes a file that only the server can read, and returns its path. */
  write(name: string, lines: readonly string[]): string {
    const path = this.path(name);
    fs.writeFileSync(path, `${lines.join("\n")}\n`, { mode: 0o600 });
    if (owner) fs.chownSync(path, owner.uid, owner.gid);
    return path;
  }

  /** Starts a long-lived process, whose output goes to the log, and returns its id. */
  async launch(command: Command): Promise<number> {
    this.#assertOpen();
    const log = fs.openSync(this.path("log"), "a");
    try {
      const { child, pid } = await this.#spawn(command, ["ignore", log, log]);
      child.unref();
      return pid;
    } finally {
      fs.closeSync(log);
    }
  }

  /** Runs a command to its end and returns its output. Rejects if it fails. */
  async run(...command: Command): Promise<string> {
    const { child } = await this.#spawn(command, ["ignore", "pipe", "pipe"]);
    let [output, errors] = ["", ""];
    child.stdout?.setEncoding("utf8").on("data", (text: string) => (output += text));
    child.stderr?.setEncoding("utf8").on("data", (text: string) => (errors += text));
    await once(child, "close");
    if (child.exitCode === 0) return output.trim();
    const status = child.exitCode ?? child.signalCode;
    throw new Error(`${command.join(" ")} failed (${status}):\n${errors}${output}`);
  }

  readLog(): string {
    return fs.readFileSync(this.path("log"), "utf8");
  }

  isRunning(pid: number): boolean {
    return this.#running.includes(pid);
  }

  /** Kills a process that was started here, with its descendants, if it still runs. */
  async kill(pid: number): Promise<void> {
    if (!this.isRunning(pid)) return;
    await killTree(pid);
    // Until it is reaped its id is taken, and a server would think that its lock file is in use.
    await waitUntil(`${this.name} to exit`, () => !this.isRunning(pid));
  }

  close(): Promise<void> {
    return (this.#closed ??= (async () => {
      for (const pid of this.#running) await this.kill(pid);
      await this.#watchdog.close();
    })());
  }

  async #spawn(
    [program, ...args]: Command,
    stdio: StdioOptions,
  ): Promise<{ child: ChildProcess; pid: number }> {
    this.#assertOpen();
    const path = locate(program);
    if (!path) throw new Error(`${program} is not installed. Ask findBinaries() first.`);
    const options = { cwd: this.folder, env: this.env, detached: true, stdio, ...owner };
    const child = spawn(path, args, options);
    const { pid } = child;
    if (pid === undefined) {
      const [cause] = (await once(child, "error")) as unknown[];
      throw new Error(`Cannot run ${path} in ${this.folder}.`, { cause });
    }
    this.#track([pid, ...this.#running]);
    child.once("exit", () => this.#track(this.#running.filter((other) => other !== pid)));
    return { child, pid };
  }

  #assertOpen(): void {
    if (this.#closed) throw new Error(`This ${this.name} is closed. Start another.`);
  }

  #track(running: number[]): void {
    this.#running = running;
    this.#watchdog.watch(running);
  }
}
