import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { inject } from "vitest";
import { readPage } from "../docs/pages.js";
import { exec } from "./exec.js";

/** One of the projects that `install.ts` made. */
export class Project {
  readonly folder: string;

  constructor(
    readonly name: "tarball" | "git" | "separate" | "core" | "two-cores" | "with-undici",
  ) {
    this.folder = join(inject("folder"), name);
  }

  /** Writes code that imports from `switchgear`, under the names that this project installed. */
  write(file: string, code: string): string {
    const scoped = this.name === "separate" || this.name === "core";
    writeFileSync(join(this.folder, file), scoped ? withScopedNames(code) : code);
    return file;
  }

  /** The lines that a command prints. */
  async run(command: string, ...args: string[]): Promise<string[]> {
    return (await exec(this.folder, command, ...args)).split("\n").filter(Boolean);
  }
}

/** A project for each way to install the whole of Switchgear. None has a driver. */
export const projects = (["tarball", "git", "separate"] as const).map((name) => new Project(name));

const withScopedNames = (code: string) =>
  code
    .replace(/"switchgear(\/testing)?"/g, '"@switchgear/core$1"')
    .replace(/"switchgear\//g, '"@switchgear/');

export const program = (name: string) =>
  readFileSync(new URL(`programs/${name}`, import.meta.url), "utf8");

/** An ES module as CommonJS, which has no top-level `await`. */
export function asCommonJs(code: string): string {
  const imports = /^import [^;]+;/gm;
  const body = `void (async () => {${code.replace(imports, "")}})();`;
  return transformSync(`${code.match(imports)!.join("\n")}\n${body}`, { format: "cjs" }).code;
}

const { code } = readPage("README.md").examples[0]!;

/** The README's first example. It prints what the comments after its top-level statements say. */
export const example = {
  typescript: code,
  javascript: transformSync(code, { loader: "ts", target: "node20" }).code,
  output: Array.from(code.matchAll(/^\S.*; \/\/ (.+)$/gm), (match) => match[1]),
};
