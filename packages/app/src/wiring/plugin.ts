import type { StandardSchemaV1 } from "@standard-schema/spec";
import { checkOptions, SwitchgearError, type Module } from "@switchgear/core";
import { checkSchema } from "../config/validate.js";

/**
 * The default export of a plugin that takes parameters. One that takes none can be a module. A
 * later file's list of plugins replaces an earlier one. A failure to import, load or start a plugin
 * names it.
 */
export interface Plugin<Params = unknown> {
  /** Validates the parameters and gives their defaults. Without it, none are accepted. */
  params?: StandardSchemaV1<unknown, Params> | undefined;
  /** Makes the plugin's module, once for each time that the configuration lists it. */
  create: (params: Params) => Module | PromiseLike<Module>;
}

/** Checks a plugin's form, and gives `create` the type of its parameters. */
export function definePlugin<Params = unknown>(plugin: Plugin<Params>): Plugin<Params> {
  checkOptions("definePlugin()", plugin, ["params", "create"]);
  checkSchema("A plugin's params", plugin.params);
  if (typeof plugin.create === "function") return plugin;
  throw new SwitchgearError("INVALID_ARGUMENT", "A plugin needs create(params), giving a module.");
}
