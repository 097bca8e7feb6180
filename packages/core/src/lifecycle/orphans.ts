import { dependenciesOf, Instance } from "../model/instance.js";
import type { Holder } from "../model/instance.js";
import { link } from "../model/link.js";
import type { Later } from "../timing/later.js";
import { unbusy } from "./dispose.js";
import { retire } from "./retire.js";

/**
 * Disposes what an attempt at `origin` left behind. `fill` gives it to an instance of its own, so
 * that it goes in order like any other, and `close()` waits for it.
 */
export function discard(origin: Instance, fill: (orphan: Instance) => unknown): Later {
  const orphan = new Instance(origin.registration, origin.scope);
  fill(orphan);
  orphan.busy++;
  retire([orphan]);
  // Held only now, because retiring it would have retired the transients among them, which stay.
  for (const dependency of dependenciesOf(origin)) link<Holder>(orphan, dependency);
  unbusy(orphan);
  return orphan.gone();
}
