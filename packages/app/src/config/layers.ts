import { SwitchgearError } from "@switchgear/core";
import { readConfigFile, type LocatedFile } from "../files/config-file.js";
import { configError, UnreadableError, type Problem } from "./problem.js";
import { rememberLayers } from "./remember-layers.js";
import { emptySection, fromPlain, merge, type Layer, type Section } from "./setting.js";
import type { Variable, VariableMapping } from "./variables.js";

/** Where settings come from, lowest first. */
export interface Sources {
  readonly defaults: object;
  readonly files: readonly LocatedFile[];
  readonly mapping: VariableMapping;
  readonly processEnv: Readonly<Record<string, string | undefined>>;
}

/**
 * Reads every source. Throws if one is unreadable, since validating the rest would only report
 * what that one would have set.
 */
export async function readLayers(
  { defaults, files, mapping, processEnv }: Sources,
  problems: Problem[],
): Promise<{ layers: Layer[]; merged: Section }> {
  const layers: Layer[] = [];
  let merged = emptySection("defaults");
  let unreadable = false;

  const add = async (
    read: () => Promise<Section | Variable[]> | Section | Variable[],
    file?: string,
  ) => {
    try {
      const content = await read();
      const variables = Array.isArray(content);
      const settings = variables ? mapping.toSettings(content, merged, problems) : content;
      layers.push({ settings, variables, file });
      merged = merge(merged, settings);
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      problems.push({ source: error.source, message: error.message });
      unreadable = true;
    }
  };

  await add(() => readDefaults(defaults));
  for (const file of files) {
    await add(() => readConfigFile(file, (name) => mapping.takes(name)), file.path);
  }
  await add(() => mapping.fromEnvironment(processEnv));
  if (unreadable) throw configError(problems);
  return { layers, merged };
}

function readDefaults(defaults: object): Section {
  const settings = fromPlain(defaults, "defaults");
  if (settings.kind === "section") return settings;
  throw new SwitchgearError("INVALID_ARGUMENT", "defaults must be a plain object.");
}
