import { isError } from "./is-error.js";
import { redact } from "./redact.js";
import { SwitchgearError, wordingOf } from "./switchgear-error.js";

/** An error as plain JSON data, safe to log or serve. */
export interface ErrorInfo {
  /** A Switchgear error code, or the `code` of another error, such as `ECONNREFUSED`. */
  code: string | null;
  /** Redacted, and at most 2,000 characters. */
  message: string;
  /** The name of the key at fault. */
  key: string | null;
}

/** Describes anything that was thrown, without its stack, properties or secrets. Never throws. */
export function describeError(thrown: unknown): ErrorInfo {
  try {
    if (thrown instanceof SwitchgearError) {
      const message = wordingOf(thrown).headline.slice(0, 2000);
      return { code: thrown.code, message, key: thrown.key ?? null };
    }
    const { code } = Object(thrown) as Record<string, unknown>;
    return {
      code: typeof code === "string" ? redact(code) : null,
      message: redact(textOf(thrown, 3)).slice(0, 2000),
      key: null,
    };
  } catch {
    return { code: null, message: "a value that cannot be shown as text", key: null };
  }
}

function textOf(thrown: unknown, depth: number): string {
  const { message, errors, cause } = Object(thrown) as Record<string, unknown>;
  const own = typeof message === "string" ? message : "";
  // Node reports a refused connection to a host with several addresses with no message at all, and
  // fetch() says only "fetch failed". The reason is further in.
  const inner: unknown = own === "" && Array.isArray(errors) ? errors[0] : cause;
  const reason = depth > 0 && isError(inner) ? textOf(inner, depth - 1) : "";
  if (own === "") return reason || String(thrown);
  return own.includes(reason) ? own : `${own}: ${reason}`;
}
