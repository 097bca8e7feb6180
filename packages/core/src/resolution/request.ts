/** `get` and `resolve`: works out who is asking, obtains the instance, and delivers it. */
import type { WaitOptions } from "../contract/call-options.js";
import type { Ref, Result } from "../contract/handles.js";
import { checkCall } from "../errors/arguments.js";
import { closedError, MAX_ROUNDS, notReady, retiredMeanwhile } from "../errors/build-errors.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import type { KeyNeed } from "../keys/key.js";
import { nameOfNeed } from "../keys/need.js";
import type { Need } from "../keys/need.js";
import { currentFrame, currentTask, isOnStack } from "../model/frames.js";
import type { Task } from "../model/frames.js";
import { Owner, State, waitsOf, whenBuilt } from "../model/instance.js";
import type { Bond, Instance } from "../model/instance.js";
import { lineage, Phase } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { cachedInstance } from "../registry/lookup.js";
import { isThenable, unlessAborted } from "../timing/later.js";
import { addUnknownWaiter } from "./cycles.js";
import { transferToCaller, withdraw } from "./delivery.js";
import { awaitHandover } from "./handover-wait.js";
import { obtain } from "./obtain.js";
import { startFor } from "./start-hooks.js";
import { asDependencyWait } from "./under-policy.js";

/** A shared instance that an ordinary caller can have as it is: nothing to build, record or await. */
function readyInstance(scope: Scope, key: KeyNeed): Instance | undefined {
  return currentTask() === undefined ? cachedInstance(scope, key) : undefined;
}

/** {@link readyInstance} for a caller who can wait, and so may have a handover to wait for. */
export function readyToUse(scope: Scope, need: Need): Instance | undefined {
  const mayWait = need.kind !== "key" || scope.hierarchy.stage !== undefined;
  return mayWait ? undefined : readyInstance(scope, need);
}

/** A request makes a dependency only if it is `wanted` to, and comes from a running constructor. */
function bondOf(scope: Scope, need: Need, wanted: Bond, task: Task | undefined): Bond {
  if (wanted !== Owner.Dependent) return wanted;
  if (task?.kind !== "constructor" || !isDependencyOf(task, scope)) return Owner.Caller;
  noteDiscovered(task.instance, need);
  return Owner.Dependent;
}

function noteDiscovered({ registration }: Instance, need: Need): void {
  if (registration.shared) (registration.discovered ??= []).push(need);
}

function isDependencyOf(task: Task, scope: Scope): boolean {
  return (
    (task.instance.longLived || isOnStack(task)) &&
    task.instance.scope.hierarchy === scope.hierarchy &&
    // What a constructor does in a scope of its own ends with that scope.
    currentFrame()?.kind !== "scope" &&
    (scope.parent === undefined || !lineage(scope).some(({ opener }) => opener === task))
  );
}

export function getKey(scope: Scope, key: KeyNeed, wanted: Bond): unknown {
  const instance = readyInstance(scope, key);
  return instance === undefined ? get(scope, key, wanted) : instance.value;
}

export function get(scope: Scope, need: Need, wanted: Bond): unknown {
  if (scope.phase === Phase.Closed) throw closedError(nameOfNeed(need));
  const task = currentTask();
  const asker = task === undefined ? undefined : task.instance;
  const bond = task === undefined ? Owner.Caller : bondOf(scope, need, wanted, task);
  const instance = obtain(need, scope, asker, bond);
  if (instance.state !== State.Building) return transferToCaller(instance).value;
  withdraw(instance, asker, bond);
  throw notReady(nameOfNeed(need));
}

/** Waits until `need` is ready and current, then returns what `deliver` makes of it. */
export async function request<R>(
  scope: Scope,
  need: Need,
  options: WaitOptions | undefined,
  wanted: Bond,
  deliver: (instance: Instance) => R,
): Promise<R> {
  checkCall("This call", options, ["signal"]);
  const signal = options?.signal;
  const task = currentTask();
  let bond = bondOf(scope, need, wanted, task);
  // A synchronous constructor or hook has returned by then, so it is not taken to be waiting.
  if (task && (wanted !== Owner.Dependent || task.kind === "start hook")) await Promise.resolve();
  if (scope.hierarchy.stage?.handover) await waitAs(task, awaitHandover(scope, need, task), signal);

  for (let round = 1; ; round++) {
    signal?.throwIfAborted();
    if (scope.phase === Phase.Closed) throw closedError(nameOfNeed(need));
    const asker = task?.active ? task.instance : undefined;
    if (bond === Owner.Dependent && asker === undefined) bond = Owner.Caller;
    const mayBeUnfollowed = task === undefined && scope.unfollowedAttempts > 0;
    const instance = obtain(need, scope, asker, bond);
    try {
      if (instance.state === State.Building) {
        const built = waitAs(task, whenBuilt(instance), signal);
        if (mayBeUnfollowed) await addUnknownWaiter(instance, built);
        await built;
        if (instance.outdated) throw retiredMeanwhile(nameOfNeed(need));
      }
      // A start hook runs when some of what is built has yet to start, and must not be given it so.
      const isForHook = task?.kind === "start hook" && task.active && instance !== asker;
      const started = isForHook ? startFor(task.instance, [instance]) : undefined;
      if (started) {
        await waitAs(task, started, signal);
        if (instance.outdated) throw retiredMeanwhile(nameOfNeed(need));
      }
      return deliver(transferToCaller(instance));
    } catch (error) {
      // A dependent is given up along with its dependency, and its own callers ask again.
      const givenUp = bond === Owner.Dependent && !task?.active;
      const again = instance.outdated && round < MAX_ROUNDS && !givenUp;
      withdraw(instance, asker, givenUp ? Owner.Caller : bond);
      if (!again) throw error;
    }
  }
}

function waitAs(task: Task | undefined, work: Promise<void>, signal: AbortSignal | undefined) {
  const wait = unlessAborted(work, signal);
  const attempt = task?.active ? task.instance.attempt : undefined;
  return attempt === undefined ? wait : asDependencyWait(attempt, wait);
}

function valueOf({ value }: Instance): unknown {
  return value;
}

export function resolve(
  scope: Scope,
  need: Need,
  options: WaitOptions | undefined,
  wanted: Bond = Owner.Dependent,
): Promise<unknown> {
  const instance = options === undefined ? readyToUse(scope, need) : undefined;
  if (instance === undefined) return request(scope, need, options, wanted, valueOf);
  return waitsOf(instance).resolved ?? promiseOf(instance);
}

/** A settled promise can be handed out again and again. A thenable is asked each time, as by `await`. */
function promiseOf(instance: Instance): Promise<unknown> {
  const promise = Promise.resolve(instance.value);
  if (!isThenable(instance.value)) waitsOf(instance).resolved = promise;
  return promise;
}

export function tryResolve(
  scope: Scope,
  need: Need,
  options: WaitOptions | undefined,
  wanted: Bond = Owner.Dependent,
): Promise<Result<unknown>> {
  return request(scope, need, options, wanted, ({ value }) => ({ ok: true as const, value })).catch(
    (error: unknown) => {
      // The caller's own abort is not the key's failure.
      if (error instanceof SwitchgearError) return { ok: false, error };
      throw error;
    },
  );
}

/** `container.ref()`. A constructor that calls it holds the ref as if it had declared it. */
export function takeRef(scope: Scope, key: KeyNeed): Ref<unknown> {
  const holder = currentTask()?.instance;
  if (holder?.live && holder.scope.hierarchy === scope.hierarchy) {
    const form = { kind: "ref", key } as const;
    obtain(form, holder.scope, holder, Owner.Dependent);
    noteDiscovered(holder, form);
  }
  return scope.hierarchy.handles.ref(scope, key);
}
