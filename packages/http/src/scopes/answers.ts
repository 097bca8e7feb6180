import { isUnavailable } from "@switchgear/resilience";

/** How deep to look for a `retryAfterMs`, since causes can form a loop. */
const MAX_CAUSES = 10;

/** Headers that describe the body that the handler meant to send. */
const OF_BODY = /^(content-(?!security)|etag|last-modified|expires|(.*-)?cache-control)/;
/** Headers that point to what the handler meant to store. */
const OF_WORK = /^(location|set-cookie)$/;

/** What an adapter sends in place of the application's answer. */
export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
  /** Whether a header of the application's answer is untrue of this one. */
  readonly drops: (header: string) => boolean;
}

const JSON_TYPE = { "content-type": "application/json; charset=utf-8" };

/**
 * The answer to an error that says a dependency cannot serve now. It names no dependency.
 * `Retry-After` is the time until the circuit's next trial, or else a second.
 */
export function unavailableAnswer(error: unknown): Answer | undefined {
  if (!isUnavailable(error)) return undefined;
  const seconds = Math.max(1, Math.ceil(retryAfterMsOf(error, MAX_CAUSES) / 1_000));
  return {
    status: 503,
    headers: { ...JSON_TYPE, "retry-after": String(seconds) },
    body: '{"error":"The service is unavailable for now. Try again."}',
    drops: (header) => OF_BODY.test(header),
  };
}

/** The answer to a request whose handler finished, but whose scope did not close cleanly. */
export function lostWorkAnswer(error: unknown): Answer {
  const body = '{"error":"The request could not be completed."}';
  const answer = unavailableAnswer(error) ?? { status: 500, headers: JSON_TYPE, body };
  return { ...answer, drops: (header) => OF_BODY.test(header) || OF_WORK.test(header) };
}

function retryAfterMsOf(error: unknown, depth: number): number {
  const { retryAfterMs, cause } = Object(error) as { retryAfterMs?: unknown; cause?: unknown };
  if (Number.isFinite(retryAfterMs)) return retryAfterMs as number;
  return cause === undefined || depth === 0 ? 0 : retryAfterMsOf(cause, depth - 1);
}
