/** The two ends of a request: its caller gets the instance, or it comes to nothing. */
import { dependenciesOf, holdOnly, owns, releaseAll } from "../model/holds.js";
import { Owner, State } from "../model/instance.js";
import type { Bond, Instance } from "../model/instance.js";
import { dropClaim } from "../teardown/claims.js";
import { awaitDisposal } from "../teardown/deadline.js";
import { disposeUnused } from "../teardown/dispose.js";
import { endLease } from "../teardown/leases.js";
import { retire } from "../teardown/retire.js";
import { removeWaiter } from "./cycles.js";

/** Gives a caller the transients built for it: its scope's to dispose or, from the root, its own. */
export function transferToCaller(instance: Instance): Instance {
  if (instance.state !== State.Ready) return instance;
  if (instance.owner === Owner.Lease) return passLeaseOn(instance);
  if (instance.owner === Owner.Caller) {
    const freed: Instance[] = [];
    giveAway(instance, freed);
    if (freed.length > 0) disposeUnused(freed);
  }
  return instance;
}

/** A lease on an alias belongs on its target, which may well outlive the scope that was asked. */
function passLeaseOn(leased: Instance): Instance {
  const target = leased.registration.mode === "alias" ? leased.dependencies[0] : undefined;
  if (target?.state !== State.Ready || target.value !== leased.value) return leased;
  target.leases++;
  if (target.owner === Owner.Dependent) target.owner = Owner.Lease;
  giveAway(leased, []);
  return transferToCaller(target);
}

function giveAway(instance: Instance, freed: Instance[]): void {
  if (instance.scope.parent !== undefined && instance.owner !== Owner.Lease) {
    instance.owner = Owner.Scope;
    // An alias or a form has nothing to dispose, and a scope may be asked for any number of them.
    if (!instance.forwards) return;
  }
  for (let index = 0; index < instance.dependencyCount; index++) {
    const dependency = instance.dependencies[index]!;
    if (owns(instance, dependency) && dependency.state === State.Ready) giveAway(dependency, freed);
  }
  dropClaim(instance);
  instance.leaveScope(State.GivenAway);
  releaseAll(instance, freed);
}

/** Takes back a request, so that it leaves no wait, hold, lease or transient. */
export function withdraw(instance: Instance, asker: Instance | undefined, bond: Bond): void {
  if (asker !== undefined && instance.state === State.Building) {
    removeWaiter(instance, asker);
    if (bond === Owner.Dependent) dropDependency(asker, instance);
  }
  if (bond === Owner.Lease) void endLease(instance);
  else if (instance.owner === Owner.Caller) void awaitDisposal(retire([instance]));
}

function dropDependency(dependent: Instance, dependency: Instance): void {
  const kept = dependenciesOf(dependent);
  kept.splice(kept.lastIndexOf(dependency), 1);
  holdOnly(dependent, kept);
  if (dependency.owner === Owner.Dependent) dependency.owner = Owner.Caller;
}
