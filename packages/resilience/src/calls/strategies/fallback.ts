import { type Ending, isFailure, type Threw } from "../ending.js";
import type { Reply, Pass, Strategy } from "../strategy.js";

/** Gives a call's own `fallback` the last word, unless the mistake is the caller's. */
export class Fallback implements Strategy {
  #fallbacks = 0;

  constructor(private readonly next: Strategy) {}

  run(pass: Pass, reply: Reply): void {
    const { fallback } = pass.call.request.options;
    this.next.run(pass, fallback ? this.#recoveringBefore(reply, pass, fallback) : reply);
  }

  describe() {
    return { fallbacks: this.#fallbacks };
  }

  #recoveringBefore(reply: Reply, { call }: Pass, fallback: (error: unknown) => unknown): Reply {
    const send = (ending: Ending) => {
      if (ending.ok || !isRecoverable(ending) || call.aborted) return reply.send(ending);
      this.#fallbacks++;
      reply.send(recovered(ending, fallback));
    };
    return { send };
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
