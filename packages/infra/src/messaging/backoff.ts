/** Short, because a consumer that waits does not notice that its dependency is back. */
const maxRetryDelayMs = 4_000;
const maxRetryAfterMs = 30_000;

/** A random wait that doubles with each earlier retry, from `minMs` up to `maxMs`. */
export function backoffMs(earlierRetries: number, minMs: number, maxMs: number): number {
  const ceilingMs = Math.min(Math.max(minMs, 1) * 2 ** (earlierRetries + 1), maxMs);
  return Math.max(minMs, Math.round((ceilingMs * (1 + Math.random())) / 2));
}

/** The wait before a consumer tries again what failed with `error` through no fault of a message. */
export function retryBackoffMs(earlierRetries: number, minMs: number, error: unknown): number {
  const askedMs = Math.min(retryAfterMsOf(error), maxRetryAfterMs);
  return Math.max(Math.ceil(askedMs), backoffMs(earlierRetries, minMs, maxRetryDelayMs));
}

function retryAfterMsOf(error: unknown, depth = 5): number {
  const { retryAfterMs, cause } = Object(error) as { retryAfterMs?: unknown; cause?: unknown };
  if (typeof retryAfterMs === "number" && retryAfterMs > 0) return retryAfterMs;
  return cause && depth > 0 ? retryAfterMsOf(cause, depth - 1) : 0;
}

/**
 * Waits, and throws the reason of any signal that aborts first. `AbortSignal.any` would leave a
 * trace of each wait on signals that live as long as the connection.
 */
export async function pause(ms: number, signals: readonly AbortSignal[]): Promise<void> {
  for (const signal of signals) signal.throwIfAborted();
  await new Promise<void>((resolve) => {
    const wake = () => {
      clearTimeout(timer);
      for (const signal of signals) signal.removeEventListener("abort", wake);
      resolve();
    };
    const timer = setTimeout(wake, ms);
    for (const signal of signals) signal.addEventListener("abort", wake);
  });
  for (const signal of signals) signal.throwIfAborted();
}
