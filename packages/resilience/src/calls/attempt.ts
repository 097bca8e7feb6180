import type { CallContext, CallLease, GuardedCall } from "@switchgear/core";
import type { Ticket, Verdict } from "../circuit/circuit.js";
import type { Timing } from "./adaptive-limit.js";
import type { Deadline } from "./deadline.js";
import { type Ending, isFailure } from "./ending.js";
import type { EnclosingAttempt, GuardState } from "./guard-state.js";
import { onAbort } from "./on-abort.js";

/** A signal takes longer to make than the rest of a call, so it is made when it is first needed. */
class Context implements CallContext {
  #controller: AbortController | undefined;

  constructor(readonly attempt: number) {}

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  static abort(context: Context, reason: unknown): void {
    (context.#controller ??= new AbortController()).abort(reason);
  }
}

/**
 * | Stage     | The caller        | The lease | The place |
 * | --------- | ----------------- | --------- | --------- |
 * | `leasing` | waits for a build | not yet   | held      |
 * | `working` | waits             | held      | held      |
 * | `aborted` | has left          | held      | held      |
 * | `overdue` | has left          | given up  | held      |
 * | `ended`   | has left          | released  | free      |
 */
type Stage = "leasing" | "working" | "aborted" | "overdue" | "ended";

/** One run of a call's work. It can outlast the call, if the work ignores its signal. */
export class Attempt implements EnclosingAttempt {
  readonly #guard: GuardState;
  readonly #request: GuardedCall;
  readonly #deadline: Deadline;
  /** Absent for a call made by another attempt's work. That also has no place of its own. */
  readonly #ticket: Ticket | undefined;
  readonly #context: Context;
  #stage: Stage = "leasing";
  #settle!: (ending: Ending | Promise<Ending>) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #stopListening: (() => void) | undefined;
  #lease: CallLease | undefined;
  /** Whether its outcome says something about the key's current instance. */
  #counts = false;
  #timing: Timing | undefined;
  #hiddenFailure: { error: unknown } | undefined;
  #freeOverduePlace: (() => void) | undefined;

  constructor(
    guard: GuardState,
    request: GuardedCall,
    deadline: Deadline,
    ticket: Ticket | undefined,
    number: number,
  ) {
    this.#guard = guard;
    this.#request = request;
    this.#deadline = deadline;
    this.#ticket = ticket;
    this.#context = new Context(number);
  }

  get working(): boolean {
    return this.#stage === "working";
  }

  get idempotent(): boolean {
    return this.#request.options.idempotent === true;
  }

  noteFailure(error: unknown): void {
    this.#hiddenFailure = { error };
  }

  /** Never rejects. */
  run(now: number): Promise<Ending> {
    return new Promise((settle) => {
      this.#settle = settle;
      const { signal } = this.#request.options;
      const lease = this.#request.lease(this.#context);
      if (signal) this.#stopListening = onAbort(signal, () => this.#abort(signal.reason));
      if (!(lease instanceof Promise)) return this.#work(lease, now);

      this.#expireIn(this.#deadline.remainingMs(now), "call");
      lease.then(
        (result) => {
          if (result.ok) this.#work(result.value, performance.now());
          else this.#endUnworked({ outcome: "refused", error: result.error });
        },
        (error: unknown) => this.#endUnworked({ outcome: "ignored", error }),
      );
      // The constructor may have aborted it before anybody listened.
      if (signal?.aborted) this.#abort(signal.reason);
    });
  }

  #work(lease: CallLease, now: number): void {
    if (this.#stage !== "leasing") return void lease.release();
    const { settings, limiter, nesting, blame } = this.#guard;
    const ticket = this.#ticket;
    this.#stage = "working";
    this.#lease = lease;
    this.#counts = !lease.retired;
    this.#timing = ticket && limiter.time();
    const remainingMs = this.#deadline.remainingMs(now);
    if (settings.attemptTimeoutMs < remainingMs)
      this.#expireIn(settings.attemptTimeoutMs, "attempt");
    else this.#expireIn(remainingMs, "call");

    const began = blame.now();
    const threw = (error: unknown) => {
      const outcome = this.working ? blame.outcomeOf(error, began) : "ignored";
      this.#workEnded({
        outcome,
        error,
        retryable: outcome === "failed" || outcome === "timedOut",
      });
    };
    try {
      const run = () => lease.run(this.#context);
      const follow = this.#request.mayNest || ticket?.state === "half-open";
      Promise.resolve(ticket ? nesting.run(this, follow, run) : run()).then(
        (value) => this.#workEnded({ outcome: "succeeded", value }),
        threw,
      );
    } catch (error) {
      threw(error);
    }
  }

  #workEnded(ending: Ending): void {
    const stage = this.#stage;
    this.#stage = "ended";
    if (stage === "overdue") return this.#freeOverduePlace?.();
    clearTimeout(this.#timer);
    if (stage === "working") this.#conclude(ending);
    this.#freePlace();
    const released = this.#lease?.release();
    this.#settle(released ? released.then(() => ending) : ending);
  }

  /** Ends an attempt that never got an instance to work on. */
  #endUnworked(ending: Ending): void {
    if (this.#stage !== "leasing") return;
    this.#stage = "ended";
    clearTimeout(this.#timer);
    this.#conclude(ending);
    this.#freePlace();
    this.#settle(ending);
  }

  /** The timer stays, to end the lease of work that goes on. */
  #abort(reason: unknown): void {
    this.#giveUp({ outcome: "ignored", error: reason }, "aborted");
  }

  #expireIn(ms: number, what: "call" | "attempt"): void {
    clearTimeout(this.#timer);
    if (ms !== Infinity) this.#timer = setTimeout(() => this.#expire(what), Math.ceil(ms));
  }

  #expire(what: "call" | "attempt"): void {
    const { settings, limiter } = this.#guard;
    const lease = this.#lease;
    const limitMs = what === "call" ? this.#deadline.timeoutMs : settings.attemptTimeoutMs;
    const error = this.#guard.timeout(what, limitMs);
    this.#giveUp({ outcome: "timedOut", error, retryable: what === "attempt" }, "overdue");
    if (lease === undefined) return;

    this.#stage = "overdue";
    lease.abandon();
    if (!this.#ticket) return;
    this.#freeOverduePlace = limiter.keepOverdue(() => {
      const stuck = `Every place is held by a call that is past its deadline and ignores its signal.`;
      lease.invalidate(new Error(stuck, { cause: error }));
    });
  }

  /** Answers the caller, if it is still there, without waiting for the build or the work. */
  #giveUp(ending: Ending & { error: unknown }, stage: "aborted" | "overdue"): void {
    if (this.#stage === "working") {
      this.#stage = stage;
      this.#conclude(ending);
      this.#settle(ending);
    } else this.#endUnworked(ending);
    Context.abort(this.#context, ending.error);
  }

  /** Tells the circuit and the adaptive limit, once, as the caller's wait for this attempt ends. */
  #conclude(ending: Ending): void {
    const { circuit, nesting } = this.#guard;
    const { outcome } = ending;
    this.#stopListening?.();
    nesting.forget(this);
    const failure = isFailure(ending) ? (ending as { error: unknown }) : this.#hiddenFailure;
    let verdict: Verdict = "inconclusive";
    if (this.#counts && failure) verdict = "failed";
    else if (this.#counts && outcome === "succeeded") verdict = "succeeded";
    if (outcome === "timedOut") this.#timing?.("timedOut");
    else this.#timing?.(verdict === "succeeded" ? "answered" : "unusable");
    if (this.#ticket) circuit.leave(this.#ticket, verdict, failure?.error);
  }

  #freePlace(): void {
    if (this.#ticket) this.#guard.limiter.release();
  }
}
