import { announce, isHeard } from "../events/emit.js";
import { AttemptState } from "../model/attempt.js";
import { releaseAll } from "../model/holds.js";
import { Owner, State } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { andThen } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { dropClaim } from "./claims.js";
import { runTeardown } from "./steps.js";
import { stop } from "./stop.js";

/** Takes the instance out of the place where callers find it, if it is still there. */
export function vacate(instance: Instance): void {
  const { registration, scope, owner } = instance;
  if (registration.instance === instance) registration.instance = undefined;
  else if (owner === Owner.Scope && scope.scoped !== undefined)
    scope.scoped.delete(registration, instance);
}

function isInUse(instance: Instance): boolean {
  const { attempt } = instance;
  // Until a constructor returns, even an overtaken one, what it was given must not be disposed.
  if (attempt !== undefined && attempt.state === AttemptState.Aborted) return true;
  // Whoever holds one that was never built was never given its value.
  return instance.buildError === undefined && (instance.holders > 0 || instance.leases > 0);
}

/**
 * Disposes each of these that is retired and not in use, then whatever that frees. This is all
 * there is to disposal order: a dependent holds its dependencies until it is disposed.
 */
export function disposeUnused(instances: readonly Instance[]): void {
  const freed: Instance[] = [];
  for (let index = 0; index < instances.length; index++) tryToDispose(instances[index]!, freed);
  for (let index = 0; index < freed.length; index++) tryToDispose(freed[index]!, freed);
}

function tryToDispose(instance: Instance, freed: Instance[]): void {
  if (instance.state !== State.Retired || isInUse(instance)) return;
  instance.state = State.Disposing;
  vacate(instance);
  const { claim, cleanups, activity } = instance;
  const hasWork = claim !== undefined || cleanups !== undefined || activity !== undefined;
  const work = hasWork ? cleanUp(instance) : undefined;
  if (work === undefined) finish(instance, freed);
  else finishAfter(work, instance);
}

/** Call when something that used the instance has let go of it. */
export function disposeIfUnused(instance: Instance): void {
  if (instance.state === State.Retired) disposeUnused([instance]);
}

/** Stops it if need be, disposes the value, then runs the cleanups, last first. Never fails. */
function cleanUp(instance: Instance): Later {
  const stopped = stop(instance);
  if (stopped !== undefined) return stopped.then(cleanUp.bind(undefined, instance));
  const dispose = dropClaim(instance);
  const work =
    dispose === false ? undefined : runTeardown(instance, "dispose", dispose, instance.raw);
  return instance.cleanups === undefined ? work : runCleanups(instance, work);
}

function runCleanups(instance: Instance, work: Later): Later {
  for (const cleanup of instance.cleanups!.splice(0).reverse()) {
    // It is called with no argument, which a `release` would take for an error.
    work = andThen(work, () => runTeardown(instance, "cleanup", () => cleanup(), undefined));
  }
  return work;
}

function finish(instance: Instance, freed: Instance[]): Instance[] {
  if (isHeard(instance) && instance.built) announce(instance, "dispose");
  instance.leaveScope(State.Disposed);
  releaseAll(instance, freed);
  if (instance.waits !== undefined) instance.waits.disposed?.splice(0).forEach((tell) => tell());
  return freed;
}

function finishAfter(work: Promise<void>, instance: Instance): void {
  void work.then(() => disposeUnused(finish(instance, [])));
}
