import type { RetireReason } from "../contract/events.js";
import type { ErrorInfo } from "../errors/error-info.js";
import { closedError, retiredMeanwhile } from "../errors/build-errors.js";
import { emitAbout, isHeard } from "../events/emit.js";
import { nameOfNeed } from "../keys/need.js";
import { dependenciesOf, dependentsFinder, owns } from "../model/holds.js";
import { Owner, State } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import { Phase } from "../model/scope.js";
import { andThen, deferred } from "../timing/later.js";
import { confirmClaim } from "./claims.js";
import { noteRetirement } from "./cut-short.js";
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
  return retireExactly(withDependents(roots, reason), reason, error);
}

/** The live instances among `roots`, and those that must go with them. */
function withDependents(roots: readonly Instance[], reason: RetireReason | undefined): Instance[] {
  const dependentsOf = dependentsFinder();
  // What a refresh left to the requests in flight is retired already, but their instances are not.
  if (reason === "invalidate" || reason === "replace") {
    roots = inOrder(roots, (instance) => (instance.live ? [] : dependentsOf(instance)));
  }
  const found = new Set(roots.filter(({ live }) => live));
  for (const instance of found) {
    for (const dependent of dependentsOf(instance)) {
      if (dependent.live && !(reason === "refresh" && outlastsRefresh(dependent)))
        found.add(dependent);
    }
    for (const dependency of dependenciesOf(instance).reverse()) {
      if (dependency.live && owns(instance, dependency)) found.add(dependency);
    }
  }
  return [...found];
}

/** {@link retire}, for live instances that are known to include all that must go with them. */
export function retireExactly(
  instances: Instance[],
  reason: RetireReason | undefined,
  error: ErrorInfo | null,
): Instance[] {
  let eventful = reason !== undefined && reason !== "close";
  for (let index = 0; index < instances.length; index++) {
    const instance = instances[index]!;
    if (instance.state !== State.Ready) overtake(instance, reason);
    instance.state = State.Retired;
    noteRetirement(instance, reason === "close", error);
    confirmClaim(instance);
    const unbuilt = instance.buildError !== undefined;
    // In a closing container it stays within reach until its turn, for the disposers that hold refs.
    if (unbuilt || instance.scope.phase !== Phase.Disposing) vacate(instance);
    if (unbuilt || instance.activity !== undefined || isHeard(instance)) eventful = true;
  }
  if (eventful) stopThenDispose(instances, reason, error);
  else disposeUnused(instances);
  return instances;
}

function overtake(instance: Instance, reason: RetireReason | undefined): void {
  instance.endBuild(State.Retired);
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
  waits?.endBuild(error);
}

/** No user code has run so far, so whatever runs from here on sees all of them retired. */
function stopThenDispose(
  retired: Instance[],
  reason: RetireReason | undefined,
  error: ErrorInfo | null,
) {
  for (const instance of retired) instance.state = State.Stopping;
  for (const instance of retired) {
    if (instance.buildError !== undefined) cancelBuild(instance, instance.buildError);
    else if (reason && (reason === "close" ? isHeard(instance) : !instance.forwards)) {
      emitAbout(instance, { type: "retire", reason, error });
    }
  }
  const dispose = (): undefined => {
    for (const instance of retired) instance.state = State.Retired;
    disposeUnused(retired);
  };
  const keys = retired.filter(isActive).map(({ registration }) => registration);
  if (keys.length === 0) return dispose();
  const { promise, resolve } = deferred();
  for (const key of keys) if (key.shared) (key.scope.stopping ??= new Map()).set(key.id, promise);
  void andThen(stopAll(retired), (): undefined => {
    for (const { scope, id } of keys) {
      if (scope.stopping?.get(id) === promise) scope.stopping.delete(id);
    }
    resolve();
    dispose();
  });
}

/** A refresh finds nothing wrong with the old, so a request in flight finishes on what it has. */
export function outlastsRefresh({ keeper }: Instance): boolean {
  return keeper.owner === Owner.Scope;
}

/** Where retiring starts when a singleton's value must survive: it gives up only its dependents. */
export function sparingSingletonValues(instances: readonly Instance[]): Instance[] {
  const dependentsOf = dependentsFinder();
  return instances.flatMap((instance) =>
    instance === instance.registration.singleton ? dependentsOf(instance) : instance,
  );
}
