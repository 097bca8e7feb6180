import type { StandardSchemaV1 } from "@standard-schema/spec";
import { emptySection, merge, type Section } from "./setting.js";
import { lettersOf } from "./spelling.js";
import { inputOf, pathOf, resultOf } from "./trial.js";
import { fit } from "./validate.js";

type Path = readonly string[];

/** A schema, with the section that it validates and the place of that section. */
export interface SectionSchema {
  readonly schema: StandardSchemaV1 | undefined;
  readonly section: Section;
  readonly path: Path;
}

/** Makes a name that no schema has out of one that it may have. */
const MADE_UP = "zq";

/**
 * Those of `paths` that a schema has a setting for. A Standard Schema cannot list its settings, so
 * it is given nonsense under each name and under a made-up one, and knows the name if it tells them
 * apart. A record, or a strict object, says the same of both.
 */
export async function knownToSchema(
  { schema, section, path: outer }: SectionSchema,
  paths: readonly Path[],
): Promise<Path[]> {
  const within = paths.filter(
    (path) => path.length > outer.length && outer.every((name, index) => path[index] === name),
  );
  if (!schema || within.length === 0) return [];

  const probe = emptySection("a probe");
  for (const path of within.flatMap((path) => spellings(path.slice(outer.length)))) {
    // The first is for a validator that reports only one unknown name.
    for (const ending of [MADE_UP + MADE_UP, MADE_UP, ""]) putNonsense(probe, path, ending);
  }
  // The other settings go along, since they may decide which branch of a union applies.
  const { setting, trial } = await fit(schema, section);
  const probed = merge(setting.kind === "section" ? setting : section, probe);
  const { issues } = await resultOf(schema, inputOf(probed, trial.chosen));

  const messages = new Map<string, string>();
  for (const [path, message] of flatten(issues, outer)) {
    const key = JSON.stringify(path);
    messages.set(key, (messages.get(key) ?? "") + message.replaceAll(MADE_UP, ""));
  }
  const known = new Set<string>();
  for (const [key, message] of messages) {
    if (messages.get(key.replace(/"]$/, `${MADE_UP}"]`)) !== message) known.add(lettersOf(key));
  }
  return within.filter((path) => known.has(lettersOf(JSON.stringify(path))));
}

/** The path as it is, and in snake case and kebab case from each level on. */
function spellings(path: Path): Path[] {
  const respelt = (separator: string, from: number) =>
    path.map((name, level) =>
      level < from ? name : name.replace(/(?<=.)[A-Z]/g, `${separator}$&`).toLowerCase(),
    );
  return [path, ...path.flatMap((_, from) => [respelt("_", from), respelt("-", from)])];
}

function putNonsense(section: Section, [name = "", ...rest]: Path, ending: string): void {
  const { source, entries } = section;
  if (rest.length === 0) {
    entries.set(name + ending, { kind: "value", source, value: Symbol() });
    return;
  }
  const present = entries.get(name);
  const inner = present?.kind === "section" ? present : emptySection(source);
  entries.set(name, inner);
  putNonsense(inner, rest, ending);
}

/** Each path and message, with those that zod and valibot keep inside the issue of a union. */
function* flatten(
  issues: readonly (StandardSchemaV1.Issue & { errors?: unknown; issues?: unknown })[],
  outer: Path,
): Generator<[Path, string]> {
  for (const issue of issues) {
    const path = [...outer, ...pathOf(issue)];
    yield [path, issue.message];
    const inner = issue.errors ?? issue.issues;
    if (Array.isArray(inner)) yield* flatten(inner.flat() as StandardSchemaV1.Issue[], path);
  }
}
