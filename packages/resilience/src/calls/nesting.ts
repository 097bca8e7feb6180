import { AsyncLocalStorage } from "node:async_hooks";

export interface Work {
  runWork(): unknown;
}

/**
 * Tells a call which attempt on the same key it is made from, as when `container.call` is given
 * work that uses a guarded method. The inner call must not wait for a place or a trial of its own,
 * since the attempts that wait for it may hold them all.
 */
export class Nesting<Attempt> {
  #onStack: Attempt | undefined;
  readonly #storage = new AsyncLocalStorage<Attempt>();
  readonly #followed = new Set<Attempt>();

  get enclosing(): Attempt | undefined {
    return this.#onStack ?? (this.#followed.size > 0 ? this.#storage.getStore() : undefined);
  }

  /** With `follow`, calls made after an `await` are recognised too, until {@link forget}. */
  run(attempt: Attempt & Work, follow: boolean): unknown {
    const outer = this.#onStack;
    this.#onStack = attempt;
    try {
      if (!follow) return attempt.runWork();
      this.#followed.add(attempt);
      return this.#storage.run(attempt, runWork, attempt);
    } finally {
      this.#onStack = outer;
    }
  }

  /** On Node 20 a storage that is on slows every `await` in the process. */
  forget(attempt: Attempt): void {
    const followed = this.#followed;
    if (followed.size > 0 && followed.delete(attempt) && followed.size === 0)
      this.#storage.disable();
  }
}

function runWork(work: Work): unknown {
  return work.runWork();
}
