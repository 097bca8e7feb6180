/** The one way to get an instance: locate it, bind the asker to it, and build it if it is new. */
import type { KeyNeed } from "../keys/key.js";
import type { Need } from "../keys/need.js";
import type { Stage } from "../model/hierarchy.js";
import { hold } from "../model/holds.js";
import { inContextOf, Owner, sharesContext, State, whenBuilt } from "../model/instance.js";
import type { Bond, Instance } from "../model/instance.js";
import type { Decoration } from "../model/recipe.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { cachedInstance, decorationsOf } from "../registry/lookup.js";
import { allOf, andThen, ignore } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { addWaiter } from "./cycles.js";
import { withdraw } from "./delivery.js";
import { goWithout, needsOfForm, valueOfForm } from "./forms.js";
import { locate, locateShared } from "./locate.js";
import { announceBuild, conclude, fail } from "./outcome.js";
import { borrow } from "./pool.js";
import { prepare, produce } from "./produce.js";

/** The result may still be building. A failure that is already known is thrown. */
export function obtain(
  need: Need,
  scope: Scope,
  asker: Instance | undefined,
  bond: Bond,
): Instance {
  const instance = locate(need, scope, asker, bond);
  if (instance.state === State.Building && asker !== undefined) addWaiter(instance, asker);
  if (bond === Owner.Dependent) hold(asker!, instance);
  else if (bond === Owner.Lease) instance.leases++;
  if (instance.state === State.New) build(instance);
  if (instance.buildError !== undefined) throw instance.buildError.error;
  if (bond === Owner.Dependent) inheritStarting(asker!, instance);
  return instance;
}

/** A dependency that is still building may yet turn out to need starting. */
function inheritStarting(dependent: Instance, dependency: Instance): void {
  if (dependency.nothingToStart === false || dependency.state !== State.Ready) {
    dependent.nothingToStart = false;
  }
}

/** {@link obtain} for an operation of the container, whose own async context the build keeps. */
export function obtainShared(
  registration: Registration,
  asker?: Instance,
  stage?: Stage,
): Instance {
  const instance = locateShared(registration, asker, stage);
  if (instance.state === State.New) build(instance, true);
  if (instance.buildError !== undefined) throw instance.buildError.error;
  return instance;
}

/** The outcome is left on the instance, never thrown. */
export function build(instance: Instance, keepContext = false): void {
  instance.beginBuild();
  // Listeners hear of it first, so that a trace puts it under the request that pays for it.
  announceBuild(instance);
  // Chosen here, because each frame that a link takes shortens the chain that fits the stack.
  const { forwards, registration } = instance;
  const run = forwards && !registration.shared ? runForwarder : runBuild;
  if (keepContext || sharesContext(instance, instance.asker)) run(instance);
  else inContextOf(instance, run, instance);
}

/** Dependencies, constructor, decorators, start hook. It is synchronous for as long as they are. */
function runBuild(instance: Instance): void {
  const { registration } = instance;
  try {
    const decorations = decorationsOf(instance.scope, registration);
    let gathered = gather(instance, registration.recipe.needs);
    if (decorations.length > 0) gathered = gatherForDecorators(instance, decorations, gathered);
    const { after } = registration.recipe.options;
    if (after !== undefined) gathered = awaitEarlier(instance, after, gathered);
    const prepared = prepare(instance, gathered);
    if (prepared === undefined) conclude(instance, produce(instance, decorations));
    else conclude(instance, prepared.then(produce.bind(undefined, instance, decorations)));
  } catch (thrown) {
    fail(instance, thrown);
  }
}

/** An alias, a form or a loan. No code of the user's runs for it, so it has no attempt and no hooks. */
function runForwarder(instance: Instance): void {
  try {
    if (instance.registration.mode === "pooled") return conclude(instance, borrow(instance, build));
    let gathered: Later;
    try {
      gathered = gather(instance, needsOfForm(instance));
    } catch (error) {
      goWithout(instance, error);
    }
    conclude(instance, takeValue(instance, gathered));
  } catch (thrown) {
    fail(instance, thrown);
  }
}

function takeValue(instance: Instance, gathered: Later): Later {
  const forgiven = gathered?.catch((error) => goWithout(instance, error));
  return andThen(forgiven, () => void (instance.value = valueOfForm(instance)));
}

function gatherForDecorators(
  instance: Instance,
  decorations: readonly Decoration[],
  earlier: Later,
) {
  earlier?.catch(ignore);
  const gathered = gather(
    instance,
    decorations.flatMap(({ needs }) => needs),
  );
  const { singleton } = instance.registration;
  if (singleton !== undefined && instance.live) {
    hold(instance, singleton);
    inheritStarting(instance, singleton);
  }
  return allOf([earlier, gathered]);
}

/** Asks for everything before it awaits anything, so that independent dependencies overlap. */
function gather(instance: Instance, needs: readonly Need[]): Later {
  const { scope } = instance;
  const mayBeStaged = scope.hierarchy.stage !== undefined;
  let waits: Later[] | undefined;
  for (let index = 0; index < needs.length && instance.state === State.Building; index++) {
    const need = needs[index]!;
    const ready = mayBeStaged || need.kind !== "key" ? undefined : cachedInstance(scope, need);
    if (ready !== undefined && ready.nothingToStart === true) hold(instance, ready);
    else {
      const dependency = obtain(need, scope, instance, Owner.Dependent);
      if (dependency.state === State.Building) (waits ??= []).push(whenBuilt(dependency));
    }
  }
  return waits === undefined ? undefined : allOf(waits);
}

/** Waits for `after` keys without depending on them. If one is retired meanwhile, asks again. */
function awaitEarlier(instance: Instance, keys: readonly KeyNeed[], gathered?: Later): Later {
  const waits = [gathered];
  for (const key of keys) {
    // The next key may throw, and then nobody else is left to observe this.
    waits.at(-1)?.catch(ignore);
    if (instance.state !== State.Building) break;
    const earlier = obtain(key, instance.scope, instance, Owner.Caller);
    const letGo = () => withdraw(earlier, instance, Owner.Caller);
    const askAgain = (error: unknown) => {
      if (earlier.buildError?.overtaken) return awaitEarlier(instance, [key]);
      throw error;
    };
    if (earlier.state !== State.Building) letGo();
    else waits.push(whenBuilt(earlier).finally(letGo).catch(askAgain));
  }
  return allOf(waits);
}
