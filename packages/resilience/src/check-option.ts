import { checkDuration, SwitchgearError } from "@switchgear/core";

/** Options with every default filled in. */
export type Complete<T> = { readonly [Name in keyof T]-?: Exclude<T[Name], undefined> };

/** Throws `INVALID_ARGUMENT` unless `valid`, saying what the option must be and what it is. */
export function checkOption(name: string, value: unknown, valid: boolean, expected: string): void {
  if (valid) return;
  const actual = typeof value === "number" || value === null ? String(value) : typeof value;
  throw new SwitchgearError("INVALID_ARGUMENT", `${name} must be ${expected}, not ${actual}.`);
}

/** `Infinity` is a count too: the limit is never reached. */
export function checkCount(name: string, count: number, least = 1): void {
  const valid = count === Infinity || (Number.isInteger(count) && count >= least);
  checkOption(name, count, valid, `a whole number from ${least}, or Infinity`);
}

/** A duration for which zero makes no sense: it would fail every attempt, or spin. */
export function checkPeriod(name: string, ms: number): void {
  checkDuration(name, ms);
  checkOption(name, ms, ms > 0, "more than 0");
}
