import { redact, SwitchgearError } from "@switchgear/core";
import { UnavailableError as Unavailable } from "@switchgear/resilience";

// Not a SwitchgearError, which a policy would take for a dependency's failure and not retry.
export class UnavailableError extends Unavailable {
  /** The message without the server's name. */
  readonly reason: string;

  constructor(server: string, cause: unknown, reason = reasonOf(cause)) {
    const retryAfterMs = cause instanceof SwitchgearError ? cause.retryAfterMs : undefined;
    super(redact(`${server} is unavailable: ${reason}`), { cause, retryAfterMs });
    this.reason = redact(reason);
  }
}

/** The server gave no answer in time, as opposed to closing the connection or saying no. */
export class SilenceError extends UnavailableError {}

/** `cause` itself if it already says which server is unavailable, so that it keeps its kind. */
export function asUnavailable(server: string, cause: unknown): UnavailableError {
  return cause instanceof UnavailableError ? cause : new UnavailableError(server, cause);
}

export function reasonOf(cause: unknown): string {
  if (cause instanceof UnavailableError) return cause.reason;
  // By shape: under Jest, an error that Node's core makes is of another realm.
  const { name, message, errors } = Object(cause) as Record<string, unknown>;
  // Node reports a host none of whose addresses answered as an AggregateError with no message.
  if (name === "AggregateError" && Array.isArray(errors)) return errors.map(reasonOf).join("; ");
  return typeof message === "string" ? message : String(cause);
}
