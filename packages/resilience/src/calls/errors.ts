import { SwitchgearError } from "@switchgear/core";

type RefusalCode = "CIRCUIT_OPEN" | "OVERLOADED" | "CLOSED";

/** Says that a call on `key` was not sent. `problem` gives the reason, and what to do about it. */
export function refusal(
  key: string,
  code: RefusalCode,
  problem: string,
  details?: { retryAfterMs: number; cause?: unknown },
): SwitchgearError {
  return new SwitchgearError(code, `Cannot call "${key}": ${problem}`, { key, ...details });
}

export function timeout(key: string, of: "call" | "attempt", ms: number): SwitchgearError {
  const [subject, option] =
    of === "call"
      ? ["A call", "the call's timeoutMs"]
      : ["An attempt of a call", "calls.attemptTimeoutMs"];
  const message = `${subject} on "${key}" took more than ${ms} ms. Check the dependency, or raise ${option}.`;
  return new SwitchgearError("TIMEOUT", message, { key });
}
