import type { Need } from "../keys/forms.js";
import type { Id } from "../keys/key.js";
import { dismiss } from "../lifecycle/retire.js";
import { startAwaited, unstartedUnder } from "../lifecycle/start-up.js";
import { Caller } from "../model/instance.js";
import type { Build, Holder, Instance, Supply } from "../model/instance.js";
import { link } from "../model/link.js";
import type { Scope } from "../model/scope.js";
import { decorationsOf } from "../registry/lookup.js";
import { allOf, andThen, ignore } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { beginAttempt, callConstructor, runAttempt } from "./construct.js";
import { announceBuild, conclude, fail } from "./outcome.js";
import { constructUnder, policyOf } from "./under-policy.js";

/** `supply`, which is passed in because it is also what calls this file. */
export type Supplier = (need: Need, scope: Scope, asker: Holder) => Supply;

/**
 * Takes an instance through its build: dependencies, constructor, decorators, start hook. It stays
 * synchronous for as long as they all are. The outcome is left on the instance, never thrown.
 */
export function runBuild(instance: Instance, build: Build, supply: Supplier): void {
  try {
    announceBuild(instance, build);
    const gathered = gather(instance, build, supply);
    const direct = gathered === undefined && !instance.scope.family.hasHooks;
    conclude(instance, direct ? construct(instance, build) : carryOn(instance, build, gathered));
  } catch (thrown) {
    fail(instance, thrown);
  }
}

/** Asks for everything before it awaits anything, so that independent dependencies overlap. */
function gather(instance: Instance, build: Build, supply: Supplier): Later {
  const { registration, scope } = instance;
  const { base, recipe } = registration;
  let { needs } = recipe;
  if (scope.family.hasDecorators) {
    build.decorations = decorationsOf(scope, registration);
    needs = needs.concat(build.decorations.flatMap((decoration) => decoration.needs));
  }
  registration.discovered = undefined;
  if (base !== undefined) link<Holder>(instance, base);

  const args = (build.args = new Array<unknown>(needs.length));
  let waits: Later[] | undefined;
  try {
    for (let index = 0; index < needs.length && instance.build !== undefined; index++) {
      const supplied = supply(needs[index]!, scope, instance);
      if (supplied.ready) args[index] = supplied.value;
      else (waits ??= []).push(fillLater(args, index, supplied));
    }
    for (const id of recipe.options.after ?? NO_IDS) {
      (waits ??= []).push(awaitEarlier(id, instance, supply));
    }
  } catch (thrown) {
    for (const wait of waits ?? []) wait?.catch(ignore);
    throw thrown;
  }
  return waits && allOf(waits);
}

function fillLater(args: unknown[], index: number, supplied: Supply): Later {
  return supplied.settled().then(() => void (args[index] = supplied.value));
}

function carryOn(instance: Instance, build: Build, gathered: Later): Later {
  const prepared = andThen(gathered, () => startAwaited(instance, unstartedUnder));
  const constructed = prepared
    ? prepared.then(() => construct(instance, build))
    : construct(instance, build);
  return andThen(constructed, () => startAwaited(instance, () => [instance]));
}

const NO_IDS: readonly Id[] = [];

/** Waits for an `after` key without depending on it. If that is retired meanwhile, asks again. */
function awaitEarlier(id: Id, instance: Instance, supply: Supplier): Later {
  if (instance.build === undefined) return undefined;
  instance.scope.family.hasOrdering = true;
  const caller = new Caller(false, instance, instance.build.stage);
  const earlier = supply(id, instance.scope, caller);
  if (earlier.ready) return void dismiss(caller);
  return earlier
    .settled()
    .finally(() => void dismiss(caller))
    .catch((error: unknown) => {
      if (earlier.stale) return awaitEarlier(id, instance, supply);
      throw error;
    });
}

function construct(instance: Instance, build: Build): Later {
  if (instance.life !== "live") return undefined;
  if (instance.registration.shared || build.id !== 0) build.startedAt = performance.now();
  const policy = policyOf(instance.registration);
  if (policy !== undefined) return constructUnder(policy, instance, build);
  return runAttempt(beginAttempt(instance, build, 1), callConstructor);
}
