import type { Injectable } from "../contract/spec.js";
import { needOf } from "../keys/need.js";
import type { Need } from "../keys/need.js";
import type { Create } from "../model/recipe.js";
import { needsOf, takingDeps } from "./deps.js";

type Fields = Readonly<Record<string, unknown>>;

/** Tells a class from a function without reading its source: only a class's prototype is fixed. */
export function isClass(value: unknown): value is Injectable<unknown> {
  return (
    typeof value === "function" &&
    value.prototype !== undefined &&
    Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false
  );
}

/** The `static inject` of a class and of its base classes. The nearest one wins for each field. */
export function injectedFields(type: unknown): Fields {
  if (typeof type !== "function") return {};
  const own = Object.hasOwn(type, "inject") ? (type as Injectable<unknown>).inject : undefined;
  return { ...injectedFields(Object.getPrototypeOf(type)), ...own };
}

/** How to construct a class and fill its fields. The `given` ones win, and are not resolved. */
export function classConstructor(
  type: Injectable<unknown>,
  given: Fields = {},
): { needs: readonly Need[]; create: Create } {
  const parameters = needsOf(type.deps, type);
  const fields = Object.entries(injectedFields(type)).filter(([name]) => given[name] === undefined);
  const assigned = Object.entries(given).filter(([, value]) => value !== undefined);
  const construct = takingDeps((...args) => new type(...(args as never[])), type.deps);
  return {
    needs: [...parameters, ...fields.map(([, dependency]) => needOf(dependency))],
    create(...values) {
      const made = construct(...values.slice(0, parameters.length)) as object;
      fields.forEach(([name], index) => fill(made, name, values[parameters.length + index]));
      for (const [name, value] of assigned) assign(made, name, value);
      return made;
    },
  };
}

export function isUnset(target: object, name: string): boolean {
  return Reflect.get(target, name) === undefined;
}

export function fill(target: object, name: string, value: unknown): void {
  if (isUnset(target, name)) assign(target, name, value);
}

function assign(target: object, name: string, value: unknown): void {
  (target as Record<string, unknown>)[name] = value;
}
