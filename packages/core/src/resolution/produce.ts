/**
 * The part of a build that follows its dependencies. Here and in closing, what comes after a wait is
 * given with `bind`: a function that can make a closure pays for it even when it does not wait.
 */
import { State } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import type { Decoration } from "../model/recipe.js";
import type { Later } from "../timing/later.js";
import { construct } from "./construct.js";
import { startDependencies, startWithinBuild } from "./start-hooks.js";
import { constructUnder } from "./under-policy.js";

/** Starts the dependencies, once they are gathered. */
export function prepare(instance: Instance, gathered: Later): Later {
  if (gathered !== undefined) return gathered.then(prepare.bind(undefined, instance, undefined));
  return instance.nothingToStart === true ? undefined : startDependencies(instance);
}

/** Constructs the instance, under its policy if it has one, and starts it. */
export function produce(instance: Instance, decorations: readonly Decoration[]): Later {
  if (instance.state !== State.Building) return undefined;
  const { timing, registration } = instance;
  if (timing !== undefined) timing.startedAt = performance.now();
  const constructed =
    registration.policy === undefined
      ? construct(instance, 1, decorations)
      : constructUnder(registration.policy, instance, decorations);
  return constructed === undefined
    ? start(instance)
    : constructed.then(start.bind(undefined, instance));
}

function start(instance: Instance): Later {
  return instance.nothingToStart === true ? undefined : startWithinBuild(instance);
}
