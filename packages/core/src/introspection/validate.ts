import type { WiringWarning } from "../contract/reports.js";
import { captiveError, cycleError } from "../errors/build-errors.js";
import { formatSite } from "../errors/site.js";
import { combine, seenFrom } from "../errors/switchgear-error.js";
import type { SwitchgearError } from "../errors/switchgear-error.js";
import { idOf, nameOf } from "../keys/key.js";
import { inOrder } from "../model/order.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { edgesOf, homeOf, prerequisites } from "../registry/edges.js";
import { find, notRegistered, visible } from "../registry/lookup.js";

/** Throws one error for every missing dependency, cycle and captive that the specs declare. */
export function validate(scope: Scope): void {
  const problems: SwitchgearError[] = [];
  const edges = (registration: Registration) => edgesOf(registration, scope, false);
  const ordered = inOrder(
    visible(scope),
    (registration) => prerequisites(edges(registration)),
    ([first, ...rest]) => problems.push(seenFrom(first!, cycleError(rest.map(({ name }) => name)))),
  );

  /** For a key that only a scope can build, the next step towards the reason; else absent. */
  const towardsScoped = new Map<Registration, Registration | undefined>();
  for (const registration of ordered) {
    const { mode, scope: home } = registration;
    const passesOn = mode === "transient" || mode === "alias";
    if (mode === "scoped" || mode === "pooled") towardsScoped.set(registration, undefined);
    for (const id of registration.policy?.uses?.map(idOf) ?? []) {
      if (!find(home, id)) problems.push(seenFrom(registration, notRegistered(home, id)));
    }

    for (const { kind, id, target } of edges(registration)) {
      if (target === undefined) {
        if (kind === "optional") continue;
        problems.push(seenFrom(registration, notRegistered(homeOf(registration, scope), id)));
      } else if ((kind === "required" || kind === "optional") && towardsScoped.has(target)) {
        if (passesOn) towardsScoped.set(registration, towardsScoped.get(registration) ?? target);
        else if (mode !== "scoped" && home.depth === 0) {
          problems.push(captiveThrough(registration, target, towardsScoped));
        }
      }
    }
  }
  if (problems.length === 0) return;
  const count = problems.length === 1 ? "a problem" : `${problems.length} problems`;
  throw combine("VALIDATION_FAILED", `The wiring has ${count}:`, problems);
}

function captiveThrough(
  keeper: Registration,
  first: Registration,
  towardsScoped: ReadonlyMap<Registration, Registration | undefined>,
): SwitchgearError {
  const chain = [first];
  for (let next = towardsScoped.get(first); next; next = towardsScoped.get(next)) chain.push(next);
  const path = chain.map(({ name }) => name);
  return seenFrom(keeper, captiveError(keeper, chain.at(-1)!, path));
}

/** A decorator may wait for a key that a scope or a later module registers, so it is no error. */
export function warnings(scope: Scope): WiringWarning[] {
  return [...(scope.catalog?.decorations ?? [])].flatMap(([id, decorations]) => {
    if (find(scope, id) !== undefined) return [];
    const problem = notRegistered(scope, id).message;
    return decorations.map(({ site }) => {
      const place = site && formatSite(site);
      const message = `A decorator${place ? ` at ${place}` : ""} wraps nothing: ${problem}`;
      return { key: nameOf(id), message };
    });
  });
}
