import { UnreadableError } from "./problem.js";

/** Configuration as a tree in which each part remembers where it was set. */
export type Setting = Section | List | Value;

interface Located {
  /** For messages: a file and line, a variable, or `defaults`. */
  readonly source: string;
}

export interface Section extends Located {
  readonly kind: "section";
  readonly entries: Map<string, Setting>;
}

interface List extends Located {
  readonly kind: "list";
  readonly items: readonly Setting[];
}

export interface Value extends Located {
  readonly kind: "value";
  /** `undefined` for a variable whose type nothing has shown yet. */
  readonly value: unknown;
  /** The text of a variable or an inexact number. A schema may want another type than `value` has. */
  readonly text?: string;
  /** Marks a number in a file that `value` does not hold exactly. */
  readonly inexact?: true;
  /** Marks the text of a file that a `_FILE` variable gave, whatever the setting is named. */
  readonly secret?: true;
  /** Marks the `null` of a YAML key with nothing after it, until it replaces another value. */
  readonly unwritten?: true;
}

export const isVariable = ({ text, inexact }: Value): boolean => text !== undefined && !inexact;

/** The settings of one source. */
export interface Layer {
  readonly settings: Section;
  /** The absolute path of the file, if the source is one. */
  readonly file: string | undefined;
  /** Whether it holds variables, from the environment or a `.env` file. */
  readonly variables: boolean;
}

export const MAX_DEPTH = 100;

export const emptySection = (source: string): Section => ({
  kind: "section",
  source,
  entries: new Map(),
});

export const tooDeep = (source: string) =>
  new UnreadableError(source, `Nested more than ${MAX_DEPTH} levels deep.`);

/** Adds an entry to a section that is being read, refusing a name that is unsafe or taken. */
export function addEntry(section: Section, name: string, setting: Setting, source: string): void {
  if (name === "__proto__") throw new UnreadableError(source, `"__proto__" cannot name a setting.`);
  const first = section.entries.get(name);
  if (first) {
    const message = `Duplicate key ${JSON.stringify(name)}, first set at ${first.source}. Keep one.`;
    throw new UnreadableError(source, message);
  }
  section.entries.set(name, setting);
}

/** Plain objects become sections and arrays lists. Anything else is kept as it is. */
export function fromPlain(value: unknown, source: string, depth = 1): Setting {
  if (!Array.isArray(value) && !isPlainObject(value)) return { kind: "value", source, value };
  if (depth > MAX_DEPTH) throw tooDeep(source);
  if (Array.isArray(value)) {
    return { kind: "list", source, items: value.map((item) => fromPlain(item, source, depth + 1)) };
  }
  const section = emptySection(source);
  for (const [name, entry] of Object.entries(value)) {
    if (entry !== undefined) addEntry(section, name, fromPlain(entry, source, depth + 1), source);
  }
  return section;
}

/** A value as it was written, where nothing has shown its type. */
export const valueOf = (leaf: Value): unknown => leaf.value ?? leaf.text ?? leaf.value;

/** A fresh copy as plain data. */
export function toPlain(setting: Setting, read = valueOf): unknown {
  if (setting.kind === "value") return read(setting);
  if (setting.kind === "list") return setting.items.map((item) => toPlain(item, read));
  return Object.fromEntries([...setting.entries].map(([name, it]) => [name, toPlain(it, read)]));
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Sections merge; anything else replaces what is beneath it. Neither argument is changed. */
export function merge(lower: Section, upper: Section): Section {
  const entries = new Map(lower.entries);
  for (const [name, over] of upper.entries) {
    const under = entries.get(name);
    const both = under?.kind === "section" && over.kind === "section";
    entries.set(name, both ? merge(under, over) : replace(under, over));
  }
  return { ...upper, entries };
}

/** What stands once `over` is put on `under`. A section whose lines are commented out sets nothing. */
export function replace(under: Setting | undefined, over: Setting): Setting {
  if (!under || !isUnwritten(over) || isUnwritten(under)) return over;
  return under.kind === "section" ? under : { kind: "value", source: over.source, value: null };
}

const isUnwritten = (setting: Setting): boolean =>
  setting.kind === "value" && setting.unwritten === true;

/** Whether a setting is absent or `null`. */
export const isBlank = (setting: Setting | undefined): boolean =>
  setting === undefined || (setting.kind === "value" && setting.value === null);

export function settingAt(root: Setting | undefined, path: readonly string[]): Setting | undefined {
  let setting = root;
  for (const name of path) {
    if (setting?.kind === "section") setting = setting.entries.get(name);
    else if (setting?.kind === "list") setting = setting.items[Number(name)];
    else return undefined;
  }
  return setting;
}

/** The settings from `root` to the one at `path`, or to the value that the path leads into. */
export function settingsAlong(root: Setting, path: readonly string[]): (Setting | undefined)[] {
  const along: (Setting | undefined)[] = [root];
  for (const name of path) {
    if (along.at(-1)?.kind !== "value") along.push(settingAt(along.at(-1), [name]));
  }
  return along;
}

/** Every value at or below a setting, with the name of the entry that holds it. */
export function* leaves(setting: Setting | undefined, name = ""): Generator<[string, Value]> {
  if (setting?.kind === "value") yield [name, setting];
  else if (setting?.kind === "list") for (const item of setting.items) yield* leaves(item, name);
  else if (setting) for (const [inner, entry] of setting.entries) yield* leaves(entry, inner);
}

/** The values that are marked secret, under a name that has them hidden in messages. */
export function secretsIn(setting: Setting): Section {
  const { source } = setting;
  const items = Array.from(
    findValues(setting, (leaf) => leaf.secret === true),
    ([, leaf]) => leaf,
  );
  return {
    kind: "section",
    source,
    entries: new Map([["secret", { kind: "list", source, items }]]),
  };
}

/** The values at or below a setting that pass `test`, each with its path. */
export function* findValues(
  setting: Setting,
  test: (leaf: Value) => boolean,
  path: readonly string[] = [],
): Generator<[readonly string[], Value]> {
  if (setting.kind === "value") {
    if (test(setting)) yield [path, setting];
    return;
  }
  for (const [name, inner] of setting.kind === "list" ? setting.items.entries() : setting.entries) {
    yield* findValues(inner, test, [...path, String(name)]);
  }
}
