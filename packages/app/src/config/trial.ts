import { types } from "node:util";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { describeError } from "@switchgear/core";
import { readingsOf } from "./readings.js";
import { leaves, settingsAlong, toPlain, valueOf, type Setting, type Value } from "./setting.js";

type Issue = StandardSchemaV1.Issue;
type Chosen = ReadonlyMap<Value, unknown>;
type Verdict = "accepted" | "refused" | "wrong type";
type Search = Generator<void, void, Verdict>;

/** What a schema made of the settings, with some variables read in a `chosen` way. */
export interface Trial {
  readonly chosen: Chosen;
  readonly value?: unknown;
  readonly issues: readonly Issue[];
}

/** Bounds the search among the variables inside one union. */
const MAX_COMBINATIONS = 256;

export const inputOf = (setting: Setting, chosen: Chosen): unknown =>
  toPlain(setting, (leaf) => (chosen.has(leaf) ? chosen.get(leaf) : valueOf(leaf)));

/** What a schema makes of `input`. If it throws, that is its one issue. */
export async function resultOf(
  schema: StandardSchemaV1,
  input: unknown,
): Promise<Omit<Trial, "chosen">> {
  try {
    const result = await schema["~standard"].validate(input);
    return { ...result, issues: result.issues ?? [] };
  } catch (error) {
    // A parser quotes pieces of its text, which no search for whole values would find.
    // The name is for an error of another realm, which under Jest is any that Node's core makes.
    const isSyntax =
      error instanceof SyntaxError || (types.isNativeError(error) && error.name === "SyntaxError");
    const what = isSyntax ? "a SyntaxError" : describeError(error).message;
    return { issues: [{ message: `The schema threw: ${what}` }] };
  }
}

/**
 * A Standard Schema cannot be asked what type it expects, only whether it accepts a value. So where
 * it refuses a variable, the variable's other readings are tried. All the refused settings move to
 * their next reading together, so the number of validations does not grow with their number.
 */
export async function bestTrial(schema: StandardSchemaV1, root: Setting): Promise<Trial> {
  const chosen = new Map<Value, unknown>();
  const searched = new Set<Setting>();
  const searches = new Map<Setting, Search>();
  let result = await resultOf(schema, inputOf(root, chosen));
  for (;;) {
    const verdicts = verdictsOf(root, result.issues);
    if (searches.size === 0) {
      for (const subject of innermostRefused(root, result.issues, searched)) {
        searched.add(subject);
        const search =
          subject.kind === "value" && subject.unwritten
            ? searchDefaults(subject, chosen)
            : searchReadings(subject, verdicts.get(subject), chosen);
        searches.set(subject, search);
      }
      if (searches.size === 0) return { ...result, chosen };
    }
    let changed = false;
    for (const [subject, search] of searches) {
      if (search.next(verdicts.get(subject) ?? "accepted").done) searches.delete(subject);
      else changed = true;
    }
    if (changed) result = await resultOf(schema, inputOf(root, chosen));
  }
}

/** The refused settings that are yet to be searched. None holds another, so they share no variable. */
function innermostRefused(root: Setting, issues: readonly Issue[], searched: ReadonlySet<Setting>) {
  const refused = new Set<Setting>();
  const outer = new Set<Setting | undefined>();
  for (const issue of issues) {
    const along = settingsAlong(root, pathOf(issue));
    const subject = along.pop();
    if (!subject || searched.has(subject)) continue;
    refused.add(subject);
    for (const setting of along) outer.add(setting);
  }
  return [...refused].filter((subject) => !outer.has(subject));
}

/** The verdict on each setting that has an issue at or below it. */
function verdictsOf(root: Setting, issues: readonly Issue[]) {
  const verdicts = new Map<Setting | undefined, Verdict>();
  for (const issue of issues) {
    for (const setting of settingsAlong(root, pathOf(issue))) {
      if (isWrongType(issue)) verdicts.set(setting, "wrong type");
      else if (!verdicts.has(setting)) verdicts.set(setting, "refused");
    }
  }
  return verdicts;
}

/**
 * Leaves in `chosen` the first reading of the variables in `subject` that is accepted or, failing
 * that, has the right type. It yields after each change, and is resumed with the verdict on it.
 */
function* searchReadings(
  subject: Setting,
  first: Verdict | undefined,
  chosen: Map<Value, unknown>,
): Search {
  const original = new Map<Value, unknown>();
  const choose = (readings: Chosen) => {
    for (const [leaf, reading] of original) chosen.set(leaf, readings.get(leaf) ?? reading);
  };
  const combinations: Chosen[] = [new Map()];
  let rightType = first === "refused" ? combinations[0] : undefined;
  for (const [, leaf] of leaves(subject)) {
    if (combinations.length >= MAX_COMBINATIONS) break;
    if (leaf.text === undefined) continue;
    const now = chosen.get(leaf) ?? valueOf(leaf);
    const others = readingsOf(leaf.text).filter((reading) => typeof reading !== typeof now);
    if (others.length > 0) original.set(leaf, now);
    for (const base of combinations.slice(0, MAX_COMBINATIONS - combinations.length)) {
      for (const reading of others) {
        const combination = new Map(base).set(leaf, reading);
        choose(combination);
        const verdict = yield;
        if (verdict === "accepted") return;
        if (verdict === "refused") rightType ??= combination;
        combinations.push(combination);
      }
    }
  }
  if (original.size === 0) return;
  choose(rightType ?? new Map());
  yield;
}

/** Lets the schema's own defaults fill a YAML key with nothing after it, where `null` is refused. */
function* searchDefaults(leaf: Value, chosen: Map<Value, unknown>): Search {
  for (const reading of [undefined, {}]) {
    chosen.set(leaf, reading);
    if ((yield) === "accepted") return;
  }
  chosen.delete(leaf);
  yield;
}

export const pathOf = (issue: Issue): string[] =>
  Array.from(issue.path ?? [], (part) => String(typeof part === "object" ? part.key : part));

/** As zod and valibot mark it. With another validator, only the choice of message suffers. */
const isWrongType = (issue: Issue & { code?: unknown; kind?: unknown }) =>
  issue.code === "invalid_type" || issue.kind === "schema";
