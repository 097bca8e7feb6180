import { SwitchgearError } from "../errors/switchgear-error.js";
import { Caller } from "../model/instance.js";
import type { Instance, Step } from "../model/instance.js";
import { cutHolders, holdersOf } from "../model/link.js";
import type { Later } from "../timing/later.js";
import { sweep } from "./dispose.js";
import { reportFailure } from "./hooks.js";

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
    earlier = new Set(instances.map(({ step }) => step));
    for (const instance of instances) {
      const { step } = instance;
      if (step && before?.has(step)) step.giveUp(overdue(instance, step.name, timeoutMs));
    }
    if (before && breakLeases) endLeases(instances, timeoutMs);
  };
  let timer = setTimeout(tick, timeoutMs - tickMs);
  return work.finally(() => clearTimeout(timer));
}

function endLeases(instances: readonly Instance[], timeoutMs: number): void {
  const leased = instances.filter((one) => one.life === "retired" && holdersOf(one).some(isLease));
  for (const instance of leased) {
    overdue(instance, "lease", timeoutMs);
    cutHolders(instance, isLease);
  }
  sweep(leased);
}

export function isLease(holder: unknown): boolean {
  return holder instanceof Caller && holder.leasing;
}

function overdue(instance: Instance, step: string, timeoutMs: number): SwitchgearError {
  const key = instance.registration.name;
  const error = new SwitchgearError(
    "TIMEOUT",
    `The ${step} of "${key}" did not end within ${timeoutMs} ms. End it sooner, or allow more time.`,
    { key },
  );
  reportFailure(instance, step, error, error);
  return error;
}
