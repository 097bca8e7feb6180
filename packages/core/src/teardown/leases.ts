import { withOwned } from "../model/holds.js";
import { Owner } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import type { Later } from "../timing/later.js";
import { awaitDisposal } from "./deadline.js";
import { disposeIfUnused } from "./dispose.js";
import { retire } from "./retire.js";

/** Ends one lease. Waits for the disposal of what was built only for it. */
export function endLease(instance: Instance): Later {
  // A close that ran out of time has ended it already.
  if (instance.leases > 0) instance.leases--;
  if (instance.owner !== Owner.Lease) return void disposeIfUnused(instance);
  const owned = withOwned(instance);
  retire([instance]);
  disposeIfUnused(instance);
  return awaitDisposal(owned);
}

/** Lets the cleanups of what was built for a lease know that its work has failed. */
export function noteFailedWork(leased: Instance, error: unknown): void {
  if (leased.owner === Owner.Lease) leased.workFailure ??= { error };
}
