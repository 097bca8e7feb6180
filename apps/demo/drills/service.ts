import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import type { HealthReport, RegistrationInfo } from "@switchgear/core";
import { until } from "../src/story/until.js";
import type { Vitals } from "./host.js";

export const TOKEN = "drill";

/** `main` is what `start` runs, and `story` what `demo` runs. `host` can be asked for its vitals. */
export type Program = "main" | "story" | "host";

/** One process of the built demo. */
export class Service implements AsyncDisposable {
  /** All that it has printed. */
  output = "";
  /** Its exit code, or the signal that killed it, once it has ended. */
  exit: number | string | undefined;
  readonly #child: ChildProcess;

  constructor(program: Program, args: readonly string[], env: Record<string, string> = {}) {
    const path = fileURLToPath(new URL(`../dist/${program}.js`, import.meta.url));
    // Nothing is inherited: a DATABASE_URL in the shell must not receive the load.
    this.#child = fork(path, args, { env, execArgv: ["--expose-gc"], silent: true });
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text: string) => (this.output += text));
    }
    // The order of "exit" and the last output is not fixed, and "close" never follows a disconnect.
    const drained = [this.#child.stdout!, this.#child.stderr!].map((one) => once(one, "close"));
    void Promise.all([once(this.#child, "exit"), ...drained]).then(() => {
      this.exit = this.#child.exitCode ?? String(this.#child.signalCode);
    });
  }

  get origin(): string {
    return /^Running .* at (\S+)\.(?: |$)/m.exec(this.output)?.[1] ?? "";
  }

  /** The lines that it has logged as errors. */
  get errors(): string[] {
    return this.output.split("\n").filter((line) => /^\{"level":[56]0/.test(line));
  }

  async started(): Promise<this> {
    await this.printed("Running ");
    return this;
  }

  async printed(text: string, from = 0): Promise<void> {
    await until(
      `"${text}" to be printed`,
      () => this.output.includes(text, from) || this.exit !== undefined,
    );
    if (!this.output.includes(text, from))
      throw new Error(`It ended (${this.exit}):\n${this.output}`);
  }

  async ended(): Promise<number | string | undefined> {
    await until("the process to exit", () => this.exit !== undefined);
    return this.exit;
  }

  inspect(path: string): Promise<Response> {
    if (this.exit !== undefined) throw new Error(`It ended (${this.exit}):\n${this.output}`);
    const headers = { authorization: `Bearer ${TOKEN}` };
    return fetch(`${this.origin}/_switchgear${path}`, { headers });
  }

  async registration(key: string): Promise<RegistrationInfo> {
    return (await (await this.inspect(`/registrations/${key}`)).json()) as RegistrationInfo;
  }

  async health(): Promise<HealthReport> {
    return (await (await this.inspect("/health")).json()) as HealthReport;
  }

  async vitals(): Promise<Vitals> {
    this.#child.send("vitals");
    const [vitals] = (await once(this.#child, "message")) as [Vitals];
    return vitals;
  }

  signal(name: NodeJS.Signals): void {
    this.#child.kill(name);
  }

  /** Closes the channel, the last thing that should keep a closed `host` alive. */
  letGo(): void {
    this.#child.disconnect();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.signal("SIGKILL");
    await this.ended();
  }
}
