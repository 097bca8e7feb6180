import { invalid } from "../errors/arguments.js";
import { describeError } from "../errors/error-info.js";
import { emit } from "../introspection/emit.js";
import type { Build, Instance } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import type { Policy, PolicyRunner } from "../registry/policy.js";
import { unlessAborted } from "../timing/later.js";
import { outside } from "./ambient.js";
import type { Attempt } from "./attempt.js";
import { abandon, beginAttempt, callConstructor, runAttempt } from "./construct.js";
import { fail } from "./outcome.js";

export function policyOf({ mode, owner, recipe }: Registration): Policy | undefined {
  const fallback = mode === "lazy" || mode === "eager" ? owner.family.policy : undefined;
  return (recipe.options.policy ?? fallback) || undefined;
}

export function runnerOf(registration: Registration, policy: Policy): PolicyRunner {
  return (registration.runner ??= attach(registration, policy));
}

function attach(registration: Registration, policy: Policy): PolicyRunner {
  const { name: key, owner } = registration;
  return policy.attach({
    key,
    retrying(attempt, delayMs, thrown) {
      const error = describeError(thrown);
      registration.noteError({ ...error, key: error.key ?? key });
      emit(owner, { type: "retry", key, attempt, delayMs, error });
    },
    circuitChanged: (circuit) => emit(owner, { type: "circuit", key, circuit }),
  });
}

/** Lets the policy decide when the constructor is called, and how often. */
export async function constructUnder(policy: Policy, instance: Instance, build: Build) {
  const { registration } = instance;
  // A refresh tries new settings: their failures say nothing about the old, nor the old about them.
  const runner = build.stage ? attach(registration, policy) : runnerOf(registration, policy);
  const { signal } = (build.controller = new AbortController());
  let attempts = 0;

  const attempt = async (attemptSignal: AbortSignal) => {
    // What the last attempt took goes first: this one may need the very same lock or port.
    const cleared = build.attempt && abandon(build.attempt);
    if (cleared !== undefined) await unlessAborted(cleared, attemptSignal);
    signal.throwIfAborted();
    attemptSignal.throwIfAborted();
    try {
      const work = runAttempt(beginAttempt(instance, build, ++attempts), callConstructor);
      if (work === undefined) return;
      const { step } = instance;
      // An overtaken constructor is still waited for; only one that the policy gave up on is not.
      const giveUp = () =>
        signal.aborted || instance.step !== step || step?.giveUp(attemptSignal.reason);
      attemptSignal.addEventListener("abort", giveUp);
      await work.finally(() => attemptSignal.removeEventListener("abort", giveUp));
    } catch (thrown) {
      // A container that is stopping still builds for the requests it drains, but does not retry.
      if (instance.scope.phase !== "open") fail(instance, thrown);
      throw thrown;
    }
  };

  try {
    await outside(() => runner.run({ signal, attempt, waitedMs: () => waitedMs(build.attempt) }));
  } finally {
    if (build.stage) runner.dispose();
  }
  if (build.attempt === undefined || build.attempt.active || build.attempt.over) {
    throw invalid("its policy finished without a successful attempt.");
  }
}

function waitedMs(attempt: Attempt | undefined): number {
  const { count = 0, since = 0, totalMs = 0 } = attempt?.waiting ?? {};
  return totalMs + (count > 0 ? performance.now() - since : 0);
}

/** Counts the time until `wait` settles as the attempt's dependencies', not its own. */
export function excusing(attempt: Attempt, wait: Promise<void>): Promise<void> {
  const waiting = (attempt.waiting ??= { count: 0, since: 0, totalMs: 0 });
  if (waiting.count++ === 0) waiting.since = performance.now();
  return wait.finally(() => {
    if (--waiting.count === 0) waiting.totalMs += performance.now() - waiting.since;
  });
}
