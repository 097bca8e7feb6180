import { SwitchgearError } from "../errors/switchgear-error.js";
import type { Activity, Build, Instance } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";

/** `path` runs from the key that is asked for again to the one that asks. */
export function cycleError(path: readonly string[]): SwitchgearError {
  const message =
    "it depends on itself. Move the shared part out, or take one side by ref() and use that " +
    "only after the constructor and the start hook.";
  return new SwitchgearError("CYCLE", message, { path });
}

/**
 * Records that `waiter` waits for the build or the start of `target`, unless `target` already waits
 * for it. The search follows every waiter, not the call stack, so it sees cycles that two callers
 * entered from different ends.
 */
export function join(target: Instance, awaited: Build | Activity, waiter: Instance): void {
  const waitsFor = new Map<Instance, Instance | undefined>([[waiter, undefined]]);
  for (const [instance] of waitsFor) {
    if (instance === target) throw cycleError(namesAlong(target, (step) => waitsFor.get(step)));
    const { build, activity } = instance;
    for (const next of [build?.parent, ...((build ?? activity)?.joiners ?? [])]) {
      const waiting = next?.build !== undefined || next?.activity?.inStartHook;
      if (waiting && !waitsFor.has(next)) waitsFor.set(next, instance);
    }
  }
  (awaited.joiners ??= []).push(waiter);
}

/** Undoes {@link join}, for a waiter that has given up. */
export function leave(build: Build, waiter: Instance): void {
  const index = build.joiners?.indexOf(waiter) ?? -1;
  if (index !== -1) build.joiners?.splice(index, 1);
  else if (build.parent === waiter) build.parent = undefined;
}

/** A transient has no shared build to join, so its cycle shows as a repeat among its askers. */
export function checkNotNested(registration: Registration, scope: Scope, waiter: Instance): void {
  const parentOf = (instance: Instance) => instance.build?.parent;
  for (let next: Instance | undefined = waiter; next?.build; next = parentOf(next)) {
    if (next.registration !== registration || next.scope !== scope || next.proxy) continue;
    const repeated = next;
    throw cycleError(
      namesAlong(waiter, (step) => (step === repeated ? undefined : parentOf(step))).reverse(),
    );
  }
}

function namesAlong(first: Instance, after: (step: Instance) => Instance | undefined): string[] {
  const names = [];
  for (let step: Instance | undefined = first; step; step = after(step)) {
    if (!step.proxy || step.registration.shared) names.push(step.registration.name);
  }
  return names;
}
