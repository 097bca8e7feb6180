import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { inject } from "vitest";
import { exec } from "./exec.js";

type Name =
  | "tarball"
  | "git"
  | "separate"
  | "core"
  | "two-cores"
  | "with-undici"
  | "team/tarball"
  | "team/separate";

/** One of the projects that `install.ts` made. */
export class Project {
  readonly folder: string;

  constructor(readonly name: Name) {
    this.folder = join(inject("folder"), name);
  }

  /** Writes code that imports from `switchgear`, under the names that this project installed. */
  write(file: string, code: string): string {
    const scoped = this.name.endsWith("separate") || this.name === "core";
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

/** Those made from tarballs. An install from git holds the same files as the first. */
export const packed = projects.filter(({ name }) => name !== "git");

/** The root package and the separate ones, beside Jest and every driver but amqplib. */
export const teamProjects = [new Project("team/tarball"), new Project("team/separate")];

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
