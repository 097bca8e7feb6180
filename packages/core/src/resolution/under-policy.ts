/** Lets a policy decide when a constructor is called, how often, and for how long. */
import type { Policy, PolicyBuild } from "../contract/policy.js";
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
import { andThen, unlessAborted } from "../timing/later.js";
import type { Later } from "../timing/later.js";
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
  const build = new BuildUnderPolicy(instance, decorations, policy.coversStart === true);
  try {
    await outside(() => runner.run(build));
  } catch (error) {
    throw build.explain(error);
  } finally {
    if (staged) runner.dispose();
  }
  if (instance.attempt?.state !== AttemptState.Succeeded) {
    throw invalid("its policy finished without a successful attempt.");
  }
}

/** Its functions are fields, since a policy may destructure them. */
class BuildUnderPolicy implements PolicyBuild {
  readonly signal: AbortSignal;
  #attempts = 0;
  #startError: SwitchgearError | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly decorations: readonly Decoration[],
    private readonly coversStart: boolean,
  ) {
    this.signal = (waitsOf(instance).controller = new AbortController()).signal;
  }

  readonly waitedMs = () => waitedForDependenciesMs(this.instance.attempt);

  readonly attempt = async (signal: AbortSignal): Promise<void> => {
    const { instance } = this;
    // What the last attempt took goes first: this one may need the very same lock or port.
    const cleared = this.#discard(instance.attempt, undefined);
    if (cleared !== undefined) await unlessAborted(cleared, signal);
    this.signal.throwIfAborted();
    signal.throwIfAborted();
    const number = ++this.#attempts;
    // An overtaken constructor is still waited for; only one that the policy gave up on is not.
    const giveUp = () => {
      const step = instance.waits?.step;
      // A stop hook belongs to clearing the attempt away, and the next attempt waits for that.
      if (this.signal.aborted || number !== this.#attempts || step?.name === "stop") return;
      step?.giveUp(signal.reason);
    };
    signal.addEventListener("abort", giveUp);
    try {
      const constructed = construct(instance, number, this.decorations);
      if (constructed !== undefined) await constructed;
      if (this.coversStart) await this.#start(instance.attempt!, signal);
    } catch (thrown) {
      // A container that is stopping still builds for the requests it drains, but does not retry.
      if (instance.scope.phase !== Phase.Open) fail(instance, this.explain(thrown));
      throw thrown;
    } finally {
      signal.removeEventListener("abort", giveUp);
    }
  };

  /** The policy is given what a start hook threw, and the build's caller the error about that. */
  explain(thrown: unknown): unknown {
    return this.#startError && this.#startError.cause === thrown ? this.#startError : thrown;
  }

  async #start(attempt: Attempt, signal: AbortSignal): Promise<void> {
    try {
      const started = startWithinBuild(this.instance, () => !signal.aborted);
      if (started !== undefined) await unlessAborted(started, signal);
      if (attempt.failure !== undefined) throw attempt.failure.error;
    } catch (error) {
      if (this.signal.aborted) throw error;
      await this.#discard(attempt, error);
      const isHooks = error instanceof SwitchgearError && error.code === "CONSTRUCTION_FAILED";
      if (!isHooks || error.key !== this.instance.registration.name) throw error;
      this.#startError = error;
      throw error.cause;
    }
  }

  /** An attempt may have got as far as starting its value. A retired instance disposes its own. */
  #discard(attempt: Attempt | undefined, error: unknown): Later {
    const { instance } = this;
    if (attempt === undefined) return undefined;
    return andThen(stop(instance), () =>
      instance.live && instance.attempt === attempt ? abandon(attempt, error) : undefined,
    );
  }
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
