import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const program = path("../../node_modules/.cache/replica.mjs");

export function buildReplica() {
  buildSync({
    entryPoints: [path("replica.ts")],
    outfile: program,
    bundle: true,
    platform: "node",
    format: "esm",
    banner: {
      js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
    },
  });
}

/** A replica as a real process, which can be started again at the same address. */
export class ReplicaProcess {
  /** The id of each request that any of its processes has handled. */
  readonly handled: string[] = [];
  #child: ChildProcess | undefined;
  #ended: Promise<unknown[]> | undefined;

  constructor(
    readonly host: string,
    readonly port: number,
  ) {}

  async start() {
    const child = spawn(process.execPath, [program, this.host, String(this.port)]);
    let errors = "";
    child.stderr.on("data", (text) => (errors += text));
    this.#child = child;
    this.#ended = once(child, "close");
    await new Promise((ready, failed) => {
      void this.#ended!.then(() => failed(new Error(`The replica ended early.\n${errors}`)));
      createInterface(child.stdout).on("line", (line) => {
        if (line === "ready") ready(undefined);
        else this.handled.push(line);
      });
    });
  }

  async behave(behaviour: { status?: number; delayMs?: number }) {
    await fetch(`http://${this.host}:${this.port}/behave?as=${JSON.stringify(behaviour)}`);
  }

  freeze() {
    this.#child!.kill("SIGSTOP");
  }

  /** Resolves to its exit code. */
  async end(signal: "SIGTERM" | "SIGKILL") {
    this.#child?.kill(signal);
    return (await this.#ended)?.[0];
  }
}
