import type { StandardSchemaV1 } from "@standard-schema/spec";
import { describeError } from "@switchgear/core";
import { readingsOf } from "./readings.js";
import { leaves, settingAround, toPlain, valueOf, type Setting, type Value } from "./setting.js";

type Issue = StandardSchemaV1.Issue;
type Chosen = ReadonlyMap<Value, unknown>;

/** What a schema made of the settings, with some variables read in a `chosen` way. */
export interface Trial {
  readonly chosen: Chosen;
  readonly value?: unknown;
  readonly issues: readonly Issue[];
}

/** Bounds the search among the variables inside one union. */
const MAX_COMBINATIONS = 256;
/** Each issue costs a walk over the settings, and a long list can have one for every item. */
export const MAX_ISSUES = 100;

export async function trialOf(
  schema: StandardSchemaV1,
  setting: Setting,
  chosen: Chosen,
): Promise<Trial> {
  const input = toPlain(setting, (leaf) => chosen.get(leaf) ?? valueOf(leaf));
  try {
    const result = await schema["~standard"].validate(input);
    return { chosen, ...result, issues: result.issues ?? [] };
  } catch (error) {
    // A parser quotes pieces of its text, which no search for whole values would find.
    const what = error instanceof SyntaxError ? "a SyntaxError" : describeError(error).message;
    return { chosen, issues: [{ message: `The schema threw: ${what}` }] };
  }
}

/**
 * A Standard Schema cannot be asked what type it expects, only whether it accepts a value. So where
 * it refuses a variable, the variable's other readings are tried.
 */
export async function bestTrial(schema: StandardSchemaV1, setting: Setting): Promise<Trial> {
  const attempt = (chosen: Chosen) => trialOf(schema, setting, chosen);
  let trial = await attempt(new Map());
  const visited = new Set<Setting | undefined>([undefined]);
  const subjectOf = (issue: Issue) => settingAround(setting, pathOf(issue));
  for (;;) {
    const issue = trial.issues.slice(0, MAX_ISSUES).find((issue) => !visited.has(subjectOf(issue)));
    if (!issue) return trial;
    visited.add(subjectOf(issue));
    trial = await reread(trial, subjectOf(issue), pathOf(issue), attempt);
  }
}

/** The first reading of the variables in `subject` that passes or, failing that, has the right type. */
async function reread(
  current: Trial,
  subject: Setting | undefined,
  path: readonly string[],
  attempt: (chosen: Chosen) => Promise<Trial>,
): Promise<Trial> {
  const own = ({ issues }: Trial) => issues.filter((issue) => isWithin(pathOf(issue), path));
  const trials = [current];
  for (const [, leaf] of leaves(subject)) {
    if (leaf.text === undefined) continue;
    const now = current.chosen.get(leaf) ?? valueOf(leaf);
    const others = readingsOf(leaf.text).filter((reading) => typeof reading !== typeof now);
    for (const base of trials.slice(0, Math.max(0, MAX_COMBINATIONS - trials.length))) {
      for (const reading of others) {
        const trial = await attempt(new Map(base.chosen).set(leaf, reading));
        if (own(trial).length === 0) return trial;
        trials.push(trial);
      }
    }
  }
  return trials.find((trial) => !own(trial).some(isWrongType)) ?? current;
}

export const pathOf = (issue: Issue): string[] =>
  Array.from(issue.path ?? [], (part) => String(typeof part === "object" ? part.key : part));

const isWithin = (path: readonly string[], outer: readonly string[]) =>
  outer.every((name, index) => path[index] === name);

/** As zod and valibot mark it. With another validator, only the choice of message suffers. */
const isWrongType = (issue: Issue & { code?: unknown; kind?: unknown }) =>
  issue.code === "invalid_type" || issue.kind === "schema";
