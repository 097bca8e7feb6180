/** The part of a build that follows its dependencies: start those, construct it, start it. */
import { State } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import type { Decoration } from "../model/recipe.js";
import type { Later } from "../timing/later.js";
import { construct } from "./construct.js";
import { startDependencies, startWithinBuild } from "./start-hooks.js";
import { constructUnder } from "./under-policy.js";

export function produce(
  instance: Instance,
  decorations: readonly Decoration[],
  gathered: Later,
): Later {
  if (gathered !== undefined) return after(gathered, produce, instance, decorations);
  const started = instance.nothingToStart === true ? undefined : startDependencies(instance);
  if (started !== undefined) return after(started, constructAndStart, instance, decorations);
  return constructAndStart(instance, decorations);
}

function constructAndStart(instance: Instance, decorations: readonly Decoration[]): Later {
  if (instance.state !== State.Building) return undefined;
  const { timing, registration } = instance;
  if (timing !== undefined) timing.startedAt = performance.now();
  const constructed =
    registration.policy === undefined
      ? construct(instance, 1, decorations)
      : constructUnder(registration.policy, instance, decorations);
  if (constructed !== undefined) return after(constructed, start, instance, decorations);
  return start(instance);
}

function start(instance: Instance): Later {
  return instance.nothingToStart === true ? undefined : startWithinBuild(instance);
}

/** Apart, because a function that can make a closure pays for it even when it does not wait. */
function after(
  wait: Promise<void>,
  next: (instance: Instance, decorations: readonly Decoration[], gathered: Later) => Later,
  instance: Instance,
  decorations: readonly Decoration[],
): Later {
  return wait.then(() => next(instance, decorations, undefined));
}
