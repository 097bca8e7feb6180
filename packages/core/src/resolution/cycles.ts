import { cycleError } from "../errors/build-errors.js";
import { steps } from "../model/hooks.js";
import { State, waitsOf } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { endsWithin, ignore } from "../timing/later.js";

/** A build that ends this soon is on no cycle, and spares its callers the cost of a stack trace. */
const UNSUSPECTED_MS = 50;

/**
 * Records that `waiter` waits for the build or the start of `target`, unless `target` already waits
 * for it. The search follows every waiter, not the call stack, so it sees cycles that two callers
 * entered from different ends.
 */
export function addWaiter(target: Instance, waiter: Instance): void {
  const waitsFor = new Map<Instance, Instance | undefined>([[waiter, undefined]]);
  for (const [instance] of waitsFor) {
    if (instance === target) throw cycleError(namesAlong(target, (step) => waitsFor.get(step)));
    const asker = instance.state === State.Building ? instance.asker : undefined;
    for (const next of [asker, ...(instance.waits?.waiters ?? [])]) {
      const waiting = next?.state === State.Building || next?.activity?.state === "starting";
      if (waiting && !waitsFor.has(next)) waitsFor.set(next, instance);
    }
  }
  (waitsOf(target).waiters ??= []).push(waiter);
}

/** For a waiter that has given up on a build that goes on. */
export function removeWaiter(target: Instance, waiter: Instance): void {
  const index = target.waits?.waiters?.indexOf(waiter) ?? -1;
  if (index !== -1) target.waits?.waiters?.splice(index, 1);
  else if (target.asker === waiter && !target.exclusive) target.asker = undefined;
}

/**
 * For a request that seems to come from outside, but may come from a constructor after an
 * `await`. If `built` is slow, this finds out, and throws if that closes a cycle.
 */
export async function addUnknownWaiter(target: Instance, built: Promise<void>): Promise<void> {
  if (await endsWithin(built.catch(ignore), UNSUSPECTED_MS)) return;
  const step = await steps.waitingSubject();
  if (step?.name === "constructor" && target.state === State.Building)
    addWaiter(target, step.instance);
}

/** A transient has no shared build to wait for, so its cycle shows as a repeat among its askers. */
export function checkNotNested(registration: Registration, scope: Scope, asker: Instance): void {
  const isLoan = (one: Instance) => registration.mode === "pooled" && one.forwards;
  for (let next: Instance | undefined = asker; next?.state === State.Building; next = next.asker) {
    if (next.registration !== registration || next.scope !== scope || isLoan(next)) continue;
    const repeated = next;
    const names = namesAlong(asker, (step) => (step === repeated ? undefined : step.asker));
    throw cycleError(names.reverse());
  }
}

function namesAlong(first: Instance, after: (step: Instance) => Instance | undefined): string[] {
  const names = [];
  for (let step: Instance | undefined = first; step; step = after(step)) {
    const { registration, form, forwards } = step;
    const isLoan = forwards && registration.mode === "pooled";
    if (form === undefined && !isLoan) names.push(registration.name);
  }
  return names;
}
