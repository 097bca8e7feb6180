import { expected, invalid } from "../errors/arguments.js";
import { needOf } from "../keys/forms.js";
import type { Need } from "../keys/forms.js";
import { nameOf } from "../keys/key.js";
import type { Id } from "../keys/key.js";
import type { Create } from "../model/registration.js";
import type { Injectable } from "./spec.js";

type Fields = Readonly<Record<string, unknown>>;

/** Tells a class from a function without reading its source: only a class's prototype is fixed. */
export function isClass(value: unknown): value is Injectable<unknown> {
  return (
    typeof value === "function" &&
    value.prototype !== undefined &&
    Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false
  );
}

/** `owner` is whose they are, for the error. */
export function needsOf(deps: unknown, owner?: Id): readonly Need[] {
  if (deps === undefined) return NO_NEEDS;
  if (!Array.isArray(deps)) throw expected("deps", "an array", deps);
  const needs = new Array<Need>(deps.length);
  for (let index = 0; index < deps.length; index++) {
    if (deps[index] === undefined && owner !== undefined) {
      throw invalid(`deps[${index}] of "${nameOf(owner)}" is undefined. Look for an import cycle.`);
    }
    needs[index] = needOf(deps[index]);
  }
  return needs;
}

const NO_NEEDS: readonly Need[] = [];

/** How to construct a class and fill its fields. The `given` ones win, and are not resolved. */
export function classConstructor(
  type: Injectable<unknown>,
  given: Fields = {},
): { needs: readonly Need[]; create: Create } {
  const parameters = needsOf(type.deps, type);
  const fields = Object.entries(type.inject ?? {}).filter(([name]) => given[name] === undefined);
  return {
    needs: [...parameters, ...fields.map(([, dependency]) => needOf(dependency))],
    create(...values) {
      const made = new type(...(values.slice(0, parameters.length) as never[])) as object;
      fields.forEach(([name], index) => fill(made, name, values[parameters.length + index]));
      for (const [name, value] of Object.entries(given)) {
        if (value !== undefined) assign(made, name, value);
      }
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
