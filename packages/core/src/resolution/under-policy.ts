/** Lets a policy decide when a constructor is called, how often, and for how long. */
import type { Policy } from "../contract/policy.js";
import { invalid } from "../errors/arguments.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import { AttemptState } from "../model/attempt.js";
import type { Attempt } from "../model/attempt.js";
import { outside } from "../model/frames.js";
import { stageOf } from "../model/hierarchy.js";
import { waitsOf } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import type { Decoration } from "../model/recipe.js";
import { Phase } from "../model/scope.js";
import { newRunner, runnerOf } from "../registry/policies.js";
import { stop } from "../teardown/stop.js";
import { unlessAborted } from "../timing/later.js";
import { abandon, construct } from "./construct.js";
import { fail } from "./outcome.js";
import { startWithinBuild } from "./start-hooks.js";

export async function constructUnder(
  policy: Policy,
  instance: Instance,
  decorations: readonly Decoration[],
): Promise<void> {
  const { registration } = instance;
  // A refresh tries new settings: their failures say nothing about the old, nor the old about them.
  const staged = stageOf(instance) !== undefined;
  const runner = staged ? newRunner(registration, policy) : runnerOf(registration, policy);
  const waits = waitsOf(instance);
  const { signal } = (waits.controller = new AbortController());
  let attempts = 0;
  /** The policy is given what a start hook threw, and the build's caller this error about it. */
  let startError: SwitchgearError | undefined;

  const startAsPartOf = async (attempt: Attempt, attemptSignal: AbortSignal) => {
    try {
      const started = startWithinBuild(instance, () => !attemptSignal.aborted);
      if (started !== undefined) await unlessAborted(started, attemptSignal);
      if (attempt.failure === undefined) return;
      // It reported its death while it was starting.
      await stop(instance);
      throw attempt.failure.error;
    } catch (error) {
      if (signal.aborted) throw error;
      startError = isOwnStartError(error, registration.name) ? error : undefined;
      if (instance.attempt === attempt && !attemptSignal.aborted) await abandon(attempt, error);
      throw startError ? startError.cause : error;
    }
  };

  const attempt = async (attemptSignal: AbortSignal) => {
    // What the last attempt took goes first: this one may need the very same lock or port.
    const cleared = instance.attempt && abandon(instance.attempt, undefined);
    if (cleared !== undefined) await unlessAborted(cleared, attemptSignal);
    signal.throwIfAborted();
    attemptSignal.throwIfAborted();
    const number = ++attempts;
    // An overtaken constructor is still waited for; only one that the policy gave up on is not.
    const giveUp = () => {
      if (signal.aborted || number !== attempts) return;
      waits.step?.giveUp(attemptSignal.reason);
      if (instance.attempt?.state === AttemptState.Succeeded && policy.coversStart) {
        void abandon(instance.attempt, attemptSignal.reason);
      }
    };
    attemptSignal.addEventListener("abort", giveUp);
    try {
      const constructed = construct(instance, number, decorations);
      if (constructed !== undefined) await constructed;
      if (policy.coversStart) await startAsPartOf(instance.attempt!, attemptSignal);
    } catch (thrown) {
      // A container that is stopping still builds for the requests it drains, but does not retry.
      if (instance.scope.phase !== Phase.Open) fail(instance, startError ?? thrown);
      throw thrown;
    } finally {
      attemptSignal.removeEventListener("abort", giveUp);
    }
  };

  try {
    const waitedMs = () => waitedForDependenciesMs(instance.attempt);
    await outside(() => runner.run({ signal, attempt, waitedMs }));
  } catch (error) {
    throw startError !== undefined && startError.cause === error ? startError : error;
  } finally {
    if (staged) runner.dispose();
  }
  if (instance.attempt?.state !== AttemptState.Succeeded) {
    throw invalid("its policy finished without a successful attempt.");
  }
}

function isOwnStartError(error: unknown, key: string): error is SwitchgearError {
  return (
    error instanceof SwitchgearError && error.code === "CONSTRUCTION_FAILED" && error.key === key
  );
}

function waitedForDependenciesMs(attempt: Attempt | undefined): number {
  const { count = 0, since = 0, totalMs = 0 } = attempt?.dependencyWaits ?? {};
  return totalMs + (count > 0 ? performance.now() - since : 0);
}

/** Counts the time until `wait` settles as the attempt's dependencies', not its own. */
export function asDependencyWait(attempt: Attempt, wait: Promise<void>): Promise<void> {
  const waits = (attempt.dependencyWaits ??= { count: 0, since: 0, totalMs: 0 });
  if (waits.count++ === 0) waits.since = performance.now();
  return wait.finally(() => {
    if (--waits.count === 0) waits.totalMs += performance.now() - waits.since;
  });
}
