import { invalid } from "../errors/arguments.js";
import { closedError } from "../errors/build-errors.js";
import { addPublicName } from "../errors/secrets/known-values.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import { announceKey } from "../events/emit.js";
import { nameOf } from "../keys/key.js";
import type { Id, KeyNeed } from "../keys/key.js";
import { Catalog } from "../model/catalog.js";
import { currentTask } from "../model/frames.js";
import { dependenciesOf, missingKey } from "../model/holds.js";
import { Instance, Owner, State } from "../model/instance.js";
import type { Recipe } from "../model/recipe.js";
import { Registration, stackOf } from "../model/registration.js";
import { instancesUnder, isStarted, Phase } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { decorationsOf, findOrThrow, noteHiding } from "../registry/lookup.js";
import { forgetPolicyState } from "../registry/policies.js";
import { obtainShared } from "../resolution/obtain.js";
import { takeValue } from "../teardown/claims.js";
import { captureAsyncContext } from "../timing/async-context.js";
import { ignore } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { closeCircuitsAbove } from "./circuits.js";
import { instancesRelyingOn, rebuild, replace } from "./replace.js";
import { bringUp } from "./start.js";

/** The scope's own catalog, for changing it. */
export function catalogOf(scope: Scope): Catalog {
  if (!scope.usable) throw closedError();
  return (scope.catalog ??= new Catalog());
}

export function newRegistration(scope: Scope, key: KeyNeed, recipe: Recipe, isOverride = false) {
  const registration = new Registration(scope, key, recipe, isOverride);
  noteHiding(registration);
  // Not in a scope, where this runs for every request and the root has the name already.
  if (scope.parent === undefined) addPublicName(registration.name);
  if (recipe.mode === "singleton") newSingletonInstance(registration);
  else scope.asyncContext ??= captureAsyncContext();
  return registration;
}

/** Gives a singleton the instance that owns its value. */
export function newSingletonInstance(registration: Registration): Instance {
  const { scope, recipe } = registration;
  const singleton = (registration.singleton = new Instance(registration, scope, Owner.Key));
  singleton.state = State.Ready;
  takeValue(singleton, (singleton.value = recipe.create()));
  if (decorationsOf(scope, registration).length === 0) registration.instance = singleton;
  return singleton;
}

export function register(scope: Scope, key: KeyNeed, recipe: Recipe): void {
  const { id } = key;
  const catalog = catalogOf(scope);
  // Overrides stay on top, so that a test can override a key before its module is loaded.
  let override: Registration | undefined;
  let previous = catalog.registrations.get(id);
  for (; previous?.isOverride; previous = previous.covered) override = previous;
  if (previous !== undefined && recipe.options.replace !== true) throw duplicate(previous);
  if (recipe.mode === "alias" && catalog.decorations?.has(id)) {
    const problem = `"${nameOf(id)}" has a decorator, which would never wrap an alias.`;
    throw invalid(`${problem} Decorate its target.`);
  }

  const hidden = previous || !scope.parent ? undefined : builtOnParents(scope, id);
  const registration = newRegistration(scope, key, recipe);
  catalog.tagChanges?.delete(id);
  if (override === undefined) catalog.put(registration, previous);
  else {
    override.covered = registration;
    catalog.retag(findOrThrow(scope, id), registration.tags);
  }
  announceKey(registration, "register");
  if (previous !== undefined) retireRegistrations([previous]);
  else if (hidden !== undefined) void replace(hidden, "replace");
  if (override !== undefined || catalog.loading !== undefined) return;
  activate(registration);
  const mayCure = scope.hierarchy.mayBeFailing.size > 0 && !previous && !scope.parent;
  if (mayCure) retryDependents(scope, [id]);
}

function duplicate({ name: key, site, recipe }: Registration): SwitchgearError {
  const by = recipe.module === undefined ? "" : ` by the module "${recipe.module.name}"`;
  const at = site === undefined ? "" : ` at ${site}`;
  const message = `"${key}" is already registered${by}${at}. Pass replace: true to replace it.`;
  return new SwitchgearError("DUPLICATE", message, { key });
}

function activate(registration: Registration): void {
  const { scope, mode, id } = registration;
  if (mode !== "eager") return startIfDue(registration);
  try {
    obtainShared(registration, currentTask()?.instance);
  } catch (error) {
    if (scope.catalog?.registrations.get(id) === registration) unregister(scope, id);
    throw error;
  }
}

/** In a container that has started, what `start()` would have done for this key. */
export function startIfDue(registration: Registration): void {
  const { scope, mode } = registration;
  const due = mode === "eager" || (mode === "singleton" && registration.takesPartInStart);
  if (due && scope.phase === Phase.Open && isStarted(scope)) bringUpUnawaited(registration);
}

function bringUpUnawaited(registration: Registration): void {
  bringUp(registration, () => isStarted(registration.scope)).catch(ignore);
}

/** Rebuilds the eager and started keys that were retired, and then failed for lack of these. */
export function retryDependents(scope: Scope, arrived: readonly Id[]): void {
  for (const dependent of closeCircuitsAbove(scope, arrived)) {
    const { lastBuildFailed, rebuildFailed } = dependent.failures ?? {};
    if (lastBuildFailed && rebuildFailed) void rebuild(dependent);
  }
}

export function unregister(scope: Scope, id: Id): boolean {
  const catalog = catalogOf(scope);
  const top = catalog.registrations.get(id);
  if (top === undefined) return false;
  catalog.remove(top);
  catalog.tagChanges?.delete(id);
  announceKey(top, "unregister");
  retireRegistrations(stackOf(top));
  return true;
}

/** Takes a registration from its catalog, from under any overrides, and uncovers what it covered. */
export function takeOut(registration: Registration): boolean {
  const { scope, id, covered } = registration;
  const { catalog } = scope;
  if (catalog === undefined) return false;
  const stack = stackOf(catalog.registrations.get(id));
  const at = stack.indexOf(registration);
  if (at > 0) stack[at - 1]!.covered = covered;
  if (at !== 0) return at > 0;
  if (covered === undefined) catalog.remove(registration);
  else catalog.put(covered, registration);
  announceKey(covered ?? registration, covered ? "register" : "unregister");
  return true;
}

/** Retires all that came from registrations that have left one catalog, and `others` with it. */
export function retireRegistrations(
  left: readonly Registration[],
  others: Instance[] = [],
  delay?: () => Later,
) {
  const instances = left.flatMap((registration) => instancesRelyingOn(registration));
  for (const registration of left) {
    // So that listeners who heard it open hear it close.
    registration.policyState?.guard?.setCircuit("closed");
    forgetPolicyState(registration);
  }
  if (left[0])
    closeCircuitsAbove(
      left[0].scope,
      left.map(({ id }) => id),
    );
  void replace([...instances, ...others], "replace", null, delay);
}

/** What a child has built on a parent's registration of the key, or for lack of one. */
export function builtOnParents(scope: Scope, id: Id): Instance[] {
  if (scope.newestInstance === undefined && scope.newestChild === undefined) return [];
  const isParents = ({ registration }: Instance) =>
    registration.id === id && registration.scope.depth < scope.depth;
  return instancesUnder(scope).filter(
    (one) => isParents(one) || missingKey(one) === id || dependenciesOf(one).some(isParents),
  );
}

/** The registration of a key that this scope may change. */
export function ownRegistration(scope: Scope, id: Id): Registration {
  const registration = findOrThrow(scope, id);
  if (registration.scope === scope) return registration;
  throw invalid(`"${registration.name}" belongs to a parent container. Change it there.`);
}
