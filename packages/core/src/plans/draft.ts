import { letGo } from "../lifecycle/dispose.js";
import { Caller, Instance } from "../model/instance.js";
import type { Holder } from "../model/instance.js";
import { link } from "../model/link.js";
import { Scope } from "../model/scope.js";
import type { Context } from "../registry/spec.js";
import { ambient, setCurrent } from "../resolution/ambient.js";
import { Attempt } from "../resolution/attempt.js";
import { beginAttempt } from "../resolution/construct.js";
import { locate } from "../resolution/locate.js";
import type { Frame } from "../resolution/ambient.js";
import { Plan } from "./plan.js";

/** The planned build in progress. They never nest: a constructor that asks for more ends it. */
export const lane = {
  /** The plan whose constructor was called last, and the number of that call. */
  plan: undefined as Plan | undefined,
  call: 0,
  scope: undefined as Scope | undefined,
  /** Set once it has surfaced. */
  surfaced: undefined as { caller: Caller; attempt: Attempt; outer: Frame } | undefined,
};

export type Lane = typeof lane;

/** Kept aside, since few drafts ever have one and every field makes each of them slower to make. */
const attempts = /* @__PURE__ */ new WeakMap<Draft, Attempt>();

/**
 * The context of a planned build. Such a build has no instance, links or attempt, because most
 * never need them. The first use that does need them makes them, as they would have been.
 */
export class Draft implements Context {
  declare readonly plan: Plan;
  /** The plan that asked for a transient, or the scope of a scoped key. */
  declare readonly asker: Plan | Scope | undefined;
  declare readonly serial: number;

  // Assigned, not declared as class fields, which V8 initialises in a call of its own.
  constructor(plan: Plan, asker: Plan | Scope | undefined, serial: number) {
    this.plan = plan;
    this.asker = asker;
    this.serial = serial;
  }

  get key() {
    return this.plan.registration.name;
  }
  get consumer() {
    return this.asker instanceof Plan ? this.asker.registration.name : undefined;
  }
  get attempt() {
    return 1;
  }
  get signal() {
    return attemptOf(this).signal;
  }
  get resolve() {
    return attemptOf(this).resolve;
  }
  get get() {
    return attemptOf(this).get;
  }
  get call() {
    return attemptOf(this).call;
  }
  get defer() {
    return attemptOf(this).defer;
  }
  get invalidate() {
    return attemptOf(this).invalidate;
  }
  get notice() {
    return attemptOf(this).notice;
  }
}

/** All that a scope keeps of a planned build. */
export interface Kept {
  readonly draft: Draft;
  readonly value: unknown;
  readonly previous: Kept | undefined;
}

export function attemptOf(draft: Draft): Attempt {
  const scope = draft.asker instanceof Scope ? draft.asker : draft.plan.registration.owner;
  if (lane.plan !== undefined && lane.call === draft.serial) {
    surface();
    attempts.set(draft, lane.surfaced!.attempt);
  }
  if (!attempts.has(draft)) realise(scope);
  if (!attempts.has(draft)) {
    // What it built has been handed to its caller, or has gone with its scope.
    const instance = finished(draft, scope, undefined);
    letGo(instance, []);
    if (draft.plan.scoped) instance.life = "gone";
  }
  return attempts.get(draft)!;
}

function finished(draft: Draft, scope: Scope, value: unknown): Instance {
  const instance = new Instance(draft.plan.registration, scope);
  instance.ready = true;
  instance.value = instance.raw = value;
  const attempt = new Attempt(instance, 1);
  attempt.end("succeeded");
  attempts.set(draft, attempt);
  return instance;
}

/** Gives the values that a scope built from plans their instances. */
export function realise(scope: Scope): void {
  const all: Kept[] = [];
  for (let kept = scope.drafts; kept !== undefined; kept = kept.previous) all.push(kept);
  scope.drafts = undefined;
  for (const { draft, value } of all.reverse()) {
    const instance = finished(draft, scope, value);
    (scope.scoped ??= new Map()).set(instance.registration, instance);
    holdInputs(instance, draft.plan.inputs);
  }
}

/** Gives the running constructor, and the builds that wait for it, their instances and attempt. */
export function surface(): void {
  const { plan, scope } = lane;
  if (plan === undefined || scope === undefined || lane.surfaced !== undefined) return;
  ambient.surface = undefined;
  realise(scope);
  const path: Plan[] = [];
  for (let step: Plan | undefined = plan; step; step = step.parent) path.unshift(step);

  const caller = new Caller(false);
  const instance = path.reduce<Holder>((asker, step, index) => {
    const next = (step.instance = locate(step.registration, scope, asker));
    next.build!.begun = true;
    // The inputs after the one being built have not been asked for yet.
    const asked = step.inputs.indexOf(path[index + 1]!);
    holdInputs(next, asked === -1 ? step.inputs : step.inputs.slice(0, asked));
    return next;
  }, caller) as Instance;
  const attempt = beginAttempt(instance, instance.build!, 1);
  lane.surfaced = { caller, attempt, outer: setCurrent(attempt) };
}

/** Transients that were built from plans have nothing to dispose, so only their inputs are held. */
function holdInputs(instance: Instance, inputs: readonly Plan[], seen = new Set<Plan>()): void {
  for (const input of inputs) {
    if (seen.has(input)) continue;
    seen.add(input);
    const held = input.built ? input.instance : instance.scope.scoped?.get(input.registration);
    if (held !== undefined) link<Holder>(instance, held);
    else if (!input.scoped) holdInputs(instance, input.inputs, seen);
  }
}
