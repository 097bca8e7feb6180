import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { exec } from "../packaging/exec.js";
import type { Installed } from "./installed.js";

const DAY_MS = 86_400_000;

/** The drivers that a package takes as peers, each with its range. */
export async function rangesOf(folder: string): Promise<[name: string, range: string][]> {
  const text = await readFile(new URL(`../../${folder}/package.json`, import.meta.url), "utf8");
  const { peerDependencies } = JSON.parse(text) as { peerDependencies: Record<string, string> };
  return Object.entries(peerDependencies).filter(([name]) => !name.startsWith("@switchgear/"));
}

/** Installs the oldest or the newest release in `range`, in a new folder under `parent`. */
export async function install(
  parent: string,
  [name, range]: [string, string],
  end: "oldest" | "newest",
): Promise<Installed> {
  const view = async (...args: string[]) =>
    JSON.parse(await exec(parent, "npm", "view", ...args, "--json")) as unknown;
  const versions = [await view(`${name}@${range}`, "version")].flat() as string[];
  versions.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const version = versions.at(end === "oldest" ? 0 : -1)!;

  const flags = ["--ignore-scripts", "--no-audit", "--no-fund"];
  if (end === "oldest") {
    // With the dependencies of its day, as a lockfile has kept them. pg's URL parser is one.
    const times = (await view(name, "time")) as Record<string, string>;
    flags.push(`--before=${new Date(Date.parse(times[version]!) + DAY_MS).toISOString()}`);
  }
  const folder = join(parent, `${name}-${version}`);
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, "package.json"), "{}");
  await exec(folder, "npm", "install", `${name}@${version}`, ...flags);
  return { name, version, folder };
}

/** The path of the newest Node of a major version. */
export async function installNode(folder: string, major: number): Promise<string> {
  return (await exec(folder, "npx", "-y", "-p", `node@${major}`, "-c", "command -v node")).trim();
}
