/**
 * Builds a transient or scoped key from its plan, allocating only the constructor's context.
 * Whatever the plan did not foresee goes to `fall-back.ts`, in mid-build if need be.
 */
import { isDisposable } from "../lifecycle/belongings.js";
import type { Instance } from "../model/instance.js";
import type { Scope } from "../model/scope.js";
import { ambient } from "../resolution/ambient.js";
import { get } from "../resolution/request.js";
import { Draft, lane, surface } from "./draft.js";
import type { Lane } from "./draft.js";
import { adopt, deliver, resume } from "./fall-back.js";
import type { Plan } from "./plan.js";

export function buildPlanned(scope: Scope, plan: Plan): unknown {
  // The root keeps no transient, and a plain scope only values. Any other owner needs instances.
  const plain = plan.scoped
    ? scope.depth === 1 && !scope.scoped && !scope.children
    : scope.depth === 0;
  if (!plain) return get(scope, plan.registration.id);
  lane.scope = scope;
  ambient.surface = surface;
  ambient.attempts++;
  let value, surfaced;
  try {
    // The lane is passed down because a parameter is read faster than a module's variable.
    value = take(plan, undefined, lane);
  } finally {
    ambient.attempts--;
    surfaced = lane.surfaced;
    ambient.surface = lane.plan = lane.scope = lane.surfaced = undefined;
  }
  return surfaced === undefined ? value : deliver(value as Instance, surfaced.caller);
}

function take(plan: Plan, parent: Plan | undefined, lane: Lane): unknown {
  const { only } = plan;
  if (only !== undefined) return buildOnOne(plan, only, parent, lane);
  return plan.built === true ? plan.value : build(plan, parent, lane);
}

/** `build` for the links of a chain. Its small frame alone makes a chain a fifth faster. */
function buildOnOne(plan: Plan, input: Plan, parent: Plan | undefined, lane: Lane): unknown {
  if (lane.surfaced !== undefined) return undefined;
  plan.parent = parent;
  const a = take(input, plan, lane);
  if (lane.surfaced !== undefined) return resume(plan, [a]);

  const { create } = plan;
  const draft = enter(plan, parent, lane);
  try {
    const made = create(a, draft);
    return isFinished(made, lane) ? (plan.registration.builds++, made) : adopt(draft, made, false);
  } catch (thrown) {
    return adopt(draft, thrown, true);
  }
}

function build(plan: Plan, parent: Plan | undefined, lane: Lane): unknown {
  if (lane.surfaced !== undefined) return undefined;
  const scope = plan.scoped ? lane.scope : undefined;
  for (let kept = scope?.drafts; kept !== undefined; kept = kept.previous) {
    if (kept.draft.plan === plan) return kept.value;
  }
  // The only record of the way here. An error's path is assembled from it if one is thrown.
  plan.parent = parent;

  // Locals and unrolled calls, because an array and a spread would cost more than all the rest.
  const { inputs, create } = plan;
  const count = inputs.length;
  let a, b, c, d, e, f, g, h;
  if (count > 0) a = take(inputs[0]!, plan, lane);
  if (count > 1) b = take(inputs[1]!, plan, lane);
  if (count > 2) c = take(inputs[2]!, plan, lane);
  if (count > 3) d = take(inputs[3]!, plan, lane);
  if (count > 4) e = take(inputs[4]!, plan, lane);
  if (count > 5) f = take(inputs[5]!, plan, lane);
  if (count > 6) g = take(inputs[6]!, plan, lane);
  if (count > 7) h = take(inputs[7]!, plan, lane);
  if (lane.surfaced !== undefined) return resume(plan, [a, b, c, d, e, f, g, h]);

  const draft = enter(plan, scope ?? parent, lane);
  try {
    let made;
    if (count === 0) made = create(draft);
    else if (count === 1) made = create(a, draft);
    else if (count === 2) made = create(a, b, draft);
    else if (count === 3) made = create(a, b, c, draft);
    else if (count === 4) made = create(a, b, c, d, draft);
    else if (count === 5) made = create(a, b, c, d, e, draft);
    else if (count === 6) made = create(a, b, c, d, e, f, draft);
    else if (count === 7) made = create(a, b, c, d, e, f, g, draft);
    else made = create(a, b, c, d, e, f, g, h, draft);
    if (!isFinished(made, lane) || (scope && isDisposable(made))) return adopt(draft, made, false);
    if (scope) scope.drafts = { draft, value: made, previous: scope.drafts };
    plan.registration.builds++;
    return made;
  } catch (thrown) {
    return adopt(draft, thrown, true);
  }
}

function enter(plan: Plan, asker: Plan | Scope | undefined, lane: Lane): Draft {
  // A number marks the running call: storing the new draft itself would cost a write barrier.
  lane.plan = plan;
  return new Draft(plan, asker, (lane.call = (lane.call + 1) & 0x3fffffff));
}

function isFinished(made: unknown, lane: Lane): boolean {
  const thenable = typeof (made as { then?: unknown } | undefined)?.then === "function";
  return !thenable && lane.surfaced === undefined;
}
