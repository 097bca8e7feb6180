import { describeError, SwitchgearError } from "@switchgear/core";

/** The error for a setting or an argument that no retry can mend. */
export function invalid(message: string, cause?: unknown): SwitchgearError {
  return new SwitchgearError("INVALID_ARGUMENT", message, cause === undefined ? {} : { cause });
}

export function checkCount(name: string, value: unknown, max = 2 ** 31 - 1): void {
  if (typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= max) return;
  const given = typeof value === "number" ? value : `a value of type ${typeof value}`;
  throw invalid(`${name} must be a whole number from 1 to ${max}, not ${given}.`);
}

export function toJson(what: string, value: unknown): string {
  let json: string | undefined;
  try {
    json = JSON.stringify(value);
  } catch (cause) {
    throw invalid(`${what} cannot be written as JSON: ${describeError(cause).message}`, cause);
  }
  if (json === undefined) throw invalid(`${what} must be a JSON value, not ${typeof value}.`);
  return json;
}
