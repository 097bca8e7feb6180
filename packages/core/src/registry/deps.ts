import { expected, invalid } from "../errors/arguments.js";
import { kindOf, nameOf } from "../keys/key.js";
import type { Id } from "../keys/key.js";
import { needOf } from "../keys/need.js";
import type { Need } from "../keys/need.js";
import type { Create } from "../model/recipe.js";

const NO_NEEDS: readonly Need[] = [];

/** Checks `deps`, an array or an object of named ones. `owner` is whose they are, for the error. */
export function needsOf(deps: unknown, owner?: Id): readonly Need[] {
  if (deps === undefined) return NO_NEEDS;
  const names = namesOf(deps);
  const dependencies = (names ? Object.values(deps as object) : deps) as unknown[];
  const needs = new Array<Need>(dependencies.length);
  for (let index = 0; index < needs.length; index++) {
    if (dependencies[index] === undefined && owner !== undefined) {
      const place = names ? `deps.${names[index]}` : `deps[${index}]`;
      throw invalid(`${place} of "${nameOf(owner)}" is undefined. Look for an import cycle.`);
    }
    needs[index] = needOf(dependencies[index]);
  }
  return needs;
}

function namesOf(deps: unknown): string[] | undefined {
  if (deps === undefined || Array.isArray(deps)) return undefined;
  // A lone key or form is an object too, and so are a set and a promise.
  const isOne = ["key", "tag", "optional", "all", "ref"].includes(kindOf(deps) as string);
  const kind = Object.prototype.toString.call(deps);
  if (!isOne && /^\[object (Object|Module)\]$/.test(kind)) return Object.keys(deps as object);
  throw expected("deps", "an array, or an object of named dependencies", deps);
}

/**
 * The container passes one argument for each need. This makes `target` take them as its `deps`
 * say: named ones as one object. `leading` arguments come before them, and any others after.
 */
export function takingDeps(target: Create, deps: unknown, leading = 0): Create {
  const names = namesOf(deps);
  if (names === undefined) return target;
  // Copying an object gives its shape at once, and keeps a name such as `__proto__` a plain field.
  const template: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, null]));
  return (...args) => {
    const values = { ...template };
    for (let index = 0; index < names.length; index++)
      values[names[index]!] = args[leading + index];
    args.splice(leading, names.length, values);
    return target(...args);
  };
}
