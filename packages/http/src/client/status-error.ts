/** An answer that is a failure, as the guard and a policy's `isFailure` see it. Callers get the answer. */
export class StatusError extends Error {
  override readonly name = "StatusError";
  readonly status: number;
  readonly retryAfterMs: number | undefined;

  constructor(service: string, { status, headers }: Response) {
    super(`"${service}" answered ${status}.`);
    this.status = status;
    this.retryAfterMs = delayOf(headers.get("retry-after"));
  }
}

export function isFailure({ status }: Response): boolean {
  return status >= 500 || status === 429;
}

/** `Retry-After` is a number of seconds, or a date. */
function delayOf(header: string | null): number | undefined {
  if (header === null) return undefined;
  const ms = /^\d+(\.\d+)?$/.test(header)
    ? Number(header) * 1_000
    : Date.parse(header) - Date.now();
  return ms > 0 ? ms : undefined;
}
