import type { KeyLike } from "@switchgear/core";
import { readLayers, type Sources } from "../config/layers.js";
import type { Problem } from "../config/problem.js";
import { toPlain } from "../config/setting.js";
import { validate } from "../config/validate.js";
import { listPlugins, PLUGINS, type ListedPlugin } from "../wiring/load-plugins.js";
import { select, type Selection } from "../wiring/selection.js";
import type { AppOptions } from "./options.js";

/** One top-level section of a {@link Snapshot}. */
interface SectionState {
  /** The key that holds `value`, if one does. */
  readonly key: KeyLike | undefined;
  readonly value: unknown;
  /** As it was written. A schema may make values, with private fields, that all compare equal. */
  readonly written: unknown;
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
  const { layers, merged } = await readLayers(sources, problems);

  const entries = new Map(merged.entries);
  for (const name of [PLUGINS, ...Object.keys(wiring)]) entries.delete(name);
  const config = await validate(schema, { ...merged, entries }, [], problems);

  const sections = new Map<string, SectionState>();
  const keys = new Map(Object.entries<KeyLike>({ ...options.sections }));
  const values = new Map(Object.entries(config ?? {}));
  for (const name of new Set([...keys.keys(), ...values.keys()])) {
    const setting = entries.get(name);
    const written = setting && toPlain(setting);
    sections.set(name, { key: keys.get(name), value: values.get(name), written });
  }

  const selections = new Map<string, Selection>();
  for (const [name, choice] of Object.entries(wiring)) {
    const selection = await select(name, choice, layers, createPolicy, problems);
    if (!selection) continue;
    selections.set(name, selection);
    const params = selection.entry.entries.get("params");
    const written = params && toPlain(params);
    sections.set(name, { key: selection.paramsKey, value: selection.params, written });
  }

  return { config: config as Config, sections, selections, plugins: listPlugins(layers, problems) };
}
