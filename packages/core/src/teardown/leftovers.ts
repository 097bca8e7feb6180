import { dependenciesOf, hold } from "../model/holds.js";
import { Instance, Owner, whenDisposed } from "../model/instance.js";
import type { Later } from "../timing/later.js";
import { retire } from "./retire.js";

/**
 * Disposes what an attempt at `origin` left behind. `fill` gives it to an instance of its own, so
 * that it goes in order like any other, and `close()` waits for it.
 */
export function disposeLeftover(origin: Instance, fill: (leftover: Instance) => unknown): Later {
  const leftover = new Instance(origin.registration, origin.scope, Owner.Lease);
  leftover.beginBuild();
  for (const dependency of dependenciesOf(origin)) hold(leftover, dependency);
  fill(leftover);
  retire([leftover]);
  return whenDisposed(leftover);
}
