import { AsyncResource } from "node:async_hooks";

/** Who waits for a call, and how long: until a deadline, or until one of its signals aborts. */
export class Caller {
  /** The global is a getter, and so is read once. An import would escape a test's fake clock. */
  readonly #clock = performance;
  readonly beganAt = this.#clock.now();
  readonly #asyncContext = new AsyncResource("SwitchgearCall");

  constructor(
    /** `Infinity` is no deadline. */
    readonly timeoutMs: number,
    private readonly signal: AbortSignal | undefined,
    private readonly enclosingSignal: AbortSignal | undefined,
  ) {}

  elapsedMs(): number {
    return this.#clock.now() - this.beganAt;
  }

  remainingMs(now: number): number {
    return this.timeoutMs - (now - this.beganAt);
  }

  get canAbort(): boolean {
    return this.signal !== undefined || this.enclosingSignal !== undefined;
  }

  /** The signal that has aborted, if one has. */
  get aborted(): AbortSignal | undefined {
    if (this.signal?.aborted) return this.signal;
    return this.enclosingSignal?.aborted ? this.enclosingSignal : undefined;
  }

  /** Returns the way to stop listening. */
  onAbort(callback: () => void): () => void {
    const stopOwn = this.signal && listen(this.signal, callback);
    const stopEnclosing = this.enclosingSignal && listen(this.enclosingSignal, callback);
    return () => {
      stopOwn?.();
      stopEnclosing?.();
    };
  }

  /** Runs `action` with the caller's `AsyncLocalStorage` stores, whatever has prompted it. */
  inAsyncContext<Result>(action: () => Result): Result {
    return this.#asyncContext.runInAsyncScope(action);
  }
}

const listeners = new WeakMap<AbortSignal, { callbacks: Set<() => void>; listener: () => void }>();

/** All the calls on one signal share a listener: Node warns of a leak at the eleventh. */
function listen(signal: AbortSignal, callback: () => void): () => void {
  let shared = listeners.get(signal);
  if (shared === undefined) {
    const callbacks = new Set<() => void>();
    shared = { callbacks, listener: () => callbacks.forEach((each) => each()) };
    listeners.set(signal, shared);
  }
  const { callbacks, listener } = shared;
  if (callbacks.size === 0) signal.addEventListener("abort", listener);
  callbacks.add(callback);
  return () => {
    if (callbacks.delete(callback) && callbacks.size === 0) {
      signal.removeEventListener("abort", listener);
    }
  };
}
