interface Listening {
  readonly callbacks: Set<() => void>;
  readonly listener: () => void;
}

const signals = new WeakMap<AbortSignal, Listening>();

/**
 * Calls `callback` when the signal aborts, and returns the way to stop. All the calls on one signal
 * share a listener: Node warns of a leak at the eleventh, and takes linear time to add each.
 */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  let listening = signals.get(signal);
  if (listening === undefined) {
    const callbacks = new Set<() => void>();
    listening = { callbacks, listener: () => callbacks.forEach((each) => each()) };
    signals.set(signal, listening);
  }
  const { callbacks, listener } = listening;
  if (callbacks.size === 0) signal.addEventListener("abort", listener);
  callbacks.add(callback);
  return () => {
    if (callbacks.delete(callback) && callbacks.size === 0) {
      signal.removeEventListener("abort", listener);
    }
  };
}
