import { dependenciesOf } from "../model/instance.js";
import type { Holder, Instance } from "../model/instance.js";
import { link } from "../model/link.js";
import { inOrder } from "../model/order.js";
import type { Scope } from "../model/scope.js";
import { edgesOf, prerequisites } from "../registry/edges.js";
import { findBuilt, visible } from "../registry/lookup.js";

/**
 * Makes each holder of a `ref`, and each key ordered `after` another, hold its target like a
 * dependency, so that it is stopped and disposed first. Refs may form cycles and holds may not, so
 * the link that would close one is left out.
 */
export function orderForClosing(instances: readonly Instance[]): void {
  const closing = new Set(instances);
  for (const holder of instances) {
    if (!holder.ready || holder.life !== "live") continue;
    for (const { kind, id } of edgesOf(holder.registration, holder.scope)) {
      const target = kind === "ref" || kind === "after" ? findBuilt(holder.scope, id) : undefined;
      if (target === undefined || target === holder || !closing.has(target)) continue;
      const cyclic = holder.holders && inOrder([target], dependenciesOf).includes(holder);
      if (!cyclic) link<Holder>(holder, target);
    }
  }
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
