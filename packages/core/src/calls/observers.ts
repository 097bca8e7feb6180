import { checkFunction } from "../errors/arguments.js";
import { ignore, isThenable } from "../timing/later.js";
import type { ObservedCall } from "./guard.js";

type Observer = (call: ObservedCall) => unknown;

/** Those who want the time of each guarded call. */
export class CallObservers {
  /** The same function can be added twice, and is then removed once at a time. */
  readonly #added = new Set<{ observer: Observer }>();
  /** Tells them all. It is absent while there are none, so that a guard need not read the clock. */
  tell: Observer | undefined;

  add(observer: Observer): () => void {
    checkFunction("An observer", observer);
    const added = { observer };
    this.#added.add(added);
    this.tell = (call) => this.#tellAll(call);
    return () => {
      this.#added.delete(added);
      if (this.#added.size === 0) this.tell = undefined;
    };
  }

  #tellAll(call: ObservedCall): void {
    for (const { observer } of this.#added) {
      try {
        const result = observer(call);
        if (isThenable(result)) result.then(undefined, ignore);
      } catch {
        // Watching must never change what is watched.
      }
    }
  }
}
