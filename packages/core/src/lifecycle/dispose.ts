import { announce } from "../introspection/emit.js";
import { Instance } from "../model/instance.js";
import type { Holder } from "../model/instance.js";
import { cut } from "../model/link.js";
import { releaseBelongings } from "./belongings.js";
import { isActive, stop } from "./stop.js";

/** Takes the instance out of the place where callers find it, if it is still there. */
export function vacate(instance: Instance): void {
  const { registration, scope } = instance;
  if (registration.instance === instance) registration.instance = undefined;
  else if (scope.scoped?.get(registration) === instance) scope.scoped.delete(registration);
}

/**
 * Disposes each of these that is retired and that nothing holds or uses, then whatever that frees.
 * This is all there is to disposal order: a dependent holds its dependencies until it is gone.
 * The list is consumed.
 */
export function sweep(queue: Instance[]): void {
  for (let index = 0; index < queue.length; index++) {
    const instance = queue[index]!;
    if (instance.life !== "retired" || instance.holders !== undefined || instance.busy > 0)
      continue;
    instance.life = "disposing";
    vacate(instance);
    const stopping = isActive(instance) ? stop(instance) : undefined;
    const work = stopping?.then(() => releaseBelongings(instance)) ?? releaseBelongings(instance);
    if (work === undefined) finish(instance, queue);
    else void work.then(() => sweep(finish(instance, [])));
  }
}

/** Removes every trace of the instance, and adds what it held to `freed`. */
function finish(instance: Instance, freed: Instance[]): Instance[] {
  if (instance.ready) announce(instance, "dispose");
  instance.life = "gone";
  letGo(instance, freed);
  if (instance.onGone !== undefined) for (const callback of instance.onGone.splice(0)) callback();
  return freed;
}

/** Cuts all the holder's links, and adds the instances that it held to `freed`. */
export function letGo(holder: Holder, freed: Instance[]): Instance[] {
  for (let link = holder.links; link !== undefined; link = link.sibling) {
    const { target } = link;
    cut(link);
    if (target instanceof Instance) freed.push(target);
  }
  holder.links = undefined;
  return freed;
}

/** Ends a use of the instance that delayed its disposal. */
export function unbusy(instance: Instance): void {
  if (--instance.busy === 0 && instance.life === "retired") sweep([instance]);
}
