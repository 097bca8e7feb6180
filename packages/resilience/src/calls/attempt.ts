import type { CallLease, GuardedCall } from "@switchgear/core";
import type { Ticket, Verdict } from "../circuit/circuit.js";
import type { Sample } from "./adaptive-limit.js";
import type { Caller } from "./caller.js";
import { Context } from "./context.js";
import { type Ending, type ErrorEnding, isFailure, ownFailure } from "./ending.js";
import type { EnclosingAttempt, GuardState } from "./guard-state.js";
import { InnerCalls } from "./inner-calls.js";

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

/** An attempt has a place and the circuit's ticket, or shares those of the one whose work made it. */
export type Admission = { ticket: Ticket } | { enclosing: EnclosingAttempt };

/** One run of a call's work. It can outlast the call, if the work ignores its signal. */
export class Attempt implements EnclosingAttempt {
  readonly innerCalls = new InnerCalls();

  readonly #guard: GuardState;
  readonly #request: GuardedCall;
  readonly #caller: Caller;
  readonly #ticket: Ticket | undefined;
  readonly #enclosing: EnclosingAttempt | undefined;
  readonly #context: Context;
  #stage: Stage = "leasing";
  /** How much is still running: its own work, and that of the attempts that it encloses. */
  #unfinished = 0;
  #settle!: (ending: Ending | Promise<Ending>) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #stopListening: (() => void) | undefined;
  #lease: CallLease | undefined;
  /** Whether its instance had a successor as the work began. */
  #superseded = false;
  #sample: Sample | undefined;
  #hiddenFailure: { error: unknown } | undefined;
  #freeOverduePlace: (() => void) | undefined;

  constructor(
    guard: GuardState,
    request: GuardedCall,
    caller: Caller,
    admission: Admission,
    number: number,
  ) {
    this.#guard = guard;
    this.#request = request;
    this.#caller = caller;
    if ("ticket" in admission) this.#ticket = admission.ticket;
    else this.#enclosing = admission.enclosing;
    this.#context = new Context(number, this.innerCalls);
  }

  get working(): boolean {
    return this.#stage === "working";
  }

  get idempotent(): boolean {
    return this.#request.options.idempotent === true;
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

  /** Never rejects. */
  run(now: number): Promise<Ending> {
    return new Promise((settle) => {
      const caller = this.#caller;
      this.#settle = settle;
      this.#stopListening = caller.onAbort(() => this.#abort(caller.aborted?.reason));
      const lease = this.#request.lease(this.#context);
      if (!(lease instanceof Promise)) return this.#work(lease, now);

      if (this.#stage === "leasing") this.#expireIn(caller.remainingMs(now), "call");
      lease.then(
        (result) => {
          if (result.ok) this.#work(result.value, performance.now());
          else this.#giveUp({ outcome: "refused", error: result.error });
        },
        (error: unknown) => this.#giveUp({ outcome: "ignored", error }),
      );
    });
  }

  #work(lease: CallLease, now: number): void {
    if (this.#stage !== "leasing") return void lease.release();
    const { settings, limiter, nesting, blame } = this.#guard;
    const ticket = this.#ticket;
    this.#stage = "working";
    this.#lease = lease;
    this.#superseded = lease.superseded;
    const remainingMs = this.#caller.remainingMs(now);
    if (settings.attemptTimeoutMs < remainingMs)
      this.#expireIn(settings.attemptTimeoutMs, "attempt");
    else this.#expireIn(remainingMs, "call");
    if (ticket && limiter.adaptive) {
      const limitMs = Math.min(settings.attemptTimeoutMs, this.#caller.timeoutMs);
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
      const run = () => this.innerCalls.during(() => lease.run(this.#context));
      const follow = this.#request.mayNest || ticket?.state === "half-open";
      Promise.resolve(ticket ? nesting.run(this, follow, run) : run()).then(returned, threw);
    } catch (error) {
      threw(error);
    }
  }

  /** Its own work has ended, perhaps long after the caller was answered. */
  #finish(ending: Ending): void {
    if (this.working) this.#conclude(ending);
    const released = this.workEnded();
    this.#settle(released ? released.then(() => ending) : ending);
  }

  /** An outer call's deadline is this one's too, if this is where most of its time went. */
  #abort(reason: unknown): void {
    const halfTime = halfTimes.get(reason as object) ?? -Infinity;
    if (this.#caller.beganAt <= halfTime) this.#timeOut(reason, halfTime, false);
    else this.#giveUp({ outcome: "ignored", error: reason });
  }

  #timeOut(error: unknown, halfTime: number, retryable: boolean): void {
    const excused = this.innerCalls.awaitAnotherKey(this.#guard, halfTime);
    this.#giveUp({ outcome: "timedOut", error, retryable: retryable && !excused, excused });
  }

  /** Answers a caller who is still waiting. Work that has begun keeps its timer. */
  #giveUp(ending: ErrorEnding): void {
    const stage = this.#stage;
    if (stage !== "leasing" && stage !== "working") return;
    this.#conclude(ending);
    if (stage === "leasing") void this.#end();
    this.#settle(ending);
    Context.abort(this.#context, ending.error);
  }

  #expireIn(ms: number, what: "call" | "attempt"): void {
    clearTimeout(this.#timer);
    if (ms !== Infinity) this.#timer = setTimeout(() => this.#expire(what), Math.ceil(ms));
  }

  #expire(what: "call" | "attempt"): void {
    const { settings, limiter } = this.#guard;
    const lease = this.#lease;
    const limitMs = what === "call" ? this.#caller.timeoutMs : settings.attemptTimeoutMs;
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
    if (this.#lease && failure) verdict = "failed";
    else if (ending.outcome === "succeeded") verdict = "succeeded";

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
    clearTimeout(this.#timer);
    if (this.#ticket) this.#guard.limiter.release();
    return this.#lease?.release();
  }
}
