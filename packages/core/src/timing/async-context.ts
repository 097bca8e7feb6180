import type * as AsyncHooks from "node:async_hooks";

/** Runs work with the `AsyncLocalStorage` stores of the place where it was captured. */
export type AsyncContext = <A, R>(work: (argument: A) => R, argument: A) => R;

let hooks: typeof AsyncHooks | undefined;

/** `undefined` in a browser. */
export function asyncHooks(): typeof AsyncHooks | undefined {
  return (hooks ??= globalThis.process?.getBuiltinModule?.("node:async_hooks"));
}

export function captureAsyncContext(): AsyncContext | undefined {
  const Resource = asyncHooks()?.AsyncResource;
  if (Resource === undefined) return undefined;
  const captured = new Resource("Switchgear");
  // A copy for each use, or one constructor's `enterWith()` would be seen by the next.
  const copy = () => captured.runInAsyncScope(() => new Resource("Switchgear"));
  return (work, argument) => copy().runInAsyncScope(work, undefined, argument);
}
