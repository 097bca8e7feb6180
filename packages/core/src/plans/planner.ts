import type { Id } from "../keys/key.js";
import { holdersOf } from "../model/link.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { decorationsOf, find } from "../registry/lookup.js";
import { realise, surface } from "./draft.js";
import { MAX_INPUTS, Plan } from "./plan.js";

/** Far below the limit on chains, which the hot path therefore need not count towards. */
const MAX_HEIGHT = 64;
/** A scope finds its planned values by walking a list, which is only the fastest way when short. */
const MAX_SCOPED = 32;

/** Decides which of a root's keys the hot path may serve, and takes that back when things change. */
export class Planner {
  /** `null` marks a key that cannot be planned as things stand. */
  readonly plans = new Map<Id, Plan | null>();
  #scoped = 0;
  /** Dropping scoped plans visits every open scope. Waiting as many requests keeps that linear. */
  #patience = 0;

  constructor(private readonly root: Scope) {}

  /** Plans a key that has just been resolved the long way. */
  consider(id: Id): void {
    const registration = find(this.root, id);
    if (registration === undefined || this.root.phase !== "open") return;
    if (registration.mode !== "scoped" || this.#patience-- <= 0) this.#plan(registration, 0);
  }

  /** The key has just done something the long way that its plan, if it has one, would not expect. */
  reconsider({ id, shared }: Registration): void {
    if (!shared && this.plans.get(id)) this.drop();
  }

  drop(): void {
    surface();
    if (this.plans.size === 0) return;
    this.plans.clear();
    this.root.family.slots.length = 0;
    if (this.#scoped === 0 || this.root.children === undefined) return;
    const scopes = holdersOf(this.root.children);
    for (const scope of scopes) realise(scope);
    [this.#scoped, this.#patience] = [0, scopes.length - 1];
  }

  surface(scope: Scope): void {
    surface();
    realise(scope);
  }

  #plan(registration: Registration, depth: number): Plan | null {
    const known = this.plans.get(registration.id);
    if (known !== undefined) return known;
    const plan = registration.shared
      ? planBuilt(registration)
      : this.#planBuild(registration, depth);
    if (plan !== null || !registration.shared) this.plans.set(registration.id, plan);
    return plan;
  }

  #planBuild(registration: Registration, depth: number): Plan | null {
    const { root } = this;
    if (depth > MAX_HEIGHT || root.family.routineListeners > 0 || !isPlain(registration))
      return null;
    const inputs: Plan[] = [];
    for (const need of registration.recipe.needs) {
      const dependency = typeof need === "object" ? undefined : find(root, need);
      const input = dependency && this.#plan(dependency, depth + 1);
      // Leaving the hot path finds its place among the inputs by identity, so none may repeat.
      if (!input || inputs.includes(input)) return null;
      const unstarted = root.live && root.family.hasHooks && !input.instance?.up;
      if (input.built ? unstarted : input.registration.mode !== registration.mode) return null;
      inputs.push(input);
    }
    const plan = new Plan(registration, inputs, undefined);
    return plan.height > MAX_HEIGHT || (plan.scoped && ++this.#scoped > MAX_SCOPED) ? null : plan;
  }
}

function planBuilt(registration: Registration): Plan | null {
  const { instance } = registration;
  if (!instance?.ready || instance.life !== "live") return null;
  instance.planned = true;
  return new Plan(registration, [], instance);
}

/** Whether building it has so far been nothing more than calling its constructor. */
function isPlain(registration: Registration): boolean {
  const { mode, recipe, builds, irregular, trouble, owner } = registration;
  const { policy, after, dispose, health, start, stop, run, lifecycle } = recipe.options;
  return (
    (mode === "transient" || mode === "scoped") &&
    builds > 0 &&
    !irregular &&
    !trouble?.failing &&
    recipe.needs.length <= MAX_INPUTS &&
    ![policy, after, dispose, health, start, stop, run, lifecycle].some(Boolean) &&
    decorationsOf(owner, registration).length === 0
  );
}
