import { redact, SwitchgearError } from "@switchgear/core";

// Not a SwitchgearError, which a policy would take for a dependency's failure and not retry.
export class UnavailableError extends Error {
  override readonly name = "UnavailableError";
  readonly code = "UNAVAILABLE";

  constructor(server: string, cause: unknown) {
    super(redact(`${server} is unavailable: ${reasonOf(cause)}`), { cause });
  }
}

function reasonOf(cause: unknown): string {
  // Node reports a host none of whose addresses answered as an AggregateError with no message.
  if (cause instanceof AggregateError) return cause.errors.map(reasonOf).join("; ");
  return cause instanceof Error ? cause.message : String(cause);
}

const containerCodes: readonly string[] = ["CIRCUIT_OPEN", "TIMEOUT", "CLOSED"];

const connectionCodes: readonly unknown[] = [
  "UNAVAILABLE",
  "ECONNREFUSED",
  "ECONNRESET",
  "ECONNABORTED",
  "EPIPE",
  "ETIMEDOUT",
  "EHOSTUNREACH",
  "ENETUNREACH",
  "ENOTFOUND",
  "EAI_AGAIN",
];

/**
 * Whether an error, or one of its causes, says that a dependency cannot be reached now, so that the
 * same call may work later: a connection that failed, was lost or timed out, or the container's
 * `CIRCUIT_OPEN`, `TIMEOUT` or `CLOSED`. An HTTP API answers these with 503.
 */
export function isUnavailable(error: unknown): boolean {
  const seen = new Set<object>();
  while (typeof error === "object" && error !== null && !seen.has(error)) {
    seen.add(error);
    if (error instanceof SwitchgearError && containerCodes.includes(error.code)) return true;
    const { code, cause } = error as { code?: unknown; cause?: unknown };
    if (connectionCodes.includes(code)) return true;
    error = cause;
  }
  return false;
}
