import type { CallOutcome, GuardHost } from "@switchgear/core";
import type { Call } from "../call.js";
import type { Ending } from "../ending.js";
import type { Done, Pass, Strategy } from "../strategy.js";

/** Adds each call to the totals, and tells the container's observers. */
export class Record implements Strategy {
  readonly #totals = { succeeded: 0, failed: 0, timedOut: 0, refused: 0, ignored: 0 };

  constructor(
    private readonly next: Strategy,
    private readonly host: GuardHost,
  ) {}

  run(pass: Pass, done: Done): void {
    this.next.run(pass, (ending) => {
      // A call that shares another's place is a part of that call, which is recorded.
      if (!pass.call.host) this.#record(pass.call, ending);
      done(ending);
    });
  }

  describe(): { [Outcome in CallOutcome]: number } {
    return this.#totals;
  }

  #record({ clock, beganAt, inFlight }: Call, { ok, outcome, work }: Ending): void {
    const { key, observer } = this.host;
    this.#totals[outcome]++;
    if (observer === undefined) return;
    // A value comes straight from its work, which has just read the clock.
    const endedAt = ok && work && !work.disposal ? work.endedAt : clock.now();
    observer({ key, outcome, durationMs: endedAt - beganAt, inFlight });
  }
}
