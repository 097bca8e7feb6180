import { SwitchgearError } from "@switchgear/core";
import { readConfigFile, type LocatedFile } from "../files/config-file.js";
import { readFileVariable, withoutKnownSettings } from "./file-variables.js";
import type { SectionSchema } from "./known-settings.js";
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
  /** Where the relative path in a `_FILE` variable starts. */
  readonly directory: string;
  /** Awaited before each file is read, with its absolute path. */
  readonly beforeRead: (path: string) => Promise<void>;
}

export interface Layers {
  readonly layers: readonly Layer[];
  readonly merged: Section;
}

/** What one source holds. */
interface Input {
  readonly content: Section | Variable[];
  readonly file: string | undefined;
}

/**
 * Reads every source. Throws if one is unreadable, since validating the rest would only report
 * what that one would have set. `schemasOf` helps to tell a `_FILE` variable from an ordinary one.
 */
export async function readLayers(
  { defaults, files, mapping, processEnv, directory, beforeRead }: Sources,
  schemasOf: (layers: Layers) => SectionSchema[],
  problems: Problem[],
): Promise<Layers> {
  const unreadable: Problem[] = [];
  const attempt = async <T>(read: () => T | Promise<T>) => {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      unreadable.push({ source: error.source, message: error.message });
      return undefined;
    }
  };

  const inputs: Input[] = [];
  const add = async (read: () => Input["content"] | Promise<Input["content"]>, file?: string) =>
    inputs.push({ content: (await attempt(read)) ?? [], file });
  await add(() => readDefaults(defaults));
  for (const file of files) {
    await beforeRead(file.path);
    await add(() => readConfigFile(file, (name) => mapping.takes(name)), file.path);
  }
  await add(() => mapping.fromEnvironment(processEnv));

  const lists = inputs.map(({ content }) => content).filter((content) => Array.isArray(content));
  const candidates = lists.flat().filter(({ name, text }) => text && mapping.mayGiveFile(name));
  if (candidates.length > 0 && unreadable.length === 0) {
    const others = stack(inputs, mapping, [], new Set(candidates));
    const giving = await withoutKnownSettings(
      candidates,
      mapping,
      others.merged,
      schemasOf(others),
    );
    for (const variables of lists) {
      const namesSet = new Set(variables.filter(({ text }) => text).map(({ name }) => name));
      for (const [index, variable] of variables.entries()) {
        if (!giving.has(variable)) continue;
        const read = () => readFileVariable(variable, namesSet, directory, beforeRead);
        variables[index] = (await attempt(read)) ?? variable;
      }
    }
  }

  problems.push(...unreadable);
  const layers = stack(inputs, mapping, problems);
  rememberLayers(layers.layers);
  if (unreadable.length > 0) throw configError(problems);
  return layers;
}

/** Makes a layer of each input, and merges them. */
function stack(
  inputs: readonly Input[],
  mapping: VariableMapping,
  problems: Problem[],
  leftOut?: ReadonlySet<Variable>,
): Layers {
  const layers: Layer[] = [];
  let merged = emptySection("defaults");
  for (const { content, file } of inputs) {
    const variables = Array.isArray(content);
    const settings = variables
      ? mapping.toSettings(
          content.filter((it) => !leftOut?.has(it)),
          merged,
          problems,
        )
      : content;
    layers.push({ settings, variables, file });
    merged = merge(merged, settings);
  }
  return { layers, merged };
}

function readDefaults(defaults: object): Section {
  const settings = fromPlain(defaults, "defaults");
  if (settings.kind === "section") return settings;
  throw new SwitchgearError("INVALID_ARGUMENT", "defaults must be a plain object.");
}
