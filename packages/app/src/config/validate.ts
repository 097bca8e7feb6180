import type { StandardSchemaV1 } from "@standard-schema/spec";
import { rememberSecrets, SwitchgearError } from "@switchgear/core";
import { INEXACT } from "./exact-number.js";
import type { Problem } from "./problem.js";
import { hasInexactNumber, losslessValue } from "./readings.js";
import {
  findValues,
  leaves,
  secretsIn,
  settingsAlong,
  toPlain,
  valueOf,
  type Setting,
  type Value,
} from "./setting.js";
import { respell } from "./spelling.js";
import { bestTrial, inputOf, pathOf, resultOf, type Trial } from "./trial.js";
import { withoutValues } from "./without-values.js";

/** Each round can show the schema's names one level further in. */
const MAX_RESPELLINGS = 10;
/** Reporting an issue costs a walk over the settings, and a long list can have one for every item. */
const MAX_ISSUES = 100;

export function checkSchema(what: string, schema: StandardSchemaV1 | undefined): void {
  if (schema === undefined || typeof schema?.["~standard"]?.validate === "function") return;
  const message = `${what} must be a Standard Schema validator, such as one from zod or valibot.`;
  throw new SwitchgearError("INVALID_ARGUMENT", message);
}

/** Gives what `schema` makes of the setting at `path`, or adds to `problems`. */
export async function validate(
  schema: StandardSchemaV1 | undefined,
  written: Setting,
  path: readonly string[],
  problems: Problem[],
): Promise<unknown> {
  if (!schema) {
    reportInexact(written, (leaf) => losslessValue(leaf) === leaf.text, path, problems);
    return toPlain(written, losslessValue);
  }

  const { setting, trial } = await fit(schema, written);
  const { chosen } = trial;
  const subjectOf = (issue: StandardSchemaV1.Issue) => settingsAlong(setting, pathOf(issue)).at(-1);
  const refused = new Set(trial.issues.map(subjectOf));
  const isText = (leaf: Value) =>
    (chosen.get(leaf) ?? valueOf(leaf)) === leaf.text && !refused.has(leaf);
  const inexact = reportInexact(setting, isText, path, problems);

  const issues = trial.issues.filter((issue) => !inexact.has(subjectOf(issue)));
  const withSecrets = secretsIn(setting);
  withSecrets.entries.set("", setting);
  for (const issue of issues.slice(0, MAX_ISSUES)) {
    const subject = subjectOf(issue);
    const at = [...path, ...pathOf(issue)];
    // The whole configuration has no one source.
    const source = at.length === 0 ? undefined : subject?.source;
    problems.push({ path: at, source, message: withoutValues(issue, subject, withSecrets) });
  }
  const rest = issues.length - MAX_ISSUES;
  if (rest > 0) problems.push({ path, message: `The schema found ${rest} more.` });
  // A schema may supply a secret, or decode one.
  rememberSecrets(trial.value);
  return trial.value;
}

/** The setting with its variables spelt as `schema` spells them, and the best trial of it. */
export async function fit(
  schema: StandardSchemaV1,
  setting: Setting,
): Promise<{ setting: Setting; trial: Trial }> {
  let trial = await bestTrial(schema, setting);
  for (let round = 0; round < MAX_RESPELLINGS; round++) {
    const respelt = await respelled(schema, setting, trial);
    if (respelt === setting) break;
    trial = await bestTrial(schema, (setting = respelt));
  }
  return { setting, trial };
}

/** Reports and gives the values with an inexact number, but for those that are taken as text. */
function reportInexact(
  setting: Setting,
  isText: (leaf: Value) => boolean,
  path: readonly string[],
  problems: Problem[],
): ReadonlySet<Setting | undefined> {
  const found = new Set<Setting>();
  for (const [at, leaf] of findValues(setting, (it) => hasInexactNumber(it) && !isText(it), path)) {
    if (found.size < MAX_ISSUES) problems.push({ path: at, source: leaf.source, message: INEXACT });
    found.add(leaf);
  }
  return found;
}

async function respelled(schema: StandardSchemaV1, setting: Setting, trial: Trial) {
  const refused = trial.issues.map(pathOf);
  if (respell(setting, trial.value, refused) === setting) return setting;
  // A schema may read a name and return another. Given nonsense, it refuses all that it reads.
  const variables = [...leaves(setting)].filter(([, leaf]) => leaf.text !== undefined);
  const nonsense = new Map(variables.map(([, leaf]) => [leaf, Symbol()]));
  const { issues } = await resultOf(schema, inputOf(setting, nonsense));
  return respell(setting, trial.value, [...refused, ...issues.map(pathOf)]);
}
