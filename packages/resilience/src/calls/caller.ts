/** How long a call's caller waits for it: until a deadline, or until one of its signals aborts. */
export class Caller {
  readonly beganAt = performance.now();

  constructor(
    /** `Infinity` is no deadline. */
    readonly timeoutMs: number,
    private readonly signals: readonly AbortSignal[],
  ) {}

  remainingMs(now: number): number {
    return this.timeoutMs - (now - this.beganAt);
  }

  /** The signal that has aborted, if one has. */
  get aborted(): AbortSignal | undefined {
    return this.signals.find((signal) => signal.aborted);
  }

  /** Returns the way to stop listening, if there is anything to listen to. */
  onAbort(callback: () => void): (() => void) | undefined {
    if (this.signals.length === 0) return undefined;
    const stops = this.signals.map((signal) => listen(signal, callback));
    return () => stops.forEach((stop) => stop());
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
