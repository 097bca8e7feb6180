/** Waits for teardowns, and gives up on what hangs in them. */
import { SwitchgearError } from "../errors/switchgear-error.js";
import { behindAliases, dependentsFinder } from "../model/holds.js";
import type { Step } from "../model/hooks.js";
import { State, whenDisposed } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import { allOf } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { disposeUnused } from "./dispose.js";
import { retire } from "./retire.js";
import { reportFailure } from "./steps.js";

export const DEFAULT_TEARDOWN_MS = 10_000;

const MAX_TICK_MS = 500;

/**
 * Sees a teardown through. From the deadline on it gives up on whatever hangs, which lets the rest
 * go on in order. A step hangs if it was already waited for one tick ago: one that has only just had
 * its turn, perhaps because another was given up, is not to blame for the time.
 */
export function withDeadline(
  work: Later,
  timeoutMs: number,
  affected: () => readonly Instance[],
  breakLeases = false,
): Later {
  if (work === undefined) return undefined;
  const tickMs = Math.min(timeoutMs / 2, MAX_TICK_MS);
  let earlier: Set<Step | undefined> | undefined;
  const tick = () => {
    timer = setTimeout(tick, tickMs);
    const instances = affected();
    const before = earlier;
    earlier = new Set(instances.map(({ waits }) => waits?.step));
    for (const instance of instances) {
      const step = instance.waits?.step;
      if (step && before?.has(step)) step.giveUp(overdue(instance, step.name, timeoutMs));
    }
    if (before && breakLeases) endLeases(instances, timeoutMs);
  };
  let timer = setTimeout(tick, timeoutMs - tickMs);
  return work.finally(() => clearTimeout(timer));
}

function isLeased(instance: Instance): boolean {
  return instance.leases > 0 && instance.built;
}

function endLeases(instances: readonly Instance[], timeoutMs: number): void {
  // A form that was leased after closing began has not been retired.
  const isDue = ({ state, form }: Instance) =>
    state === State.Retired || (state === State.Ready && form);
  const leased = instances.filter((one) => isDue(one) && isLeased(one));
  for (const instance of leased) {
    overdue(behindAliases(instance), "lease", timeoutMs);
    instance.leases = 0;
  }
  retire(leased);
  disposeUnused(leased);
}

function overdue(instance: Instance, step: string, timeoutMs: number): SwitchgearError {
  const key = instance.registration.name;
  const message = `The ${step} of "${key}" did not end within ${timeoutMs} ms. End it sooner, or allow more time.`;
  const error = new SwitchgearError("TIMEOUT", message, { key });
  reportFailure(instance, step, error, error);
  return error;
}

/** Waits for the disposal of those that no lease delays, and for the others to stop. */
export function disposalOf(retired: readonly Instance[]): Later {
  const dependentsOf = dependentsFinder();
  const delayed = new Set<Instance>();
  for (const instance of inOrder(retired, dependentsOf)) {
    const held = dependentsOf(instance).some((dependent) => delayed.has(dependent));
    if (instance.live || isLeased(instance) || held) delayed.add(instance);
  }
  const stopOf = ({ registration: { scope, id } }: Instance) => scope.stopping?.get(id);
  return allOf(retired.map((one) => (delayed.has(one) ? stopOf(one) : whenDisposed(one))));
}

/** {@link disposalOf}, giving up on constructors and hooks that hang. */
export function awaitDisposal(retired: readonly Instance[]): Later {
  const pending = retired.filter(({ state }) => state !== State.Disposed);
  if (pending.length === 0) return undefined;
  const affected = () => inOrder(pending, dependentsFinder());
  return withDeadline(disposalOf(pending), DEFAULT_TEARDOWN_MS, affected);
}
