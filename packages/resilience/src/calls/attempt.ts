import type { CallLease, GuardedCall, Result } from "@switchgear/core";
import type { Ticket, Verdict } from "../circuit/circuit.js";
import type { Sample } from "./adaptive-limit.js";
import type { Caller } from "./caller.js";
import { Context } from "./context.js";
import type { Deadline, Expiring } from "./deadlines.js";
import { type Ending, type ErrorEnding, isFailure, ownFailure } from "./ending.js";
import type { EnclosingAttempt, GuardState } from "./guard-state.js";
import { InnerCalls } from "./inner-calls.js";
import type { Work } from "./nesting.js";

/** For each missed deadline's error, the middle of the time that its attempt had. */
const halfTimes = new WeakMap<object, number>();

/**
 * | Stage       | The caller        | The lease | The place |
 * | ----------- | ----------------- | --------- | --------- |
 * | `leasing`   | waits for a build | not yet   | held      |
 * | `working`   | waits             | held      | held      |
 * | `lingering` | has its answer    | held      | held      |
 * | `overdue`   | has its answer    | given up  | held      |
 * | `ended`     | has its answer    | released  | free      |
 */
type Stage = "leasing" | "working" | "lingering" | "overdue" | "ended";

/** A call, as its attempts see it. */
export interface AttemptedCall {
  readonly request: GuardedCall;
  readonly caller: Caller;
  readonly mayRetry: boolean;
  /** The calls of whichever attempt made this one, on any key. */
  readonly siblings: InnerCalls | undefined;
  /** Asked once of each attempt that fails. */
  countsAgainstKey(error: unknown): boolean;
  /** Each attempt calls it once, when the caller need wait for that attempt no longer. */
  attemptEnded(ending: Ending): void;
}

/** One run of a call's work. It can outlast the call, if the work ignores its signal. */
export class Attempt implements EnclosingAttempt, Expiring, Work {
  readonly innerCalls = new InnerCalls();

  readonly #guard: GuardState;
  readonly #call: AttemptedCall;
  /** An attempt has a place and a ticket, or shares those of the enclosing one whose work made it. */
  readonly #ticket: Ticket | undefined;
  readonly #enclosing: EnclosingAttempt | undefined;
  readonly #context: Context;
  #stage: Stage = "leasing";
  /** How much is still running: its own work, and that of the attempts that it encloses. */
  #unfinished = 0;
  #deadline: Deadline | undefined;
  #deadlineOf: "call" | "attempt" = "call";
  #stopListening: (() => void) | undefined;
  #lease: CallLease | undefined;
  /** Whether its instance had a successor as the work began. */
  #superseded = false;
  #sample: Sample | undefined;
  #hiddenFailure: { error: unknown } | undefined;
  #freeOverduePlace: (() => void) | undefined;

  constructor(
    guard: GuardState,
    call: AttemptedCall,
    ticket: Ticket | undefined,
    enclosing: EnclosingAttempt | undefined,
    number: number,
  ) {
    this.#guard = guard;
    this.#call = call;
    this.#ticket = ticket;
    this.#enclosing = enclosing;
    this.#context = new Context(number, this.innerCalls);
  }

  get working(): boolean {
    return this.#stage === "working";
  }

  get mayRetry(): boolean {
    return this.#call.mayRetry;
  }

  get signal(): AbortSignal {
    return this.#context.signal;
  }

  noteFailure(error: unknown): void {
    this.#hiddenFailure = { error };
  }

  workBegan(): void {
    this.#unfinished++;
    this.#enclosing?.workBegan();
  }

  workEnded(): Promise<void> | undefined {
    const released = --this.#unfinished === 0 ? this.#end() : undefined;
    void this.#enclosing?.workEnded();
    return released;
  }

  run(now: number): void {
    if (this.#call.caller.canAbort) this.#listenForAbort();
    let lease;
    try {
      lease = this.#call.request.lease(this.#context);
    } catch (error) {
      return this.#giveUp({ outcome: "ignored", error });
    }
    if (lease instanceof Promise) this.#awaitLease(lease, now);
    else this.#work(lease, now);
  }

  runWork(): unknown {
    return this.innerCalls.during(this.#lease!, this.#context);
  }

  expire(): void {
    this.#call.caller.inAsyncContext(() => this.#missDeadline());
  }

  /** A method allocates for its closures even if it makes none, so the rare ones have their own. */
  #listenForAbort(): void {
    const { caller } = this.#call;
    this.#stopListening = caller.onAbort(() => this.#abort(caller.aborted?.reason));
  }

  #awaitLease(lease: Promise<Result<CallLease>>, now: number): void {
    if (this.#stage === "leasing") this.#expireIn(this.#call.caller.remainingMs(now), now, "call");
    lease.then(
      (result) => {
        if (result.ok) this.#work(result.value, performance.now());
        else this.#giveUp({ outcome: "refused", error: result.error });
      },
      (error: unknown) => this.#giveUp({ outcome: "ignored", error }),
    );
  }

  #work(lease: CallLease, now: number): void {
    if (this.#stage !== "leasing") return void lease.release();
    const { settings, limiter, nesting, blame } = this.#guard;
    const ticket = this.#ticket;
    this.#stage = "working";
    this.#lease = lease;
    this.#superseded = lease.superseded;
    const remainingMs = this.#call.caller.remainingMs(now);
    if (settings.attemptTimeoutMs < remainingMs)
      this.#expireIn(settings.attemptTimeoutMs, now, "attempt");
    else this.#expireIn(remainingMs, now, "call");
    if (ticket && limiter.adaptive) {
      const limitMs = Math.min(settings.attemptTimeoutMs, this.#call.caller.timeoutMs);
      this.#sample = { beganAt: now, inFlight: limiter.inFlight, limitMs };
    }

    const began = blame.now();
    const returned = (value: unknown) => this.#finish({ outcome: "succeeded", value });
    const threw = (error: unknown) => {
      const outcome = this.working ? blame.outcomeOf(error, began) : "ignored";
      this.#finish({ outcome, error, retryable: isFailure({ outcome }) });
    };
    this.workBegan();
    try {
      const follow = this.#call.request.mayNest || ticket?.state === "half-open";
      Promise.resolve(ticket ? nesting.run(this, follow) : this.runWork()).then(returned, threw);
    } catch (error) {
      threw(error);
    }
  }

  /** Its own work has ended, perhaps long after the caller was answered. */
  #finish(ending: Ending): void {
    if (!this.working) return void this.workEnded();
    this.#conclude(ending);
    const released = this.workEnded();
    if (released) this.#answerAfter(released, ending);
    else this.#call.attemptEnded(ending);
  }

  #answerAfter(released: Promise<void>, ending: Ending): void {
    released.then(
      () => this.#call.attemptEnded(ending),
      (error: unknown) => this.#call.attemptEnded({ outcome: "ignored", error }),
    );
  }

  /** An outer call's deadline is this one's too, if this is where most of its time went. */
  #abort(reason: unknown): void {
    const halfTime = halfTimes.get(reason as object) ?? -Infinity;
    if (this.#call.caller.beganAt <= halfTime) this.#timeOut(reason, halfTime, false);
    else this.#giveUp({ outcome: "ignored", error: reason });
  }

  #timeOut(error: unknown, halfTime: number, retryable: boolean): void {
    const excused = this.innerCalls.awaitAnotherKey(this.#guard, halfTime);
    this.#giveUp({ outcome: "timedOut", error, retryable: retryable && !excused, excused });
  }

  /** Answers a caller who is still waiting. Work that has begun keeps its deadline. */
  #giveUp(ending: ErrorEnding): void {
    const stage = this.#stage;
    if (stage !== "leasing" && stage !== "working") return;
    this.#conclude(ending);
    if (stage === "leasing") void this.#end();
    this.#call.attemptEnded(ending);
    Context.abort(this.#context, ending.error);
  }

  #expireIn(ms: number, now: number, what: "call" | "attempt"): void {
    this.#deadline?.cancel();
    this.#deadlineOf = what;
    if (ms === Infinity) return;
    const outer = this.#call.siblings?.outerDeadline;
    this.#deadline = this.#guard.deadlines.set(this, now, ms, outer);
    this.innerCalls.outerDeadline = this.#deadline;
  }

  #missDeadline(): void {
    const what = this.#deadlineOf;
    const { settings, limiter } = this.#guard;
    const lease = this.#lease;
    const limitMs = what === "call" ? this.#call.caller.timeoutMs : settings.attemptTimeoutMs;
    const error = this.#guard.timeout(what, limitMs);
    const halfTime = performance.now() - limitMs / 2;
    halfTimes.set(error, halfTime);
    this.#timeOut(error, halfTime, what === "attempt");
    if (lease === undefined) return;

    this.#stage = "overdue";
    lease.abandon();
    if (!this.#ticket) return;
    this.#freeOverduePlace = limiter.keepOverdue(() => {
      const stuck =
        "Every place is held by a call that is past its deadline and ignores its signal.";
      lease.invalidate(new Error(stuck, { cause: error }));
    });
  }

  /** Tells the circuit and the adaptive limit, once, as the caller's wait for this attempt ends. */
  #conclude(ending: Ending): void {
    const { circuit, nesting, limiter } = this.#guard;
    const timedOut = ending.outcome === "timedOut";
    this.#stage = "lingering";
    this.#stopListening?.();
    nesting.forget(this);
    const failure = ownFailure(ending) ?? this.#hiddenFailure;
    let verdict: Verdict = "inconclusive";
    if (this.#lease && failure) {
      if (this.#call.countsAgainstKey(failure.error)) verdict = "failed";
    } else if (ending.outcome === "succeeded") verdict = "succeeded";

    if (this.#sample && (timedOut || verdict === "succeeded")) {
      // The guard itself let too many in, which is no reason to shut out the right number.
      if (timedOut && limiter.adaptive?.overshot(this.#sample)) verdict = "inconclusive";
      limiter.adaptive?.add(this.#sample, timedOut);
    }
    // A dead instance that somebody has kept must not shut out its successor. If this was a trial,
    // it stays spent, so that such calls cannot all pass for trials.
    if (this.#superseded && verdict === "failed") return;
    if (this.#ticket) circuit.leave(this.#ticket, verdict, failure?.error);
  }

  /** Gives back whatever it still holds. Returns a promise if that disposes something. */
  #end(): Promise<void> | undefined {
    const stage = this.#stage;
    this.#stage = "ended";
    if (stage === "ended") return undefined;
    if (stage === "overdue") return void this.#freeOverduePlace?.();
    this.#deadline?.cancel();
    if (this.#ticket) this.#guard.limiter.release();
    return this.#lease?.release();
  }
}
