import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { checkOptions, SwitchgearError } from "@switchgear/core";
import { UnreadableError } from "../config/problem.js";
import { emptySection, isBlank, type Section } from "../config/setting.js";
import type { Variable } from "../config/variables.js";
import { decode, withPlainLineEnds } from "./decode.js";
import { parseDotenv } from "./dotenv.js";
import { parseJson } from "./json.js";
import { readBytes } from "./read-bytes.js";
import { parseYaml } from "./yaml.js";

/**
 * A file of settings, whose name gives its format. A relative path starts at the working directory.
 * `optional` forgives a missing file and nothing else.
 */
export type ConfigFile = string | URL | { path: string | URL; optional?: boolean | undefined };

export interface LocatedFile {
  /** Absolute, with symbolic links left in: they may point elsewhere by the next read. */
  readonly path: string;
  /** What messages call it. */
  readonly name: string;
  readonly optional: boolean;
}

export function locate(file: ConfigFile): LocatedFile {
  const entry = typeof file === "string" || file instanceof URL ? { path: file } : file;
  checkOptions("a configuration file", entry, ["path", "optional"]);
  const { path, optional = false } = entry;
  const name = path instanceof URL && path.protocol === "file:" ? fileURLToPath(path) : path;
  if (typeof name !== "string" || name === "") {
    throw new SwitchgearError("INVALID_ARGUMENT", "A configuration file needs a path or file URL.");
  }
  return { path: resolve(name), name, optional };
}

/** The settings in a JSON or YAML file, or the variables that are `wanted` in a `.env` file. */
export async function readConfigFile(
  file: LocatedFile,
  wanted: (variable: string) => boolean,
): Promise<Section | Variable[]> {
  const format = formatOf(file);
  const bytes = await readBytes(file.path, file.name);
  if (!bytes && !file.optional) {
    throw new UnreadableError(
      file.name,
      `No file at ${file.path}. Create it, or mark it optional.`,
    );
  }
  const text = bytes ? withPlainLineEnds(decode(bytes, file.name)) : "";
  if (format === "env") return parseDotenv(text, file.name, wanted);
  const top = format === "json" ? parseJson(text, file.name) : parseYaml(text, file.name);
  if (!top || isBlank(top)) return emptySection(file.name);
  if (top.kind === "section") return top;
  throw new UnreadableError(top.source, `The file must hold named settings, not a ${top.kind}.`);
}

function formatOf({ path, name }: LocatedFile): "json" | "yaml" | "env" {
  if (/\.jsonc?$/i.test(path)) return "json";
  if (/\.ya?ml$/i.test(path)) return "yaml";
  if (/^\.env\.|\.env$/i.test(basename(path))) return "env";
  throw new UnreadableError(name, "Unknown format. Name it .json, .jsonc, .yaml, .yml or .env.");
}
