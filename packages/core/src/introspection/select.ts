import type { Selector } from "../contract/options.js";
import type { RegistrationInfo, Steps } from "../contract/reports.js";
import { checkFunction } from "../errors/arguments.js";
import { idOf, kindOf, tagNameOf } from "../keys/key.js";
import type { Id } from "../keys/key.js";
import { State } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import type { Registration } from "../model/registration.js";
import { instancesIn, lineage } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { isClass } from "../registry/classes.js";
import { edgesOf, prerequisites } from "../registry/edges.js";
import { find, findOrThrow, members, visible } from "../registry/lookup.js";
import { describeAll } from "./describe.js";
import { atOnce } from "./steps.js";

export function selected(scope: Scope, selectors: Selector | readonly Selector[]): Registration[] {
  return [selectors].flat().flatMap((selector) => {
    if (typeof selector !== "function") {
      if (kindOf(selector) === "tag") return members(scope, tagNameOf(selector), true);
    } else if (!isClass(selector) && find(scope, selector as Id) === undefined) {
      const accepts = selector as (report: RegistrationInfo) => boolean;
      return [...atOnce(describeAll(scope))].flatMap(([one, report]) =>
        accepts(report) ? one : [],
      );
    }
    return findOrThrow(scope, idOf(selector));
  });
}

export function* select(
  scope: Scope,
  selectors: Selector | readonly Selector[],
  withDependencies: boolean,
): Steps<RegistrationInfo[]> {
  const chosen = new Set(selected(scope, selectors));
  const reached = new Set(chosen);
  const needs = new Map<Registration, Registration[]>();
  for (const registration of reached) {
    const needed = prerequisites(edgesOf(registration, scope));
    needs.set(registration, needed);
    for (const next of needed) reached.add(next);
    yield;
  }
  // By key, since a registration may be replaced between two steps.
  const reports = new Map<Id, RegistrationInfo>();
  for (const [{ id }, report] of yield* describeAll(scope)) reports.set(id, report);
  return inOrder(chosen, (registration) => needs.get(registration) ?? [])
    .filter((registration) => withDependencies || chosen.has(registration))
    .flatMap(({ id }) => reports.get(id) ?? []);
}

/** The built values that the scope sees and that are instances of a class, or pass a guard. */
export function instancesOf(scope: Scope, test: unknown): unknown[] {
  checkFunction("The argument of instancesOf()", test);
  const matches = isClass(test)
    ? (value: unknown) => value instanceof test
    : (test as (value: unknown) => boolean);
  const ready = readyInstances(scope);
  const values = visible(scope).flatMap((registration) => ready.get(registration) ?? []);
  return [...new Set(values.map(({ value }) => value))].filter((value) => matches(value));
}

/** What is in service for a scope, oldest first. Nothing of the scopes under it is. */
export function readyInstances(scope: Scope): Map<Registration, Instance[]> {
  const ready = new Map<Registration, Instance[]>();
  for (const instance of lineage(scope).flatMap(instancesIn).reverse()) {
    const { registration, state } = instance;
    const current = registration.shared ? registration.instance : instance;
    if (state !== State.Ready || instance !== current || registration.mode === "alias") continue;
    if (ready.get(registration)?.push(instance) === undefined) ready.set(registration, [instance]);
  }
  return ready;
}
