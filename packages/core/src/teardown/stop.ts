import { announce } from "../events/emit.js";
import { dependenciesOf, withOwned } from "../model/holds.js";
import { hookOf } from "../model/hooks.js";
import type { Run } from "../model/hooks.js";
import type { Instance } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import { allOf, andThen, deferred, ignore } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { runTeardown } from "./steps.js";

/** Whether there is anything to stop, or to wait for the stop of. */
export function isActive({ activity }: Instance): boolean {
  return activity !== undefined && activity.state !== "stopped";
}

/** Stops those of the instances that are started: dependents first, the unrelated side by side. */
export function stopAll(instances: readonly Instance[]): Later {
  const stopped = new Set(instances);
  // One instance may depend on another through a transient or a form, which passes the order on.
  const dependents = new Map(instances.flatMap(withOwned).map((one) => [one, [] as Instance[]]));
  for (const instance of dependents.keys()) {
    instance.nothingToStart = false;
    for (const dependency of dependenciesOf(instance)) dependents.get(dependency)?.push(instance);
  }
  const stops = new Map<Instance, Later>();
  for (const instance of inOrder(instances, (next) => dependents.get(next)!)) {
    const turn = allOf(dependents.get(instance)!.map((dependent) => stops.get(dependent)));
    stops.set(instance, stopped.has(instance) ? andThen(turn, () => stop(instance)) : turn);
  }
  return allOf([...stops.values()]);
}

/** Ends the instance's `run` hook and calls its `stop` hook, once. Never fails. */
export function stop(instance: Instance): Later {
  const { activity } = instance;
  if (activity === undefined) return undefined;
  switch (activity.state) {
    case "starting":
      // A start that succeeds after this stops the instance before it counts as ended.
      activity.controller.abort();
      return activity.ended.promise.catch(ignore);
    case "started":
      return stopStarted(instance, activity.run);
    case "stopping":
      return activity.ended.promise;
    case "stopped":
      return undefined;
  }
}

function stopStarted(instance: Instance, run: Run | undefined): Later {
  const ended = deferred();
  instance.activity = { state: "stopping", run, ended };
  instance.nothingToStart = false;
  run?.controller.abort();
  const stopped = callStopHook(instance);
  const returned = andThen(stopped, () => run && runTeardown(instance, "run", endOfRun, run));
  return andThen(returned, (): undefined => {
    instance.activity = { state: "stopped" };
    announce(instance, "stop");
    ended.resolve();
  });
}

function endOfRun({ returned, awaitsRefresh }: Run): Promise<void> {
  return Promise.race([returned, awaitsRefresh.promise]);
}

function callStopHook(instance: Instance): Later {
  const hook = hookOf(instance, "stop");
  if (hook === undefined) return undefined;
  const controller = new AbortController();
  return runTeardown(instance, "stop", hook, { signal: controller.signal }, controller);
}
