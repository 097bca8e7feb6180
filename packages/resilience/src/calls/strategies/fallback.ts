import { type Ending, isFailure, type Threw } from "../ending.js";
import type { Done, Pass, Strategy } from "../strategy.js";

/** Gives a call's own `fallback` the last word, unless the mistake is the caller's. */
export class Fallback implements Strategy {
  #fallbacks = 0;

  constructor(private readonly next: Strategy) {}

  run(pass: Pass, done: Done): void {
    const { fallback } = pass.call.request.options;
    this.next.run(pass, fallback ? this.#recoveringBefore(done, pass, fallback) : done);
  }

  describe() {
    return { fallbacks: this.#fallbacks };
  }

  #recoveringBefore(done: Done, { call }: Pass, fallback: (error: unknown) => unknown): Done {
    return (ending) => {
      if (ending.ok || !isRecoverable(ending) || call.aborted) return done(ending);
      this.#fallbacks++;
      done(recovered(ending, fallback));
    };
  }
}

function isRecoverable(ending: Threw): boolean {
  return isFailure(ending) || ending.outcome === "refused" || ending.otherKeyFailed === true;
}

function recovered({ outcome, error }: Threw, fallback: (error: unknown) => unknown): Ending {
  try {
    return { ok: true, outcome, value: fallback(error) };
  } catch (thrown) {
    return { ok: false, outcome, error: thrown };
  }
}
