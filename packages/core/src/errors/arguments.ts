import { isError } from "./is-error.js";
import { didYouMean } from "./suggest.js";
import { SwitchgearError } from "./switchgear-error.js";

/** The longest delay that a timer honours. A longer one fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

export function invalid(message: string): SwitchgearError {
  return new SwitchgearError("INVALID_ARGUMENT", message);
}

/** The error for a value of the wrong kind. It shows no text, which might be a secret. */
export function expected(name: string, kind: string, value: unknown): SwitchgearError {
  const shown = value === null || value === undefined || typeof value === "number";
  const actual = shown ? String(value) : `a value of type ${typeof value}`;
  return invalid(`${name} must be ${kind}, but is ${value === "" ? "empty" : actual}.`);
}

export function unknownOption(what: string, name: string, known: readonly string[]) {
  const hint = didYouMean(name, known, `The options are: ${known.join(", ")}.`);
  return invalid(`${what} has no option "${name}". ${hint}`);
}

/**
 * Throws `INVALID_ARGUMENT` unless `options` is `undefined` or an object with only `known` names.
 * `what` names the call in the message. For packages that extend Switchgear.
 */
export function checkOptions(what: string, options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw expected(`The value given to ${what}`, "an object of options", options);
  }
  // These have no names of their own to refuse, so they would pass for empty options.
  if (isError(options) || options instanceof AbortSignal) {
    throw invalid(`${what} takes an object of options, such as { ${known.join(", ")} }.`);
  }
  for (const name of Object.keys(options)) {
    if (!known.includes(name)) throw unknownOption(what, name, known);
  }
}

/** Throws `INVALID_ARGUMENT` unless `ms` is `undefined` or a delay that a timer honours. */
export function checkDuration(name: string, ms: unknown): void {
  if (ms !== undefined && !(typeof ms === "number" && ms >= 0 && ms <= MAX_DELAY_MS)) {
    throw expected(name, `a number of milliseconds from 0 to ${MAX_DELAY_MS}`, ms);
  }
}

export function checkName(name: string, value: unknown): void {
  if (typeof value !== "string" || value === "") throw expected(name, "a non-empty string", value);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") throw expected(name, "a function", value);
}

/** Checks an options object, and its `signal` and durations if it has them. */
export function checkCall(what: string, options: object | undefined, known: readonly string[]) {
  if (options === undefined) return;
  checkOptions(what, options, known);
  for (const name of Object.keys(options)) {
    const value: unknown = Reflect.get(options, name);
    if (value === undefined) continue;
    if (name.endsWith("Ms")) checkDuration(name, value);
    if (name === "signal" && !("aborted" in Object(value))) {
      throw expected(name, "an AbortSignal", value);
    }
  }
}
