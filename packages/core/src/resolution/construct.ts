/** One attempt at an instance's constructor and decorators. */
import type { Context } from "../contract/spec.js";
import { AttemptState, beginAttempt } from "../model/attempt.js";
import type { Attempt } from "../model/attempt.js";
import { following, within } from "../model/frames.js";
import { dependenciesOf, holdOnly, owns } from "../model/holds.js";
import type { Instance } from "../model/instance.js";
import type { Create, Decoration } from "../model/recipe.js";
import { takeValue } from "../teardown/claims.js";
import { disposeIfUnused } from "../teardown/dispose.js";
import { disposeLeftover } from "../teardown/leftovers.js";
import { awaitStep } from "../teardown/steps.js";
import { isThenable } from "../timing/later.js";
import type { Later } from "../timing/later.js";

/** On success the instance has its value. It fails with whatever was thrown. */
export function construct(
  instance: Instance,
  number: number,
  decorations: readonly Decoration[],
): Later {
  const attempt = beginAttempt(instance, number, decorations);
  try {
    const work = attempt.followed
      ? following(attempt, callConstructor, attempt)
      : within(attempt, callConstructor, attempt);
    if (work !== undefined) return awaitAttempt(attempt, work);
    accept(attempt);
  } catch (error) {
    reject(attempt, error);
  }
  return undefined;
}

function reject(attempt: Attempt, error: unknown): never {
  attempt.failure ??= { error };
  attempt.end(AttemptState.Over);
  disposeIfUnused(attempt.instance);
  throw error;
}

async function awaitAttempt(attempt: Attempt, work: Promise<void>): Promise<void> {
  const { instance, followed } = attempt;
  if (!followed) instance.scope.unfollowedAttempts++;
  try {
    await awaitStep(instance, "constructor", work, (reason) => void abandon(attempt, reason));
    accept(attempt);
  } catch (error) {
    const givenUp = attempt.state === AttemptState.Over;
    attempt.end(AttemptState.Over);
    // Before anybody hears of the failure and tries again for the same lock or port.
    if (!givenUp) await abandon(attempt, error);
    throw error;
  } finally {
    if (!followed) instance.scope.unfollowedAttempts--;
  }
}

function accept(attempt: Attempt): void {
  if (attempt.failure !== undefined) throw attempt.failure.error;
  attempt.end(AttemptState.Succeeded);
  // It may have been overtaken, and have been waiting for its constructor to return.
  disposeIfUnused(attempt.instance);
}

/**
 * Stops counting on an attempt. Its cleanups run and what it resolved is let go, now; its result is
 * disposed whenever that comes.
 */
export function abandon(attempt: Attempt, error: unknown): Later {
  const { instance, declaredCount } = attempt;
  attempt.failure ??= { error };
  attempt.abort(error);
  attempt.end(AttemptState.Over);
  const cleared = disposeLeftover(instance, (leftover) => {
    const { raw, claim, cleanups } = instance;
    Object.assign(leftover, { raw, claim, cleanups, workFailure: attempt.failure });
    instance.raw = instance.claim = instance.cleanups = undefined;
    const declared = dependenciesOf(instance);
    for (const resolved of declared.splice(declaredCount)) {
      if (owns(instance, resolved)) resolved.asker = leftover;
    }
    holdOnly(instance, declared);
  });
  disposeIfUnused(instance);
  return cleared;
}

function callConstructor(attempt: Attempt): Later {
  const { instance } = attempt;
  const { singleton, recipe } = instance.registration;
  const context = instance.scope.hierarchy.handles.context(attempt);
  if (singleton !== undefined) return decorate(attempt, context, singleton.value, 0, 0);
  const made = callWith(recipe.create, instance, recipe.needs.length, context);
  return isThenable(made) ? receiveLater(attempt, context, made) : receive(attempt, context, made);
}

/** Passes the values of the first `count` dependencies, then the context. */
function callWith(create: Create, instance: Instance, count: number, context: Context): unknown {
  const of = instance.dependencies as [Instance, Instance, Instance, Instance];
  // A spread is the slowest way to call, and most constructors take few arguments.
  switch (count) {
    case 0:
      return create(context);
    case 1:
      return create(of[0].value, context);
    case 2:
      return create(of[0].value, of[1].value, context);
    case 3:
      return create(of[0].value, of[1].value, of[2].value, context);
    case 4:
      return create(of[0].value, of[1].value, of[2].value, of[3].value, context);
    default:
      return callWithMany(create, of, count, context);
  }
}

function callWithMany(create: Create, of: Instance[], count: number, context: Context): unknown {
  const args = new Array<unknown>(count + 1);
  for (let index = 0; index < count; index++) args[index] = of[index]!.value;
  args[count] = context;
  return create(...args);
}

function receiveLater(attempt: Attempt, context: Context, made: PromiseLike<unknown>): Later {
  return Promise.resolve(made).then((raw) => receive(attempt, context, raw));
}

function receive(attempt: Attempt, context: Context, raw: unknown): Later {
  const { instance, decorations } = attempt;
  // Disposed rather than stored: whoever waited for this attempt has already moved on.
  if (attempt.state === AttemptState.Over) return disposeLate(instance, raw);
  takeValue(instance, raw);
  if (decorations.length === 0) return void (instance.value = raw);
  return decorate(attempt, context, raw, 0, instance.registration.recipe.needs.length);
}

function disposeLate(origin: Instance, raw: unknown): undefined {
  void disposeLeftover(origin, (leftover) => takeValue(leftover, raw));
}

/** Applies the decorators from `index` on. The dependencies of that one begin at `from`. */
function decorate(
  attempt: Attempt,
  context: Context,
  value: unknown,
  index: number,
  from: number,
): Later {
  const { instance, decorations, active } = attempt;
  if (!active) return undefined;
  if (index === decorations.length) return void (instance.value = value);
  const { needs, wrap } = decorations[index]!;
  const to = from + needs.length;
  const values = instance.dependencies.slice(from, to).map((dependency) => dependency!.value);
  const wrapped = wrap(value, ...values, context);
  const next = (result: unknown) => decorate(attempt, context, result, index + 1, to);
  return isThenable(wrapped) ? Promise.resolve(wrapped).then(next) : next(wrapped);
}
