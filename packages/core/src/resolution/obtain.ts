/** The one way to get an instance: locate it, bind the asker to it, and build it if it is new. */
import type { KeyNeed } from "../keys/key.js";
import type { Need } from "../keys/need.js";
import type { Stage } from "../model/hierarchy.js";
import { hold } from "../model/holds.js";
import { inContextOf, sharesContext, whenBuilt } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import type { Decoration } from "../model/recipe.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { decorationsOf } from "../registry/lookup.js";
import { allOf, andThen, ignore } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { addWaiter } from "./cycles.js";
import { withdraw } from "./delivery.js";
import { goWithout, needsOfForm, passValueOn } from "./forms.js";
import { locate, locateShared } from "./locate.js";
import type { Bond } from "./locate.js";
import { announceBuild, conclude, fail } from "./outcome.js";
import { borrow } from "./pool.js";
import { produce, produceAfter } from "./produce.js";

/** The result may still be building. A failure that is already known is thrown. */
export function obtain(
  need: Need,
  scope: Scope,
  asker: Instance | undefined,
  bond: Bond,
): Instance {
  const instance = locate(need, scope, asker, bond);
  if (instance.state === "building" && asker !== undefined) addWaiter(instance, asker);
  if (bond === "dependent") hold(asker!, instance);
  else if (bond === "lease") instance.leases++;
  if (instance.state === "new") build(instance);
  if (instance.buildError !== undefined) throw instance.buildError.error;
  return instance;
}

/** {@link obtain} for an operation of the container, whose own async context the build keeps. */
export function obtainShared(
  registration: Registration,
  asker?: Instance,
  stage?: Stage,
): Instance {
  const instance = locateShared(registration, asker, stage);
  if (instance.state === "new") build(instance, true);
  if (instance.buildError !== undefined) throw instance.buildError.error;
  return instance;
}

/** The outcome is left on the instance, never thrown. */
export function build(instance: Instance, keepContext = false): void {
  instance.beginBuild();
  // Listeners hear of it first, so that a trace puts it under the request that pays for it.
  announceBuild(instance);
  if (keepContext || sharesContext(instance, instance.asker)) runBuild(instance);
  else inContextOf(instance, runBuild, instance);
}

/** Dependencies, constructor, decorators, start hook. It is synchronous for as long as they are. */
function runBuild(instance: Instance): void {
  const { mode } = instance.registration;
  try {
    if (mode === "alias") conclude(instance, buildForwarder(instance));
    else if (mode === "pooled" && instance.forwards) conclude(instance, borrow(instance, build));
    else conclude(instance, buildFromRecipe(instance));
  } catch (thrown) {
    fail(instance, thrown);
  }
}

function buildFromRecipe(instance: Instance): Later {
  const { registration, scope } = instance;
  const { given, recipe } = registration;
  const decorations = decorationsOf(scope, registration);
  let gathered = gather(instance, withNeedsOf(decorations, recipe.needs));
  if (given !== undefined && instance.live) hold(instance, given);
  if (recipe.options.after !== undefined) {
    gathered = awaitEarlier(instance, recipe.options.after, gathered);
  }
  return gathered ? produceAfter(gathered, instance, decorations) : produce(instance, decorations);
}

function withNeedsOf(decorations: readonly Decoration[], needs: readonly Need[]): readonly Need[] {
  return decorations.length === 0 ? needs : needs.concat(...decorations.map((one) => one.needs));
}

/** Asks for everything before it awaits anything, so that independent dependencies overlap. */
function gather(instance: Instance, needs: readonly Need[]): Later {
  let waits: Later[] | undefined;
  for (let index = 0; index < needs.length && instance.state === "building"; index++) {
    const dependency = obtain(needs[index]!, instance.scope, instance, "dependent");
    if (dependency.state === "building") (waits ??= []).push(whenBuilt(dependency));
  }
  return waits && allOf(waits);
}

/** An alias or a form. No code of the user's runs for it, so it has no attempt and no hooks. */
function buildForwarder(instance: Instance): Later {
  let gathered: Later;
  try {
    gathered = gather(instance, needsOfForm(instance))?.catch((error) =>
      goWithout(instance, error),
    );
  } catch (error) {
    goWithout(instance, error);
  }
  return andThen(gathered, () => passValueOn(instance));
}

/** Waits for `after` keys without depending on them. If one is retired meanwhile, asks again. */
function awaitEarlier(instance: Instance, keys: readonly KeyNeed[], gathered?: Later): Later {
  const waits = [gathered];
  for (const key of keys) {
    // The next key may throw, and then nobody else is left to observe this.
    waits.at(-1)?.catch(ignore);
    if (instance.state !== "building") break;
    const earlier = obtain(key, instance.scope, instance, "caller");
    const letGo = () => withdraw(earlier, instance, "caller");
    const askAgain = (error: unknown) => {
      if (earlier.buildError?.overtaken) return awaitEarlier(instance, [key]);
      throw error;
    };
    if (earlier.state !== "building") letGo();
    else waits.push(whenBuilt(earlier).finally(letGo).catch(askAgain));
  }
  return allOf(waits);
}
