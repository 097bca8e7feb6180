import { moveBelongings, own } from "../lifecycle/belongings.js";
import { unbusy } from "../lifecycle/dispose.js";
import { awaitStep } from "../lifecycle/hooks.js";
import { discard } from "../lifecycle/orphans.js";
import type { Build, Holder, Instance } from "../model/instance.js";
import { cut, link } from "../model/link.js";
import { isThenable } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { following, within } from "./ambient.js";
import { Attempt } from "./attempt.js";

export function beginAttempt(instance: Instance, build: Build, number: number): Attempt {
  // Until the constructor returns, even an overtaken one, what it was given must not be disposed.
  instance.busy++;
  return (build.attempt = new Attempt(instance, number));
}

/** Sees an attempt through. On success the instance has its value; it fails with what was thrown. */
export function runAttempt(attempt: Attempt, call: (attempt: Attempt) => Later): Later {
  try {
    const work = attempt.followed
      ? following(attempt, call, attempt)
      : within(attempt, call, attempt);
    if (work !== undefined) return awaitAttempt(attempt, work);
    accept(attempt);
  } catch (thrown) {
    attempt.end("over");
    unbusy(attempt.instance);
    throw thrown;
  }
  return void unbusy(attempt.instance);
}

async function awaitAttempt(attempt: Attempt, work: Promise<void>): Promise<void> {
  const { instance } = attempt;
  try {
    await awaitStep(instance, "constructor", work, (reason) => void abandon(attempt, reason));
    accept(attempt);
    unbusy(instance);
  } catch (thrown) {
    const givenUp = attempt.over;
    attempt.end("over");
    const cleared = givenUp ? undefined : abandon(attempt);
    unbusy(instance);
    // Before anybody hears of the failure and tries again for the same lock or port.
    await cleared;
    throw thrown;
  }
}

function accept(attempt: Attempt): void {
  if (attempt.death !== undefined) throw attempt.death.reason;
  if (!attempt.over) attempt.end("succeeded");
}

/**
 * Stops counting on an attempt. Its cleanups run and what it resolved is let go, now; its result is
 * disposed whenever that comes.
 */
export function abandon(attempt: Attempt, reason?: unknown): Later {
  const { instance, linksBefore, missingBefore } = attempt;
  attempt.abort(reason);
  attempt.end("over");
  instance.missing?.splice(missingBefore);
  return discard(instance, (orphan) => {
    moveBelongings(instance, orphan);
    for (let made = instance.links; made && made !== linksBefore; made = made.sibling) {
      if (made.target !== undefined) link<Holder>(orphan, made.target);
      cut(made);
      instance.links = made.sibling;
    }
  });
}

export function callConstructor(attempt: Attempt): Later {
  const { registration, build } = attempt.instance;
  // A listener or a dependency's start hook can retire it at the last moment.
  if (build === undefined) return undefined;
  const { base, recipe } = registration;
  if (base !== undefined) return decorate(attempt, base.value, 0, 0);
  const { create, needs } = recipe;
  const { args } = build;
  // A spread is the slowest way to call, and most constructors take few arguments.
  switch (needs.length) {
    case 0:
      return receive(attempt, create(attempt));
    case 1:
      return receive(attempt, create(args[0], attempt));
    case 2:
      return receive(attempt, create(args[0], args[1], attempt));
    default:
      return receive(attempt, create(...args.slice(0, needs.length), attempt));
  }
}

/** Takes what a constructor returned. */
export function receive(attempt: Attempt, made: unknown): Later {
  return isThenable(made) ? afterwards(made, (raw) => arrive(attempt, raw)) : arrive(attempt, made);
}

function afterwards(pending: PromiseLike<unknown>, next: (value: unknown) => Later): Later {
  return Promise.resolve(pending).then(next);
}

function arrive(attempt: Attempt, raw: unknown): Later {
  const { instance } = attempt;
  // Disposed rather than stored: whoever waited for this attempt has already moved on.
  if (attempt.over) return void discard(instance, (orphan) => own(orphan, raw));
  own(instance, raw);
  return decorate(attempt, raw, 0, instance.registration.recipe.needs.length);
}

function decorate(attempt: Attempt, value: unknown, index: number, from: number): Later {
  const { instance } = attempt;
  const { build } = instance;
  if (!attempt.active || build === undefined) return undefined;
  if (index === build.decorations.length) return void (instance.value = value);
  const { needs, wrap } = build.decorations[index]!;
  const to = from + needs.length;
  const wrapped = wrap(value, ...build.args.slice(from, to), attempt);
  const next = (result: unknown) => decorate(attempt, result, index + 1, to);
  return isThenable(wrapped) ? afterwards(wrapped, next) : next(wrapped);
}
