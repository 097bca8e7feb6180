import { announce } from "../events/emit.js";
import { releaseAll } from "../model/holds.js";
import type { Instance } from "../model/instance.js";
import { andThen } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { dropClaim } from "./claims.js";
import { runTeardown } from "./steps.js";
import { isActive, stop } from "./stop.js";

/** Takes the instance out of the place where callers find it, if it is still there. */
export function vacate(instance: Instance): void {
  const { registration, scope, owner } = instance;
  if (registration.instance === instance) registration.instance = undefined;
  else if (owner === "scope" && scope.scoped?.get(registration) === instance) {
    scope.scoped.delete(registration);
  }
}

function isInUse(instance: Instance): boolean {
  // Until a constructor returns, even an overtaken one, what it was given must not be disposed.
  if (instance.attempt?.state === "aborted") return true;
  // Whoever holds one that was never built was never given its value.
  return instance.buildError === undefined && (instance.holders > 0 || instance.leases > 0);
}

/**
 * Disposes each of these that is retired and not in use, then whatever that frees. This is all
 * there is to disposal order: a dependent holds its dependencies until it is disposed. The list is
 * added to.
 */
export function disposeUnused(queue: Instance[]): void {
  for (let index = 0; index < queue.length; index++) {
    const instance = queue[index]!;
    if (instance.state !== "retired" || isInUse(instance)) continue;
    instance.state = "disposing";
    vacate(instance);
    const work = isActive(instance) ? stopAndCleanUp(instance) : cleanUp(instance);
    if (work === undefined) finish(instance, queue);
    else finishAfter(work, instance);
  }
}

/** Call when something that used the instance has let go of it. */
export function disposeIfUnused(instance: Instance): void {
  if (instance.state === "retired") disposeUnused([instance]);
}

function stopAndCleanUp(instance: Instance): Later {
  return andThen(stop(instance), () => cleanUp(instance));
}

/** Disposes the value, then runs the deferred cleanups, last first. Never fails. */
function cleanUp(instance: Instance): Later {
  const dispose = dropClaim(instance);
  const work = dispose ? runTeardown(instance, "dispose", dispose, instance.raw) : undefined;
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
  if (instance.built) announce(instance, "dispose");
  instance.leaveScope("disposed");
  releaseAll(instance, freed);
  const waiting = instance.waits?.disposed;
  if (waiting !== undefined) for (const callback of waiting.splice(0)) callback();
  return freed;
}

function finishAfter(work: Promise<void>, instance: Instance): void {
  void work.then(() => disposeUnused(finish(instance, [])));
}
