import type { StandardSchemaV1 } from "@standard-schema/spec";
import { checkOptions, SwitchgearError } from "@switchgear/core";
import { locate, type ConfigFile } from "../files/config-file.js";
import { readLayers, type Layers, type Sources } from "./layers.js";
import { configError, type Problem } from "./problem.js";
import { checkSchema, validate } from "./validate.js";
import { VariableMapping, type EnvOptions } from "./variables.js";

/** Where settings come from, and what they must look like. */
export interface ConfigOptions<Config = Record<string, unknown>> {
  /** The lowest layer. */
  defaults?: object | undefined;
  /**
   * JSON, YAML and `.env` files. Each overrides those before it. List a file for production or
   * staging after the shared one, with `optional: true`. An empty file sets nothing, and `null`
   * replaces what is beneath it. A YAML key with nothing after it leaves a section as it is.
   */
  files?: readonly ConfigFile[] | undefined;
  /** Which variables are settings. The environment overrides every file. */
  env?: EnvOptions | undefined;
  /** The environment to read, instead of `process.env`. It is never changed. */
  processEnv?: Readonly<Record<string, string | undefined>> | undefined;
  /** Any Standard Schema validator. Its output is the configuration. */
  schema?: StandardSchemaV1<unknown, Config> | undefined;
}

export const CONFIG_OPTIONS = ["defaults", "files", "env", "processEnv", "schema"];

/**
 * Merges the defaults, the files and the environment, in that order, and validates the result.
 * Rejects with one `VALIDATION_FAILED` error whose `errors` has every problem, each with the
 * setting as its `key`. No message holds a setting's value.
 *
 * @remarks
 * - Past 100 problems from one schema, the rest are only counted.
 * - If files cannot be read, the first fault of each is reported, and the schema is not run.
 * - A transform that throws ends the validation and names no setting, so have it report an issue
 *   instead.
 * - A schema that refuses nothing gets a variable as text: `.catch(3000)` turns `81` into 3000.
 */
export async function loadConfig<Config = Record<string, unknown>>(
  options: ConfigOptions<Config> = {},
): Promise<Config> {
  checkOptions("loadConfig()", options, CONFIG_OPTIONS);
  const problems: Problem[] = [];
  const { schema } = options;
  const schemasOf = ({ merged }: Layers) => [{ schema, section: merged, path: [] }];
  const { merged } = await readLayers(sourcesOf(options), schemasOf, problems);
  const config = await validate(schema, merged, [], problems);
  if (problems.length > 0) throw configError(problems);
  return config as Config;
}

/** Checks the options and fixes the files' paths, so that a later `chdir` does not move them. */
export function sourcesOf(
  options: ConfigOptions<unknown>,
  beforeRead: Sources["beforeRead"] = () => Promise.resolve(),
): Sources {
  const { defaults = {}, files = [], env, processEnv = process.env, schema } = options;
  checkSchema("schema", schema);
  if (!Array.isArray(files)) {
    throw new SwitchgearError("INVALID_ARGUMENT", `files must be a list: ["config.yaml"].`);
  }
  const mapping = new VariableMapping(env);
  // Asked for only where it is needed, since it throws in a folder that has been deleted.
  const directory = env?.fromFiles ? process.cwd() : "";
  return { defaults, files: files.map(locate), mapping, processEnv, directory, beforeRead };
}
