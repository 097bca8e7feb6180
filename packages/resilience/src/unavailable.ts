import { SwitchgearError } from "@switchgear/core";
import { withCauses } from "./causes.js";

const containerCodes: readonly string[] = ["CIRCUIT_OPEN", "OVERLOADED", "TIMEOUT", "CLOSED"];

/** No connection could be made, so nothing that was asked for can be the reason. */
const unreachableCodes: readonly unknown[] = [
  "ECONNREFUSED",
  "EHOSTUNREACH",
  "ENETUNREACH",
  "ENOTFOUND",
  "EAI_AGAIN",
  "UND_ERR_CONNECT_TIMEOUT",
];

const connectionCodes: readonly unknown[] = [
  ...unreachableCodes,
  // An UnavailableError's, from any copy of this package.
  "UNAVAILABLE",
  // Node's.
  "ECONNRESET",
  "ECONNABORTED",
  "EPIPE",
  "ETIMEDOUT",
  // Undici's, which are also the causes of what `fetch` throws.
  "UND_ERR_HEADERS_TIMEOUT",
  "UND_ERR_BODY_TIMEOUT",
  "UND_ERR_SOCKET",
];

// These may have no code, and keep no cause.
const kafkaJsNames: readonly unknown[] = [
  "KafkaJSConnectionError",
  "KafkaJSConnectionClosedError",
  "KafkaJSRequestTimeoutError",
];

/**
 * Throw this to say that a dependency cannot serve now, where its client's own error or status would
 * not show that. {@link isUnavailable} holds for it, so a request gets 503 and a message is retried.
 */
export class UnavailableError extends Error {
  override readonly name = "UnavailableError";
  readonly code = "UNAVAILABLE";
  /** How long to wait before trying again, if that is known. Retries and `Retry-After` follow it. */
  readonly retryAfterMs: number | undefined;

  constructor(message: string, options?: { cause?: unknown; retryAfterMs?: number | undefined }) {
    super(message, options);
    this.retryAfterMs = options?.retryAfterMs;
  }
}

/**
 * Whether an error, or one of its causes, says that a dependency cannot serve now, so that the same
 * call may work later: a connection that failed, was lost or timed out, an `AbortSignal.timeout`, or
 * the container's `CIRCUIT_OPEN`, `OVERLOADED`, `TIMEOUT` or `CLOSED`. Answer these with 503.
 */
export function isUnavailable(error: unknown): boolean {
  return withCauses(error).some((link) => {
    if (link instanceof SwitchgearError) return containerCodes.includes(link.code);
    const { code, name } = link as { code?: unknown; name?: unknown };
    if (kafkaJsNames.includes(name)) return true;
    return connectionCodes.includes(code) || isSignalTimeout(link);
  });
}

/** Whether an error, or one of its causes, says that the dependency could not be connected to. */
export function isUnreachable(error: unknown): boolean {
  return withCauses(error).some((link) => unreachableCodes.includes(Reflect.get(link, "code")));
}

/** The reason of `AbortSignal.timeout` is a DOMException, whose code for it is 23. */
export function isSignalTimeout(reason: unknown): boolean {
  const { code, name } = Object(reason) as { code?: unknown; name?: unknown };
  return name === "TimeoutError" && code === 23;
}
