import { resolve } from "node:path";
import { readSecretFile } from "../files/secret-file.js";
import { knownToSchema, type SectionSchema } from "./known-settings.js";
import { UnreadableError } from "./problem.js";
import { settingAt, type Section } from "./setting.js";
import type { Variable, VariableMapping } from "./variables.js";

/** Those of the `_FILE` variables that give a file, because no setting has their whole name. */
export async function withoutKnownSettings(
  variables: readonly Variable[],
  mapping: VariableMapping,
  merged: Section,
  schemas: readonly SectionSchema[],
): Promise<Set<Variable>> {
  const prefixed = variables.filter(({ name }) => mapping.isSetting(name));
  const paths = prefixed.map(({ name }) => mapping.pathOf(name, merged));
  const known = new Set<readonly string[] | undefined>(
    paths.filter((path) => settingAt(merged, path) ?? mapping.hasNameFor(path)),
  );
  for (const schema of schemas) {
    for (const path of await knownToSchema(schema, paths)) known.add(path);
  }
  const remaining = new Set(variables);
  for (const [index, variable] of prefixed.entries()) {
    if (known.has(paths[index])) remaining.delete(variable);
  }
  return remaining;
}

/** Turns `NAME_FILE` into `NAME`, with the file's text. `namesSet` has the variables of its source. */
export async function readFileVariable(
  { name: longName, text, source }: Variable,
  namesSet: ReadonlySet<string>,
  directory: string,
  beforeRead: (path: string) => Promise<void>,
): Promise<Variable> {
  const name = longName.slice(0, -"_FILE".length);
  if (namesSet.has(name)) throw new UnreadableError(source, `${name} is set too. Keep one.`);
  const path = resolve(directory, text);
  await beforeRead(path);
  return { name, text: await readSecretFile(path, source), source, secret: true };
}
