/**
 * What `get` and `resolve` run when nothing unusual is going on. A key is first resolved the long
 * way, with every check; its plan then records the answers, and is dropped when they could change.
 */
import { needOf } from "../keys/forms.js";
import type { Need } from "../keys/forms.js";
import { kindOf } from "../keys/key.js";
import type { Id, Key } from "../keys/key.js";
import type { Scope } from "../model/scope.js";
import type { WaitOptions } from "../registry/spec.js";
import { ambient } from "../resolution/ambient.js";
import { get, request } from "../resolution/request.js";
import { isThenable } from "../timing/later.js";
import { buildPlanned } from "./hot-build.js";
import type { Plan } from "./plan.js";
import { Planner } from "./planner.js";

export function hotGet(scope: Scope, dependency: unknown): unknown {
  const plan = hinted(scope, dependency);
  if (plan === undefined || plan.key !== dependency) return getUnhinted(scope, dependency);
  return plan.built === true ? plan.value : buildPlanned(scope, plan);
}

export function hotResolve(scope: Scope, dependency: unknown, options?: WaitOptions) {
  if (options !== undefined) return coldResolve(scope, dependency, options);
  let plan = hinted(scope, dependency);
  if (plan === undefined || plan.key !== dependency) plan = lookUp(scope, dependency);
  // A settled promise can be handed out again and again, so this allocates nothing.
  return plan?.built === true ? (plan.promise ?? promiseOf(plan)) : coldResolve(scope, dependency);
}

/**
 * A key remembers an array index, which beats any map. It is only a hint that the caller checks, so
 * it holds nothing alive, and no table grows with the number of keys ever made.
 */
function hinted(scope: Scope, dependency: unknown): Plan | undefined {
  const slot = (dependency as { slot?: unknown } | undefined)?.slot;
  // While a constructor runs, this call may be its own, and then it has to make a dependency.
  return typeof slot === "number" && ambient.attempts === 0 ? scope.slots[slot] : undefined;
}

/** For strings and classes, and for a key whose hint is missing or came from another container. */
function lookUp(scope: Scope, dependency: unknown): Plan | undefined {
  const { planner, slots } = scope.family;
  if (planner === undefined || scope.slots !== slots || ambient.attempts !== 0) return undefined;
  if (typeof dependency !== "object") return planner.plans.get(dependency as Id) ?? undefined;
  const plan = kindOf(dependency) === "key" && planner.plans.get((dependency as Key).name);
  if (!plan) return undefined;
  if (plan.slot === -1) plan.slot = slots.push(plan) - 1;
  plan.key = dependency;
  // Reflect.set, because the key may be frozen.
  Reflect.set(dependency as Key, "slot", plan.slot);
  return plan;
}

function getUnhinted(scope: Scope, dependency: unknown): unknown {
  const plan = lookUp(scope, dependency);
  if (plan !== undefined) return plan.built ? plan.value : buildPlanned(scope, plan);
  const need = needOf(dependency);
  const value = get(scope, need);
  consider(scope, need);
  return value;
}

/** A thenable singleton is asked again each time, as it would be by `await`. */
function promiseOf(plan: Plan): Promise<unknown> {
  const promise = Promise.resolve(plan.value);
  if (!isThenable(plan.value)) plan.promise = promise;
  return promise;
}

async function coldResolve(scope: Scope, dependency: unknown, options?: WaitOptions) {
  const need = needOf(dependency);
  return request(scope, need, options, "depend", ({ value }) => (consider(scope, need), value));
}

function consider(scope: Scope, need: Need): void {
  const { family } = scope;
  if (typeof need === "object" || scope.slots !== family.slots || ambient.attempts !== 0) return;
  (family.planner ??= new Planner(scope.parent ?? scope)).consider(need);
}
