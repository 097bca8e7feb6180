import type { KeyNeed } from "../keys/key.js";
import { dependenciesOf, hold, withOwned } from "../model/holds.js";
import { Owner, State } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import { isWithin } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { edgesOf, prerequisites } from "../registry/edges.js";
import { findBuilt, visible } from "../registry/lookup.js";

/**
 * Makes a `ref`, or a key ordered `after` another, hold its target like a dependency, so that
 * it is stopped and disposed first. Refs may form cycles and holds may not, so the hold that would
 * close one is left out.
 */
export function orderForClosing(closing: Scope, holder: Instance): void {
  const { form, registration, state } = holder;
  if (state !== State.Ready) return;
  if (form?.kind === "ref") holdUnlessCyclic(holder, form.key, closing);
  for (const key of registration.recipe.options.after ?? []) holdUnlessCyclic(holder, key, closing);
}

function holdUnlessCyclic(holder: Instance, { id }: KeyNeed, closing: Scope): void {
  const target = findBuilt(holder.scope, id);
  if (target === undefined || !isWithin(target.scope, closing)) return;
  const { keeper } = holder;
  const mayCycle = target === keeper || keeper.holders > 0;
  if (!mayCycle || !inOrder([target], dependenciesOf).includes(holder)) hold(holder, target);
}

/** Whether it is an alias or a form that a caller is still waiting for, or has leased. */
export function isCallersForm({ owner, registration }: Instance): boolean {
  return owner >= Owner.Lease && registration.mode === "alias";
}

/** If all that it stands for outlives the closing scope, then so does the caller's wait or lease. */
export function moveOutIfUnaffected(closing: Scope, form: Instance): void {
  const parts = withOwned(form).filter(({ registration }) => registration.mode === "alias");
  const held = parts.flatMap(dependenciesOf).filter((one) => !parts.includes(one));
  if (held.some((one) => one.buildError === undefined && isWithin(one.scope, closing))) return;
  if (closing.parent === undefined) form.leases = 0;
  else for (const part of parts) part.moveTo(closing.parent);
}

/**
 * A server has no dependency on what its requests' scoped keys are built from, yet must drain before
 * that stops. So those instances, and all that they hold, come second.
 */
export function splitForDraining(scope: Scope, instances: Instance[]): [Instance[], Instance[]] {
  const scoped = scope.depth === 0 ? visible(scope).filter(({ mode }) => mode === "scoped") : [];
  const needed = new Set(inOrder(scoped, (next) => prerequisites(edgesOf(next, scope))));
  const serving = instances.filter(({ registration }) => needed.has(registration));
  const last = new Set(inOrder(serving, dependenciesOf));
  return [instances.filter((one) => !last.has(one)), instances.filter((one) => last.has(one))];
}
