import { checkFunction } from "../errors/arguments.js";
import { idOf, kindOf, tagNameOf } from "../keys/key.js";
import type { Id } from "../keys/key.js";
import type { Selector } from "../lifecycle/options.js";
import type { Instance } from "../model/instance.js";
import { instancesHolding } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import type { Registration } from "../model/registration.js";
import { lineage } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { isClass } from "../registry/classes.js";
import { edgesOf, prerequisites } from "../registry/edges.js";
import { find, findOrThrow, members, visible } from "../registry/lookup.js";
import { describeAll } from "./describe.js";
import type { RegistrationInfo } from "./reports.js";

export function selected(scope: Scope, selectors: Selector | readonly Selector[]): Registration[] {
  return [selectors].flat().flatMap((selector) => {
    if (typeof selector !== "function") {
      if (kindOf(selector) === "tag") return members(scope, tagNameOf(selector), true);
    } else if (!isClass(selector) && find(scope, selector as Id) === undefined) {
      const accepts = selector as (report: RegistrationInfo) => boolean;
      return [...describeAll(scope)].flatMap(([one, report]) => (accepts(report) ? one : []));
    }
    return findOrThrow(scope, idOf(selector));
  });
}

export function select(
  scope: Scope,
  selectors: Selector | readonly Selector[],
  withDependencies: boolean,
): RegistrationInfo[] {
  const chosen = new Set(selected(scope, selectors));
  const reports = describeAll(scope);
  return inOrder(chosen, (registration) => prerequisites(edgesOf(registration, scope)))
    .filter((registration) => withDependencies || chosen.has(registration))
    .flatMap((registration) => reports.get(registration) ?? []);
}

/** The built values that the scope sees and that are instances of a class, or pass a guard. */
export function instancesOf(scope: Scope, test: unknown): unknown[] {
  checkFunction("The argument of instancesOf()", test);
  const matches = isClass(test)
    ? (value: unknown) => value instanceof test
    : (test as (value: unknown) => boolean);
  const scopes = lineage(scope);
  for (const each of scopes) scope.family.planner?.surface(each);
  const held = (registration: Registration): (Instance | undefined)[] =>
    registration.shared
      ? [registration.instance]
      : instancesHolding(registration)
          .filter((one) => one.registration === registration && scopes.includes(one.scope))
          .reverse();
  const built = visible(scope)
    .flatMap(held)
    .filter((instance) => instance?.ready && instance.life === "live");
  return [...new Set(built.map((instance) => instance?.value))].filter((value) => matches(value));
}
