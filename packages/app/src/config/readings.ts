import { holdsInexact, isInexact } from "./exact-number.js";
import { UnreadableError } from "./problem.js";
import { fromPlain, toPlain, type Setting, type Value } from "./setting.js";

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** Everything that a variable's text can stand for, beginning with the text itself. */
export function readingsOf(text: string): unknown[] {
  const word = text.trim();
  const readings: unknown[] = [text];
  const number = DECIMAL.test(word) ? Number(word) : NaN;
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER && !isInexact(number, word))
    readings.push(number);
  if (/^(true|yes|on|1)$/i.test(word)) readings.push(true);
  if (/^(false|no|off|0)$/i.test(word)) readings.push(false);
  if (word.startsWith("[")) {
    try {
      readings.push(toPlain(fromPlain(JSON.parse(word), "a variable")));
    } catch (error) {
      // Not a list, such as the address [::1].
      if (!(error instanceof SyntaxError || error instanceof UnreadableError)) throw error;
    }
  }
  return readings;
}

/** The reading that has the type of the setting being overridden, if there is one. */
export function readingLike(text: string, overridden: Setting | undefined): unknown {
  // More likely a password or a code than a number, unless a schema says otherwise.
  if (/^0\d/.test(text)) return text;
  return readingsOf(text).find((reading) =>
    Array.isArray(reading)
      ? overridden?.kind === "list"
      : overridden?.kind === "value" && typeof reading === typeof overridden.value,
  );
}

/** Whether a value has a number, alone or in a variable's list, that only its text keeps exactly. */
export function hasInexactNumber({ text, inexact }: Value): boolean {
  if (inexact || !text?.trimStart().startsWith("[")) return inexact === true;
  return holdsInexact(text) && readingsOf(text).some(Array.isArray);
}

/** A value with no schema to ask: a variable is converted only if, unlike `007`, it loses nothing. */
export function losslessValue({ value, text }: Value): unknown {
  if (value !== undefined || text === undefined) return value;
  const lossless = (reading: unknown) =>
    Array.isArray(reading) || String(reading) === text.toLowerCase();
  return readingsOf(text).findLast(lossless) ?? text;
}
