import type { Need } from "../keys/forms.js";
import { Instance } from "../model/instance.js";
import type { Holder, Supply } from "../model/instance.js";
import type { Scope } from "../model/scope.js";
import { setCurrent } from "../resolution/ambient.js";
import { runBuild } from "../resolution/build.js";
import { constant } from "../resolution/composites.js";
import { receive, runAttempt } from "../resolution/construct.js";
import { conclude, fail } from "../resolution/outcome.js";
import { deliverNow } from "../resolution/request.js";
import { supply } from "../resolution/supply.js";
import { attemptOf, lane } from "./draft.js";
import type { Draft } from "./draft.js";
import type { Plan } from "./plan.js";

/** Takes over a constructor that threw, returned a promise or something to dispose, or asked for more. */
export function adopt(draft: Draft, outcome: unknown, threw: boolean): Instance {
  const { plan } = draft;
  const attempt = attemptOf(draft);
  const { instance } = attempt;
  setCurrent(lane.surfaced?.outer);
  plan.instance = undefined;
  // A failure may pass. Anything else it will probably do again, and the long way is then shorter.
  if (!threw) plan.registration.irregular = true;
  instance.scope.family.planner?.drop();
  try {
    const replay = () => {
      if (threw) throw outcome;
      return receive(attempt, outcome);
    };
    conclude(instance, runAttempt(attempt, replay));
  } catch (thrown) {
    fail(instance, thrown);
  }
  return instance;
}

/** Takes over a build that was waiting for such a constructor, with the arguments it had so far. */
export function resume(plan: Plan, args: unknown[]): Instance {
  const instance = plan.instance!;
  plan.instance = undefined;
  // The arguments end with the build that left the hot path. Any after it are asked for afresh.
  const known = args.slice(0, args.findIndex((arg) => arg instanceof Instance) + 1);
  const next = (need: Need, scope: Scope, asker: Holder): Supply => {
    if (known.length === 0) return supply(need, scope, asker);
    const arg = known.shift();
    if (!(arg instanceof Instance)) return constant(arg);
    if (arg.error !== undefined) throw arg.error;
    return arg;
  };
  if (instance.build !== undefined) runBuild(instance, instance.build, next);
  return instance;
}

/** Ends a `get` that left the hot path as any other ends. */
export function deliver(instance: Instance, caller: Holder): unknown {
  return deliverNow(instance.registration.id, instance, caller);
}
