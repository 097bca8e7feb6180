import { isUnavailable } from "@switchgear/resilience";

/** How deep to look for a `retryAfterMs`, since causes can form a loop. */
const MAX_CAUSES = 10;

/**
 * The answer to an error that says a dependency cannot serve now. It names no dependency.
 * `Retry-After` is the time until the circuit's next trial, or else a second.
 */
export function unavailableAnswer(error: unknown) {
  if (!isUnavailable(error)) return undefined;
  const seconds = Math.max(1, Math.ceil(retryAfterMsOf(error, MAX_CAUSES) / 1_000));
  return {
    status: 503,
    headers: { "content-type": "application/json; charset=utf-8", "retry-after": String(seconds) },
    body: '{"error":"The service is unavailable for now. Try again."}',
  };
}

/** Whether a header describes the body that the handler meant to send, and so not this answer. */
export function describesBody(header: string): boolean {
  return /^(content-(?!security)|etag|last-modified|expires|(.*-)?cache-control)/.test(header);
}

function retryAfterMsOf(error: unknown, depth: number): number {
  const { retryAfterMs, cause } = Object(error) as { retryAfterMs?: unknown; cause?: unknown };
  if (Number.isFinite(retryAfterMs)) return retryAfterMs as number;
  return cause === undefined || depth === 0 ? 0 : retryAfterMsOf(cause, depth - 1);
}
