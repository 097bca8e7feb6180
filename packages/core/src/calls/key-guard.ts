import { expected, invalid } from "../errors/arguments.js";
import { closedError } from "../errors/refusals.js";
import { emit } from "../introspection/emit.js";
import type { Id } from "../keys/key.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { findTarget, findTargetOrThrow } from "../registry/lookup.js";
import type { Policy } from "../registry/policy.js";
import { policyOf, runnerOf } from "../resolution/under-policy.js";
import type { CallGuard } from "./guard.js";

/** The registration that an override stands in for, or any other registration itself. */
export function uncovered(top: Registration): Registration | undefined {
  let next: Registration | undefined = top;
  while (next?.overriding) {
    const { id, owner, beneath }: Registration = next;
    next = beneath ?? (owner.parent && findTarget(owner.parent, id));
  }
  return next;
}

/** An override has the guard of what it covers, so that a test makes the calls that a service does. */
export function callPolicyOf(registration: Registration): Policy | undefined {
  const real = uncovered(registration);
  const policy = real && policyOf(real);
  return policy?.guard && policy;
}

export function guardOf(registration: Registration): CallGuard | undefined {
  if (registration.guard !== undefined) return registration.guard;
  const { name: key, owner } = registration;
  return (registration.guard = callPolicyOf(registration)?.guard?.({
    key,
    circuitChanged: (circuit, error) => emit(owner, { type: "call:circuit", key, circuit, error }),
    get observer() {
      return owner.family.callObservers?.tell;
    },
  }));
}

export function setCircuit(scope: Scope, id: Id, circuit: unknown): void {
  if (circuit !== "open" && circuit !== "closed") {
    throw expected("The state given to setCircuit()", '"open" or "closed"', circuit);
  }
  const registration = findTargetOrThrow(scope, id);
  if (scope.phase === "closed") throw closedError(registration.name);
  const policy = policyOf(registration) ?? callPolicyOf(registration);
  const runner = policy && runnerOf(registration, policy);
  if (runner?.setCircuit === undefined) {
    throw invalid(`"${registration.name}" has no circuit. Give it a policy, such as resilient().`);
  }
  registration.held = circuit === "open";
  runner.setCircuit(circuit);
  guardOf(registration)?.setCircuit(circuit);
}
