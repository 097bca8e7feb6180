import type { Module, Registry } from "../contract/registry.js";
import { checkFunction, checkName, expected, invalid } from "../errors/arguments.js";
import { kindOf } from "../keys/key.js";
import { stackOf } from "../model/registration.js";
import { isStarted, lineage } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { ignore, isThenable } from "../timing/later.js";
import { undoAmendments } from "./amend.js";
import {
  catalogOf,
  retryDependents,
  startIfDue,
  takeOut,
  retireRegistrations,
} from "./register.js";

/**
 * Makes a reusable set of registrations. `register` runs, synchronously, once in each container
 * that loads the module. Its eager keys are built by `start()`, so a test can override first.
 * Modules are told apart by identity, not by name. Containers share nothing that a module builds.
 */
export function defineModule(name: string, register: (registry: Registry) => unknown): Module {
  checkName("A module's name", name);
  checkFunction(`The function of the module "${name}"`, register);
  return { kind: "module", name, register };
}

export function load(scope: Scope, registry: Registry, modules: readonly Module[]): void {
  const catalog = catalogOf(scope);
  const outer = catalog.loading;
  const before = outer === undefined && isStarted(scope) && new Set(catalog.registrations.values());
  for (const module of modules) {
    if (kindOf(module) !== "module") throw expected("A module", "made by defineModule()", module);
    if (lineage(scope).some((each) => each.catalog?.modules?.has(module))) continue;
    const loaded = (catalog.modules ??= new Set()).add(module);
    catalog.loading = module;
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
  const added = catalog.registrations.values().filter((one) => !before.has(one));
  added.forEach(startIfDue);
  retryDependents(
    scope,
    added.map(({ id }) => id),
  );
}

/** It also clears what a module left behind by throwing halfway, so that a mended one can load. */
export function unload(scope: Scope, which: unknown): void {
  if (typeof which === "string") checkName("A module's name", which);
  else if (kindOf(which) !== "module") {
    throw expected("The argument of unload()", "a module or its name", which);
  }
  const { modules, registrations } = catalogOf(scope);
  const isUnloaded = (module?: Module) => module === which || module?.name === which;
  for (const module of modules ?? []) if (isUnloaded(module)) modules?.delete(module);
  const left = registrations
    .values()
    .flatMap(stackOf)
    .filter(({ recipe }) => isUnloaded(recipe.module));
  left.forEach(takeOut);
  // Dependents are rebuilt a turn later, by when a hot reload has loaded the module again.
  retireRegistrations(left, undoAmendments(scope, isUnloaded), () => Promise.resolve());
}
