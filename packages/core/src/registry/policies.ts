/** Makes and forgets what a key's policy keeps for it: a runner for builds, a guard for calls. */
import type { CallGuard, ObservedCall } from "../contract/guard.js";
import type { Ref } from "../contract/handles.js";
import type { KeyLike } from "../contract/keys.js";
import type { Policy, PolicyRunner } from "../contract/policy.js";
import { describeError } from "../errors/error-info.js";
import { tellObservers } from "../events/call-observers.js";
import { emit, notice } from "../events/emit.js";
import { keyNeedOf } from "../keys/key.js";
import type { PolicyState, Registration } from "../model/registration.js";
import { aliasTarget, find } from "./lookup.js";

export function policyStateOf(registration: Registration): PolicyState {
  return (registration.policyState ??= {});
}

export function runnerOf(registration: Registration, policy: Policy): PolicyRunner {
  return (policyStateOf(registration).runner ??= newRunner(registration, policy));
}

export function newRunner(registration: Registration, policy: Policy): PolicyRunner {
  const { name: key, scope } = registration;
  return policy.attach({
    key,
    retrying(attempt, delayMs, thrown) {
      const error = describeError(thrown);
      registration.noteError({ ...error, key: error.key ?? key });
      emit(scope, { type: "retry", key, attempt, delayMs, error });
    },
    circuitChanged: (circuit) => emit(scope, { type: "circuit", key, circuit }),
  });
}

/** The registration that an override stands in for, through aliases, or any other one itself. */
export function overriddenBy(top: Registration): Registration | undefined {
  if (!top.isOverride) return top;
  // A set's iterator also visits what is added on the way, and stops at a cycle of aliases.
  const chain = new Set([top]);
  for (const next of chain) {
    const { id, scope, covered, isOverride, mode } = next;
    if (!isOverride && mode !== "alias") return next;
    const below = isOverride
      ? (covered ?? (scope.parent && find(scope.parent, id)))
      : find(top.scope, aliasTarget(next));
    if (below !== undefined) chain.add(below);
  }
  return undefined;
}

/** An override has the guard of what it covers, so that a test makes the calls that a service does. */
export function callPolicyOf(registration: Registration): Policy | undefined {
  const policy = overriddenBy(registration)?.policy;
  return policy?.guard && policy;
}

/** What keeps the key's build circuit. An override has one if it has a guard, so that it can be held. */
export function circuitRunnerOf(registration: Registration): PolicyRunner | undefined {
  const policy = registration.policy ?? callPolicyOf(registration);
  return policy && runnerOf(registration, policy);
}

export function guardOf(registration: Registration): CallGuard | undefined {
  return registration.policyState?.guard ?? newGuard(registration);
}

function newGuard(registration: Registration): CallGuard | undefined {
  const { name: key, scope } = registration;
  const { hierarchy } = scope;
  const observer = (call: ObservedCall) => tellObservers(hierarchy, call);
  const guard = callPolicyOf(registration)?.guard?.({
    key,
    circuitChanged(circuit, error) {
      if (circuit === "open") hierarchy.mayBeFailing.add(registration);
      emit(scope, { type: "call:circuit", key, circuit, error });
    },
    partitionChanged(partition, circuit, error) {
      if (circuit === "open") hierarchy.mayBeFailing.add(registration);
      emit(scope, { type: "call:partition", key, partition, circuit, error });
    },
    notice: (name, message, error) => notice(scope, key, name, message, error),
    ref: <T>(used: KeyLike<T>) => hierarchy.handles.ref(scope, keyNeedOf(used)) as Ref<T>,
    get observer() {
      return hierarchy.callObservers.length > 0 ? observer : undefined;
    },
  });
  return guard && (policyStateOf(registration).guard = guard);
}

/** New settings deserve a try, unless somebody holds the circuits open. */
export function closeBuildCircuit({ policyState }: Registration): void {
  if (policyState === undefined || policyState.heldOpen) return;
  policyState.runner?.dispose();
  policyState.runner = undefined;
}

export function closeCallCircuit({ policyState }: Registration): void {
  if (!policyState?.heldOpen) policyState?.guard?.setCircuit("closed");
}

/** Ends the timers of a registration, and of any that it covers. */
export function forgetPolicyStates(top: Registration): void {
  for (let next: Registration | undefined = top; next !== undefined; next = next.covered) {
    if (next.policyState !== undefined || next.failures !== undefined) forgetPolicyState(next);
  }
}

export function forgetPolicyState(registration: Registration): void {
  const { policyState, scope } = registration;
  scope.hierarchy.mayBeFailing.delete(registration);
  registration.policyState = undefined;
  policyState?.runner?.dispose();
  policyState?.guard?.dispose();
}
