import { expected, invalid } from "../errors/arguments.js";
import { closedError } from "../errors/refusals.js";
import { emit } from "../introspection/emit.js";
import type { Id } from "../keys/key.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { aliasTarget, find, findTargetOrThrow } from "../registry/lookup.js";
import type { Policy, PolicyRunner } from "../registry/policy.js";
import { policyOf, runnerOf } from "../resolution/under-policy.js";
import type { CallGuard } from "./guard.js";

/** The registration that an override stands in for, through aliases, or any other one itself. */
export function uncovered(top: Registration): Registration | undefined {
  if (!top.overriding) return top;
  // A set's iterator also visits what is added on the way, and stops at a cycle of aliases.
  const chain = new Set([top]);
  for (const next of chain) {
    const { id, owner, beneath, overriding, mode } = next;
    if (!overriding && mode !== "alias") return next;
    const covered = overriding
      ? (beneath ?? (owner.parent && find(owner.parent, id)))
      : find(top.owner, aliasTarget(next));
    if (covered !== undefined) chain.add(covered);
  }
  return undefined;
}

/** An override has the guard of what it covers, so that a test makes the calls that a service does. */
export function callPolicyOf(registration: Registration): Policy | undefined {
  const real = uncovered(registration);
  const policy = real && policyOf(real);
  return policy?.guard && policy;
}

/** What keeps the key's build circuit. An override has one if it has a guard, so that it can be held. */
export function circuitRunnerOf(registration: Registration): PolicyRunner | undefined {
  const policy = policyOf(registration) ?? callPolicyOf(registration);
  return policy && runnerOf(registration, policy);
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
  const runner = circuitRunnerOf(registration);
  if (runner?.setCircuit === undefined) {
    throw invalid(`"${registration.name}" has no circuit. Give it a policy, such as resilient().`);
  }
  registration.held = circuit === "open";
  runner.setCircuit(circuit);
  guardOf(registration)?.setCircuit(circuit);
}
