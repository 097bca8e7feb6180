const listeners = new WeakMap<AbortSignal, { callbacks: Set<() => void>; listener: () => void }>();

/**
 * Calls `callback` when `signal` aborts, and returns the way to stop listening. All the calls on one
 * signal share a listener, because Node warns of a leak at the eleventh.
 */
export function listen(signal: AbortSignal, callback: () => void): () => void {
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
