import { ambientScope, beginTask, endTask } from "./frames.js";
import type { Task } from "./frames.js";
import type { Instance, WorkFailure } from "./instance.js";
import type { Decoration } from "./recipe.js";
import type { Scope } from "./scope.js";

/** So many builds of one key at once are more likely a cycle that nothing has seen than traffic. */
const SUSPICIOUSLY_MANY_BUILDS = 1000;

export const enum AttemptState {
  Running,
  /** No longer wanted, but still waited for. */
  Aborted,
  Succeeded,
  /** Failed, or given up and no longer waited for. */
  Over,
}

/** One call of a constructor, with its decorators. */
export class Attempt implements Task {
  readonly kind = "constructor";
  state = AttemptState.Running;
  /** What it threw or was given up for, or the death that it reported before it had finished. */
  failure: WorkFailure | undefined;
  controller: AbortController | undefined;
  /** Time spent waiting for dependencies, which a policy does not count against it. */
  dependencyWaits: { count: number; since: number; totalMs: number } | undefined;

  /** How many dependencies the instance had before this attempt, and keeps if it is abandoned. */
  readonly declaredCount: number;

  constructor(
    readonly instance: Instance,
    /** From 1. */
    readonly number: number,
    readonly decorations: readonly Decoration[],
    readonly scope: Scope | undefined,
    readonly followed: boolean,
  ) {
    this.declaredCount = instance.dependencyCount;
  }

  get active(): boolean {
    return this.state === AttemptState.Running;
  }

  get signal(): AbortSignal {
    return (this.controller ??= new AbortController()).signal;
  }

  /** Tells a running constructor that its result is no longer wanted. */
  abort(reason: unknown): void {
    if (!this.active) return;
    this.end(AttemptState.Aborted);
    (this.controller ??= new AbortController()).abort(reason);
  }

  end(state: AttemptState): void {
    if (this.state === AttemptState.Running) endTask(this.followed);
    this.state = state;
  }
}

export function beginAttempt(
  instance: Instance,
  number: number,
  decorations: readonly Decoration[],
) {
  const { longLived, registration } = instance;
  const scope = longLived ? undefined : ambientScope();
  // Following is too dear for every request. But `runInScope` has already paid for it, and a key
  // on a cycle seldom gets past its first build.
  const followed =
    longLived ||
    scope !== undefined ||
    registration.builds === 0 ||
    registration.buildingCount > SUSPICIOUSLY_MANY_BUILDS;
  if (longLived) registration.discovered = undefined;
  beginTask(followed);
  return (instance.attempt = new Attempt(instance, number, decorations, scope, followed));
}
