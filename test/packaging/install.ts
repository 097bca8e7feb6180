import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { TestProject } from "vitest/node";
import manifest from "../../package.json";
import { root } from "../docs/pages.js";
import { exec } from "./exec.js";

declare module "vitest" {
  interface ProvidedContext {
    /** Holds one project for each way to install. */
    folder: string;
    /** Executables, by version. */
    nodes: Record<string, string>;
    compilers: Record<string, string>;
    bun: string;
    deno: string;
  }
}

/** Installs the packages as users do, in projects outside the checkout. */
export async function setup({ provide }: TestProject) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "switchgear-packaging-")));
  const remove = () => rm(folder, { recursive: true, force: true });
  try {
    await installSwitchgear(folder);
    provide("folder", folder);
    provide("nodes", await fetchTool(folder, "node", "node", ["20.19", "22", "24"]));
    provide("compilers", await fetchTool(folder, "typescript", "tsc", ["5.9", "latest"]));
    provide("bun", (await fetchTool(folder, "bun", "bun", ["1"]))["1"]!);
    provide("deno", (await fetchTool(folder, "deno", "deno", ["2"]))["2"]!);
  } catch (error) {
    await remove();
    throw error;
  }
  return remove;
}

async function installSwitchgear(folder: string) {
  const clone = await snapshot(join(folder, "clone"));
  const [whole, separate] = [join(folder, "whole"), join(folder, "parts")];
  mkdirSync(whole);

  // First, while the clone has nothing installed.
  await exec(clone, "npm", "pack", "--pack-destination", whole);
  await exec(
    clone,
    "npx",
    "-y",
    manifest.packageManager,
    "pack:separate",
    `--pack-destination=${separate}`,
  );
  const [tarball, parts] = [filesIn(whole), filesIn(separate)];
  const core = parts.filter((path) => path.includes("switchgear-core-"));

  const nodeTypes = `@types/node@${manifest.devDependencies["@types/node"]}`;
  await install(join(folder, "git"), `git+${pathToFileURL(clone).href}`, nodeTypes);
  await install(join(folder, "tarball"), ...tarball, nodeTypes);
  await install(join(folder, "separate"), ...parts, nodeTypes);
  // The oldest that the range allows. The package's own tests have the newest.
  await install(join(folder, "with-undici"), ...tarball, "undici@6.0.0");
  await install(join(folder, "core"), ...core);
  await install(join(folder, "two-cores"), ...tarball, ...core);

  // The two projects below it find these as a monorepo's packages do. amqplib is left out, to be missed.
  const team = join(folder, "team");
  const jest = ["jest@30", "@types/jest@30", "ts-jest@29", "@swc/jest", "@swc/core"];
  const drivers = ["pg", "mysql2", "mqtt", "ioredis", "undici@7"];
  await install(team, ...jest, "typescript@5.9", ...drivers);
  await install(join(team, "tarball"), ...tarball, nodeTypes);
  await install(join(team, "separate"), ...parts, nodeTypes);
}

/** A repository that holds the working tree as it is now, committed or not. */
async function snapshot(clone: string) {
  const files = await exec(root, "git", "ls-files", "-z", "-co", "--exclude-standard");
  for (const file of files.split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(clone, file));
  }
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"];
  await exec(clone, "git", "init");
  await exec(clone, "git", "add", ".");
  await exec(clone, "git", ...settings.flatMap((it) => ["-c", it]), "commit", "-qnm", "Snapshot");
  return clone;
}

async function install(project: string, ...specifiers: string[]) {
  mkdirSync(project);
  await writeFile(join(project, "package.json"), "{}");
  await exec(
    project,
    "npm",
    "install",
    "--prefer-offline",
    "--no-audit",
    "--no-fund",
    ...specifiers,
  );
}

async function fetchTool(folder: string, name: string, command: string, versions: string[]) {
  const paths: Record<string, string> = {};
  for (const version of versions) {
    const path = await exec(
      folder,
      "npx",
      "-y",
      // The list of a tool's versions is large, and only the newest needs a fresh one.
      version === "latest" ? "--prefer-online" : "--prefer-offline",
      "-p",
      `${name}@${version}`,
      "-c",
      `command -v ${command}`,
    );
    paths[version] = path.trim();
  }
  return paths;
}

const filesIn = (folder: string) => readdirSync(folder).map((name) => join(folder, name));
