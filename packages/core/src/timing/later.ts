/**
 * Work that is either finished (`undefined`) or under way. The container is written in these terms
 * so that synchronous constructors and hooks stay synchronous, with no second code path.
 */
export type Later = Promise<void> | undefined;

export interface Deferred {
  readonly promise: Promise<void>;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
}

export function ignore(): undefined {}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === "function";
}

export function andThen(first: Later, next: () => Later): Later {
  return first === undefined ? next() : first.then(next);
}

export function allOf(work: Later[]): Later {
  const pending = work.filter((later) => later !== undefined);
  return pending.length > 1 ? Promise.all(pending).then(ignore) : pending[0];
}

/** A promise settled from outside. Its rejection is never reported as unhandled. */
export function deferred(): Deferred {
  let settlers!: Omit<Deferred, "promise">;
  const promise = new Promise<void>((resolve, reject) => (settlers = { resolve, reject }));
  promise.catch(ignore);
  return { promise, ...settlers };
}

/** Stops waiting for `work` when the signal aborts. The work goes on. */
export function unlessAborted(work: Promise<void>, signal: AbortSignal | undefined): Promise<void> {
  if (signal === undefined) return work;
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason as unknown);
    if (signal.aborted) abort();
    else signal.addEventListener("abort", abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** Turns a throw into a rejection, and finished work into a promise. */
export async function promised(work: () => Later): Promise<void> {
  return work();
}

/** Whether `work`, which must not reject, ends within `ms`. */
export function endsWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    void work.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
