import type { StandardSchemaV1 } from "@standard-schema/spec";
import { suggest } from "@switchgear/core";
import type { Problem } from "../config/problem.js";
import { emptySection, isBlank, valueOf, type Section, type Setting } from "../config/setting.js";
import { validate } from "../config/validate.js";

/** `{ use, params, … }`, the form in which a file names an implementation or a plugin. */
export function toEntry(setting: Setting): Section {
  if (setting.kind === "section") return setting;
  return { kind: "section", source: setting.source, entries: new Map([["use", setting]]) };
}

/** The text of a field, if it is text. */
export function textOf(entry: Section, field: string): string | undefined {
  const setting = entry.entries.get(field);
  const value = setting?.kind === "value" ? (setting.text ?? valueOf(setting)) : undefined;
  return typeof value === "string" ? value : undefined;
}

/** Lists what is allowed, after the nearest match if `name` looks like a slip. */
export function expected(name: string | undefined, known: readonly string[]): string {
  const near = name === undefined ? undefined : suggest(name, known);
  return `${near ? `Did you mean "${near}"? ` : ""}Expected one of: ${known.join(", ")}.`;
}

export function checkFields(
  entry: Section,
  known: readonly string[],
  path: readonly string[],
  problems: Problem[],
): void {
  for (const [name, { source }] of entry.entries) {
    if (known.includes(name)) continue;
    const message = `Unknown field. ${expected(name, known)}`;
    problems.push({ path: [...path, name], source, message });
  }
}

/** An entry's validated parameters. `owner` is what takes them, for messages. */
export async function readParams(
  entry: Section,
  schema: StandardSchemaV1 | undefined,
  owner: string,
  path: readonly string[],
  problems: Problem[],
): Promise<unknown> {
  const given = entry.entries.get("params");
  const params = given && !isBlank(given) ? given : emptySection(entry.source);
  const found: Problem[] = [];
  const value = await validate(schema, params, [...path, "params"], found);
  if (!schema && (params.kind !== "section" || params.entries.size > 0)) {
    found.push({ path: [...path, "params"], source: params.source, message: "None are taken" });
  }
  problems.push(...found.map((it) => ({ ...it, message: `${it.message} (for ${owner})` })));
  return value;
}
