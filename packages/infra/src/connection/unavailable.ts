import { redact } from "@switchgear/core";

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
