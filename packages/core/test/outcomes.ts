import { onTestFinished, vi } from "vitest";
import type { SwitchgearError } from "../src/index.js";

// Taken before any test fakes it.
const { setImmediate } = globalThis;

/** Lets everything run that is not waiting for a timer or a gate. */
export function idle(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** A promise that the test settles. */
export function gate<T = void>() {
  let open!: (value: T) => void;
  let fail!: (error: unknown) => void;
  const promise = new Promise<T>((resolve, reject) => ([open, fail] = [resolve, reject]));
  return { promise, open, fail, wait: () => promise };
}

export function hang(): Promise<never> {
  return new Promise(() => undefined);
}

/** A constructor or hook that throws `error`. */
export function throwing(error: unknown = new Error("boom")) {
  return (): never => {
    throw error;
  };
}

/** What `work` throws synchronously. */
export function thrownBy(work: () => unknown): SwitchgearError {
  try {
    work();
  } catch (error) {
    return error as SwitchgearError;
  }
  throw new Error("Expected it to throw.");
}

export function rejectionOf(work: Promise<unknown>): Promise<SwitchgearError> {
  return work.then(
    throwing(new Error("Expected it to reject.")),
    (error: SwitchgearError) => error,
  );
}

/** Whether `work` is still unsettled once everything else has run. */
export function isPending(work: Promise<unknown>): Promise<boolean> {
  const settled = () => false;
  return Promise.race([work.then(settled, settled), idle().then(() => true)]);
}

/** Fakes time until the end of the test. Returns the way to move it. */
export function fakeTime(): (ms: number) => Promise<unknown> {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  return (ms) => vi.advanceTimersByTimeAsync(ms);
}

/** How many of these are still reachable. */
export async function survivors(refs: readonly WeakRef<object>[]): Promise<number> {
  // A WeakRef keeps its target until the end of the task that made or read it.
  await idle();
  globalThis.gc!();
  return refs.filter((ref) => ref.deref() !== undefined).length;
}
