/** Waits for users' promises in a way that a deadline can end, and reports what fails. */
import { describeError } from "../errors/error-info.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import { emit } from "../events/emit.js";
import { following } from "../model/frames.js";
import { steps } from "../model/hooks.js";
import { inContextOf, waitsOf } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { lineage, Phase } from "../model/scope.js";
import { isThenable } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { noteFailedTeardown } from "./cut-short.js";

/** Settles as `work` does, or rejects when the step is given up. */
export function awaitStep(
  instance: Instance,
  name: string,
  work: PromiseLike<unknown>,
  onGiveUp?: (reason: unknown, ended: Promise<void>) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const waits = waitsOf(instance);
    let over = false;
    const end =
      <T>(settle: (outcome: T) => void) =>
      (outcome: T) => {
        if (over) return;
        over = true;
        if (waits.step === step) waits.step = undefined;
        settle(outcome);
      };
    const giveUp = end((reason: unknown) => {
      onGiveUp?.(reason, ended);
      reject(reason);
    });
    const step = (waits.step = { instance, name, giveUp });
    const ended = steps.mark(work, step);
    ended.then(end(resolve), end(reject));
  });
}

/** Calls a hook of the instance as an ordinary caller, whoever set it off. */
export function callHook<A>(instance: Instance, hook: (argument: A) => unknown, argument: A) {
  if (!instance.longLived) return following(undefined, hook, argument);
  return callInOwnContext(instance, hook, argument);
}

function callInOwnContext<A>(instance: Instance, hook: (argument: A) => unknown, argument: A) {
  return inContextOf(instance, (given) => following(undefined, hook, given), argument);
}

/** Runs one step of taking an instance down. A failure is reported, and stops nothing else. */
export function runTeardown<A>(
  instance: Instance,
  name: string,
  hook: (argument: A) => unknown,
  argument: A,
  controller?: AbortController,
): Later {
  try {
    const result = callHook(instance, hook, argument);
    return isThenable(result) ? awaitTeardown(instance, name, result, controller) : undefined;
  } catch (thrown) {
    return void reportFailure(instance, name, thrown);
  }
}

function awaitTeardown(
  instance: Instance,
  name: string,
  work: PromiseLike<unknown>,
  controller: AbortController | undefined,
): Promise<void> {
  let givenUp = false;
  const onGiveUp = (reason: unknown) => {
    givenUp = true;
    controller?.abort(reason);
  };
  return awaitStep(instance, name, work, onGiveUp).catch((thrown: unknown) => {
    // The deadline reports what it gives up on.
    if (!givenUp) reportFailure(instance, name, thrown);
  });
}

/** Tells the listeners, and every `close()` in progress around the instance. */
export function reportFailure(
  instance: Instance,
  hook: string,
  cause: unknown,
  listed?: SwitchgearError,
): void {
  const { registration, scope } = instance;
  const key = registration.name;
  const error = describeError(cause);
  noteFailedTeardown(instance, cause);
  emit(scope, { type: "hook:failure", key, hook, error });
  const message = `The ${hook} of "${key}" failed: ${error.message}`;
  listed ??= new SwitchgearError("CLOSE_FAILED", message, { key, cause });
  for (const each of lineage(scope)) {
    if (each.state === "closing" && each.phase !== Phase.Open)
      (each.closeErrors ??= []).push(listed);
  }
}
