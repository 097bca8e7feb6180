import { checkFunction, checkName, expected, invalid } from "../errors/arguments.js";
import { kindOf } from "../keys/key.js";
import { isLive, lineage } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { ignore, isThenable } from "../timing/later.js";
import { catalogOf, startIfLive } from "./register.js";
import type { Module, Registry } from "./registry.js";

/**
 * Makes a reusable set of registrations. `register` runs, synchronously, once in each container
 * that loads the module. Its eager keys are built by `start()`, so a test can override first.
 */
export function defineModule(name: string, register: (registry: Registry) => unknown): Module {
  checkName("A module's name", name);
  checkFunction(`The function of the module "${name}"`, register);
  return { kind: "module", name, register };
}

export function load(scope: Scope, registry: Registry, modules: readonly Module[]): void {
  const catalog = catalogOf(scope);
  const outer = catalog.loading;
  const before = outer === undefined && isLive(scope) && new Set(catalog.registrations.values());
  for (const module of modules) {
    if (kindOf(module) !== "module") throw expected("A module", "made by defineModule()", module);
    if (lineage(scope).some((each) => each.catalog?.modules?.has(module))) continue;
    const loaded = (catalog.modules ??= new Set()).add(module);
    catalog.loading = module.name;
    try {
      const result = module.register(registry);
      if (!isThenable(result)) continue;
      result.then(undefined, ignore);
      throw invalid(`The module "${module.name}" is asynchronous. Await in a constructor instead.`);
    } catch (error) {
      // Otherwise loading it again would pass for a success.
      loaded.delete(module);
      throw error;
    } finally {
      catalog.loading = outer;
    }
  }
  if (!before) return;
  for (const registration of [...catalog.registrations.values()]) {
    if (!before.has(registration)) startIfLive(registration);
  }
}
