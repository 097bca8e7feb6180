import { AsyncResource } from "node:async_hooks";
import type { GuardedCall, GuardHost } from "@switchgear/core";
import { listen } from "./abort-listeners.js";
import { MAX_DELAY_MS } from "./attempt/deadlines.js";
import { type Enclosing, findEnclosing, findHost, type LinkedCall } from "./enclosing.js";
import { type Partition, type Threw, unsent } from "./ending.js";
import { timeout } from "./errors.js";

/** What can end any wait of a call. */
export type Waking = "elapsed" | "aborted" | "closing";

/** What all the attempts of one call share: who waits for it, for how long, and within what. */
export class Call implements LinkedCall {
  /** The global is a getter, and so is read once. An import would escape a test's fake clock. */
  readonly clock = performance;
  readonly beganAt = this.clock.now();
  declare readonly guard: GuardHost;
  declare readonly request: GuardedCall;
  declare readonly partition: Partition;
  /** The deadline that this dependency is usually given. `Infinity` is none. */
  declare readonly usualTimeoutMs: number;
  declare readonly timeoutMs: number;
  /** The attempt whose work made this call. */
  declare readonly enclosing: Enclosing | undefined;
  /** The enclosing attempt on this same key, whose place and trial this call shares. */
  declare host: Enclosing | undefined;
  attempts = 0;
  /** The key's attempts in flight as this call's last one began or was refused. */
  inFlight = 0;

  readonly #asyncContext = new AsyncResource("SwitchgearCall");
  readonly #signal: AbortSignal | undefined;
  /** The signal of the host, or of the constructor or health check that made the call. */
  readonly #ownerSignal: AbortSignal | undefined;

  constructor(guard: GuardHost, request: GuardedCall, policyTimeoutMs: number) {
    const { options, exempt } = request;
    this.guard = guard;
    this.request = request;
    this.partition = options.partition;
    this.usualTimeoutMs = options.defaultTimeoutMs ?? policyTimeoutMs;
    this.timeoutMs = options.timeoutMs ?? this.usualTimeoutMs;
    this.#signal = options.signal;
    this.enclosing = findEnclosing(this.#signal);
    this.host = exempt ? undefined : findHost(guard, this.enclosing);
    this.#ownerSignal = exempt ?? this.host?.signal;
  }

  get mayRetry(): boolean {
    const { idempotent, shouldRetry } = this.request.options;
    return idempotent === true || shouldRetry !== undefined;
  }

  remainingMs(now: number): number {
    return this.timeoutMs - (now - this.beganAt);
  }

  get canAbort(): boolean {
    return this.#signal !== undefined || this.#ownerSignal !== undefined;
  }

  /** The signal that has aborted, if one has. */
  get aborted(): AbortSignal | undefined {
    if (this.#signal?.aborted) return this.#signal;
    return this.#ownerSignal?.aborted ? this.#ownerSignal : undefined;
  }

  /** The ending of a call whose caller has gone or has no time left, whatever the key's state. */
  obstacle(now: number): Threw | undefined {
    const { aborted } = this;
    if (aborted) return unsent("ignored", aborted.reason);
    return this.remainingMs(now) > 0 ? undefined : this.timedOut();
  }

  timedOut(): Threw {
    return unsent("timedOut", timeout(this.guard.key, "call", this.timeoutMs));
  }

  /** Returns the way to stop listening. */
  onAbort(callback: () => void): () => void {
    const stopOwn = this.#signal && listen(this.#signal, callback);
    const stopOwner = this.#ownerSignal && listen(this.#ownerSignal, callback);
    return () => {
      stopOwn?.();
      stopOwner?.();
    };
  }

  /** Waits for `ms`, an abort, closing, or whatever `subscribe` adds to those. */
  wait<Other = never>(
    ms: number,
    subscribe?: (wake: (how: Other) => void) => (() => void) | undefined,
  ): Promise<Waking | Other> {
    return new Promise((resolve) => {
      const wake = (how: Waking | Other) => {
        clearTimeout(timer);
        for (const stop of stops) stop?.();
        resolve(how);
      };
      const timer = setTimeout(() => wake("elapsed"), Math.min(Math.ceil(ms), MAX_DELAY_MS));
      const stops = [
        this.onAbort(() => wake("aborted")),
        this.request.onClosing(() => wake("closing")),
        subscribe?.(wake),
      ];
      if (this.aborted) wake("aborted");
    });
  }

  /** Runs `action` with the caller's `AsyncLocalStorage` stores, whatever has prompted it. */
  inAsyncContext<Result>(action: () => Result): Result {
    return this.#asyncContext.runInAsyncScope(action);
  }
}
