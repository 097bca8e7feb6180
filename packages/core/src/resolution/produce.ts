/** The part of a build that follows its dependencies: start those, construct it, start it. */
import type { Instance } from "../model/instance.js";
import type { Decoration } from "../model/recipe.js";
import type { Later } from "../timing/later.js";
import { construct } from "./construct.js";
import { startDependencies, startWithinBuild } from "./start-hooks.js";
import { constructUnder } from "./under-policy.js";

export function produce(instance: Instance, decorations: readonly Decoration[]): Later {
  const started = startDependencies(instance);
  if (started === undefined) return constructAndStart(instance, decorations);
  return started.then(constructAndStart.bind(undefined, instance, decorations));
}

export function produceAfter(
  gathered: Promise<void>,
  instance: Instance,
  decorations: readonly Decoration[],
): Later {
  return gathered.then(() => produce(instance, decorations));
}

function constructAndStart(instance: Instance, decorations: readonly Decoration[]): Later {
  if (instance.state !== "building") return undefined;
  const { timing, registration } = instance;
  if (timing !== undefined) timing.startedAt = performance.now();
  const constructed = registration.policy
    ? constructUnder(registration.policy, instance, decorations)
    : construct(instance, 1, decorations);
  return constructed ? startAfter(constructed, instance) : startWithinBuild(instance);
}

function startAfter(constructed: Promise<void>, instance: Instance): Later {
  return constructed.then(() => startWithinBuild(instance));
}
