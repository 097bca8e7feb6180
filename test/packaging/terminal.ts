import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { env } from "./exec.js";

/** A command that runs as in a terminal of its own, until it ends or the test does. */
export class Terminal {
  output = "";
  readonly ended: Promise<unknown>;
  readonly #group: number;

  constructor(
    cwd: string,
    readonly command: string,
  ) {
    const child = spawn("sh", ["-c", command], { cwd, env, detached: true });
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => (this.output += text));
    }
    this.#group = child.pid!;
    let running = true;
    this.ended = once(child, "close").then(() => (running = false));
    onTestFinished(() => (running ? this.#signal("SIGKILL") : undefined));
  }

  /** Presses Ctrl-C, and waits for every process that holds the terminal. */
  interrupt(): Promise<void> {
    return this.#signal("SIGINT");
  }

  async #signal(signal: NodeJS.Signals): Promise<void> {
    process.kill(-this.#group, signal);
    await this.ended;
  }
}
