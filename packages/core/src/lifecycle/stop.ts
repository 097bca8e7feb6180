import { announce } from "../introspection/emit.js";
import { instancesHolding } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import { allOf, andThen, ignore } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { hookOf, runTeardown } from "./hooks.js";

export function isActive({ activity }: Instance): boolean {
  return activity !== undefined && (activity.started || !!(activity.starting ?? activity.stopping));
}

/** Stops those of the instances that are started: dependents first, the unrelated side by side. */
export function stopAll(instances: readonly Instance[]): Later {
  if (!instances[0]?.scope.family.hasHooks) return undefined;
  for (const instance of instances) instance.up = false;
  if (!instances.some(isActive)) return undefined;

  const included = new Set(instances);
  const dependents = (instance: Instance) =>
    instancesHolding(instance).filter((dependent) => included.has(dependent));
  const stops = new Map<Instance, Later>();
  for (const instance of inOrder(instances, dependents)) {
    const turn = allOf(dependents(instance).map((dependent) => stops.get(dependent)));
    stops.set(
      instance,
      andThen(turn, () => stop(instance)),
    );
  }
  return allOf([...stops.values()]);
}

/** Ends the instance's `run` hook and calls its `stop` hook, once. Never fails. */
export function stop(instance: Instance): Later {
  const { activity } = instance;
  if (activity === undefined || activity.stopping !== undefined) return activity?.stopping;
  activity.controller?.abort();

  // A start hook in flight may yet succeed, and then there is something to stop.
  const stopping = andThen(activity.starting?.catch(ignore), () => {
    if (!activity.started) return undefined;
    activity.started = false;
    activity.controller?.abort();
    const { running } = activity;
    const returned = () => running && runTeardown(instance, "run", () => running);
    return andThen(andThen(callStopHook(instance), returned), (): undefined => {
      announce(instance, "stop");
    });
  });
  return (activity.stopping = stopping?.then(() => (activity.stopping = undefined)));
}

export function callStopHook(instance: Instance): Later {
  const hook = hookOf(instance, "stop");
  if (hook === undefined) return undefined;
  const controller = new AbortController();
  return runTeardown(instance, "stop", () => hook({ signal: controller.signal }), controller);
}
