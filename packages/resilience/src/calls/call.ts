import type { GuardedCall } from "@switchgear/core";
import { withCauses } from "../causes.js";
import { retry } from "../retry/retry.js";
import { type Admission, Attempt } from "./attempt.js";
import { Caller } from "./caller.js";
import { type Ending, type ErrorEnding, isFailure, ownFailure } from "./ending.js";
import type { EnclosingAttempt, GuardState } from "./guard-state.js";
import { type InnerCall, InnerCalls } from "./inner-calls.js";
import type { Waiter } from "./limiter.js";

/** The longest delay that a timer honours. */
const MAX_DELAY_MS = 2 ** 31 - 1;

type Waking = "elapsed" | "aborted" | "closing" | Parameters<Waiter["wake"]>[0];

/** Takes one call through the circuit and the queue, its attempts, and its fallback. */
export class Call implements InnerCall {
  innerCalls: InnerCalls | undefined;

  readonly #guard: GuardState;
  readonly #request: GuardedCall;
  readonly #caller: Caller;
  /** The attempt on the same key whose work made this call, and whose place and trial it shares. */
  #enclosing: EnclosingAttempt | undefined;
  /** The calls of whichever attempt made this one, on any key. */
  readonly #siblings: InnerCalls | undefined;
  #attempts = 0;
  #inFlight = 0;

  constructor(guard: GuardState, request: GuardedCall) {
    const enclosing = request.exempt ? exemption(request.exempt) : guard.nesting.enclosing;
    this.#guard = guard;
    this.#request = request;
    this.#enclosing = enclosing?.working ? enclosing : undefined;
    const { signal, timeoutMs = guard.settings.timeoutMs } = request.options;
    const signals = signal ? [signal] : [];
    if (this.#enclosing) signals.push(this.#enclosing.signal);
    this.#caller = new Caller(timeoutMs, signals);
    this.#siblings = InnerCalls.ofCaller(signals);
  }

  get guard(): object {
    return this.#guard;
  }

  get beganAt(): number {
    return this.#caller.beganAt;
  }

  async run(): Promise<unknown> {
    const { idempotent, fallback } = this.#request.options;
    this.#siblings?.add(this);
    let ending = await this.#attempt(this.beganAt);
    if (idempotent && isRetryable(ending) && !this.#enclosing?.idempotent) {
      ending = await this.#retry(ending);
    }
    this.#siblings?.delete(this);
    this.#record(ending);
    if (!("error" in ending)) return ending.value;
    const recoverable = isFailure(ending) || ending.outcome === "refused";
    if (!fallback || !recoverable || this.#caller.aborted) throw ending.error;
    this.#guard.totals.fallbacks++;
    return fallback(ending.error);
  }

  #attempt(now: number): Ending | Promise<Ending> {
    const { circuit, limiter } = this.#guard;
    const obstacle = this.#obstacle(now);
    if (obstacle) return obstacle;
    // The work that made this call may have ended without waiting for it.
    if (!this.#enclosing?.working) this.#enclosing = undefined;
    const enclosing = this.#enclosing;
    if (enclosing) {
      const refused = circuit.state === "open" && !this.#request.exempt;
      return refused ? this.#refuse() : this.#begin({ enclosing }, now);
    }
    if (!circuit.admits()) return this.#refuse();
    return limiter.take() ? this.#beginInPlace(now) : this.#waitForPlace(now);
  }

  /** What ends a call before an attempt, whatever the state of the key. */
  #obstacle(now: number): Ending | undefined {
    const { aborted } = this.#caller;
    if (aborted) return { outcome: "ignored", error: aborted.reason as unknown };
    return this.#caller.remainingMs(now) > 0 ? undefined : this.#timeOut();
  }

  async #waitForPlace(now: number): Promise<Ending> {
    const guard = this.#guard;
    const { limiter, settings } = guard;
    if (this.#request.closing) return this.#refuse(guard.closing());
    const whyNot = limiter.whyNotWait(now);
    if (whyNot !== undefined) return this.#refuse(guard.overloaded(whyNot));

    const { maxWaitMs } = settings.concurrency;
    const remainingMs = this.#caller.remainingMs(now);
    const waking = await this.#wait(Math.min(maxWaitMs, remainingMs), (wake) =>
      limiter.enqueue({ lateAt: now + remainingMs / 4, wake }, now),
    );
    const woken = performance.now();
    switch (waking) {
      case "placed": {
        const obstacle = this.#obstacle(woken);
        if (obstacle) limiter.release();
        return obstacle ?? this.#beginInPlace(woken);
      }
      case "elapsed":
        if (remainingMs <= maxWaitMs) return this.#timeOut();
        return this.#refuse(guard.overloaded(`no place came free within ${maxWaitMs} ms`));
      case "too late":
        return this.#refuse(guard.overloaded("this one spent a quarter of its time waiting"));
      case "closing":
        return this.#refuse(guard.closing());
      case "aborted":
      case "dismissed":
        return this.#attempt(woken);
    }
  }

  /** Makes an attempt in the place that has been taken for it, if the circuit still allows one. */
  #beginInPlace(now: number): Ending | Promise<Ending> {
    const ticket = this.#guard.circuit.enter();
    if (ticket) return this.#begin({ ticket }, now);
    this.#guard.limiter.release();
    return this.#refuse();
  }

  #begin(admission: Admission, now: number): Promise<Ending> {
    const guard = this.#guard;
    if (this.#attempts++ === 0) guard.budget.noteCall(now);
    else guard.totals.retried++;
    this.#inFlight = guard.limiter.inFlight;
    const attempt = new Attempt(guard, this.#request, this.#caller, admission, this.#attempts);
    this.innerCalls = attempt.innerCalls;
    return attempt.run(now);
  }

  #retry(first: ErrorEnding): Promise<Ending> {
    let latest = first;
    const attempt = async () => {
      const ending = await this.#attempt(performance.now());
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
    if (this.#caller.aborted) return true;
    const now = performance.now();
    const delayMs = Math.max(backoffMs, retryAfterOf(error));
    const fits = delayMs < Math.min(this.#caller.remainingMs(now), MAX_DELAY_MS);
    const allowed = fits && circuit.state === "closed" && !this.#request.closing;
    // After an abort it is the next attempt that ends the call, with the signal's reason.
    return allowed && budget.spend(now) && (await this.#wait(delayMs)) !== "closing";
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
        this.#caller.onAbort(() => wake("aborted")),
        this.#request.onClosing(() => wake("closing")),
        subscribe?.(wake),
      ];
    });
  }

  #refuse(error = this.#guard.circuitOpen()): Ending {
    this.#inFlight = this.#guard.limiter.inFlight;
    return { outcome: "refused", error };
  }

  #timeOut(): Ending {
    return { outcome: "timedOut", error: this.#guard.timeout("call", this.#caller.timeoutMs) };
  }

  #record(ending: Ending): void {
    const { outcome } = ending;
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
      durationMs: performance.now() - this.#caller.beganAt,
      inFlight: this.#inFlight,
    });
  }
}

/** A build or a health check, as an attempt that nothing counts and that makes its own retries. */
function exemption(signal: AbortSignal): EnclosingAttempt {
  const nothing = () => undefined;
  const hooks = { workBegan: nothing, workEnded: nothing, noteFailure: nothing };
  return { working: true, idempotent: true, signal, ...hooks };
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
