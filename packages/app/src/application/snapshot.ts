import type { KeyLike } from "@switchgear/core";
import { readLayers, type Layers, type Sources } from "../config/layers.js";
import type { Problem } from "../config/problem.js";
import { fromPlain, toPlain, type Section, type Setting } from "../config/setting.js";
import { validate } from "../config/validate.js";
import { listPlugins, PLUGINS, type ListedPlugin } from "../wiring/load-plugins.js";
import { paramsSchemaOf, select, type Selection } from "../wiring/selection.js";
import type { AppOptions } from "./options.js";

/** One top-level section of a {@link Snapshot}. */
interface SectionState {
  /** The key that holds `value`, if one does. */
  readonly key: KeyLike | undefined;
  readonly value: unknown;
  /** What tells whether it has changed. */
  readonly compared: unknown;
}

function stateOf(
  key: KeyLike | undefined,
  value: unknown,
  written: Setting | undefined,
): SectionState {
  // A copy, since a component may fill in its settings. And as written, since a schema may make
  // values, with private fields, that all compare equal.
  return {
    key,
    value,
    compared: [toPlain(fromPlain(value, "a schema")), written && toPlain(written)],
  };
}

/** The configuration as it was read at one moment. */
export interface Snapshot<Config> {
  readonly config: Config;
  readonly sections: ReadonlyMap<string, SectionState>;
  readonly selections: ReadonlyMap<string, Selection>;
  readonly plugins: readonly ListedPlugin[];
}

/** Reads and validates everything. The snapshot is of use only if nothing was added to `problems`. */
export async function takeSnapshot<Config>(
  options: AppOptions<Config>,
  sources: Sources,
  problems: Problem[],
): Promise<Snapshot<Config>> {
  const { schema, wiring = {}, createPolicy } = options;
  const ownSettings = (merged: Section): Section => {
    const entries = new Map(merged.entries);
    for (const name of [PLUGINS, ...Object.keys(wiring)]) entries.delete(name);
    return { ...merged, entries };
  };
  const schemasOf = ({ layers, merged }: Layers) => [
    { schema, section: ownSettings(merged), path: [] },
    ...Object.entries(wiring).map(([name, choice]) => paramsSchemaOf(name, choice, layers)),
  ];
  const { layers, merged } = await readLayers(sources, schemasOf, problems);
  const own = ownSettings(merged);
  const config = await validate(schema, own, [], problems);

  const sections = new Map<string, SectionState>();
  const keys = new Map(Object.entries<KeyLike>({ ...options.sections }));
  const values = new Map(Object.entries(config ?? {}));
  for (const name of new Set([...keys.keys(), ...values.keys()])) {
    // With a schema, whether a section may be left out is the schema's business.
    if (!schema && !values.has(name)) {
      problems.push({
        path: [name],
        message: "A key holds this section. Set it, or give it a default.",
      });
    }
    sections.set(name, stateOf(keys.get(name), values.get(name), own.entries.get(name)));
  }

  const selections = new Map<string, Selection>();
  for (const [name, choice] of Object.entries(wiring)) {
    const selection = await select(name, choice, layers, createPolicy, problems);
    if (!selection) continue;
    selections.set(name, selection);
    const params = selection.entry.entries.get("params");
    sections.set(name, stateOf(selection.paramsKey, selection.params, params));
  }

  return { config: config as Config, sections, selections, plugins: listPlugins(layers, problems) };
}
