import type { Call } from "../call.js";
import type { Ending } from "../ending.js";
import type { HedgeSettings } from "../settings.js";
import {
  type Reply,
  type Pass,
  type RunningAttempt,
  type Strategy,
  withHook,
} from "../strategy.js";

/** How many of the latest calls the 95th percentile is taken from, and how often. */
const SAMPLES = 200;
const SAMPLES_A_LOOK = 20;
/** Unspent budget is kept for this many calls, so that a calm hour cannot pay for a flood. */
const SAVED_CALLS = 500;

/** Begins a second attempt beside one that is slow, and takes the first success. */
export class Hedge implements Strategy {
  readonly #latest: number[] = [];
  #sampled = 0;
  #afterMs: number | undefined;
  /** The hedges that the calls so far have earned, less those made. */
  #earned = 0;
  #begun = 0;
  #won = 0;

  constructor(
    private readonly next: Strategy,
    private readonly settings: HedgeSettings,
  ) {
    this.#afterMs = settings.afterMs;
  }

  run(pass: Pass, reply: Reply): void {
    if (!makesOwnHedges(pass.call)) return this.next.run(pass, reply);
    const race = new Race(reply);
    const first = withHook(pass, (now, attempt) => {
      race.joined(attempt, now);
      if (pass.call.attempts === 0) this.#earn();
      race.after(this.#afterMs, () => {
        if (attempt.working) pass.call.inAsyncContext(() => this.#hedge(pass.call, race));
      });
      return undefined;
    });
    this.#enter(race, first);
  }

  describe() {
    return { hedge: { afterMs: this.#afterMs ?? null, begun: this.#begun, won: this.#won } };
  }

  #hedge(call: Call, race: Race): void {
    // The margin is for rounding: ten times 0.1 must pay off one hedge, and no more.
    if (this.#earned < 1e-9) return;
    this.#earned--;
    const beforeWork = (now: number, attempt: RunningAttempt) => {
      if (!race.result) this.#begun++;
      return race.joined(attempt, now);
    };
    this.#enter(race, { call, now: performance.now(), optional: true, beforeWork });
  }

  #enter(race: Race, pass: Pass): void {
    race.entered();
    const send = (ending: Ending) => {
      const { work } = ending;
      if (pass.optional && !work) this.#earned++;
      if (work && ending.outcome === "succeeded" && !race.result) {
        if (pass.optional) this.#won++;
        // Timed from the first attempt, which would have taken at least this long.
        this.#sample(work.endedAt - race.beganAt);
      }
      race.left(ending);
    };
    this.next.run(pass, { send });
  }

  #earn(): void {
    const { budget } = this.settings;
    this.#earned = Math.min(this.#earned + budget, budget * SAVED_CALLS);
  }

  #sample(ms: number): void {
    if (this.settings.afterMs !== undefined) return;
    this.#latest[this.#sampled++ % SAMPLES] = ms;
    if (this.#sampled % SAMPLES_A_LOOK !== 0) return;
    const sorted = Float64Array.from(this.#latest).sort();
    this.#afterMs = Math.max(1, Math.ceil(sorted[Math.ceil(0.95 * sorted.length) - 1]!));
  }
}

/** A host that is idempotent is hedged as a whole. */
function makesOwnHedges({ request, host }: Call): boolean {
  return request.options.idempotent === true && !host?.call.request.options.idempotent;
}

/** The attempts that run side by side for one call. */
class Race {
  /** When the work of the first began. */
  beganAt = Infinity;
  result: Ending | undefined;

  readonly #attempts: RunningAttempt[] = [];
  #unended = 0;
  #failure: Ending | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly reply: Reply) {}

  entered(): void {
    this.#unended++;
  }

  /** Notes that an attempt's work begins. Returns an ending to call it off, if it is too late. */
  joined(attempt: RunningAttempt, now: number): Ending | undefined {
    this.beganAt = Math.min(this.beganAt, now);
    this.#attempts.push(attempt);
    return this.result && { ok: false, outcome: "ignored", error: lost() };
  }

  after(ms: number | undefined, action: () => void): void {
    if (ms !== undefined) this.#timer = setTimeout(action, ms);
  }

  left(ending: Ending): void {
    if (this.result) return;
    const won = ending.outcome === "succeeded";
    // A hedge that was never sent has nothing to tell the caller.
    if (ending.work ?? this.#attempts.length === 0) this.#failure = ending;
    if (--this.#unended > 0 && !won) return;
    clearTimeout(this.#timer);
    this.result = won ? ending : (this.#failure ?? ending);
    for (const attempt of this.#attempts) if (attempt.working) attempt.withdraw(lost());
    this.reply.send(this.result);
  }
}

function lost(): DOMException {
  return new DOMException("Another attempt of this call answered first.", "AbortError");
}
