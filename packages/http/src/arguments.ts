import { SwitchgearError } from "@switchgear/core";

/** The error for a setting or an argument that no retry can mend. */
export function invalid(message: string): SwitchgearError {
  return new SwitchgearError("INVALID_ARGUMENT", message);
}

/** Shows no text that it is given, which might be a secret. */
export function checkWholeNumber(name: string, value: unknown, min = 1, max = 2 ** 31 - 1): void {
  if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return;
  const shown = typeof value === "number" || value === undefined;
  const given = shown ? String(value) : `a value of type ${typeof value}`;
  throw invalid(`${name} must be a whole number from ${min} to ${max}, not ${given}.`);
}
