/** Starts instances, each after the ones that it holds or is ordered after. */
import { cycleError, retiredMeanwhile } from "../errors/build-errors.js";
import { stageOf } from "../model/hierarchy.js";
import { dependenciesOf } from "../model/holds.js";
import { hookOf } from "../model/hooks.js";
import { inContextOf, sharesContext } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import { isStarted, Phase } from "../model/scope.js";
import { findBuilt, findTarget } from "../registry/lookup.js";
import { allOf, andThen, ignore } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { callStartHook } from "./call-start-hook.js";
import { addWaiter } from "./cycles.js";

/** Asked just before each hook, since whoever wanted it started may have given up by then. */
type Wanted = () => boolean;

/** The built instances that have to be started before this one, and are not yet. */
export function unstartedUnder(instance: Instance): Instance[] {
  const { scope, registration } = instance;
  const earlier = (registration.recipe.options.after ?? []).flatMap(({ id }) => {
    const target = findTarget(scope, id);
    return (target && stageOf(instance)?.successors.get(target)) ?? findBuilt(scope, id) ?? [];
  });
  return [...dependenciesOf(instance), ...earlier].filter((one) => one.built && needsStart(one));
}

/** One that a refresh has stopped is still handed out, but its successor now has its port or lock. */
function needsStart(instance: Instance): boolean {
  const handover = instance.scope.hierarchy.stage?.handover;
  const handedOver = handover?.state !== "undoing" && handover?.outgoing.has(instance);
  return !instance.nothingToStart && !handedOver;
}

function holdsNothingToStart({ dependencies, dependencyCount }: Instance): boolean {
  for (let index = 0; index < dependencyCount; index++) {
    const dependency = dependencies[index]!;
    if (!dependency.nothingToStart && dependency.buildError === undefined) return false;
  }
  return true;
}

function hasHooks(instance: Instance): boolean {
  return Boolean(hookOf(instance, "start") ?? hookOf(instance, "stop") ?? hookOf(instance, "run"));
}

/** A successor's turn to start comes only once its refresh hands over. */
function startsNow(instance: Instance): boolean {
  const { scope } = instance;
  if (!instance.live || !isStarted(scope)) return false;
  const stage = stageOf(instance);
  return stage === undefined || stage.handover !== undefined;
}

function waitsForNothing(instance: Instance): boolean {
  return instance.registration.recipe.options.after === undefined && holdsNothingToStart(instance);
}

/** Starts what a build is about to be given. */
export function startDependencies(instance: Instance): Later {
  if (!startsNow(instance) || waitsForNothing(instance)) return undefined;
  return startFor(instance, unstartedUnder(instance));
}

/** Starts what a build has made, and what its constructor resolved. */
export function startWithinBuild(instance: Instance, wanted?: Wanted): Later {
  if (hasHooks(instance) || !waitsForNothing(instance))
    return startFor(instance, [instance], wanted);
  instance.nothingToStart = true;
  return undefined;
}

/** Starts instances that a build or a start hook waits for, if its container is started. */
export function startFor(waiter: Instance, instances: Instance[], alsoWanted?: Wanted): Later {
  const wanted = () => waiter.live && isStarted(waiter.scope) && alsoWanted?.() !== false;
  return startsNow(waiter) ? startAll(instances, wanted, waiter) : undefined;
}

/** Starts each as soon as its own dependencies are up. One of their hooks may wait for `waiter`. */
export function startAll(instances: readonly Instance[], wanted: Wanted, waiter?: Instance): Later {
  const starts = new Map<Instance, Later>();
  for (const instance of inOrder(instances, unstartedUnder)) {
    if (waiter !== undefined && instance !== waiter && hookOf(instance, "start")) {
      addWaiter(instance, waiter);
    } else if (instance === waiter && waiter.activity?.state === "starting") {
      const path = [...instances, waiter].filter(({ form }) => form === undefined);
      throw cycleError(path.map(({ registration }) => registration.name));
    }
    const startIt = () => start(instance, wanted);
    const keepsContext = waiter === undefined || sharesContext(instance, waiter);
    const turn = allOf(unstartedUnder(instance).map((dependency) => starts.get(dependency)));
    const started = andThen(turn, keepsContext ? startIt : () => inContextOf(instance, startIt, 0));
    // If a later hook throws, nobody else is left to observe this one.
    started?.catch(ignore);
    starts.set(instance, started);
  }
  return allOf(instances.map((instance) => starts.get(instance)));
}

function start(instance: Instance, wanted: Wanted): Later {
  if (!needsStart(instance)) return undefined;
  if (!hasHooks(instance)) return void (instance.nothingToStart = true);
  const { activity, registration, scope, live } = instance;
  // A request that drains may still ask for it, but what closing has stopped stays stopped.
  const mayRestart = live && scope.phase === Phase.Open;
  if (activity?.state === "starting" && !(mayRestart && activity.controller.signal.aborted)) {
    return activity.ended.promise;
  }
  if (activity?.state === "started" || (activity && scope.phase !== Phase.Open)) return undefined;
  const obstacle = live ? obstacleToStarting(instance) : undefined;
  if (obstacle !== undefined) return obstacle.then(() => start(instance, wanted));
  if (live && wanted()) return callStartHook(instance);
  throw retiredMeanwhile(registration.name);
}

/** Two instances of a key may want the same port or queue, so one stops before the other starts. */
function obstacleToStarting(instance: Instance): Later {
  const { activity, registration, scope } = instance;
  if (activity !== undefined && "ended" in activity) return activity.ended.promise.catch(ignore);
  const predecessor = registration.scope.stopping?.get(registration.id);
  if (predecessor !== undefined) return predecessor;
  const { successors, handover } = scope.hierarchy.stage ?? {};
  // It came up beside a refresh of its key, and gets its turn only if that fails.
  const hasSuccessor = (successors?.get(registration) ?? instance) !== instance;
  return hasSuccessor && handover?.state !== "undoing" ? handover?.decided.promise : undefined;
}
