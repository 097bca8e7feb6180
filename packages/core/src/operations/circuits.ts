import { expected, invalid } from "../errors/arguments.js";
import { closedError } from "../errors/build-errors.js";
import type { Id } from "../keys/key.js";
import { inOrder } from "../model/order.js";
import type { Registration } from "../model/registration.js";
import { isWithin, Phase } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { edgesOf, prerequisites } from "../registry/edges.js";
import { findTargetOrThrow } from "../registry/lookup.js";
import {
  circuitRunnerOf,
  closeBuildCircuit,
  closeCallCircuit,
  guardOf,
  policyStateOf,
} from "../registry/policies.js";

export function setCircuit(scope: Scope, id: Id, circuit: unknown): void {
  if (circuit !== "open" && circuit !== "closed") {
    throw expected("The state given to setCircuit()", '"open" or "closed"', circuit);
  }
  const registration = findTargetOrThrow(scope, id);
  if (scope.phase === Phase.Closed) throw closedError(registration.name);
  const runner = circuitRunnerOf(registration);
  if (runner?.setCircuit === undefined) {
    throw invalid(`"${registration.name}" has no circuit. Give it a policy, such as resilient().`);
  }
  policyStateOf(registration).heldOpen = circuit === "open";
  runner.setCircuit(circuit);
  guardOf(registration)?.setCircuit(circuit);
}

/**
 * Closes the circuits of what is built from keys that have changed in `scope`, however indirectly:
 * what failed on the old may work on the new. Returns the keys among those that were failing.
 */
export function closeCircuitsAbove(scope: Scope, changed: readonly Id[]): Registration[] {
  const { mayBeFailing } = scope.hierarchy;
  for (const one of mayBeFailing) if (!isFailing(one)) mayBeFailing.delete(one);
  const edges = (next: Registration) => edgesOf(next, next.scope);
  const namesChanged = (next: Registration) =>
    isWithin(next.scope, scope) &&
    (changed.includes(next.id) ||
      edges(next).some(({ id, kind }) => kind !== "ref" && changed.includes(id)));
  const cured = [...mayBeFailing].filter(
    (one) =>
      isWithin(one.scope, scope) &&
      inOrder([one], (next) => prerequisites(edges(next))).some(namesChanged),
  );
  for (const registration of cured) {
    if (registration.instance?.built !== true) closeBuildCircuit(registration);
    closeCallCircuit(registration);
  }
  return cured;
}

function isFailing({ failures, policyState }: Registration): boolean {
  const calls = policyState?.guard?.describe();
  if (calls?.partitions?.length) return true;
  const circuits = [policyState?.runner?.describe().circuit, calls?.circuit];
  return failures?.lastBuildFailed === true || circuits.some((one) => one && one !== "closed");
}
