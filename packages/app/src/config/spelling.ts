import { isVariable, leaves, type Setting } from "./setting.js";

/** What all the spellings of a name have in common. */
export const lettersOf = (name: string) => name.toLowerCase().replace(/[-_.]/g, "");

/** The first spelling of each name, by its letters. */
export function spellingsOf(names: Iterable<string>): ReadonlyMap<string, string> {
  return new Map(Array.from(names, (name) => [lettersOf(name), name] as const).reverse());
}

/**
 * Gives what only variables set the schema's spelling, since `POOL_SIZE` could be any of several.
 * A schema shows its names in its `result` and in the paths of what it `refused`. A name that it
 * refuses anything under is one that it reads, and stays. Returns `setting` if no name changes.
 */
export function respell(
  setting: Setting,
  result: unknown,
  refused: readonly (readonly string[])[],
): Setting {
  if (setting.kind !== "section") return setting;
  const results = new Map<string, unknown>(Object.entries(Object(result) as object));
  const read = new Map<string, string[][]>();
  for (const [name, ...within] of refused) {
    if (name === undefined) continue;
    const paths = read.get(name) ?? [];
    paths.push(within);
    read.set(name, paths);
  }
  const unset = spellingsOf(
    [...read.keys(), ...results.keys()].filter((name) => !setting.entries.has(name)),
  );

  let changed = false;
  const entries = Array.from(setting.entries, ([name, entry]) => {
    const ofVariables = Array.from(leaves(entry), ([, leaf]) => isVariable(leaf));
    if (!ofVariables.includes(true)) return [name, entry] as const;
    const open = !ofVariables.includes(false) && !read.has(name);
    const spelt = (open && unset.get(lettersOf(name))) || name;
    const next = respell(entry, results.get(spelt), read.get(spelt) ?? []);
    changed ||= spelt !== name || next !== entry;
    return [spelt, next] as const;
  });
  return changed ? { ...setting, entries: new Map(entries) } : setting;
}
