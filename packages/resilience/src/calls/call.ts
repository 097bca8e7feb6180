import type { GuardedCall, SwitchgearError } from "@switchgear/core";
import { withCauses } from "../causes.js";
import type { Ticket } from "../circuit/circuit.js";
import { retry } from "../retry/retry.js";
import { Attempt, type AttemptedCall } from "./attempt.js";
import { Caller } from "./caller.js";
import { MAX_DELAY_MS } from "./deadlines.js";
import { type Ending, type ErrorEnding, isFailure, ownFailure } from "./ending.js";
import type { EnclosingAttempt, GuardState } from "./guard-state.js";
import { type InnerCall, InnerCalls } from "./inner-calls.js";
import type { Waiter } from "./limiter.js";

type Waking = "elapsed" | "aborted" | "closing" | Parameters<Waiter["wake"]>[0];

/** Takes one call through the circuit and the queue, its attempts, and its fallback. */
export class Call implements AttemptedCall, InnerCall {
  readonly request: GuardedCall;
  readonly caller: Caller;
  readonly siblings: InnerCalls | undefined;
  innerCalls: InnerCalls | undefined;

  readonly #guard: GuardState;
  /** The attempt on the same key whose work made this call, and whose place and trial it shares. */
  #enclosing: EnclosingAttempt | undefined;
  #attempts = 0;
  #inFlight = 0;
  #lastFailureIsIsolated = false;
  #resolve!: (answer: unknown) => void;
  #resumeRetries: ((ending: Ending) => void) | undefined;

  constructor(guard: GuardState, request: GuardedCall) {
    const enclosing = request.exempt ? exemption(request.exempt) : guard.nesting.enclosing;
    this.#guard = guard;
    this.request = request;
    this.#enclosing = enclosing?.working ? enclosing : undefined;
    const { signal, timeoutMs = guard.settings.timeoutMs } = request.options;
    const enclosingSignal = this.#enclosing?.signal;
    this.caller = new Caller(timeoutMs, signal, enclosingSignal);
    this.siblings = InnerCalls.ofCaller(enclosingSignal ?? signal);
  }

  get guard(): object {
    return this.#guard;
  }

  get beganAt(): number {
    return this.caller.beganAt;
  }

  get mayRetry(): boolean {
    const { idempotent, shouldRetry } = this.request.options;
    return idempotent === true || shouldRetry !== undefined;
  }

  run(): Promise<unknown> {
    const answer = new Promise((resolve) => (this.#resolve = resolve));
    this.siblings?.add(this);
    this.#attempt(this.beganAt);
    return answer;
  }

  countsAgainstKey(error: unknown): boolean {
    const { isIsolated } = this.request.options;
    this.#lastFailureIsIsolated = isIsolated !== undefined && holds(isIsolated, error);
    return !this.#lastFailureIsIsolated;
  }

  attemptEnded(ending: Ending): void {
    if (this.#resumeRetries) return this.#resumeRetries(ending);
    if ("error" in ending) return this.#resolve(this.#recoverLater(ending));
    this.#record(ending);
    this.#resolve(ending.value);
  }

  /** A timer or an abort may have ended the attempt: no retry or fallback runs on their stack. */
  #recoverLater(ending: ErrorEnding): Promise<unknown> {
    return this.caller.inAsyncContext(() => Promise.resolve().then(() => this.#recover(ending)));
  }

  async #recover(first: ErrorEnding): Promise<unknown> {
    const { shouldRetry, fallback } = this.request.options;
    // Retries are the enclosing call's, if it makes any. But it cannot know what `shouldRetry` does.
    const ownsRetries = shouldRetry ? !this.request.exempt : !this.#enclosing?.mayRetry;
    const retries = this.mayRetry && ownsRetries && first.retryable;
    const ending = retries ? await this.#retry(first) : first;
    this.#record(ending);
    if (!("error" in ending)) return ending.value;
    const recoverable = isFailure(ending) || ending.outcome === "refused";
    if (!fallback || !recoverable || this.caller.aborted) throw ending.error;
    this.#guard.totals.fallbacks++;
    return fallback(ending.error);
  }

  /** Leads to one {@link attemptEnded}. A promise for each attempt would slow every call. */
  #attempt(now: number): void {
    const { circuit, limiter } = this.#guard;
    const obstacle = this.#obstacle(now);
    if (obstacle) return this.attemptEnded(obstacle);
    // The work that made this call may have ended without waiting for it.
    if (!this.#enclosing?.working) this.#enclosing = undefined;
    if (this.#enclosing) {
      if (circuit.state === "open" && !this.request.exempt) this.attemptEnded(this.#refuse());
      else this.#begin(undefined, now);
    } else if (!circuit.admits()) this.attemptEnded(this.#refuse());
    else if (limiter.take()) this.#beginInPlace(now);
    else void this.#waitForPlace(now);
  }

  /** What ends a call before an attempt, whatever the state of the key. */
  #obstacle(now: number): Ending | undefined {
    const { aborted } = this.caller;
    if (aborted) return { outcome: "ignored", error: aborted.reason as unknown };
    return this.caller.remainingMs(now) > 0 ? undefined : this.#timeOut();
  }

  async #waitForPlace(now: number): Promise<void> {
    const guard = this.#guard;
    const { limiter, settings } = guard;
    const refuse = (error: SwitchgearError) => this.attemptEnded(this.#refuse(error));
    if (this.request.closing) return refuse(guard.closing());
    const whyNot = limiter.whyNotWait(now);
    if (whyNot !== undefined) return refuse(guard.overloaded(whyNot));

    const { maxWaitMs } = settings.concurrency;
    const remainingMs = this.caller.remainingMs(now);
    const waking = await this.#wait(Math.min(maxWaitMs, remainingMs), (wake) =>
      limiter.enqueue({ lateAt: now + remainingMs / 4, wake }, now),
    );
    const woken = performance.now();
    switch (waking) {
      case "placed": {
        const obstacle = this.#obstacle(woken);
        if (!obstacle) return this.#beginInPlace(woken);
        limiter.release();
        return this.attemptEnded(obstacle);
      }
      case "elapsed":
        if (remainingMs <= maxWaitMs) return this.attemptEnded(this.#timeOut());
        return refuse(guard.overloaded(`no place came free within ${maxWaitMs} ms`));
      case "too late":
        return refuse(guard.overloaded("this one spent a quarter of its time waiting"));
      case "closing":
        return refuse(guard.closing());
      case "aborted":
      case "dismissed":
        return this.#attempt(woken);
    }
  }

  /** Makes an attempt in the place that has been taken for it, if the circuit still allows one. */
  #beginInPlace(now: number): void {
    const ticket = this.#guard.circuit.enter();
    if (ticket) return this.#begin(ticket, now);
    this.#guard.limiter.release();
    this.attemptEnded(this.#refuse());
  }

  #begin(ticket: Ticket | undefined, now: number): void {
    const guard = this.#guard;
    if (this.#attempts++ === 0) guard.budget.noteCall(now);
    else guard.totals.retried++;
    this.#inFlight = guard.limiter.inFlight;
    const attempt = new Attempt(guard, this, ticket, this.#enclosing, this.#attempts);
    this.innerCalls = attempt.innerCalls;
    attempt.run(now);
  }

  #retry(first: ErrorEnding): Promise<Ending> {
    let latest = first;
    const attempt = async () => {
      const ending = await new Promise<Ending>((resolve) => {
        this.#resumeRetries = resolve;
        this.#attempt(performance.now());
      });
      // The caller learns more from what went wrong than from the refusal to try again.
      if (ending.outcome === "refused") return { ...latest, retryable: false };
      if (isRetryable(ending)) latest = ending;
      return ending;
    };
    const backOff = (_: Ending, __: number, ms: number) => this.#backOff(latest.error, ms);
    return retry<Ending>(first, { attempt, isRetryable, backOff }, this.#guard.settings.retry);
  }

  async #backOff(error: unknown, backoffMs: number): Promise<boolean> {
    const { circuit, budget } = this.#guard;
    if (this.caller.aborted) return true;
    const now = performance.now();
    const delayMs = Math.max(backoffMs, retryAfterOf(error));
    const fits = delayMs < Math.min(this.caller.remainingMs(now), MAX_DELAY_MS);
    const allowed = fits && circuit.state === "closed" && !this.request.closing;
    const { shouldRetry } = this.request.options;
    if (!allowed || (shouldRetry && !holds(shouldRetry, error))) return false;
    if (!this.#lastFailureIsIsolated && !budget.spend(now)) return false;
    // After an abort it is the next attempt that ends the call, with the signal's reason.
    return (await this.#wait(delayMs)) !== "closing";
  }

  /** Waits for `ms`, an abort, closing, or whatever `subscribe` adds to those. */
  #wait(ms: number, subscribe?: (wake: (how: Waking) => void) => () => void): Promise<Waking> {
    return new Promise((resolve) => {
      const wake = (how: Waking) => {
        clearTimeout(timer);
        for (const stop of stops) stop?.();
        resolve(how);
      };
      const timer = setTimeout(wake, Math.ceil(ms), "elapsed");
      const stops = [
        this.caller.onAbort(() => wake("aborted")),
        this.request.onClosing(() => wake("closing")),
        subscribe?.(wake),
      ];
    });
  }

  #refuse(error = this.#guard.circuitOpen()): Ending {
    this.#inFlight = this.#guard.limiter.inFlight;
    return { outcome: "refused", error };
  }

  #timeOut(): Ending {
    return { outcome: "timedOut", error: this.#guard.timeout("call", this.caller.timeoutMs) };
  }

  #record(ending: Ending): void {
    const { outcome } = ending;
    this.siblings?.delete(this);
    if (this.#enclosing) {
      const failure = ownFailure(ending);
      if (failure) this.#enclosing.noteFailure(failure.error);
      return;
    }
    const { totals, blame, host } = this.#guard;
    totals[outcome]++;
    if ("error" in ending && outcome !== "ignored") blame.claim(ending.error);
    host.observer?.({
      key: host.key,
      outcome,
      durationMs: this.caller.elapsedMs(),
      inFlight: this.#inFlight,
    });
  }
}

/** A build or a health check, as an attempt that nothing counts and that makes its own retries. */
function exemption(signal: AbortSignal): EnclosingAttempt {
  const nothing = () => undefined;
  const hooks = { workBegan: nothing, workEnded: nothing, noteFailure: nothing };
  return { working: true, mayRetry: true, signal, ...hooks };
}

/** A throw is a no: the caller learns more from the work's error than from that one. */
function holds(test: (error: unknown) => boolean, error: unknown): boolean {
  try {
    return test(error) === true;
  } catch {
    return false;
  }
}

function isRetryable(ending: Ending): ending is ErrorEnding {
  return "error" in ending && ending.retryable === true;
}

function retryAfterOf(error: unknown): number {
  for (const { retryAfterMs } of withCauses(error) as { retryAfterMs?: unknown }[]) {
    if (typeof retryAfterMs === "number" && retryAfterMs > 0) return retryAfterMs;
  }
  return 0;
}
