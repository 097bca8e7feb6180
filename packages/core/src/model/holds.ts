/**
 * An instance lists what it holds, and only counts what holds it, which is all that disposal needs.
 * Retiring needs the holders themselves. A request's instances come and go too fast to be listed on
 * what they hold, so those are searched for; all other holders are listed.
 */
import type { Id } from "../keys/key.js";
import { Owner, State } from "./instance.js";
import type { Instance } from "./instance.js";
import type { Registration } from "./registration.js";
import { instancesIn, instancesUnder } from "./scope.js";
import type { Scope } from "./scope.js";

export function hold(holder: Instance, target: Instance): void {
  holder.dependencies[holder.dependencyCount++] = target;
  target.holders++;
  const { scope, owner } = target;
  if (
    holder.longLived ||
    (owner === Owner.Pool && holder.forwards) ||
    (scope !== holder.scope && (scope.depth > 0 || owner === Owner.Dependent))
  ) {
    list(holder, target);
  }
}

function list(holder: Instance, target: Instance): void {
  if (target.scope !== holder.scope)
    holder.scope.holdsAcrossScopes = target.scope.holdsAcrossScopes = true;
  if (target.owner !== Owner.Dependent) (target.listedHolders ??= new Set()).add(holder);
}

/** Ends every hold of `holder`, and adds the retired instances that this frees to `freed`. */
export function releaseAll(holder: Instance, freed: Instance[]): void {
  const { dependencies } = holder;
  const mayBeListed = holder.longLived || holder.forwards || holder.scope.holdsAcrossScopes;
  for (let index = holder.dependencyCount - 1; index >= 0; index--) {
    const target = dependencies[index]!;
    if (mayBeListed && target.listedHolders !== undefined) target.listedHolders.delete(holder);
    if (--target.holders === 0 && target.state === State.Retired) freed.push(target);
    dependencies[index] = undefined;
  }
  holder.dependencyCount = 0;
}

/** Ends the holds of `holder` but for those on `kept`. Disposes nothing. */
export function holdOnly(holder: Instance, kept: readonly Instance[]): void {
  releaseAll(holder, []);
  for (const target of kept) hold(holder, target);
}

export function dependenciesOf(holder: Instance): Instance[] {
  return holder.dependencies.slice(0, holder.dependencyCount) as Instance[];
}

export function owns(holder: Instance, dependency: Instance): boolean {
  return dependency.owner === Owner.Dependent && dependency.asker === holder;
}

/** The instance, the transients and forms that were built for it, and theirs. */
export function withOwned(owner: Instance): Instance[] {
  const all = [owner];
  for (const next of all) {
    for (const dependency of dependenciesOf(next)) if (owns(next, dependency)) all.push(dependency);
  }
  return all;
}

/** For an `optional()` that went without its key, that key. */
export function missingKey({ form, built, dependencies }: Instance): Id | undefined {
  if (form?.kind !== "optional" || form.need.kind !== "key" || !built) return undefined;
  return dependencies[0]?.built ? undefined : form.need.id;
}

/** The instance that asked for this one, through any aliases and forms. */
export function askingKey({ asker }: Instance): Instance | undefined {
  return asker?.registration.mode === "alias" ? askingKey(asker) : asker;
}

/** What an alias or a form stands for, or any other instance itself. */
export function behindAliases(instance: Instance): Instance {
  const passesOn = instance.registration.mode === "alias" && instance.dependencyCount > 0;
  return passesOn ? behindAliases(instance.dependencies[0]!) : instance;
}

/** Finds the dependents of instances. It remembers its searches, so it is for one synchronous job. */
export function dependentsFinder(): (instance: Instance) => Instance[] {
  const searches = new Map<Scope, Map<Instance, Instance[]>>();
  return (instance) => {
    const { scope, holders, listedHolders } = instance;
    // Those that wait for a failed build fail in their own time, or go on without it.
    if (holders === 0 || instance.failed) return [];
    const listed = [...(listedHolders ?? [])].reverse();
    if (instance.owner === Owner.Dependent) listed.push(instance.asker!);
    if (listed.length === holders) return listed;
    if (!searches.has(scope)) searches.set(scope, searchHolders(scope));
    return [...new Set([...(searches.get(scope)!.get(instance) ?? []), ...listed])];
  };
}

function searchHolders(scope: Scope): Map<Instance, Instance[]> {
  const holders = new Map<Instance, Instance[]>();
  for (const holder of scope.parent === undefined ? instancesUnder(scope) : instancesIn(scope)) {
    for (const target of dependenciesOf(holder)) {
      if (holders.get(target)?.push(holder) === undefined) holders.set(target, [holder]);
    }
  }
  return holders;
}

/** The instances of a registration, in `scope` or under it, that are not yet disposed. */
export function instancesOfKey(registration: Registration, scope = registration.scope): Instance[] {
  const { instance, singleton, instanceCount } = registration;
  const known = [instance, singleton === instance ? undefined : singleton].filter(
    (one) => one !== undefined && one.state !== State.Disposed,
  ) as Instance[];
  if (known.length === instanceCount) return known;
  return instancesUnder(scope).filter((one) => one.registration === registration);
}
