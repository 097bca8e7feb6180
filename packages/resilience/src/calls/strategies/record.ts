import type { GuardHost } from "@switchgear/core";
import type { Call } from "../call.js";
import type { Ending } from "../ending.js";
import type { Pass, Reply, Strategy } from "../strategy.js";

/** Adds each call to the totals, and tells the container's observers. */
export class Record implements Strategy {
  readonly #totals = { succeeded: 0, failed: 0, timedOut: 0, refused: 0, ignored: 0 };

  constructor(
    private readonly next: Strategy,
    private readonly host: GuardHost,
  ) {}

  run(pass: Pass, reply: Reply): void {
    this.next.run(pass, new RecordingReply(this, pass.call, reply));
  }

  describe() {
    return this.#totals;
  }

  add({ clock, beganAt, inFlight }: Call, { ok, outcome, work }: Ending): void {
    const { key, observer } = this.host;
    this.#totals[outcome]++;
    if (observer === undefined) return;
    // A value comes straight from its work, which has just read the clock.
    const endedAt = ok && work && !work.disposal ? work.endedAt : clock.now();
    observer({ key, outcome, durationMs: endedAt - beganAt, inFlight });
  }
}

class RecordingReply implements Reply {
  declare private readonly record: Record;
  declare private readonly call: Call;
  declare private readonly reply: Reply;

  constructor(record: Record, call: Call, reply: Reply) {
    this.record = record;
    this.call = call;
    this.reply = reply;
  }

  send(ending: Ending): void {
    // A call that shares another's place is a part of that call, which is recorded.
    if (!this.call.host) this.record.add(this.call, ending);
    this.reply.send(ending);
  }
}
