import { leaves, type Setting } from "./setting.js";

export const isSameName = (a: string, b: string) => letters(a) === letters(b);

const letters = (name: string) => name.toLowerCase().replace(/[-_.]/g, "");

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
  const read = refused.flatMap((path) => path[0] ?? []);
  const unset = [...read, ...results.keys()].filter((name) => !setting.entries.has(name));

  let changed = false;
  const entries = Array.from(setting.entries, ([name, entry]) => {
    const ofVariables = Array.from(leaves(entry), ([, leaf]) => leaf.text !== undefined);
    if (!ofVariables.includes(true)) return [name, entry] as const;
    const open = !ofVariables.includes(false) && !read.includes(name);
    const spelt = (open && unset.find((other) => isSameName(other, name))) || name;
    const within = refused.filter((path) => path[0] === spelt).map((path) => path.slice(1));
    const next = respell(entry, results.get(spelt), within);
    changed ||= spelt !== name || next !== entry;
    return [spelt, next] as const;
  });
  return changed ? { ...setting, entries: new Map(entries) } : setting;
}
