/** Knows on whose behalf code is running: a constructor's, a start hook's or `runInScope`'s. */
import type { AsyncLocalStorage } from "node:async_hooks";
import { asyncHooks } from "../timing/async-context.js";
import type { Instance } from "./instance.js";
import type { Scope } from "./scope.js";

/** A call of a constructor or a start hook. What it asks of a container, its instance waits for. */
export interface Task {
  readonly kind: "constructor" | "start hook";
  readonly instance: Instance;
  /** Whether it is running and its result is still wanted. */
  readonly active: boolean;
  /** The `runInScope` around it, unless its instance outlives that. */
  readonly scope: Scope | undefined;
}

/** The work of one `runInScope`. */
interface ScopeFrame {
  readonly kind: "scope";
  readonly scope: Scope;
}

export type Frame = Task | ScopeFrame | undefined;

/** The frame of the synchronous call in progress. It needs no storage, so browsers have it too. */
let current: Frame;
let activeTasks = 0;
let storage: AsyncLocalStorage<Frame> | undefined;
let storageHolds = 0;
let disabling = false;

/** The frame of the call in progress or, after an `await`, the one that followed the code there. */
export function currentFrame(): Frame {
  return current !== undefined || storageHolds === 0 ? current : storage?.getStore();
}

/** Whether the task is calling directly, with no `await` since it began or since it took a turn. */
export function isOnStack(task: Task): boolean {
  return current === task;
}

/** The constructor or start hook on whose behalf this code is running. */
export function currentTask(): Task | undefined {
  return activeTasks === 0 ? undefined : taskOf(currentFrame());
}

function taskOf(frame: Frame): Task | undefined {
  const task = frame !== undefined && frame.kind === "scope" ? frame.scope.opener : frame;
  return task !== undefined && task.active ? task : undefined;
}

/** The innermost scope that `runInScope` opened around this code. */
export function ambientScope(): Scope | undefined {
  const frame = currentFrame();
  return frame === undefined ? undefined : frame.scope;
}

/** Runs `work` in a frame until it returns. */
export function within<A, R>(frame: Frame, work: (argument: A) => R, argument: A): R {
  const outer = current;
  current = frame;
  try {
    return work(argument);
  } finally {
    current = outer;
  }
}

/** Runs `work` in a frame that also follows its `await`s, for as long as the storage is held. */
export function following<A, R>(frame: Frame, work: (argument: A) => R, argument: A): R {
  const outer = current;
  current = frame;
  try {
    const stored = storageHolds > 0 ? storage : undefined;
    return stored === undefined ? work(argument) : stored.run(frame, work, argument);
  } finally {
    current = outer;
  }
}

/** Runs a listener or hook as an ordinary caller, whichever constructor set it off. */
export function outside<R>(work: () => R): R {
  return following(undefined, work, undefined);
}

/** `followed`: its frame is to follow its `await`s, which takes an `AsyncLocalStorage`. */
export function beginTask(followed: boolean): void {
  activeTasks++;
  if (followed) holdStorage();
}

export function endTask(followed: boolean): void {
  activeTasks--;
  if (followed) releaseStorage();
}

export function holdStorage(): void {
  storageHolds++;
  const hooks = storage === undefined ? asyncHooks() : undefined;
  if (hooks !== undefined) storage = new hooks.AsyncLocalStorage();
}

/**
 * On Node 20 an enabled storage slows every `await` in the process, so it is switched off when the
 * last holder is done. That waits a microtask, so that a run of builds switches it only once.
 */
export function releaseStorage(): void {
  if (--storageHolds > 0 || disabling) return;
  disabling = true;
  void Promise.resolve().then(() => {
    disabling = false;
    if (storageHolds === 0) storage?.disable();
  });
}
