import type { Injectable } from "../contract/spec.js";
import { checkFunction, checkOptions, expected } from "../errors/arguments.js";
import { needOf } from "../keys/need.js";
import type { Need } from "../keys/need.js";
import type { Create } from "../model/recipe.js";
import type { Scope } from "../model/scope.js";
import { classConstructor, fill, injectedFields, isUnset } from "../registry/classes.js";
import { needsOf, takingDeps } from "../registry/deps.js";
import { resolve } from "./request.js";

/** One request for them all, so that none is retired while another is still being waited for. */
function valuesOf(scope: Scope, needs: readonly Need[]): Promise<unknown[]> {
  return resolve(scope, { kind: "each", needs }, undefined) as Promise<unknown[]>;
}

export async function invoke(scope: Scope, deps: unknown, work: unknown): Promise<unknown> {
  checkFunction("The function given to invoke()", work);
  return takingDeps(work as Create, deps)(...(await valuesOf(scope, needsOf(deps))));
}

export async function make(scope: Scope, type: Injectable<unknown>, fields?: object) {
  checkFunction("The class given to make()", type);
  const { needs, create } = classConstructor(type, { ...fields });
  return create(...(await valuesOf(scope, needs)));
}

export async function inject(
  scope: Scope,
  target: object,
  map?: object,
  options?: { skipErrors?: boolean },
): Promise<object> {
  checkOptions("inject()", options, ["skipErrors"]);
  if (Object(target) !== target) throw expected("The target of inject()", "an object", target);
  const declared = map ?? injectedFields(target.constructor);
  const fields = Object.entries(declared).filter(([name]) => isUnset(target, name));
  const needs = fields.map(([, dependency]): Need => {
    const need = needOf(dependency);
    return options?.skipErrors === true ? { kind: "optional", need } : need;
  });
  for (const [index, value] of (await valuesOf(scope, needs)).entries()) {
    if (value !== undefined) fill(target, fields[index]![0], value);
  }
  return target;
}
