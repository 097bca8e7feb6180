import { SwitchgearError } from "@switchgear/core";
import { holds } from "../../causes.js";
import { isSignalTimeout } from "../../unavailable.js";
import type { Call } from "../call.js";
import { isFailure, type Partition, type Threw } from "../ending.js";
import type { CallSettings } from "../settings.js";
import { Blame } from "./blame.js";
import type { MissedDeadline } from "./deadlines.js";
import type { InnerResults } from "./inner-results.js";
import { LatestSuccesses, type Wait } from "./latest-successes.js";
import { stalledSince } from "./stalls.js";

/** The work of an attempt, as far as judging it needs. */
export interface JudgedWork {
  readonly call: Call;
  readonly serial: number;
  readonly partition: Partition;
  readonly beganAt: number;
  readonly stallMark: number;
  /** Present if the work made calls. */
  readonly innerResults: InnerResults | undefined;
}

/** How work ended with an error, and whether the dependency is to blame for that. */
export interface Judgement {
  readonly ending: Threw;
  readonly blamed: boolean;
}

/** Decides, for each way in which one key's work can end badly, whose fault that is. */
export class Judge {
  readonly #blame: Blame;
  readonly #successes = new LatestSuccesses();
  readonly #isThrottled: (error: unknown) => boolean;

  constructor(key: string, { isFailure, rate }: CallSettings) {
    this.#blame = new Blame(key, isFailure);
    this.#isThrottled = rate?.isThrottled ?? (() => false);
  }

  /** Learns how long the dependency takes. A health check's ping would make it seem too quick. */
  succeeded({ call, partition, beganAt, stallMark }: JudgedWork, now: number): void {
    if (!call.request.exempt)
      this.#successes.add(partition, now - beganAt - stalledSince(stallMark, now));
  }

  threw(work: JudgedWork, error: unknown): Judgement {
    const finding = this.#blame.judge(error, work.serial);
    if (finding === "other key failed" || finding === "ignored") {
      const otherKeyFailed = finding !== "ignored";
      return { ending: { ok: false, outcome: "ignored", error, otherKeyFailed }, blamed: false };
    }
    const failed = isFailure({ outcome: finding });
    const judgedAlready = (work.call.host?.inner ?? work.innerResults)?.explains(error) === true;
    const throttled = !judgedAlready && finding !== "refused" && holds(this.#isThrottled, error);
    return {
      ending: { ok: false, outcome: finding, error, retryable: failed, throttled },
      blamed: failed && !judgedAlready && !throttled,
    };
  }

  missedDeadline(work: JudgedWork, missed: MissedDeadline, of: "call" | "attempt"): Judgement {
    const excused = awaitedOtherKey(work, halfTimeOf(missed));
    const limit = of === "attempt" ? "key" : limitOf(work, missed);
    const retryable = of === "attempt" && !excused;
    return {
      ending: { ok: false, outcome: "timedOut", error: missed.error, retryable },
      blamed: !excused && this.#wasLong(work, limit, missed.dueAt),
    };
  }

  aborted(work: JudgedWork, reason: unknown): Judgement {
    const outer = missedAround(work.call, reason);
    // An outer call's deadline is this call's too, if this is where most of its time went.
    if (outer && work.call.beganAt <= halfTimeOf(outer))
      return this.missedDeadline(work, outer, "call");

    let blamed = false;
    if (holds(isTimeout, reason)) {
      const halfTime = (work.beganAt + performance.now()) / 2;
      blamed = !awaitedOtherKey(work, halfTime) && this.#wasLong(work, "inherited", outer?.dueAt);
      this.#blame.claim(reason, true);
    }
    return {
      ending: { ok: false, outcome: blamed ? "timedOut" : "ignored", error: reason },
      blamed,
    };
  }

  #wasLong(work: JudgedWork, limit: Wait["limit"], dueAt: number | undefined): boolean {
    const now = performance.now();
    const lateMs = now - (dueAt ?? now);
    return this.#successes.isLong({
      limit,
      partition: work.partition,
      // A test may fake the timers and not the clock, which then seems to be short of the deadline.
      waitedMs: now - Math.min(lateMs, 0) - work.beganAt,
      stalledMs: Math.max(stalledSince(work.stallMark, now), lateMs),
    });
  }
}

function halfTimeOf({ dueAt, limitMs }: MissedDeadline): number {
  return dueAt - limitMs / 2;
}

/** Work that began late, after a queue or a backoff, was cut short even by the key's own deadline. */
function limitOf({ call, beganAt }: JudgedWork, missed: MissedDeadline): Wait["limit"] {
  const hadUsualTime = missed.limitMs >= call.usualTimeoutMs && beganAt <= halfTimeOf(missed);
  return hadUsualTime ? "key" : "timeoutMs";
}

function awaitedOtherKey({ innerResults }: JudgedWork, since: number): boolean {
  return innerResults?.awaitsOtherKeySince(since) === true;
}

/** The deadline of an enclosing attempt that `reason` is the error of. */
function missedAround(call: Call, reason: unknown): MissedDeadline | undefined {
  for (let attempt = call.enclosing; attempt; attempt = attempt.call.enclosing) {
    if (attempt.missed && attempt.missed.error === reason) return attempt.missed;
  }
  return undefined;
}

function isTimeout(reason: unknown): boolean {
  return reason instanceof SwitchgearError ? reason.code === "TIMEOUT" : isSignalTimeout(reason);
}
