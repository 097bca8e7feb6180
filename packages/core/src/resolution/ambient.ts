import type { AsyncLocalStorage } from "node:async_hooks";
import { Scope } from "../model/scope.js";
import type { Attempt } from "./attempt.js";

/** On whose behalf code is running: a constructor's, a `runInScope` callback's, or nobody's. */
export type Frame = Attempt | Scope | undefined;

/** Read by the hot path, where a field costs less than a call. */
export const ambient = {
  /** How many constructors and start hooks are running, in any container. */
  attempts: 0,
  /** While a planned build runs without a frame: gives it one, for whoever needs to know. */
  surface: undefined as (() => void) | undefined,
};

/** The frame of the synchronous call in progress. It needs no storage, so browsers have it too. */
let current: Frame;
let storage: AsyncLocalStorage<Frame> | undefined | null;
let holds = 0;
let releasing = false;

/** The frame of the call in progress or, after an `await`, the one that followed the code there. */
export function currentFrame(): Frame {
  ambient.surface?.();
  return current ?? (holds > 0 ? storage?.getStore() : undefined);
}

export function isCurrent(frame: Frame): boolean {
  return current === frame;
}

/** Changes the frame in mid-call, and returns the one to put back. */
export function setCurrent(frame: Frame): Frame {
  const outer = current;
  current = frame;
  return outer;
}

/** The innermost scope that `runInScope` opened around this code. */
export function ambientScope(): Scope | undefined {
  const frame = currentFrame();
  return frame instanceof Scope ? frame : frame?.outerScope;
}

/** Runs `work` in a frame until it returns. */
export function within<A, R>(frame: Frame, work: (argument: A) => R, argument: A): R {
  ambient.surface?.();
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
  ambient.surface?.();
  if (!storage || holds === 0) return within(frame, work, argument);
  return storage.run(frame, within<A, R>, frame, work, argument);
}

/** Runs a listener or hook as an ordinary caller, whichever constructor set it off. */
export function outside<R>(work: () => R): R {
  return following(undefined, work, undefined);
}

export function holdStorage(): void {
  holds++;
  if (storage !== undefined) return;
  const hooks = globalThis.process?.getBuiltinModule?.("node:async_hooks");
  storage = hooks === undefined ? null : new hooks.AsyncLocalStorage();
}

/**
 * On Node 20 an enabled storage slows every `await` in the process, so it is switched off when the
 * last holder is done. That waits a microtask, so that a run of builds switches it only once.
 */
export function releaseStorage(): void {
  if (--holds > 0 || releasing) return;
  releasing = true;
  void Promise.resolve().then(() => {
    releasing = false;
    if (holds === 0) storage?.disable();
  });
}
