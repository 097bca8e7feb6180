import type { RetireReason } from "../contract/events.js";
import type { ErrorInfo } from "../errors/error-info.js";
import { closedError, retiredMeanwhile } from "../errors/build-errors.js";
import { emitAbout, isHeard } from "../events/emit.js";
import { nameOfNeed } from "../keys/need.js";
import { dependentsFinder, owns } from "../model/holds.js";
import type { Instance } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import { andThen, deferred } from "../timing/later.js";
import { confirmClaim } from "./claims.js";
import { disposeUnused, vacate } from "./dispose.js";
import { isActive, stopAll } from "./stop.js";

/**
 * The one way an instance ends. Close, the end of a lease, invalidate, refresh, replace, override
 * and a failed build differ only in which instances they start from.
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
  // What a refresh left to the requests in flight is retired already, but their instances are not.
  const thorough = reason === "invalidate" || reason === "replace";
  const retired = markAll(thorough ? withHoldersOfRetired(roots) : roots, reason);

  // No user code has run so far, so whatever runs from here on sees all of them retired.
  let anyActive = false;
  for (const instance of retired) {
    anyActive ||= isActive(instance);
    if (instance.buildError !== undefined) cancelBuild(instance, instance.buildError);
    else if (reason === "close" ? isHeard(instance) : reason && !instance.forwards) {
      emitAbout(instance, { type: "retire", reason: reason!, error });
    }
  }
  if (anyActive) stopThenDispose(retired);
  else dispose(retired);
  return retired;
}

function withHoldersOfRetired(roots: readonly Instance[]): Instance[] {
  const dependentsOf = dependentsFinder();
  return inOrder(roots, (instance) => (instance.live ? [] : dependentsOf(instance)));
}

function markAll(roots: readonly Instance[], reason: RetireReason | undefined): Instance[] {
  const retired: Instance[] = [];
  for (const root of roots) mark(root, reason, retired);
  let dependentsOf: ReturnType<typeof dependentsFinder> | undefined;
  for (const instance of retired) {
    // In a scope that is closing, all the holders that would be searched for are among the roots.
    const closing = reason === "close" && instance.scope.phase === "disposing";
    const heldFromOutside = instance.listedHolders !== undefined || instance.asker?.live === true;
    if (instance.holders > 0 && (!closing || heldFromOutside)) {
      for (const dependent of (dependentsOf ??= dependentsFinder())(instance)) {
        if (reason !== "refresh" || !outlastsRefresh(dependent)) mark(dependent, reason, retired);
      }
    }
    for (let index = instance.dependencyCount - 1; index >= 0; index--) {
      const dependency = instance.dependencies[index]!;
      if (owns(instance, dependency)) mark(dependency, reason, retired);
    }
    // In a closing container it stays within reach until its turn, for the disposers that hold refs.
    if (instance.scope.phase !== "disposing" || !instance.built) vacate(instance);
  }
  return retired;
}

function mark(instance: Instance, reason: RetireReason | undefined, retired: Instance[]): void {
  if (instance.state === "ready") instance.state = "stopping";
  else if (instance.state === "building") overtake(instance, reason);
  else return;
  confirmClaim(instance);
  retired.push(instance);
}

function overtake(instance: Instance, reason: RetireReason | undefined): void {
  instance.endBuild("stopping");
  if (instance.buildError !== undefined) return;
  const key = instance.form ? nameOfNeed(instance.form) : instance.registration.name;
  const error = reason === "close" ? closedError(key) : retiredMeanwhile(key);
  instance.buildError = { error, overtaken: true };
}

/** Tells everything that works or waits for a build that it will never be ready. */
function cancelBuild(instance: Instance, { error, overtaken }: Instance["buildError"] & {}): void {
  const { timing, attempt, waits } = instance;
  if (overtaken && timing?.buildId) {
    emitAbout(instance, { type: "build:abort", buildId: timing.buildId });
  }
  attempt?.abort(error);
  waits?.controller?.abort(error);
  waits?.built?.reject(error);
  if (waits !== undefined) waits.controller = waits.waiters = undefined;
}

function stopThenDispose(retired: Instance[]): void {
  const { promise, resolve } = deferred();
  const keys = retired.filter(isActive).map(({ registration }) => registration);
  for (const key of keys) if (key.shared) key.stopping = promise;
  void andThen(stopAll(retired), (): undefined => {
    for (const key of keys) if (key.stopping === promise) key.stopping = undefined;
    resolve();
    dispose(retired);
  });
}

function dispose(stopped: readonly Instance[]): void {
  for (const instance of stopped) instance.state = "retired";
  disposeUnused(stopped.slice());
}

/** A refresh finds nothing wrong with the old, so a request in flight finishes on what it has. */
export function outlastsRefresh({ keeper }: Instance): boolean {
  return keeper.owner === "scope";
}

/** Where retiring starts when a singleton's value must survive: it gives up only its dependents. */
export function sparingGivenValues(instances: readonly Instance[]): Instance[] {
  const dependentsOf = dependentsFinder();
  return instances.flatMap((instance) =>
    instance === instance.registration.given ? dependentsOf(instance) : instance,
  );
}
