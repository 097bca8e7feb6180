import type { ErrorInfo } from "../errors/error-info.js";
import { closedError, retiredMeanwhile } from "../errors/refusals.js";
import type { SwitchgearError } from "../errors/switchgear-error.js";
import { emitAbout, isHeard } from "../introspection/emit.js";
import type { RetireReason } from "../introspection/events.js";
import { Instance, instancesHolding } from "../model/instance.js";
import type { Build, Caller } from "../model/instance.js";
import { holdersOf } from "../model/link.js";
import { inOrder } from "../model/order.js";
import type { Registration } from "../model/registration.js";
import { allOf } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { DEFAULT_TEARDOWN_MS, isLease, withDeadline } from "./deadline.js";
import { letGo, sweep, vacate } from "./dispose.js";
import { isActive, stopAll } from "./stop.js";

/** Whoever waits for a key asks again when it is retired under them, but only this many times. */
export const MAX_ROUNDS = 10;

/**
 * The one way an instance ends. Close, scope exit, invalidate, refresh, replace, override and a
 * failed build differ only in which instances they start from.
 *
 * Retires `roots`, their dependents and the transients that those own: overtakes the ones being
 * built, stops the started ones, and disposes each as soon as nothing holds it. Returns them all.
 * Without a `reason` listeners are not told: the instances simply reached the end of their use.
 */
export function retire(
  roots: readonly Instance[],
  reason?: RetireReason,
  error: ErrorInfo | null = null,
): Instance[] {
  const retired: Instance[] = [];
  // What a refresh left to the requests in flight is retired already, but their instances are not.
  const thorough = reason === "invalidate" || reason === "replace";
  const pastRetired = (one: Instance) => (one.life === "live" ? [] : instancesHolding(one));
  for (const root of thorough ? inOrder(roots, pastRetired) : roots) mark(root, retired);
  for (const instance of retired) {
    for (let link = instance.holders; link !== undefined; link = link.next) {
      const { holder } = link;
      if (!(holder instanceof Instance)) continue;
      if (reason !== "refresh" || !outlastsRefresh(holder)) mark(holder, retired);
    }
    for (let link = instance.links; link !== undefined; link = link.sibling) {
      if (link.target instanceof Instance && link.target.exclusive) mark(link.target, retired);
    }
    // In a closing container it stays within reach until its turn, for the disposers that hold refs.
    if (instance.scope.phase !== "disposing" || !instance.ready) vacate(instance);
  }

  // No user code has run so far, so whatever runs from here on sees all of them retired.
  for (const instance of retired) {
    if (instance.build !== undefined) overtake(instance, instance.build, reason);
    else if (
      reason &&
      instance.ready &&
      !instance.proxy &&
      (reason !== "close" || isHeard(instance))
    ) {
      emitAbout(instance, { type: "retire", reason, error });
    }
  }
  const stopping = stopAll(retired);
  if (stopping === undefined) release(retired);
  else void stopping.then(() => release(retired));
  for (const instance of stopping === undefined ? [] : retired) {
    if (isActive(instance) && instance.registration.shared)
      instance.registration.stopping = stopping;
  }
  return retired;
}

/** A refresh finds nothing wrong with the old, so a request in flight finishes on what it has. */
export function outlastsRefresh({ scope, registration, exclusive }: Instance): boolean {
  return scope.depth > 0 && !registration.shared && !exclusive;
}

function mark(instance: Instance, retired: Instance[]): void {
  if (instance.life !== "live") return;
  if (instance.planned) instance.scope.family.planner?.drop();
  instance.life = "retired";
  instance.busy++;
  retired.push(instance);
}

function release(retired: readonly Instance[]): void {
  for (const instance of retired) instance.busy--;
  sweep(retired.slice());
}

function overtake(instance: Instance, build: Build, reason: RetireReason | undefined): void {
  const key = instance.registration.name;
  const error = reason === "close" ? closedError(key) : retiredMeanwhile(key);
  if (build.id !== 0) {
    emitAbout(instance, { type: "build:abort", buildId: build.id });
  }
  endBuild(instance, build, error);
}

/** Ends a build that will never be ready, and tells everything that works or waits for it. */
export function endBuild(instance: Instance, build: Build, error: SwitchgearError): void {
  instance.build = undefined;
  instance.error = error;
  build.attempt?.abort(error);
  build.controller?.abort(error);
  build.done?.reject(error);
}

/** Waits for the disposal of those that no lease delays, and for the others to stop. */
export function disposalOf(retired: readonly Instance[]): Later {
  const leased = new Set<unknown>();
  for (const instance of inOrder(retired, instancesHolding)) {
    const kept =
      instance.life === "live" ||
      holdersOf(instance).some((holder) => isLease(holder) || leased.has(holder));
    if (kept) leased.add(instance);
  }
  return allOf(retired.map((one) => (leased.has(one) ? one.registration.stopping : one.gone())));
}

/** {@link disposalOf}, giving up on constructors and hooks that hang. */
export function settle(retired: readonly Instance[]): Later {
  const pending = retired.filter((instance) => instance.life !== "gone");
  if (pending.length === 0) return undefined;
  const affected = () => inOrder(pending, instancesHolding);
  return withDeadline(disposalOf(pending), DEFAULT_TEARDOWN_MS, affected);
}

/** Lets go of all that a caller holds. Waits for the disposal of what was there only for it. */
export function dismiss(caller: Caller): Later {
  if (caller.links === undefined) return undefined;
  const held = letGo(caller, []);
  const exclusive = held.filter((instance) => instance.exclusive);
  const retired = exclusive.length > 0 ? [...exclusive, ...retire(exclusive)] : exclusive;
  sweep(held);
  return settle(retired);
}

/** Where retiring a key starts when its value must survive: a singleton gives up its dependents. */
export function sparingValue(registration: Registration, instances: Instance[]): Instance[] {
  return instances.flatMap((instance) =>
    instance === registration.base ? instancesHolding(instance) : instance,
  );
}
