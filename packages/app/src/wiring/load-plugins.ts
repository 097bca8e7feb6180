import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describeError, type Module } from "@switchgear/core";
import type { Problem } from "../config/problem.js";
import { isBlank, type Layer, type Section } from "../config/setting.js";
import { hideValues } from "../config/without-values.js";
import { checkFields, readParams, textOf, toEntry } from "./entry.js";
import { loadModule, resolveModule } from "./module-loader.js";
import { definePlugin, type Plugin } from "./plugin.js";

export const PLUGINS = "plugins";

/** A plugin that the configuration lists. Nothing of it has been imported yet. */
export interface ListedPlugin {
  readonly use: string;
  readonly entry: Section;
  readonly path: readonly string[];
  /** What `use` is relative to. */
  readonly base: string;
}

export interface LoadedPlugin {
  /** Names the plugin and where it is listed, for messages. */
  readonly label: string;
  readonly module: Module;
}

/** The last list of plugins in the defaults or a JSON or YAML file. */
export function listPlugins(layers: readonly Layer[], problems: Problem[]): ListedPlugin[] {
  let listed: ListedPlugin[] = [];
  for (const { settings, variables, file } of layers) {
    const list = settings.entries.get(PLUGINS);
    if (!list) continue;
    const report = (message: string) =>
      problems.push({ path: [PLUGINS], source: list.source, message });
    if (variables) {
      // Whoever can set a variable must not gain the power to run code.
      report("A variable cannot set plugins. List them in a JSON or YAML file.");
    } else if (list.kind !== "list" && !isBlank(list)) {
      report("Expected a list of paths, or of { use, params }.");
    } else {
      const base = pathToFileURL(file ?? join(process.cwd(), "defaults")).href;
      listed = (list.kind === "list" ? list.items : []).flatMap((item, index) => {
        const [entry, path] = [toEntry(item), [PLUGINS, String(index)]];
        checkFields(entry, ["use", "params"], path, problems);
        const use = textOf(entry, "use");
        if (use) return [{ use, entry, path, base }];
        problems.push({ path, source: item.source, message: `Give a path or package as "use".` });
        return [];
      });
    }
  }
  return listed;
}

/** Imports the plugins, in order, and has each make its module. */
export async function loadPlugins(
  listed: readonly ListedPlugin[],
  problems: Problem[],
): Promise<LoadedPlugin[]> {
  const loaded: LoadedPlugin[] = [];
  for (const { use, entry, path, base } of listed) {
    const name = `plugin ${JSON.stringify(use)}`;
    try {
      const plugin = await importPlugin(use, base);
      const known = problems.length;
      const params = await readParams(entry, plugin.params, name, path, problems);
      if (problems.length > known) continue;
      loaded.push({ label: `${name} (${entry.source})`, module: await plugin.create(params) });
    } catch (cause) {
      const reason = hideValues(describeError(cause).message, entry.entries.get("params"), entry);
      problems.push({
        path,
        source: entry.source,
        message: `The ${name} failed: ${reason}`,
        cause,
      });
    }
  }
  return loaded;
}

async function importPlugin(use: string, base: string): Promise<Plugin> {
  const url = resolveModule(use, base);
  if (!url.startsWith("file:")) throw new Error("Only a file or an installed package can be one.");
  const loaded = (await loadModule(url)) as { __esModule?: unknown; default?: unknown } | undefined;
  // This is how a compiler writes `export default` in CommonJS.
  const exported = loaded?.__esModule ? loaded.default : loaded;
  if (typeof exported !== "object" || exported === null) {
    throw new Error("Its default export must come from defineModule or definePlugin.");
  }
  return "create" in exported
    ? definePlugin(exported as Plugin)
    : { create: () => exported as Module };
}
