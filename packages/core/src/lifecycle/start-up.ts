import { describeError } from "../errors/error-info.js";
import { retiredMeanwhile } from "../errors/refusals.js";
import { seenFrom, SwitchgearError } from "../errors/switchgear-error.js";
import { announce } from "../introspection/emit.js";
import type { Id } from "../keys/key.js";
import { dependenciesOf, stageOf } from "../model/instance.js";
import type { Activity, Instance } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import { isLive, lineage } from "../model/scope.js";
import { findBuilt, findTarget } from "../registry/lookup.js";
import { following } from "../resolution/ambient.js";
import { Attempt } from "../resolution/attempt.js";
import { cycleError, join } from "../resolution/cycles.js";
import { allOf, andThen, ignore, isThenable } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { awaitStep, hookOf } from "./hooks.js";
import { callStopHook } from "./stop.js";

/** The built instances that have to be started before this one, and are not yet. */
export function unstartedUnder(instance: Instance): Instance[] {
  const after = instance.registration.recipe.options.after ?? [];
  const earlier = (id: Id) => {
    const target = findTarget(instance.scope, id);
    return (target && stageOf(instance)?.successors.get(target)) ?? findBuilt(instance.scope, id);
  };
  return [...dependenciesOf(instance), ...after.flatMap((id) => earlier(id) ?? [])].filter(
    (other) => other.ready && needsStart(other),
  );
}

/** One that a refresh has stopped is still handed out, but its successor now has its port or lock. */
function needsStart(instance: Instance): boolean {
  return !instance.up && !instance.scope.family.stage?.handover?.stopped.has(instance);
}

/**
 * Starts the instances and their dependencies, each as soon as its own are up. `wanted` is asked
 * just before each hook, since whoever asked may have given up by then. `waiter` is the build or
 * hook that needs them started, which one of their hooks may in turn be waiting for.
 */
export function startUp(
  instances: readonly Instance[],
  wanted: () => boolean,
  waiter?: Instance,
): Later {
  const starts = new Map<Instance, Later>();
  for (const instance of inOrder(instances, unstartedUnder)) {
    if (waiter !== undefined && instance !== waiter && hookOf(instance, "start")) {
      join(instance, activityOf(instance), waiter);
    } else if (instance === waiter && waiter.activity?.inStartHook) {
      throw cycleError([...instances, waiter].map(({ registration }) => registration.name));
    }
    const turn = allOf(unstartedUnder(instance).map((dependency) => starts.get(dependency)));
    const started = andThen(turn, () => start(instance, wanted));
    // If a later hook throws, nobody else is left to observe this one.
    started?.catch(ignore);
    starts.set(instance, started);
  }
  return allOf(instances.map((instance) => starts.get(instance)));
}

/** Starts what `instance` waits for. A successor's turn comes only once its refresh hands over. */
export function startAwaited(instance: Instance, which: (instance: Instance) => Instance[]): Later {
  const { scope, build } = instance;
  const wanted = () => instance.life === "live" && isLive(scope);
  const early = build?.stage !== undefined && build.stage.handover === undefined;
  if (!scope.family.hasHooks || early || !wanted()) return undefined;
  return startUp(which(instance), wanted, instance);
}

function activityOf(instance: Instance): Activity {
  return (instance.activity ??= { started: false });
}

function start(instance: Instance, wanted: () => boolean): Later {
  if (!needsStart(instance)) return undefined;
  const hook = hookOf(instance, "start");
  if (!hook && !hookOf(instance, "stop") && !hookOf(instance, "run")) {
    instance.up = true;
    return undefined;
  }
  // A request that drains may still ask for it, but what closing has stopped stays stopped.
  if (instance.activity !== undefined && instance.scope.phase !== "open")
    return instance.activity.starting;
  const activity = activityOf(instance);
  const { registration } = instance;
  // Two instances of a key may want the same port or queue, so the old one stops first.
  const previous =
    instance.life === "live" ? (activity.stopping ?? registration.stopping) : undefined;
  return andThen(previous, () => {
    if (registration.stopping === previous) registration.stopping = undefined;
    if (activity.started || activity.starting !== undefined) return activity.starting;
    const { stage } = instance.scope.family;
    // It came up beside a refresh of its key, and gets its turn only if that fails.
    if (stage?.handover && (stage.successors.get(registration) ?? instance) !== instance) {
      return stage.handover.ended.promise.then(() => start(instance, wanted));
    }
    if (instance.life === "live" && wanted()) return callStartHook(instance, activity);
    throw retiredMeanwhile(registration.name);
  });
}

function callStartHook(instance: Instance, activity: Activity): Later {
  const { signal } = (activity.controller = new AbortController());
  const frame = new Attempt(instance, 0);
  activity.inStartHook = true;
  const end = () => {
    frame.end("over");
    activity.inStartHook = false;
    activity.starting = activity.controller = activity.joiners = undefined;
  };
  const succeeded = (): undefined => {
    end();
    activity.started = instance.up = true;
    if (instance.registration.trouble) instance.registration.trouble.failing = false;
    announce(instance, "start");
    if (signal.aborted) instance.up = false;
    else for (const scope of lineage(instance.scope)) scope.launch?.(instance);
  };
  const failed = (thrown: unknown) => {
    end();
    const message = `its start hook threw: ${describeError(thrown).message}`;
    const error =
      thrown instanceof SwitchgearError
        ? thrown
        : new SwitchgearError("CONSTRUCTION_FAILED", message, { cause: thrown });
    throw seenFrom(instance.registration, error);
  };

  let result: unknown;
  try {
    result = following(frame, hookOf(instance, "start") ?? ignore, { signal });
  } catch (thrown) {
    return failed(thrown);
  }
  if (!isThenable(result)) return succeeded();
  const work = Promise.resolve(result);
  // One that succeeds after the container stopped waiting has still started something.
  const stopWhenLate = () => void work.then(() => callStopHook(instance), ignore);
  return (activity.starting = awaitStep(instance, "start", work, stopWhenLate).then(
    succeeded,
    failed,
  ));
}
